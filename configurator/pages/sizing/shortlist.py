"""The guides that pass, as the sizing page lists and plots them."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from math import isfinite

from calculations.text import Text
from catalog.snapshot import Catalog
from configurator.documents.drawings.charts.plots import Spot, life_plot_svg
from configurator.engine.selection.ranking import Pick, Scope, Selection
from configurator.pages.sizing.links import checked_fields, guide_url
from configurator.web.entries import Entries, Fault
from configurator.web.queries import path_of, query_of
from configurator.web.voice import current_voice

EACH_LINE = {"best": 1, "three": 3, "all": None}
_MOST_MARKED = 12


@dataclass(frozen=True, slots=True)
class Listed:
    pick: Pick
    guide_url: str
    report_url: str
    passed_over: Text | None = None

    @property
    def life_km(self) -> float | None:
        """The life that the requirement is held against."""
        return self.pick.life_with_preload_km or self.pick.life_km


def read_scope(catalog: Catalog, entries: Entries) -> Scope:
    """Only the link of an API's selection names lines or a preload."""
    lines = entries.text("lines").split()
    if unknown := [name for name in lines if name not in catalog.lines]:
        message = Text("“{value}” is not one of the choices. Choose again.", value=unknown[0][:40])
        entries.faults["lines"] = Fault(
            Text("Product line"), message, [(Text("Use the default"), "")]
        )
    return Scope(
        () if unknown else tuple(lines),
        entries.flag("previous_generation"),
        entries.choice("roller_preload", ("", "K1", "K2"), "", Text("Preload")),
    )


def scope_fields(scope: Scope) -> dict[str, str]:
    fields = {
        "lines": " ".join(scope.lines),
        "previous_generation": "yes" if scope.previous_generation else "",
        "roller_preload": scope.preload,
    }
    return {name: value for name, value in fields.items() if value}


def listed(pick: Pick, machine: Mapping[str, str], passed_over: Text | None = None) -> Listed:
    report = report_url(pick, query_of(machine))
    return Listed(pick, options_url(pick, machine), report, passed_over)


def report_url(pick: Pick, machine_query: str) -> str:
    return f"{path_of('axis-report')}?{query_of(checked_fields(pick.kit))}&{machine_query}"


def options_url(pick: Pick, machine: Mapping[str, str]) -> str:
    """In the configurator, the rail's length then follows the slider chosen."""
    return guide_url(pick.kit, {**machine, "length_from": "stroke", "usual_overtravel": "yes"})


def plot_svg(selection: Selection, shown: Sequence[int]) -> str:
    """Empty if no guide has both a published mass and a finite life."""
    result = selection.screening
    ranks = {row: str(rank) for rank, row in enumerate(shown[:_MOST_MARKED], 1)}
    spots = [
        Spot(
            float(result.mass_kg[row]), float(result.life_with_preload_km[row]), ranks.get(row, "")
        )
        for row in selection.distinct()
    ]
    spots = [spot for spot in spots if isfinite(spot.mass_kg) and 0 < spot.life_km < float("inf")]
    return life_plot_svg(spots, result.case.duty.required_km, current_voice()) if spots else ""
