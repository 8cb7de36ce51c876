"""How far the watched point moves, in the worst phase or load case."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from calculations.axis import Axis, Vector
from calculations.bounds import as_shown
from calculations.deflection import Probe, movements_mm
from calculations.distribution import Carried, Distribution
from calculations.notices import Notice, error, info, warning
from calculations.text import Text
from catalog.configuration import Configuration
from catalog.stiffness import estimated_stiffness_n_um

Guide = tuple[tuple[Carried, ...], bool]
_FIELD = "required.deflection_mm"
_LEFT_OUT = Text(
    "The deflection is that of the sliders alone. The frame, the carriage and the drive add theirs."
)
_TAKES_A_MOMENT = Text(
    "The deflection is not known: a slider takes a moment, for which there is no stiffness. Use "
    "two rails with two sliders on each."
)
_NO_STIFFNESS = Text(
    "The deflection is not known: the maker publishes no stiffness for this slider, and there is "
    "no estimate for its kind. Enter the stiffness if you know it."
)


@dataclass(frozen=True, slots=True)
class Deflection:
    """`source` is 0 for the cycle and n for the nth load case; `state` is a row of its states."""

    xyz_mm: Vector
    total_mm: float
    stiffness_n_um: tuple[float, float]
    is_estimated: bool
    source: int
    state: int


def worst_movement(
    axis: Axis,
    guide: Guide,
    distributions: Sequence[Distribution],
    at_mm: Vector,
    stiffness_n_um: tuple[float, float],
    is_estimated: bool,
) -> Deflection | None:
    """`distributions` are the cycle's, then those of `axis.static_states`. A stop is left out."""
    found = []
    sources = (axis.states, *axis.static_states[: len(axis.all_load_cases)])
    for source, (states, shared) in enumerate(zip(sources, distributions, strict=False)):
        shifts = [(state.position_mm, 0, 0) for state in states.each] * len(states.placings)
        moved = movements_mm(axis, guide, shared.loads, stiffness_n_um, np.add(at_mm, shifts))
        if moved is None or shared.uncarried:
            return None
        totals = np.linalg.norm(moved, axis=1)
        state = int(totals.argmax())
        x, y, z = (moved[state].round(15) + 0.0).tolist()
        total_mm = float(totals[state])
        found.append(Deflection((x, y, z), total_mm, stiffness_n_um, is_estimated, source, state))
    return max(found, key=lambda each: each.total_mm)


def deflection_of(
    axis: Axis,
    probe: Probe,
    rails: Sequence[Configuration],
    guide: Guide,
    distributions: Sequence[Distribution],
) -> tuple[Deflection | None, list[Notice]]:
    estimate = min(estimated_stiffness_n_um(rail) or 0 for rail in rails)
    stiffness = probe.stiffness_n_um or (estimate, estimate)
    if not all(stiffness):
        return None, [_not_known(_NO_STIFFNESS, probe)]
    is_estimated = probe.stiffness_n_um is None
    found = worst_movement(axis, guide, distributions, probe.at_mm, stiffness, is_estimated)
    if found is None:
        return None, [_not_known(_TAKES_A_MOMENT, probe)]
    return found, list(deflection_notices(found, probe))


def _not_known(reason: Text, probe: Probe) -> Notice:
    return (error if probe.limit_mm else info)("deflection-not-known", _FIELD, reason)


def deflection_notices(found: Deflection, probe: Probe) -> Iterator[Notice]:
    if probe.limit_mm and found.total_mm > probe.limit_mm:
        moved, limit = as_shown(found.total_mm, probe.limit_mm)
        message = Text(
            "The deflection is {moved}, and {limit:fine_mm} is allowed.",
            moved=shown_deflection(moved, found.is_estimated),
            limit=limit,
        )
        yield error("deflection-too-large", _FIELD, message)
    yield info("deflection-of-sliders-only", "deflection", _LEFT_OUT)
    if found.is_estimated:
        estimate = Text(
            "The maker publishes no stiffness, so {stiffness:N_um} for each block is an estimate: "
            "half of HIWIN's figure for a like block.",
            stiffness=found.stiffness_n_um[0],
        )
        yield warning("stiffness-estimated", "deflection", estimate)


def shown_deflection(total_mm: float, is_estimated: bool) -> Text:
    if is_estimated:
        return Text("{value:fine_mm} (estimate)", value=total_mm)
    return Text("{value:fine_mm}", value=total_mm)
