"""The screws of the rails and of the carriage."""

import re
from collections.abc import Iterator

from calculations.text import NOT_PUBLISHED, AtMost, Text, quantity
from calculations.units import NEWTONS_PER_KGF
from catalog.configuration import Configuration
from catalog.fact import Fact
from catalog.holes import hole_count
from catalog.labels import MOUNTING_LABELS
from catalog.products import BallBlock, BallRail, Rail, RollerRail, RollerSlider, Slider, Spec
from catalog.sources import first_section
from configurator.engine.facts import BASE_MATERIALS
from configurator.engine.installation.chapters import Chapter, Note
from configurator.engine.installation.reading import (
    advice,
    asks,
    notes_of,
    optional,
    ordered_rail,
    rail_by_rail,
    spec_of,
    stated,
    with_rails,
)
from configurator.engine.kit import Kit, KitRail

_WITH_LENGTH = re.compile("M[0-9]+x[0-9]")
_RAIL_TORQUE, _CARRIAGE_TORQUE = Text("Rail screw torque"), Text("Carriage screw torque")


def screws(kit: Kit) -> Chapter:
    facts = [*rail_by_rail(kit, _of_rail), *rail_by_rail(kit, _of_carriage)]
    return Chapter("screws", Text("Screws"), facts, notes_of(with_rails(kit), _demands))


def _demands(product: Configuration) -> Iterator[Note]:
    if spec := spec_of(product, "screw_class"):
        words = Text(
            "The load ratings rest on a screw of class {grade} in every hole of the rail.",
            grade=spec.text,
        )
        yield Note(words, spec.source, is_warning=True)
    if product.rail and product.rail.holes == "C":
        words = Text("A counterbored rail takes only the maker's own low-head screws.")
        yield from advice(product, "own-screws", words)


def _of_rail(mounted: KitRail) -> Iterator[Fact]:
    product = mounted.configuration
    if (rail := ordered_rail(product)) is None:
        return
    yield Fact(Text("Rail screws"), _named(rail), rail.screw_source or first_section(rail.source))
    count = hole_count(product)
    agreed = Text("to be agreed with the maker")
    yield Fact(Text("Screws per rail"), quantity(count) if count else agreed)
    if not _WITH_LENGTH.match(rail.screw):
        yield Fact(Text("Screw length"), NOT_PUBLISHED)
    yield stated(Text("Screw class"), spec_of(product, "screw_class"))
    if isinstance(rail, RollerRail):
        yield from _of_roller_rail(product, rail)
    else:
        yield from _of_ball_rail(product, rail)


def _named(rail: Rail) -> Text:
    if isinstance(rail, RollerRail) and rail.screws_included:
        return Text("{screw}, supplied", screw=rail.screw)
    if rail.holes == "bottom":
        return Text("{screw} from below, not supplied", screw=rail.thread)
    return Text("{screw}, not supplied", screw=rail.screw or rail.thread)


def torque_of(label: Text, rail: RollerRail | None) -> Fact:
    if rail is None or rail.screw_torque_nm is None:
        return Fact(label, NOT_PUBLISHED)
    return Fact(label, quantity(rail.screw_torque_nm, "Nm"), rail.torque_source or rail.source)


def _of_roller_rail(product: Configuration, rail: RollerRail) -> Iterator[Fact]:
    yield torque_of(_RAIL_TORQUE, rail)
    if rail.holes == "C":
        yield from optional(Text("Torx bit"), spec_of(product, "screw_drive"))
        yield from optional(Text("Usable thread"), spec_of(product, "screw_thread_mm"), "mm")


def _of_ball_rail(product: Configuration, rail: BallRail) -> list[Fact]:
    """The makers' torques are for screws from above."""
    if rail.holes == "bottom":
        depth = spec_of(product, "rail_thread_depth_mm")
        return [
            *optional(Text("Thread depth in the rail"), depth, "mm"),
            stated(_RAIL_TORQUE, None),
        ]
    by_base = [
        fact
        for material, label in BASE_MATERIALS.items()
        for fact in optional(label, spec_of(product, "rail_torque_nm", material), "Nm")
    ]
    return by_base or [_from_kgf_cm(_RAIL_TORQUE, spec_of(product, "rail_torque_kgfcm"))]


def _from_kgf_cm(label: Text, spec: Spec | None) -> Fact:
    """To a tenth, which is as finely as a torque wrench is set."""
    if spec is None:
        return stated(label, None)
    return Fact(label, quantity(round(spec.value * NEWTONS_PER_KGF / 100, 1), "Nm"), spec.source)


def _of_carriage(mounted: KitRail) -> Iterator[Fact]:
    product, slider = mounted.configuration, mounted.configuration.slider
    if isinstance(slider, RollerSlider):
        yield from _of_roller_slider(product, slider)
    elif isinstance(slider, BallBlock):
        yield from _of_block(product, slider)


def _of_roller_slider(product: Configuration, slider: RollerSlider) -> Iterator[Fact]:
    depth = spec_of(product, "thread_depth_mm")
    yield _holes(slider, slider.thread, depth.value if depth else None, slider.body.source)
    yield from optional(Text("Or screws from the opposite edge"), spec_of(product, "through_screw"))
    yield from optional(Text("Carriage screw class"), spec_of(product, "carriage_screw_class"))
    yield _roller_carriage_torque(product, slider.thread)


def _of_block(product: Configuration, block: BallBlock) -> Iterator[Fact]:
    """A block's M8x12 gives the depth of its thread, which must not be read as a screw's length."""
    thread, _, depth = block.thread.partition("x")
    yield _holes(block, thread, float(depth) if depth else None, block.source)
    yield Fact(Text("Mounting"), MOUNTING_LABELS[block.mounting], first_section(block.source))
    if block.mounting != "top":
        yield stated(Text("Carriage screws from below"), spec_of(product, "screw_from_below"))
    yield _from_kgf_cm(_CARRIAGE_TORQUE, spec_of(product, "block_torque_kgfcm", thread))


def _holes(slider: Slider, thread: str, depth_mm: float | None, source: Text) -> Fact:
    holes = Text("{count} × {thread}", count=len(slider.holes_mm), thread=thread)
    if depth_mm:
        holes = Text("{holes}, {depth:mm} deep", holes=holes, depth=AtMost(depth_mm))
    return Fact(Text("Slider fixing holes"), holes, first_section(source))


def _roller_carriage_torque(product: Configuration, thread: str) -> Fact:
    pointer, torque = asks(product, "carriage-torque"), spec_of(product, "roller_torque_nm")
    if not (pointer and torque):
        return stated(_CARRIAGE_TORQUE, None)
    value = Text(
        "{torque:Nm} for {thread}; the maker refers to its table for roller screws, "
        "so have it confirmed",
        torque=torque.value,
        thread=thread,
    )
    return Fact(_CARRIAGE_TORQUE, value, Text("{parts}", parts=[pointer.source, torque.source]))
