"""What would do better than the kit that was rated. Each offer is itself rated first."""

import math
from dataclasses import dataclass, replace
from functools import partial
from typing import TypeVar

from calculations.text import Text, sentences
from catalog.off_sale import NOT_ON_SALE
from configurator.engine.alternatives import MISALIGNED, Assess, less_preloaded, nearest_passing
from configurator.engine.axis.check import AxisReport, check_axis
from configurator.engine.life import LoadCase, life_report
from configurator.engine.report import Report

NONE_PASSES = Text("No similar guide of this line passes. Ease the duty, or try another line.")
AnyReport = TypeVar("AnyReport", bound=Report)
_CRAMPED = {"height-over-limit", "rails-overlap", "sliders-overlap"}


@dataclass(frozen=True, slots=True)
class Remedies:
    """`better` has the same parts, faced as the loads need; `nearest` has other sliders.

    Both keep the preload, which a roller code does not state. `less_preloaded` does not.
    """

    better: Report | None = None
    nearest: tuple[Report, ...] = ()
    less_preloaded: Report | None = None

    @property
    def equally_preloaded(self) -> list[Report]:
        return [self.better, *self.nearest] if self.better else list(self.nearest)

    @property
    def offers(self) -> list[Report]:
        """All pass. Less preload comes before another size."""
        kept, eased = self.equally_preloaded, self.less_preloaded
        if eased is None:
            return kept
        size = eased.rails[0].size
        return sorted(
            [*kept, eased], key=lambda o: o is not self.better and o.rails[0].size != size
        )

    def added_to(self, report: AnyReport) -> AnyReport:
        """For where no offer can be clicked: the first error goes on to name one."""
        if not report.needs_another_guide or _is_off_sale(report):
            return report
        first, *others = report.notices
        remedy = none_passes(report)
        if self.offers:
            remedy = Text("This would pass: {kit}.", kit=_offer_name(self.offers[0], report))
        named = replace(first, message=sentences([first.message, remedy]))
        return replace(report, notices=(named, *others))


def preload_change(offer: Report, report: Report) -> Text | None:
    for offered, asked in zip(offer.rails, report.rails, strict=False):
        if (code := offered.option_code("preload")) != asked.option_code("preload"):
            return Text("preload {code} (less stiff)", code=code)
    return None


def _offer_name(offer: Report, report: Report) -> Text | str:
    change = preload_change(offer, report)
    return Text("{kit}, {change}", kit=offer.kit.name, change=change) if change else offer.kit.name


def none_passes(report: Report) -> Text:
    advice = _advice(report.broken_rules)
    if isinstance(report, AxisReport) and (limit_mm := report.case.max_height_mm):
        left_out = Text("Your height limit rules out all above {limit:mm}.", limit=limit_mm)
        return sentences([advice, left_out])
    return advice


def _advice(broken: set[str]) -> Text:
    """No easier duty cures rails that are out of line, or that have no room."""
    if broken <= _CRAMPED:
        return Text("No similar guide of this line passes. Allow more room, or try another line.")
    if not broken & MISALIGNED:
        return NONE_PASSES
    if broken <= MISALIGNED | _CRAMPED:
        return Text(
            "No similar guide of this line passes. Align the rails more closely, "
            "or try another line."
        )
    return Text(
        "No similar guide of this line passes. Align the rails more closely and ease the duty, "
        "or try another line."
    )


def life_remedies(report: Report, case: LoadCase) -> Remedies:
    return _remedies(report, partial(life_report, case=case), case.slider_spacing_mm)


def axis_remedies(report: AxisReport) -> Remedies:
    spacing_mm = report.case.axis.layout.slider_spacing_mm
    return _remedies(report, partial(check_axis, case=report.case), spacing_mm)


def _remedies(report: Report, assess: Assess, spacing_mm: float | None) -> Remedies:
    if _is_off_sale(report):
        return Remedies()  # All would be of its line.
    better = assess(report.suited) if report.suited else None
    if better and not (better.passes and (not report.passes or _outdoes(better, report))):
        better = None
    if not report.needs_another_guide:
        return Remedies(better)
    nearest = nearest_passing(report, assess, spacing_mm)
    eased = less_preloaded(report, assess, spacing_mm, any_slider=not nearest)
    others = (other for other in nearest if not better or other.kit.name != better.kit.name)
    return Remedies(better, tuple(others), eased)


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
