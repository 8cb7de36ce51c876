"""The mail server, from one URL."""

import os
from contextlib import suppress
from dataclasses import dataclass
from urllib.parse import unquote, urlsplit

from django.core.exceptions import ImproperlyConfigured

_PORTS = {"smtp": 25, "smtp+starttls": 587, "smtps": 465}


@dataclass(frozen=True)
class Smtp:
    """Without a host, mail goes to the log."""

    scheme: str = "smtp"
    host: str = ""
    port: int = 25
    user: str = ""
    password: str = ""


def smtp() -> Smtp:
    text = os.environ.get("RAILWRIGHT_SMTP_URL", "").strip()
    if not text:
        return Smtp()
    with suppress(ValueError):
        url = urlsplit(text)
        if url.scheme in _PORTS and url.hostname:
            login = unquote(url.username or ""), unquote(url.password or "")
            return Smtp(url.scheme, url.hostname, url.port or _PORTS[url.scheme], *login)
    # The message never repeats the URL, which may hold a password.
    raise ImproperlyConfigured(
        "RAILWRIGHT_SMTP_URL must look like smtp+starttls://USER:PASSWORD@HOST:587. "
        "smtp:// and smtps:// work too."
    )
