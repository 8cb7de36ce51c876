"""The receiver of webhooks. Only the operator names it, so no user can aim the server anywhere."""

import re
from base64 import b64decode
from contextlib import suppress
from urllib.parse import urlsplit

from django.core.exceptions import ImproperlyConfigured

from configurator.environment import text

_PREFIX = "whsec_"


def receiver() -> tuple[str, str]:
    """Its address and secret, or neither. No message repeats them."""
    url, secret = text("RAILWRIGHT_WEBHOOK_URL"), text("RAILWRIGHT_WEBHOOK_SECRET")
    if url and not _is_address(url):
        raise ImproperlyConfigured(
            "RAILWRIGHT_WEBHOOK_URL must look like https://HOST/PATH, without a login and with "
            "special characters percent-encoded."
        )
    if url and not _is_secret(secret):
        raise ImproperlyConfigured(
            "RAILWRIGHT_WEBHOOK_SECRET must be whsec_ and a key in base64. Make one with: "
            "echo whsec_$(openssl rand -base64 32)"
        )
    return url, url and secret


def _is_address(typed: str) -> bool:
    with suppress(ValueError):
        url = urlsplit(typed)
        is_plain = re.fullmatch("[!-~]+", typed) and "@" not in url.netloc and url.port != 0
        return bool(is_plain and url.scheme in ("http", "https") and url.hostname)
    return False


def _is_secret(typed: str) -> bool:
    key = typed.removeprefix(_PREFIX).rstrip("=")
    with suppress(ValueError):
        return bool(b64decode(key + "=" * (-len(key) % 4), validate=True))
    return False
