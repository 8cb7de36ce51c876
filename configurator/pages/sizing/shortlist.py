"""The guides that pass, as the sizing page lists and plots them."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from math import isfinite

from configurator.documents.drawings.charts.plots import Spot, life_plot_svg
from configurator.engine.selection.ranking import Pick, Selection
from configurator.pages.sizing.links import checked_fields, guide_url
from configurator.web.queries import path_of, query_of
from configurator.web.voice import current_voice

EACH_LINE = {"best": 1, "three": 3, "all": None}
_MOST_MARKED = 12


@dataclass(frozen=True, slots=True)
class Listed:
    pick: Pick
    guide_url: str
    report_url: str

    @property
    def life_km(self) -> float | None:
        """The life that the requirement is held against."""
        return self.pick.life_with_preload_km or self.pick.life_km


def listed(pick: Pick, machine: Mapping[str, str]) -> Listed:
    return Listed(pick, options_url(pick, machine), report_url(pick, query_of(machine)))


def report_url(pick: Pick, machine_query: str) -> str:
    return f"{path_of('axis-report')}?{query_of(checked_fields(pick.kit))}&{machine_query}"


def options_url(pick: Pick, machine: Mapping[str, str]) -> str:
    """In the configurator, the rail's length then follows the slider chosen."""
    return guide_url(pick.kit, {**machine, "length_from": "stroke"})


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
