"""Load cases and the emergency stop, rated on the sliders as the cycle has faced them."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from calculations.axis import Axis
from calculations.bounds import as_shown
from calculations.distribution import Distribution
from calculations.life import NEGLIGIBLE, static_safety
from calculations.loads import StaticCase
from calculations.notices import Notice, error, errors_in, warning
from calculations.steps import Step
from calculations.text import NOTHING, Text, sentences
from catalog.capacity import capacity_of, safer_capacity_of, slider_of
from catalog.factors import ChosenFactors
from configurator.engine.axis.case import uncarried_notice
from configurator.engine.axis.sliders import SliderResult
from configurator.engine.doubts import doubt_about
from configurator.engine.rating import equivalent_loads_n, felt_loads

EMERGENCY_STOP = "emergency-stop"


class Situation(NamedTuple):
    """A load case or the stop. `field` is its path in a design's JSON."""

    name: str
    title: Text
    field: str
    own_safety: float | None = None
    is_at_rest: bool = True

    def least_safety(self, factors: ChosenFactors) -> float:
        resting = factors.safety_at_rest if self.is_at_rest else None
        return self.own_safety or resting or factors.least_safety.value or 0


@dataclass(frozen=True, slots=True)
class CaseResult:
    """A safety of None is unlimited, and one of 0 means that some load is not carried at all.

    `peaks_n` has each slider's equivalent load. `slider` governs, in the state `peak_at`.
    """

    situation: Situation
    static_safety: float | None
    required: float
    notices: tuple[Notice, ...]
    peaks_n: tuple[float, ...] = ()
    slider: SliderResult | None = None
    peak_at: int = 0

    @property
    def passes(self) -> bool:
        return not errors_in(self.notices)


def situations(axis: Axis) -> list[Situation]:
    """In the order of `axis.static_states`."""
    found = list[Situation]()
    for n, (rider, case) in enumerate(axis.all_load_cases):
        owner = None if rider is None else axis.stack.riders[rider].axis.name
        field = f"axis.load_cases[{n}]" if owner is None else "axis"
        found.append(Situation(case.name, _title(case, owner), field, case.static_safety))
    stop = Situation(
        EMERGENCY_STOP, Text("Emergency stop"), "axis.emergency_stop_m_s2", None, False
    )
    return [*found, stop] if axis.stop_m_s2 else found


def _title(case: StaticCase, owner: str | None) -> Text:
    if case.is_unnamed and owner:
        return Text("Load case {n} of {axis}", n=case.name, axis=owner)
    if case.is_unnamed:
        return Text("Load case {n}", n=case.name)
    if owner:
        return Text("Load case “{name}” of {axis}", name=case.name, axis=owner)
    return Text("Load case “{name}”", name=case.name)


def rate_case(
    situation: Situation, distribution: Distribution, sliders: Sequence[SliderResult]
) -> CaseResult | None:
    """None while a factor is missing."""
    required = max(situation.least_safety(slider.rating.factors) for slider in sliders)
    if distribution.uncarried:
        notice = _within(situation, uncarried_notice(distribution.uncarried))
        return CaseResult(situation, 0.0, required, (notice,))
    notices, peaks = list[Notice](), list[tuple[float, float, int]]()
    for slider in sliders:
        rating, loads = slider.rating, distribution.loads[slider.rail - 1, slider.number - 1]
        if rating.factors.values is None:
            return None
        felt, amiss = felt_loads(rating.configuration, rating.capacity, loads, slider.strong_sense)
        notices += [_within(situation, each) for each in amiss if each not in rating.notices]
        loads_n = equivalent_loads_n(rating.capacity, felt)
        peak_n, safety = float(loads_n.max()), math.inf
        if any(notice.rule == "load-not-supported" for notice in amiss):
            safety = 0.0
        elif peak_n > NEGLIGIBLE:
            safety = static_safety(rating.capacity.c0_n, peak_n, rating.factors.values.static)
            derating = rating.capacity.c0_n / _printed_c0_n(slider)
            if safer := safer_capacity_of(rating.configuration, derating=derating):
                safer_n = float(equivalent_loads_n(safer, felt).max())
                lower = static_safety(safer.c0_n, safer_n, rating.factors.values.static)
                notices += _doubt(situation, slider, lower) if lower < required <= safety else ()
        peaks.append((safety, peak_n, int(loads_n.argmax())))
    worst = min(range(len(peaks)), key=lambda n: peaks[n][0])
    safety, _, peak_at = peaks[worst]
    if 0 < safety < required:
        shown, least = as_shown(safety, required)
        message = Text(
            "The static safety is {safety:safety}, and {least} is required.",
            safety=shown,
            least=least,
        )
        notices.append(_within(situation, error("static-safety-too-low", "", message)))
    return CaseResult(
        situation,
        safety if math.isfinite(safety) else None,
        required,
        tuple(notices),
        tuple(peak_n for _, peak_n, _ in peaks),
        sliders[worst],
        peak_at,
    )


def _printed_c0_n(slider: SliderResult) -> float:
    return capacity_of(slider.rating.configuration).c0_n


def _doubt(situation: Situation, slider: SliderResult, lower: float) -> Iterator[Notice]:
    if doubt := doubt_about(slider_of(slider.rating.configuration)):
        outcome = Text("On the lower figures the static safety is {safety:safety}.", safety=lower)
        message = sentences([doubt, outcome, Text("That would not pass.")])
        yield _within(situation, warning("rating-doubtful", "", message))


def _within(situation: Situation, notice: Notice) -> Notice:
    message = Text("{case}: {message}", case=situation.title, message=notice.message)
    return replace(notice, field=situation.field, message=message)


def safety_step(result: CaseResult) -> Step | None:
    if not (result.slider and result.static_safety):
        return None
    rating = result.slider.rating
    assert rating.factors.values is not None
    c0_n, factor = rating.capacity.c0_n, rating.factors.values.static
    inputs = {"C_0": c0_n, "P": factor * c0_n / result.static_safety}
    formula = "{C_0} / {P}"
    if factor != 1:
        formula, inputs["f"] = "{f} · {C_0} / {P}", factor
    label = Text("{case}: static safety", case=result.situation.title)
    return Step("S_0", label, formula, inputs, result.static_safety, "safety", NOTHING)
