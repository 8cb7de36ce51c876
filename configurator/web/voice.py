"""The language and units of the request being served."""

import gettext
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from functools import cache
from pathlib import Path

from django.conf import settings
from django.utils.formats import get_format

from calculations.text import ENGLISH, Text, Voice
from calculations.units import IMPERIAL, METRIC

DOMAIN = "railwright"
LOCALE_DIR = Path(__file__).resolve().parent.parent / "locale"

active_voice: ContextVar[Voice] = ContextVar("active_voice", default=ENGLISH)


def current_voice() -> Voice:
    return active_voice.get()


@cache
def voice_for(language: str, inches: bool = False) -> Voice:
    """English stands in for a language that is not offered."""
    language = language if language in dict(settings.LANGUAGES) else ENGLISH.language
    catalog = gettext.translation(DOMAIN, LOCALE_DIR, [language], fallback=True)
    return Voice(
        str if language == ENGLISH.language else catalog.gettext,
        # Babel would load over a megabyte for each language to tell these two.
        get_format("DECIMAL_SEPARATOR", language),
        get_format("THOUSAND_SEPARATOR", language),
        IMPERIAL if inches else METRIC,
        language,
    )


@contextmanager
def speaking(language: str) -> Iterator[None]:
    """For what is written to someone other than the reader of the request."""
    token = active_voice.set(voice_for(language))
    try:
        yield
    finally:
        active_voice.reset(token)


def say(text: Text) -> str:
    return active_voice.get().say(text)
