"""Paths and query strings, for pages that write much the same into several links."""

from collections.abc import Mapping
from functools import cache, lru_cache
from urllib.parse import quote_plus

from django.urls import reverse


@cache
def path_of(route: str) -> str:
    return reverse(route)


def query_of(fields: Mapping[str, str]) -> str:
    return "&".join(map(_pair, fields, fields.values()))


@lru_cache(maxsize=2048)
def _pair(name: str, value: str) -> str:
    return f"{quote_plus(name)}={quote_plus(value)}"
