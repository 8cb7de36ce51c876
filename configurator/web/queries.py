"""Query strings for pages that write much the same fields into several links."""

from collections.abc import Mapping
from functools import lru_cache
from urllib.parse import quote_plus


def query_of(fields: Mapping[str, str]) -> str:
    return "&".join(map(_pair, fields, fields.values()))


@lru_cache(maxsize=2048)
def _pair(name: str, value: str) -> str:
    return f"{quote_plus(name)}={quote_plus(value)}"
