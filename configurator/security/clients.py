"""Tells clients apart without keeping their addresses."""

import hmac
from ipaddress import IPv6Address, ip_address
from wsgiref.types import WSGIEnvironment

from django.conf import settings
from django.http import HttpRequest

_LONGEST_ADDRESS = 64
_CLIENT = "railwright.client"


def client_of(request: HttpRequest) -> str:
    """A keyed hash of the address. It is written as a private IPv6 address, for django-axes."""
    return client_in(request.META)


def client_in(environ: WSGIEnvironment) -> str:
    if _CLIENT not in environ:
        peer = environ.get("REMOTE_ADDR", "")
        environ[_CLIENT] = _pseudonym(_forwarded(environ)) or _pseudonym(peer) or "fd00::"
    return str(environ[_CLIENT])


def _forwarded(environ: WSGIEnvironment) -> str:
    """Each trusted proxy appends one entry; those further left are the client's own claims."""
    proxies: int = settings.TRUSTED_PROXIES
    if not proxies:
        return ""
    entries: list[str] = environ.get("HTTP_X_FORWARDED_FOR", "").rsplit(",", proxies)
    return entries[-proxies].strip()[:_LONGEST_ADDRESS] if len(entries) >= proxies else ""


def _pseudonym(written: str) -> str:
    network = _network(written)
    if not network:
        return ""
    digest = hmac.digest(settings.SECRET_KEY.encode(), b"client:" + network, "sha256")
    return str(IPv6Address(b"\xfd" + digest[:15]))


def _network(written: str) -> bytes:
    """An IPv4 address, or the /64 of an IPv6 one: a single subscriber has all of that."""
    try:
        address = ip_address(_without_port(written))
    except ValueError:
        return b""
    if isinstance(address, IPv6Address) and address.ipv4_mapped:
        return address.ipv4_mapped.packed
    return address.packed[:8]


def _without_port(written: str) -> str:
    if written.startswith("["):
        return written[1:].partition("]")[0]
    return written.partition(":")[0] if written.count(":") == 1 else written
