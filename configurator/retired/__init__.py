"""Released names that the product no longer needs. Only `former_names` leads here."""

import re
from collections.abc import Callable, Hashable, Iterator, Sequence
from dataclasses import dataclass
from html import unescape
from typing import Any
from urllib.parse import parse_qsl, urlencode, urlsplit
from wsgiref.types import WSGIApplication

from django.urls import Resolver404, resolve
from jinja2 import BytecodeCache, Environment
from jinja2.bccache import Bucket
from markupsafe import escape

from calculations.axis import Mounting
from calculations.notices import Notice, error
from calculations.text import verbatim
from catalog.configuration import Configuration
from catalog.ordering import Detail
from configurator.engine.axis.facing import Facing, as_loads_need, faced, facing_notices
from configurator.engine.kit import KitRail
from configurator.importing.parts.columns import parts_reading
from configurator.importing.tables.decoding import decode
from configurator.importing.tables.finding import IsCode, find_reading, which_sheet
from configurator.importing.tables.rows import Row, Sheet, UnreadableFile
from configurator.importing.tables.table import Layout, Table
from configurator.importing.tables.text import sheet_of
from configurator.importing.tables.words import beyond_ascii
from configurator.serving.receiving import receive_bodies
from configurator.templating import in_readers_words

accept_chunked_bodies = receive_bodies


@dataclass(frozen=True, slots=True)
class Faced:
    configuration: Configuration
    directions: tuple[str | None, ...]
    details: tuple[Detail, ...] = ()
    notices: tuple[Notice, ...] = ()


def face(rail: Configuration, index: int, mounting: Mounting, senses: Sequence[int]) -> Faced:
    """The order that gives these senses. `index` is 0 for rail 1."""
    opens, facing = "+z" if mounting == "flat" else ("−y", "+y")[index], Facing([], list(senses))
    placed = as_loads_need(faced(KitRail(rail, len(senses), opens=opens), senses), facing)
    notices = facing_notices(placed, Facing(facing.best, facing.best))
    directions = tuple(placed.facings) or (None,) * len(senses)
    return Faced(placed.configuration, directions, tuple(placed.slider_details), tuple(notices))


def find_table(sheets: Sequence[Sheet], layout: Layout, is_code: IsCode) -> Table | None:
    """By the headings alone. None if no sheet has any."""
    reading = find_reading(sheets, layout, is_code)
    if not (reading.heading and layout.merit(reading.heading)):
        return None
    for role, ranks in reading.headed(layout).items():
        holding = ranks.keys() & reading.holding(is_code) if role == layout.code else ()
        reading.take_best(role, {at: ranks[at] for at in holding} or ranks, verbatim(role))
    reading.require_settled()
    return reading.table


def decodings(content: bytes) -> list[str]:
    return [decode(content)[0]]


def is_garbled(text: str) -> bool:
    return bool(beyond_ascii(text))


def text_sheet(texts: Sequence[str], merit: Callable[[Row], int]) -> Sheet:
    return sheet_of(texts[0], merit, len(texts) > 1)


def only_sheet(sheets: Sequence[Sheet]) -> Sheet:
    if len(sheets) > 1:
        raise UnreadableFile([error("sheet-ambiguous", "file", which_sheet(sheets))])
    return sheets[0]


def parts_table(content: bytes | str, is_code: IsCode) -> Table:
    reading = parts_reading(content, is_code)
    reading.require_settled()
    return reading.table


class SpeakingEnvironment(Environment):
    """Jinja that translates the texts it prints, and always escapes."""

    def __init__(self, *args: Any, **options: Any) -> None:
        options |= {"autoescape": True, "finalize": in_readers_words}
        super().__init__(*args, **options)

    @staticmethod
    def as_html(value: object) -> str:
        return escape(in_readers_words(value))


class CompiledTemplates(BytecodeCache):
    """Keeps nothing, so each process compiles its own templates."""

    def __init__(self, *compilers: str) -> None:
        pass

    def load_bytecode(self, bucket: Bucket) -> None:
        pass

    def dump_bytecode(self, bucket: Bucket) -> None:
        pass


def remembered(*key: Hashable, caller: Callable[[], str], unless: object = False) -> str:
    return caller()


RECEIVED_BYTES = "railwright.received_bytes"
BYTES_PER_SWEEP = 2_000_000
BYTES_PER_FULL_SWEEP = 20_000_000
MOST_VISITS = 150


def sweep_by_size(application: WSGIApplication) -> WSGIApplication:
    """Python's own collector frees finished requests."""
    return application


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
    """The links of one of our own pages that stay on the site."""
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
