"""Keeps secrets out of the log. It is loaded with the settings, before any app."""

import logging
import re
from collections.abc import Iterator

HIDDEN = "[secret]"
_SHORTEST_SECRET = 6  # Hiding a shorter value would shred ordinary words.
_VALUE = r"""\[?"[^"\n]*"|\[?'[^'\n]*'|[^\s&]+"""
# Each pattern's group stays, and the rest of its match goes.
_PATTERNS = [
    re.compile(pattern)
    for pattern in (
        r"(?i)((?:/|%2F)quote(?:/|%2F)+)[\w-]+",
        r"((?:/|%2[Ff])m(?:/|%2[Ff])+)\w+",
        r"()rw_[\w-]{16,}",
        r"""(?i)(authorization["']?\s*[:=]\s*["']?)[^"'\n]+""",
        r"(?i)(\bbearer(?:\s|%20|\+)+)[\w.~+/=-]{8,}",
        rf"""(?i)((?:password\d?|secret|token)["']?(?:=|:\s*(?=\[?["'])))(?:{_VALUE})""",
        r"(://[^\s/:@]{0,200}:)[^\s/]{1,200}(?=@)",
        # A link's secret on its own, as a database error would quote it: 24 bytes in Base64.
        r"()(?<![\w-])(?=[\w-]{0,31}[A-Z])[\w-]{32}(?![\w-])",
    )
]


class HideSecrets(logging.Filter):
    """For a handler, so that it sees the records of every library."""

    def filter(self, record: logging.LogRecord) -> bool:
        known = [value for value in _sent_secrets(record) if len(value) >= _SHORTEST_SECRET]
        record.msg, record.args = _hide(_message(record), known), None
        if record.exc_info and not record.exc_text:
            record.exc_text = logging.Formatter().formatException(record.exc_info)
        record.exc_text = record.exc_text and _hide(record.exc_text, known)
        record.stack_info = record.stack_info and _hide(record.stack_info, known)
        return True


def _message(record: logging.LogRecord) -> str:
    try:
        return record.getMessage()
    except (TypeError, ValueError, KeyError):  # Raised from a filter, it would fail the request.
        return f"{record.msg} {record.args}"


def _sent_secrets(record: logging.LogRecord) -> Iterator[str]:
    """No pattern finds a bare password, but Django's records carry the request that held it."""
    request = getattr(record, "request", None)
    yield getattr(request, "META", {}).get("HTTP_AUTHORIZATION", "").rpartition(" ")[2]
    form = getattr(request, "_post", {})  # Only if it is already parsed.
    yield from (form.get(name) or "" for name in form if "password" in name)


def _hide(text: str, known: list[str]) -> str:
    for value in known:
        text = text.replace(value, HIDDEN)
    for pattern in _PATTERNS:
        text = pattern.sub(rf"\1{HIDDEN}", text)
    return text
