"""Paths and query strings, for pages that write dozens of links."""

from collections.abc import Mapping
from functools import lru_cache
from urllib.parse import quote_plus

from django.urls import get_script_prefix, reverse

from configurator.web.addresses import language_of_addresses


def path_of(route: str) -> str:
    return _path(route, get_script_prefix(), language_of_addresses())


@lru_cache(maxsize=512)
def _path(route: str, _script_prefix: str, _language: str) -> str:
    """`reverse` reads the prefix and the language by itself, so they have to be part of the key."""
    return reverse(route)


def query_of(fields: Mapping[str, str]) -> str:
    return "&".join(f"{quote_plus(name)}={quote_plus(value)}" for name, value in fields.items())
