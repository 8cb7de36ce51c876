"""What to grease in a whole machine, and when."""

from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

from calculations.text import NOT_PUBLISHED, NOTHING, Text, sentences
from catalog.capacity import slider_of
from catalog.configuration import Configuration
from configurator.engine.design.checking import DesignReport
from configurator.engine.facts import lubrication_facts
from configurator.engine.installation.interval import greasing
from configurator.engine.installation.lubrication import lubrication
from configurator.engine.installation.reading import spec_of
from configurator.engine.placement import Placement, placement_of
from configurator.engine.projects.sizing import SizedProject

MAINTENANCE_HEAD = (
    *(Text("Axis"), Text("What to grease"), Text("Lubricant")),
    *(Text("Relubricate after"), Text("At this duty")),
)


class MaintenanceRow(NamedTuple):
    """The first five go under `MAINTENANCE_HEAD`. `interval` is the maker's, from `source`."""

    axis: str
    what: Text
    lubricant: Text
    interval: Text
    due: Text
    source: Text = NOTHING


def maintenance_rows(sized: SizedProject) -> list[MaintenanceRow]:
    """One for each axis, or one for each of its rails where their upkeep differs."""
    rows = list[MaintenanceRow]()
    for axis in sized.axes:
        if axis.report and axis.report.kit.is_orderable:
            rows += _of_a_kit(axis.name, axis.report)
        else:
            is_custom = axis.report and axis.report.rails
            what = Text("Your own block: ask its maker.") if is_custom else Text("No kit")
            rows.append(MaintenanceRow(axis.name, what, NOTHING, NOTHING, NOTHING))
    return rows


def _of_a_kit(name: str, report: DesignReport) -> Iterator[MaintenanceRow]:
    kit, placement = report.kit, placement_of(report.duty, None)
    warnings = [note.words for note in lubrication(kit, placement).notes if note.is_warning]
    alike: dict[MaintenanceRow, Counter[str]] = {}
    for rail in kit.mounted_rails:
        product = rail.configuration
        interval, spec = next(lubrication_facts(product)), spec_of(product, "lubricant")
        lubricant = Text(spec.text) if spec else NOT_PUBLISHED
        due = sentences([*_due(product, placement), *warnings])
        row = MaintenanceRow(name, NOTHING, lubricant, interval.value, due, interval.source)
        alike.setdefault(row, Counter()).update(slider_of(each).model for each in rail.sliders)
    for row, counts in alike.items():
        models = [f"{count}\u00a0×\u00a0{model}" for model, count in counts.items()]
        what = Text("The raceways of {sliders}", sliders=models)
        if kit.configurations[0].line.kind == "ball":
            what = Text("The blocks, {sliders}", sliders=models)
        yield row._replace(what=what)


def _due(product: Configuration, placement: Placement) -> Iterator[Text]:
    if not placement.cycles_per_min:
        yield Text("Give a cycle rate to get this in days.")
    elif words := greasing(product, placement):
        yield words
        yield Text("It runs {hours:h} a year.", hours=placement.hours_per_year)
    else:
        yield Text("Ask the maker.")
