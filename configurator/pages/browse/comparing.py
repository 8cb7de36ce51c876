"""Models side by side. One model's page is a comparison with one column."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from calculations.text import Text
from catalog.configuration import Configuration
from catalog.fact import Fact
from catalog.features import (
    Feature,
    limit_features,
    rail_features,
    rating_features,
    slider_features,
)
from catalog.heat import heat_facts
from catalog.materials import material_facts
from catalog.products import Slider
from catalog.snapshot import Catalog
from configurator.pages.browse.search import find_model, spelled_alike
from configurator.web.entries import Entries, Fault

MOST_COMPARED = 4


@dataclass(frozen=True, slots=True)
class TableRow:
    """A cell is None where a model has no such feature."""

    label: Text
    cells: list[Text | None]
    differs: bool


def tables(
    assemblies: Sequence[Configuration], basis_km: float
) -> list[tuple[Text, list[TableRow]]]:
    return [
        (Text("Ratings"), _rows(rating_features(each, basis_km) for each in assemblies)),
        (Text("Limits"), _rows([*limit_features(a), *heat_facts(a)] for a in assemblies)),
        (Text("Slider"), _rows(map(slider_features, assemblies))),
        (Text("Rail"), _rows(map(rail_features, assemblies))),
        (Text("Materials"), _rows(map(material_facts, assemblies))),
    ]


def _shown(row: Feature | Fact) -> Text:
    return row.value if isinstance(row, Fact) else row.shown


def _rows(columns: Iterable[Iterable[Feature | Fact]]) -> list[TableRow]:
    # By label, so that the static ratings of a roller slider and a ball block share a row.
    indexed = [{row.label: _shown(row) for row in column} for column in columns]
    rows = []
    for label in dict.fromkeys(label for column in indexed for label in column):
        cells = [column.get(label) for column in indexed]
        rows.append(TableRow(label, cells, any(cell != cells[0] for cell in cells)))
    return rows


def read_compared(catalog: Catalog, entries: Entries) -> list[Slider]:
    """The models in `models` and `add`. One that is refused stays in `add`, with the reason."""
    chosen: list[Slider] = []
    names = (*entries.typed.get("models", "").split(","), entries.typed.get("add", ""))
    for name in filter(None, map(str.strip, names)):
        slider = find_model(catalog, name)
        if slider is None:
            message = Text("No model is called “{name}”. Check its spelling.", name=name[:40])
            alike = [other.model for other in spelled_alike(catalog, name, 3)]
            _refuse(entries, name, message, alike)
        elif slider not in chosen and len(chosen) == MOST_COMPARED:
            message = Text("{most} models fit side by side. Remove one first.", most=MOST_COMPARED)
            _refuse(entries, name, message, [])
        elif slider not in chosen:
            chosen.append(slider)
    if chosen:
        entries.kept["models"] = ",".join(slider.model for slider in chosen)
    return chosen


def _refuse(entries: Entries, name: str, message: Text, models: Sequence[str]) -> None:
    entries.kept["add"] = name
    fixes = [(Text("Add {model}", model=model), model) for model in models]
    entries.faults["add"] = Fault(Text("Compare"), message, fixes)
