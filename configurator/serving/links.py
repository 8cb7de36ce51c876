"""Where a reader can go from one of our own pages."""

import re
from collections.abc import Iterator
from html import unescape
from urllib.parse import parse_qsl, urlencode, urlsplit

from django.urls import Resolver404, resolve

# The parameters that choose what a page shows, rather than its figures.
_PARTS = ("step", "view")
# Files and the API would load their libraries into workers that may never need them.
_NOT_PAGES = re.compile(r"^/(api|admin|static)/|\.(pdf|dxf|svg|csv|xlsx)$")
# Chosen already, or sent elsewhere.
_PASSED_OVER = {"checked", "selected", "form", "formaction"}
_LINK = re.compile(r'<a\b[^>]*\shref="(/(?!/)[^"#]*)')
_BUTTON = re.compile(r'<input\b[^>]*\stype="radio"[^>]*>|<button\b[^>]*>')
_POSTED = re.compile(r'<form\b[^>]*\smethod="post".*?</form>', re.DOTALL)
_SELECT = re.compile(r'<select\b[^>]*\sname="([^"]+)"(.*?)</select>', re.DOTALL)
_OPTION = re.compile(r"<option\b[^>]*>")
_ATTRIBUTE = re.compile(r'\s([\w-]+)(?:="([^"]*)")?')


def links_in(html: str) -> Iterator[str]:
    return map(unescape, dict.fromkeys(_LINK.findall(html)))


def choices_in(html: str, url: str) -> list[str]:
    """The page's address with each button pressed, and each choice that is not made yet."""
    html = _POSTED.sub("", html)
    offers = [_attributes(tag) for tag in _BUTTON.findall(html)]
    for name, options in _SELECT.findall(html):
        offers += [_attributes(tag) | {"name": name} for tag in _OPTION.findall(options)]
    parts = urlsplit(url)
    given = dict(parse_qsl(parts.query))
    return [
        f"{parts.path}?{urlencode(given | {offer['name']: offer['value']})}"
        for offer in offers
        if offer.get("name") and offer.get("value") and not offer.keys() & _PASSED_OVER
    ]


def kind_of(url: str) -> tuple[object, ...]:
    """The same for addresses that run the same code, and empty for one that is not a page."""
    parts = urlsplit(url)
    if _NOT_PAGES.search(parts.path):
        return ()
    try:
        route = resolve(parts.path).route
    except Resolver404:
        return ()
    query = dict(parse_qsl(parts.query))
    return route, bool(query), *map(query.get, _PARTS)


def _attributes(tag: str) -> dict[str, str]:
    return {name: unescape(value) for name, value in _ATTRIBUTE.findall(tag)}
