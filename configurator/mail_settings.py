"""The mail server, from one URL, and the site's own addresses."""

import os
from contextlib import suppress
from dataclasses import dataclass
from urllib.parse import unquote, urlsplit

from django.core.exceptions import ImproperlyConfigured

from configurator.serving.mail.addresses import ascii_domain, mailbox

UNSET_SENDER = "railwright@localhost"
_PORTS = {"smtp": 25, "smtp+starttls": 587, "smtps": 465}


@dataclass(frozen=True)
class Smtp:
    """Without a host, mail goes to the log."""

    scheme: str = "smtp"
    host: str = ""
    port: int = 25
    user: str = ""
    password: str = ""


def address(name: str) -> str:
    """Empty if the variable is not set."""
    text = os.environ.get(name, "").strip()
    try:
        return text and str(mailbox(text))
    except ValueError:
        raise ImproperlyConfigured(
            f"{name} must be one address, like sales@example.com or "
            f"Example Rails <sales@example.com>, not {text!r}."
        ) from None


def smtp() -> Smtp:
    text = os.environ.get("RAILWRIGHT_SMTP_URL", "").strip()
    if not text:
        return Smtp()
    with suppress(ValueError):
        url = urlsplit(text)
        if url.scheme in _PORTS and url.hostname:
            login = unquote(url.username or ""), unquote(url.password or "")
            host = ascii_domain(url.hostname)
            return Smtp(url.scheme, host, url.port or _PORTS[url.scheme], *login)
    # The message never repeats the URL, which may hold a password.
    raise ImproperlyConfigured(
        "RAILWRIGHT_SMTP_URL must look like smtp+starttls://USER:PASSWORD@HOST:587. "
        "smtp:// and smtps:// work too."
    )
