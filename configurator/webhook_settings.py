"""The receiver of webhooks. Only the operator names it, so no user can aim the server anywhere."""

import re
from base64 import b64decode
from contextlib import suppress
from urllib.parse import urlsplit

from django.core.exceptions import ImproperlyConfigured

from configurator.environment import text

KEY_ADVICE = (
    "RAILWRIGHT_WEBHOOK_SECRET must be whsec_ and a key of 24 to 64 bytes in base64. "
    "Make one with: echo whsec_$(openssl rand -base64 32)"
)
_PREFIX = "whsec_"


def receiver() -> tuple[str, str]:
    """Its address and secret, or neither. No message repeats them."""
    url, secret = text("RAILWRIGHT_WEBHOOK_URL"), text("RAILWRIGHT_WEBHOOK_SECRET")
    if url and not _is_address(url):
        raise ImproperlyConfigured(
            "RAILWRIGHT_WEBHOOK_URL must look like https://HOST/PATH, without a login and with "
            "special characters percent-encoded."
        )
    if url and not _key(secret):
        raise ImproperlyConfigured(KEY_ADVICE)
    return url, url and secret


def has_sound_length(secret: str) -> bool:
    """As Standard Webhooks asks. Earlier releases took any, so another does not stop the start."""
    return 24 <= len(_key(secret)) <= 64


def _is_address(typed: str) -> bool:
    with suppress(ValueError):
        url = urlsplit(typed)
        is_plain = re.fullmatch("[!-~]+", typed) and "@" not in url.netloc and url.port != 0
        return bool(is_plain and url.scheme in ("http", "https") and url.hostname)
    return False


def _key(typed: str) -> bytes:
    key = typed.removeprefix(_PREFIX).rstrip("=")
    with suppress(ValueError):
        return b64decode(key + "=" * (-len(key) % 4), validate=True)
    return b""
