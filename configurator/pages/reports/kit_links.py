"""A kit in a link: its one encoder and its one decoder.

A page's link holds the order, and its loads say the rest. A file's link has no loads, so it also
holds how each rail is mounted.
"""

import re
from collections.abc import Sequence
from dataclasses import replace
from typing import get_args

from calculations.axis import Moving
from calculations.notices import Notice, error, errors_in
from calculations.text import Text
from catalog.configuration import Configuration
from catalog.joints import read_composition, write_composition
from catalog.misalignment import Position
from catalog.snapshot import Catalog
from configurator.engine.bearings import UNKNOWN, Bearings
from configurator.engine.kit import Kit, KitRail, kit_of
from configurator.engine.ordered import Ordered, in_usual_rail, ordered_of, put_together
from configurator.web.entries import Entries, Fault

Guide = Kit | Sequence[Configuration]

# What an order line states beside a roller code.
STATED_OPTIONS = ("preload", "arrangement")
RAIL_BY_RAIL = ("second_arrangement", "second_pieces", "variants", "second_variants")
ORDER_FIELDS = ("code", "second_code", "pieces", *STATED_OPTIONS, *RAIL_BY_RAIL)
OPENINGS = {"minus-y": "−y", "plus-y": "+y", "plus-z": "+z", "minus-z": "−z"}
_SENSES = {"p": 1, "m": -1}
_PREFIXES = ("", "second_")


class KitRefused(Exception):
    def __init__(self, notices: Sequence[Notice], suggestions: Sequence[str] = ()) -> None:
        super().__init__()
        self.notices, self.suggestions = notices, suggestions


def as_kit(guide: Guide) -> Kit:
    return guide if isinstance(guide, Kit) else kit_of(guide)


def order_fields(rails: Guide) -> dict[str, str]:
    """The fields that `read_ordered` turns back into this order."""
    return ordered_fields(ordered_of(as_kit(rails)))


def ordered_fields(ordered: Ordered) -> dict[str, str]:
    fields = {
        **dict(zip(("code", "second_code"), ordered.codes, strict=False)),
        "pieces": write_composition(ordered.pieces_mm),
        **ordered.options,
        "second_arrangement": ordered.second_arrangement,
        "second_pieces": write_composition(ordered.second_pieces_mm),
    }
    for prefix, letters in zip(_PREFIXES, ordered.variants, strict=False):
        fields[f"{prefix}variants"] = "".join(letters)
    return {name: value for name, value in fields.items() if value}


def kit_fields(kit: Kit, ordered: Ordered | None = None) -> dict[str, str]:
    """The fields that `read_kit` turns back into this kit. `ordered` is its order, if known."""
    fields, first = ordered_fields(ordered or ordered_of(kit)), kit.rails[0]
    if first.configuration.count is None and first.count > 1:
        fields["sliders"] = str(first.count)
    if first.moves:
        fields["moving"] = "rails"
    if first.position == "tilted":
        fields["setting"] = first.position
    for prefix, rail in zip(_PREFIXES, kit.rails, strict=False):
        fields[f"{prefix}opens"] = next((k for k, way in OPENINGS.items() if way == rail.opens), "")
        fields[f"{prefix}facing"] = "".join("p" if sense > 0 else "m" for sense in rail.senses)
        fields[f"{prefix}seen"] = "-".join(rail.bearings).rstrip("-")
    return {name: value for name, value in fields.items() if value}


def read_pieces(entries: Entries, name: str = "pieces") -> tuple[int, ...]:
    typed = entries.text(name)
    pieces = read_composition(typed) if typed else ()
    if pieces is None:
        message = Text("Write the pieces in millimetres, like 3280+1280 or 1x880+2x2400.")
        entries.faults[name] = Fault(Text("Pieces"), message)
    return pieces or ()


def _read_variants(entries: Entries, name: str) -> tuple[str, ...]:
    letters = re.sub(r"[\s,;+]", "", entries.text(name).upper())
    if not re.fullmatch("[AB]{0,99}", letters):
        message = Text("Write one letter for each slider from the start of the stroke, like B, A.")
        entries.faults[name] = Fault(Text("Variant"), message)
        return ()
    return tuple(letters)


def read_ordered(entries: Entries) -> Ordered:
    first, second = entries.text("code"), entries.text("second_code")
    options = {group: entries.text(group).upper() for group in STATED_OPTIONS}
    codes = (first, second) if second else (first,)
    return with_rail_by_rail(Ordered(codes, options, read_pieces(entries)), entries)


def with_rail_by_rail(ordered: Ordered, entries: Entries) -> Ordered:
    """The order, with whatever the fields of `RAIL_BY_RAIL` say."""
    variants = tuple(_read_variants(entries, f"{prefix}variants") for prefix in _PREFIXES)
    return replace(
        ordered,
        second_arrangement=entries.text("second_arrangement").upper() or ordered.second_arrangement,
        second_pieces_mm=read_pieces(entries, "second_pieces") or ordered.second_pieces_mm,
        variants=variants if any(variants) else ordered.variants,
    )


def read_kit(catalog: Catalog, entries: Entries) -> Kit:
    """Any products, be they bare rails or accessories. Raises KitRefused."""
    ordered = read_ordered(entries)
    position: Position = entries.choice("setting", get_args(Position), "middle", Text("Setting"))
    products = []
    for checked, name in zip(ordered.check(catalog), ("code", "second_code"), strict=False):
        if checked.configuration is None:
            errors = errors_in(checked.notices)
            named = errors if name == "code" else [replace(each, field=name) for each in errors]
            raise KitRefused(named, checked.suggestions)
        products.append(in_usual_rail(checked.configuration))
    rails = put_together(products, ordered)
    if not rails.configurations:
        raise KitRefused(errors_in(rails.notices))
    count = int(entries.number("sliders", entries.spec("sliders_per_rail")) or 1)
    moves = (
        entries.choice("moving", get_args(Moving), "sliders", Text("Which part moves")) == "rails"
    )
    mounted = [
        _mounted(
            KitRail(product, product.count or count, letters, position=position, moves=moves),
            entries,
            prefix,
        )
        for product, letters, prefix in zip(
            rails.configurations, rails.variants, _PREFIXES, strict=False
        )
    ]
    if faults := entries.faults.items():
        raise KitRefused([error("wrong-type", name, fault.message) for name, fault in faults])
    return Kit(tuple(mounted))


def _mounted(rail: KitRail, entries: Entries, prefix: str) -> KitRail:
    opens = entries.choice(f"{prefix}opens", ("", *OPENINGS), "", Text("Open side"))
    facing = entries.text(f"{prefix}facing")
    if facing and not (opens and re.fullmatch(f"[pm]{{{rail.count}}}", facing)):
        message = Text("Give p or m for each slider, and the side to which the rail opens.")
        entries.faults[f"{prefix}facing"] = Fault(Text("Facing"), message)
        return rail
    return replace(
        rail,
        opens=OPENINGS.get(opens, ""),
        senses=tuple(map(_SENSES.__getitem__, facing)),
        bearings=_read_bearings(entries, f"{prefix}seen"),
    )


def _read_bearings(entries: Entries, name: str) -> Bearings:
    parts = entries.text(name).split("-")
    if len(parts) <= len(UNKNOWN) and (bearings := Bearings(*parts)).is_known:
        return bearings
    message = Text(
        "This does not say how a rail stands. Copy it from a kit's link, or leave it out."
    )
    entries.faults[name] = Fault(Text("Mounting"), message)
    return UNKNOWN
