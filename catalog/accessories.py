"""An accessory's figures, and which accessories go with a guide."""

from collections.abc import Iterator

from calculations.text import Text, published, quantity, verbatim
from catalog.configuration import Configuration
from catalog.counterparts import tolerance_text
from catalog.fact import Fact, if_published
from catalog.materials import steel_fact
from catalog.ordering import accessories_for
from catalog.products import Accessory, Dimension
from catalog.snapshot import Catalog, Line, Specs

ROLE_LABELS = {
    "clamp": Text("Clamps"),
    "roller": Text("Single rollers"),
    "stainless-roller": Text("Single stainless rollers"),
    "wiper": Text("Wipers"),
    "alignment-tool": Text("Alignment tools"),
    "rail-screw": Text("Rail screws"),
}
LETTERS_NOTE = Text("The letters are those of the maker's drawing.")
_ROLLERS = ("roller", "stainless-roller")


def fitting_accessories(product: Configuration) -> list[Accessory]:
    """A wiper made for this very series displaces the general one."""
    return [
        accessory
        for role in ROLE_LABELS
        for accessory in accessories_for(product, role)[: 1 if role == "wiper" else None]
    ]


def namesakes(catalog: Catalog, accessory: Accessory) -> list[Line]:
    """The other lines that list this code, perhaps with other figures."""
    others = (line for line in catalog.lines.values() if line.id != accessory.line_id)
    return [line for line in others if any(a.code == accessory.code for a in line.accessories)]


def accessory_facts(line: Line, accessory: Accessory) -> Iterator[Fact]:
    """All that is known of it but its lettered dimensions."""
    yield Fact(Text("Size"), verbatim(str(accessory.size)))
    if fits := accessory.series + accessory.profiles:
        yield Fact(Text("Fits"), verbatim(", ".join(fits)))
    yield from figure_facts(accessory)
    yield from roller_facts(line, accessory)


def rating_facts(accessory: Accessory) -> Iterator[Fact]:
    if accessory.role == "clamp":
        yield Fact(Text("Holding force"), published(accessory.holding_force_n, "N"))
        yield Fact(Text("Tightening torque"), published(accessory.torque_nm, "Nm"))
    elif accessory.role in _ROLLERS:
        yield Fact(Text("Dynamic rating C"), published(accessory.c_n, "N"))
        yield Fact(Text("Static rating C0, radial"), published(accessory.c0_radial_n, "N"))
        yield Fact(Text("Static rating C0, axial"), published(accessory.c0_axial_n, "N"))


def figure_facts(accessory: Accessory) -> Iterator[Fact]:
    yield from rating_facts(accessory)
    if accessory.thread:
        yield Fact(Text("Thread"), verbatim(accessory.thread))
    if accessory.role in ("clamp", *_ROLLERS):
        yield Fact(Text("Mass"), published(accessory.mass_kg, "kg"))


def dimension_text(dimension: Dimension, unit: str = "mm") -> Text:
    size = quantity(dimension.size_mm, unit)
    return Text("{size} {fit}", size=size, fit=dimension.fit) if dimension.fit else size


def roller_specs(line: Line, accessory: Accessory) -> Specs:
    """A single roller has the specs of the sliders that it is made for."""
    if accessory.role not in _ROLLERS:
        return {}
    return line.specs_for(next(iter(accessory.series), ""), accessory.size)


def roller_facts(line: Line, accessory: Accessory) -> Iterator[Fact]:
    """What it takes to run a single roller in a body of one's own."""
    specs = roller_specs(line, accessory)
    name = "stainless_roller_steel" if accessory.role == "stainless-roller" else "roller_steel"
    if steel := specs.get((name, "")):
        yield steel_fact(Text("Steel grade"), steel)
    low, high = specs.get(("roller_grease_from_c", "")), specs.get(("roller_grease_to_c", ""))
    if low and high:
        span = Text("{low:degC} to {high:degC}", low=low.value, high=high.value)
        yield Fact(Text("Range of the grease"), span, low.source)
    yield from _seat(specs)


def _seat(specs: Specs) -> Iterator[Fact]:
    if bore := specs.get(("seat_bore_mm", "")):
        size = quantity(bore.value, "mm")
        if tolerance := specs.get(("seat_tolerance_mm", "")):
            size = Text("{size}, {tolerance}", size=size, tolerance=tolerance_text(tolerance.text))
        yield Fact(Text("Seat bore"), size, bore.source)
    for name, label, unit in (
        ("seat_depth_mm", Text("Least seat depth"), "mm"),
        ("seat_radius_mm", Text("Seat radius"), "mm"),
        ("seat_offset_mm", Text("Offset of an eccentric roller's seat"), "mm"),
        ("concentric_rollers", Text("Most concentric rollers on one body"), ""),
    ):
        yield from if_published(label, specs.get((name, "")), unit)
