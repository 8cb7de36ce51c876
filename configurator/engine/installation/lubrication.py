"""First lubrication and upkeep."""

from collections.abc import Iterator

from calculations.text import AtLeast, AtMost, Text, quantity
from catalog.capacity import slider_of
from catalog.configuration import Configuration
from catalog.fact import Fact
from catalog.products import BallRail
from configurator.engine.facts import lubrication_facts
from configurator.engine.installation.chapters import Chapter, Note, Procedure
from configurator.engine.installation.interval import interval_facts
from configurator.engine.installation.reading import (
    advice,
    notes_of,
    optional,
    rail_by_rail,
    spec_of,
    with_sliders,
)
from configurator.engine.kit import Kit
from configurator.engine.placement import Placement


def lubrication(kit: Kit, placement: Placement) -> Chapter:
    products = with_sliders(kit)
    facts = [
        *rail_by_rail(kit, lambda rail: _figures(rail.configuration, placement)),
        *(_duty(placement) if products else ()),
    ]
    notes = [
        *notes_of(products, lambda product: _short_stroke(product, placement.stroke_mm)),
        *notes_of(products, _of_rollers),
        *notes_of(products, _of_blocks),
    ]
    # The longest block needs the longest travel, which then serves the others too.
    longest = sorted(products, key=lambda product: slider_of(product).length_mm)[-1:]
    procedures = [each for product in longest for each in _greasing(product)]
    return Chapter("lubrication", Text("Lubrication"), facts, notes, procedures)


def _figures(product: Configuration, placement: Placement) -> Iterator[Fact]:
    if product.slider is None:
        return
    yield from lubrication_facts(product)
    yield from optional(Text("Lubrication port"), spec_of(product, "nipple"))
    if spec := spec_of(product, "oil_feed_cm3_h"):
        rate = Text("about {amount:cm3} an hour", amount=spec.value)
        yield Fact(Text("Oil feed, if oil is used"), rate, spec.source)
    least, most = (spec_of(product, f"nipple_torque_{end}_nm") for end in ("min", "max"))
    if least and most:
        torque = Text(
            "{least:Nm} to {most:Nm}", least=AtLeast(least.value), most=AtMost(most.value)
        )
        yield Fact(Text("Nipple torque, after changing a wiper head"), torque, least.source)
    yield from interval_facts(product, placement)


def _duty(placement: Placement) -> Iterator[Fact]:
    if placement.stroke_mm:
        yield Fact(Text("Stroke"), quantity(placement.stroke_mm, "mm"))
    if (cycles := placement.cycles_per_min) and cycles < 1:
        yield Fact(Text("Cycles per running hour"), quantity(float(f"{60 * cycles:.2g}")))
    elif cycles:
        yield Fact(Text("Cycles per minute"), quantity(cycles))


def _of_rollers(product: Configuration) -> Iterator[Note]:
    for instruction, words in (
        (
            "keep-film",
            Text(
                "The rollers need no lubrication, but the raceways do. See that they have a film "
                "before the first run, and keep it: the calculated life depends on it."
            ),
        ),
        ("oil-felts", Text("Felts in the wipers oil the raceways. Refill them with a syringe.")),
        (
            "renew-wipers",
            Text(
                "Clean the raceways at each refill. The interval is for clean indoor air: in dirt "
                "refill sooner, and in heavy dust replace the wipers."
            ),
        ),
        (
            "oil-kit",
            Text(
                "The slider oils the raceways itself and is refilled through its nipples. The "
                "interval is the most that one filling lasts."
            ),
        ),
        ("by-hand", Text("This slider holds no lubricant, so lubricate the raceways by hand.")),
    ):
        yield from advice(product, instruction, words)


def _of_blocks(product: Configuration) -> Iterator[Note]:
    yield from advice(
        product,
        "one-lubricant",
        Text("Never mix lubricants of different kinds."),
        Text("Unless the rail lies level, check that oil reaches every row of balls."),
    )
    words = Text("For oil, the maker must know the mounting orientation when the guide is ordered.")
    yield from advice(product, "oil-orientation", words)
    divisor = spec_of(product, "oil_width_divisor")
    if divisor and isinstance(product.rail, BallRail):
        words = Text(
            "The maker also gives the oil needed as the rail's width in millimetres over "
            "{divisor}, here {amount}, but names no unit. Keep to the feed above.",
            divisor=divisor.value,
            amount=round(product.rail.width_mm / divisor.value, 2),
        )
        yield Note(words, divisor.source)
    for spec in product.line.specs_for(slider_of(product).series, product.size).values():
        if spec.name == "oil_speed_m_s":
            words = Text(
                "The amount of oil is a guide for preload {preload} at up to {speed:m_s}.",
                preload=spec.key,
                speed=spec.value,
            )
            yield Note(words, spec.source)


def _short_stroke(product: Configuration, stroke_mm: float | None) -> Iterator[Note]:
    """Each is a warning where the stroke is that short, and a hint where it is not known."""
    length_mm, is_known = slider_of(product).length_mm, stroke_mm is not None
    for name, words in _short_stroke_words(product, length_mm):
        spec = spec_of(product, name)
        if spec and (stroke_mm or 0) <= spec.value * length_mm:
            limit = AtLeast(spec.value * length_mm)
            said = Text("With a stroke of up to {limit:mm}: {advice}", limit=limit, advice=words)
            yield Note(said, spec.source, is_warning=is_known)


def _short_stroke_words(product: Configuration, length_mm: float) -> Iterator[tuple[str, Text]]:
    yield "sooner_below_lengths", Text("lubricate more often. The maker gives no figure.")
    yield "both_ends_below_lengths", Text("feed the lubricant into both ends of each block.")
    if travel := spec_of(product, "travel_lengths"):
        words = Text(
            "when lubricating, run the blocks back and forth over at least {travel:mm}.",
            travel=AtLeast(travel.value * length_mm),
        )
        yield "travel_below_lengths", words


def _greasing(product: Configuration) -> Iterator[Procedure]:
    lengths, repeats = spec_of(product, "greasing_lengths"), spec_of(product, "greasing_repeats")
    if lengths and repeats:
        steps = [
            Text("Clean the rail."),
            Text("Grease each block through the middle of its end cap."),
            Text(
                "Run it back and forth over at least {travel:mm}.",
                travel=AtLeast(lengths.value * slider_of(product).length_mm),
            ),
            Text("Repeat the greasing and the run at least {count} times.", count=repeats.value),
        ]
        yield Procedure(Text("Greasing, before the first run and later"), steps, lengths.source)
