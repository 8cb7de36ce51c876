"""A page has an address in each language, such as /de/size/, and a plain one that follows the
reader. Whatever is stored, mailed or judged by its path uses the plain one.
"""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

from django.conf import settings
from django.urls import get_urlconf, reverse, set_urlconf

_PREFIX = re.compile(rf"/({'|'.join(code for code, _ in settings.LANGUAGES)})(?=/|\Z)")
_language: ContextVar[str] = ContextVar("language_of_addresses", default="")


def language_in(path: str) -> str:
    """Empty for a plain address."""
    found = _PREFIX.match(path)
    return found[1] if found else ""


def plain(path: str) -> str:
    found = _PREFIX.match(path)
    return path[found.end() :] or "/" if found else path


def in_language(path: str, language: str) -> str:
    return f"/{language}{plain(path)}"


def language_of_addresses() -> str:
    """That of the address being served, which its links keep. Empty at a plain one."""
    return _language.get()


def for_reader(path: str) -> str:
    """A stored link to a page, as the page being served gives it."""
    language = _language.get()
    return in_language(path, language) if language else path


def plain_path(route: str, *args: object) -> str:
    return reverse(route, settings.ROOT_URLCONF, args)


@contextmanager
def addresses_in(language: str) -> Iterator[None]:
    """Makes `reverse` give the addresses of the active language, or without one the plain ones."""
    before, token = get_urlconf(), _language.set(language)
    set_urlconf(settings.LANGUAGE_URLCONF if language else settings.ROOT_URLCONF)
    try:
        yield
    finally:
        set_urlconf(before)
        _language.reset(token)
