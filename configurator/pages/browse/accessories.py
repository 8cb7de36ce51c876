"""A line's accessories as tables, one for each role."""

from collections.abc import Sequence
from dataclasses import dataclass

from calculations.text import NOT_PUBLISHED, Text
from catalog.accessories import (
    ROLE_LABELS,
    dimension_text,
    figure_facts,
    roller_facts,
)
from catalog.fact import Fact
from catalog.products import Accessory, Correction
from catalog.snapshot import Catalog, Line


@dataclass(frozen=True, slots=True)
class AccessoryTable:
    """`unpublished` names the figures that no row has, in place of a column of that word."""

    title: Text
    accessories: list[Accessory]
    headings: list[Text]
    letters: list[str]
    unpublished: list[Text]
    sources: list[Text]
    corrections: list[Correction]

    def cells(self, accessory: Accessory) -> list[Text | None]:
        figures = {fact.label: fact.value for fact in figure_facts(accessory)}
        sizes = {d.letter: dimension_text(d, "bare_mm") for d in accessory.dimensions_mm}
        return [*map(figures.get, self.headings), *map(sizes.get, self.letters)]


def shown_line(catalog: Catalog, asked: str) -> Line | None:
    """The first that has accessories, unless another of those is asked for."""
    lines = {line.id: line for line in catalog.on_sale.values() if line.accessories}
    return lines.get(asked) or next(iter(lines.values()), None)


def accessory_tables(line: Line) -> list[AccessoryTable]:
    groups = {role: [a for a in line.accessories if a.role == role] for role in ROLE_LABELS}
    return [_table(ROLE_LABELS[role], group) for role, group in groups.items() if group]


def _table(title: Text, accessories: list[Accessory]) -> AccessoryTable:
    facts = [fact for accessory in accessories for fact in figure_facts(accessory)]
    labels = dict.fromkeys(fact.label for fact in facts)
    known = {fact.label for fact in facts if fact.value != NOT_PUBLISHED}
    fullest_first = sorted(accessories, key=lambda accessory: -len(accessory.dimensions_mm))
    return AccessoryTable(
        title,
        accessories,
        [label for label in labels if label in known],
        list(dict.fromkeys(d.letter for a in fullest_first for d in a.dimensions_mm)),
        [label for label in labels if label not in known],
        list(dict.fromkeys(accessory.source for accessory in accessories)),
        list(dict.fromkeys(note for accessory in accessories for note in accessory.corrections)),
    )


def seat_tables(line: Line) -> list[tuple[Text, Sequence[Fact]]]:
    """Rollers of one size share a table, unless their series' figures differ."""
    groups: dict[tuple[int, tuple[Fact, ...]], dict[str, None]] = {}
    for roller in (accessory for accessory in line.accessories if accessory.role == "roller"):
        facts = tuple(roller_facts(line, roller))
        groups.setdefault((roller.size, facts), {}).update(dict.fromkeys(roller.series))
    return [
        (Text("Size {size} ({series})", size=size, series=list(series)), facts)
        for (size, facts), series in groups.items()
        if len(facts) > 1  # A steel grade alone is no help with a seat.
    ]
