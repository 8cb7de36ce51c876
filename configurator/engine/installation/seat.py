"""What the frame must offer the rails, and how true two rails must lie."""

from collections.abc import Iterator, Sequence

from calculations.axis import Mounting
from calculations.text import NOT_PUBLISHED, AtLeast, AtMost, Text, quantity
from catalog.capacity import role_of
from catalog.configuration import Configuration
from catalog.fact import Fact
from catalog.misalignment import Allowance, allowance_of, as_allowance, setting_of
from catalog.products import RollerRail
from configurator.engine.facts import USUAL_RAIL_SPACING_MM
from configurator.engine.installation.chapters import Chapter, Note
from configurator.engine.installation.reading import (
    advice,
    notes_of,
    ordered_rail,
    rail_by_rail,
    spec_of,
    with_rails,
)
from configurator.engine.kit import Kit, KitRail
from configurator.engine.placement import Placement


def seat(kit: Kit, placement: Placement) -> Chapter:
    facts, notes = rail_by_rail(kit, _machining), notes_of(with_rails(kit), _advice)
    rails = kit.mounted_rails
    if len(rails) > 1 and all(rail.configuration.slider for rail in rails):
        allowance = _allowance(rails)
        if spacing_mm := placement.rail_spacing_mm:
            facts.append(Fact(Text("Between the middles of the rails"), quantity(spacing_mm, "mm")))
        facts += [_sideways(rails, allowance), _height(allowance, placement.rail_spacing_mm)]
        notes += [*_cost_of_twist(rails, allowance), *_cost_of_tilt(rails)]
    return Chapter("seat", Text("The frame"), facts, notes)


def _machining(mounted: KitRail) -> Iterator[Fact]:
    product = mounted.configuration
    if product.line.kind == "ball":
        yield from _shoulders(product)
    elif isinstance(rail := ordered_rail(product), RollerRail):
        yield from _tapped_holes(product, rail)
        yield _flank_support(product)


def _shoulders(product: Configuration) -> Iterator[Fact]:
    for label, name, rounded in (
        (Text("Shoulder height at the rail"), "shoulder_rail_mm", float),
        (Text("Shoulder height at the block"), "shoulder_block_mm", float),
        (Text("Largest corner radius"), "corner_radius_mm", AtMost),
    ):
        if spec := spec_of(product, name):
            yield Fact(label, quantity(rounded(spec.value), "mm"), spec.source)
        else:
            yield Fact(label, NOT_PUBLISHED)


def _tapped_holes(product: Configuration, rail: RollerRail) -> Iterator[Fact]:
    if spec := spec_of(product, "chamfer_mm"):
        chamfer = Text("{size:mm} × 45°", size=AtLeast(spec.value))
        yield Fact(Text("Chamfer on the frame's threads"), chamfer, spec.source)
    if rail.holes == "C" and (spec := spec_of(product, "screw_play_mm", rail.profile)):
        play = Text("within a circle of {diameter:mm}", diameter=AtMost(spec.value))
        yield Fact(Text("Play of a screw in the rail's hole"), play, spec.source)


def _flank_support(product: Configuration) -> Fact:
    label = Text("Least flank support, if one is used")
    a, b = spec_of(product, "support_a_mm"), spec_of(product, "support_b_mm")
    if not (a and b):
        return Fact(label, NOT_PUBLISHED)
    return Fact(
        label, Text("A = {a:mm}, B = {b:mm}", a=AtLeast(a.value), b=AtLeast(b.value)), a.source
    )


def _advice(product: Configuration) -> Iterator[Note]:
    if product.rail and product.rail.holes == "V":
        words = Text(
            "Countersunk screws pull the rail into line with the tapped holes. It cannot be "
            "aligned afterwards, so drill them true."
        )
        yield from advice(product, "mount-rail", words)
    words = Text(
        "Under vibration, or for more stiffness, rest the rail's flank on a support. That also "
        "relieves the screws."
    )
    yield from advice(product, "support-flank", words)
    words = Text(
        "Under vibration or shocks, hold the rail and blocks sideways too, best with a clamping "
        "plate. A wedge that is tightened too hard deforms the rail."
    )
    yield from advice(product, "side-clamping", words)


def _allowance(rails: Sequence[KitRail]) -> Allowance:
    """The stricter rail's, as two ball rails may differ in preload."""
    tilted = rails[0].position == "tilted"
    each = (
        allowance_of([rail.configuration for rail in order], tilted, [*map(_mounting, order)])
        for order in (rails, rails[::-1])
    )
    return min(each, key=lambda allowance: allowance.sideways_mm or 0)


def _mounting(rail: KitRail) -> Mounting:
    return "flat" if rail.opens.endswith("z") else "side"


def _sideways(rails: Sequence[KitRail], allowance: Allowance) -> Fact:
    label, limit_mm = (
        Text("The distance between the rails must be true within"),
        allowance.sideways_mm,
    )
    if limit_mm is None:
        return Fact(label, NOT_PUBLISHED)
    if not allowance.floats:
        return Fact(label, quantity(as_allowance(limit_mm), "mm"), allowance.sideways_source)
    # A link may set a slider where it has less room than in the middle of its range.
    floats_mm = [rail.setting.float_mm for rail in rails if rail.setting and rail.setting.float_mm]
    total = Text(
        "{total:mm} in total, which the floating sliders absorb",
        total=as_allowance(min([limit_mm, *floats_mm])),
    )
    return Fact(label, total, allowance.sideways_source)


def _height(allowance: Allowance, spacing_mm: float | None) -> Fact:
    label, apart_mm = (
        Text("The rails must lie in one plane within"),
        spacing_mm or USUAL_RAIL_SPACING_MM,
    )
    if (height_mm := allowance.height_mm(apart_mm)) is None:
        return Fact(label, NOT_PUBLISHED)
    limit = as_allowance(height_mm)
    if allowance.lift and height_mm == allowance.lift.float_mm:
        total = Text("{total:mm} in total, which the floating sliders absorb", total=limit)
        return Fact(label, total, allowance.lift.source)
    if not allowance.twist_deg:
        value = quantity(limit, "mm")
    elif spacing_mm:
        value = Text("{limit:mm}, as they are {apart:mm} apart", limit=limit, apart=apart_mm)
    else:
        value = Text("{limit:mm} for each {apart:mm} between them", limit=limit, apart=apart_mm)
    return Fact(label, value, allowance.height_source)


def _cost_of_twist(rails: Sequence[KitRail], allowance: Allowance) -> Iterator[Note]:
    guiding = next((r.configuration for r in rails if role_of(r.configuration) == "guiding"), None)
    if guiding and not allowance.lift and (spec := spec_of(guiding, "offset_rating_factor")):
        words = Text(
            "Bring the rails into one plane as well as you can: at the limit, a guiding rail loses "
            "{loss:percent} of its ratings.",
            loss=100 * (1 - spec.value),
        )
        yield Note(words, spec.source)


def _cost_of_tilt(rails: Sequence[KitRail]) -> Iterator[Note]:
    """The kit is set for level rails, but the height allowance above invites a tilt."""
    roles = {role_of(rail.configuration): rail for rail in rails}
    if roles.keys() != {"rotating", "floating"} or roles["floating"].position == "tilted":
        return
    tilted = setting_of(roles["floating"].configuration, "tilted")
    if tilted != setting_of(roles["floating"].configuration):
        words = Text(
            "If the rails do not lie in one plane, set the floating sliders to {height:mm} "
            "instead. They then float {room}.",
            height=tilted.height_mm,
            room=tilted.float_in_words,
        )
        yield Note(words, tilted.source)
