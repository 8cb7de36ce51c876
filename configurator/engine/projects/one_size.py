"""One line and size for every axis, which means fewer spares, where that costs little."""

from dataclasses import dataclass

from catalog.snapshot import Catalog, Line
from configurator.engine.projects.sizing import LineAndSize, SizedAxis, SizedProject, size_project
from configurator.engine.recommending.choosing import PriceOf

_MOST_EXTRA = 0.25


@dataclass(frozen=True, slots=True)
class OneSize:
    """`extra` is the share by which its kits weigh more or, if `by_price`, cost more."""

    sized: SizedProject
    line: Line
    size: int
    extra: float
    by_price: bool


def one_size(catalog: Catalog, sized: SizedProject, price_of: PriceOf | None) -> OneSize | None:
    """Every kit still keeps the rules of a recommendation, and a chosen one stays."""
    kits = [axis.report.rails[0] for axis in sized.axes if axis.report and axis.report.rails]
    if not sized.passes or len({(kit.line.id, kit.size) for kit in kits}) < 2:
        return None
    by_price = all(axis.advice.prices is not None for axis in sized.axes if axis.advice)
    costs = [_costs(axis, by_price) for axis in sized.axes]
    present = sum(next(iter(each.values())) for each in costs)
    totals = {key: sum(c[key] for c in costs) for key in costs[0] if all(key in c for c in costs)}
    # A mass that is not published is no number, and so never little.
    cheap = [key for key in totals if totals[key] <= (1 + _MOST_EXTRA) * present]
    if not cheap or not present:
        return None
    key = min(cheap, key=totals.__getitem__)
    alike = size_project(catalog, sized.project, price_of, key)
    if not alike.passes:
        return None
    extra = sum(_costs(axis, by_price)[key] for axis in alike.axes) / present - 1
    return (
        OneSize(alike, catalog.lines[key[0]], key[1], extra, by_price)
        if extra <= _MOST_EXTRA
        else None
    )


def _costs(axis: SizedAxis, by_price: bool) -> dict[LineAndSize, float]:
    """Of the best kit in each line and size, the recommended first. A chosen one is free."""
    if (advice := axis.advice) is None:
        assert axis.report is not None
        return {(axis.report.rails[0].line.id, axis.report.rails[0].size): 0}
    screening, costs = advice.selection.screening, dict[LineAndSize, float]()
    by_row = advice.prices if by_price and advice.prices is not None else screening.mass_kg
    for row in advice.ranking.tolist():
        first = screening.table.rows[row].rails[0]
        costs.setdefault((first.line.id, first.size), float(by_row[row]))
    return costs
