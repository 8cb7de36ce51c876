"""What would do better than the kit that was rated. Each offer is itself rated first."""

import math
from collections import deque
from dataclasses import dataclass, replace
from functools import partial
from typing import TypeVar

from calculations.notices import errors_in
from calculations.text import Text, sentences
from catalog.off_sale import NOT_ON_SALE
from configurator.engine.alternatives import MISALIGNED, Assess, nearest_passing
from configurator.engine.axis.check import AxisReport, check_axis
from configurator.engine.life import LoadCase, life_report
from configurator.engine.report import Report

NONE_PASSES = Text("No similar guide of this line passes. Ease the duty, or try another line.")
AnyReport = TypeVar("AnyReport", bound=Report)
_searched: deque[tuple[object, list[Report]]] = deque(maxlen=8)  # A configuration has no hash.


@dataclass(frozen=True, slots=True)
class Remedies:
    """`better` has the same parts, faced as the loads need; `nearest` has other sliders."""

    better: Report | None = None
    nearest: tuple[Report, ...] = ()

    @property
    def offers(self) -> list[Report]:
        """All pass."""
        return [self.better, *self.nearest] if self.better else list(self.nearest)

    def added_to(self, report: AnyReport) -> AnyReport:
        """For where no offer can be clicked: the first error goes on to name one."""
        if not report.needs_another_guide or _is_off_sale(report):
            return report
        first, *others = report.notices
        remedy = none_passes(report)
        if self.offers:
            remedy = Text("This would pass: {kit}.", kit=self.offers[0].kit.name)
        named = replace(first, message=sentences([first.message, remedy]))
        return replace(report, notices=(named, *others))


def none_passes(report: Report) -> Text:
    """No easier duty cures rails that are out of line."""
    broken = {notice.rule for notice in errors_in(report.notices)}
    if not broken & MISALIGNED:
        return NONE_PASSES
    if broken <= MISALIGNED:
        return Text(
            "No similar guide of this line passes. Align the rails more closely, "
            "or try another line."
        )
    return Text(
        "No similar guide of this line passes. Align the rails more closely and ease the duty, "
        "or try another line."
    )


def life_remedies(report: Report, case: LoadCase) -> Remedies:
    return _remedies(report, case, partial(life_report, case=case), case.slider_spacing_mm)


def axis_remedies(report: AxisReport) -> Remedies:
    spacing_mm = report.case.axis.layout.slider_spacing_mm
    return _remedies(report, report.case, partial(check_axis, case=report.case), spacing_mm)


def _remedies(report: Report, case: object, assess: Assess, spacing_mm: float | None) -> Remedies:
    if _is_off_sale(report):
        return Remedies()  # All would be of its line.
    better = assess(report.suited) if report.suited else None
    if better and not (better.passes and (not report.passes or _outdoes(better, report))):
        better = None
    nearest = _nearest(report, case, assess, spacing_mm) if report.needs_another_guide else []
    return Remedies(
        better, tuple(o for o in nearest if not better or o.kit.name != better.kit.name)
    )


def _nearest(
    report: Report, case: object, assess: Assess, spacing_mm: float | None
) -> list[Report]:
    """Each step of the guide, the report and its PDF ask in turn about the same failing kit."""
    question = case, report.rails, {notice.rule for notice in errors_in(report.notices)}
    for asked, found in _searched.copy():
        if asked == question:
            return found
    found = nearest_passing(report, assess, spacing_mm)
    _searched.append((question, found))
    return found


def _is_off_sale(report: Report) -> bool:
    return any(notice.rule == NOT_ON_SALE for notice in report.notices)


def _outdoes(other: Report, report: Report) -> bool:
    gains = [
        (new or math.inf) / (old or math.inf)
        for new, old in (
            (other.least_life_km, report.least_life_km),
            (other.static_safety, report.static_safety),
        )
    ]
    return min(gains) > 1 - 1e-9 and max(gains) > 1 + 1e-9
