"""The address that the server listens on."""

import errno
import ipaddress
import socket
from dataclasses import dataclass

from django.core.management import CommandError

_LOOPBACK_FOR = {"0.0.0.0": "127.0.0.1", "::": "::1"}  # noqa: S104


@dataclass(frozen=True)
class Address:
    host: str
    ip: str
    port: int

    @classmethod
    def resolve(cls, host: str, port: int) -> "Address":
        """Granian takes only numeric addresses. A name with both kinds gets its IPv4 one."""
        host = host.strip("[]")
        try:
            found = socket.getaddrinfo(host, port, type=socket.SOCK_STREAM)
        except (OSError, UnicodeError) as error:
            raise CommandError(f"Cannot listen on {host!r}: no such host.") from error
        *_, (ip, *_) = min(found, key=lambda entry: entry[0] != socket.AF_INET)
        return cls(host, str(ip), port)

    @property
    def is_wildcard(self) -> bool:
        return self.ip in _LOOPBACK_FOR

    @property
    def is_loopback(self) -> bool:
        return ipaddress.ip_address(self.ip).is_loopback

    @property
    def url_host(self) -> str:
        host = _LOOPBACK_FOR.get(self.ip, self.host)
        return f"[{host}]" if ":" in host else host

    @property
    def url(self) -> str:
        return f"http://{self.url_host}:{self.port}/"

    def require_free(self) -> None:
        """Granian sets SO_REUSEPORT, so a second server would silently take half the requests."""
        family = socket.AF_INET6 if ":" in self.ip else socket.AF_INET
        try:
            socket.create_server((self.ip, self.port), family=family).close()
        except OSError as error:
            raise CommandError(self._refusal(error)) from error

    def is_listening(self) -> bool:
        try:
            socket.create_connection((_LOOPBACK_FOR.get(self.ip, self.ip), self.port), 1).close()
        except OSError:
            return False
        return True

    def _refusal(self, error: OSError) -> str:
        if error.errno == errno.EADDRINUSE:
            return f"Port {self.port} is in use. Stop what holds it, or choose another with --port."
        return f"Cannot listen on {self.host} port {self.port}: {error.strerror}."
