"""What a maker allows above the highest temperature. None of it makes a duty pass."""

from collections.abc import Iterator

from calculations.text import AtMost, Text
from catalog.capacity import figure
from catalog.configuration import Configuration
from catalog.fact import Fact, if_published, or_unpublished, spec_of


def heat_facts(product: Configuration) -> Iterator[Fact]:
    peak = spec_of(product, "peak_temperature_c")
    yield or_unpublished(Text("Brief temperature peaks"), peak, "degC")
    for name, label in (
        ("peak_without_wipers_c", Text("Brief peaks without wipers")),
        ("stripped_temperature_c", Text("Hottest without wipers and cover strip")),
    ):
        yield from if_published(label, spec_of(product, name), "degC")


def heat_remarks(product: Configuration) -> Iterator[Text]:
    """What follows the message that a duty is too hot."""
    if peak := figure(product, "peak_temperature_c"):
        yield Text("Only brief peaks may reach {peak:degC}.", peak=AtMost(peak))
    if peak := figure(product, "peak_without_wipers_c"):
        yield Text("Without wipers, such a peak may reach {peak:degC}.", peak=AtMost(peak))
    if limit := figure(product, "stripped_temperature_c"):
        yield Text(
            "A slider without its wipers and cover strip stands {limit:degC}; ask the maker.",
            limit=AtMost(limit),
        )
