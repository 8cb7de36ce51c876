"""The language and units of the request being served."""

from contextvars import ContextVar

from calculations.text import ENGLISH, Text, Voice

active_voice: ContextVar[Voice] = ContextVar("active_voice", default=ENGLISH)


def current_voice() -> Voice:
    return active_voice.get()


def voice_for(language: str) -> Voice:
    return ENGLISH


def say(text: Text) -> str:
    return active_voice.get().say(text)
