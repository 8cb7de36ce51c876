"""A finished calculation. Pages, JSON and documents render it and never recompute."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from calculations.duty import RELIABILITY_FACTORS, Duty
from calculations.endurance import Endurance
from calculations.lazy import cached_property
from calculations.notices import Notice, by_urgency, errors_in, info, warning
from calculations.steps import Step
from calculations.text import NOTHING, Text, verbatim
from calculations.working import Working, ball_steps, distance_steps, roller_steps
from catalog.capacity import slider_of
from catalog.configuration import Configuration
from catalog.floating import float_notices
from catalog.limits import limit_notices
from catalog.misalignment import misalignment_notices
from catalog.ordering import Detail, Order, write_order
from catalog.products import Correction
from configurator.engine.doubts import doubt_notices, figures_of
from configurator.engine.drag import drag_step
from configurator.engine.kit import Kit, kit_of
from configurator.engine.lives import at_reliability, years_of
from configurator.engine.ordered import Rails
from configurator.engine.rating import Rating, ball_validity_notices, governing
from configurator.engine.verdict import headline, requirement_notices

_OF_THE_QUESTION = {
    "cycle-too-fast",
    "slider-count-differs",
    "contact-factor-needed",
    "temperature-factor-needed",
}
_FORMULAS = ("basis_km", "load_formula", "safety_formula")
_STEPS = {"roller": roller_steps, "ball": ball_steps}


@dataclass(frozen=True)
class Report:
    """`ratings` is empty where the codes or the layout leave nothing to rate.

    `suited` is the same order with its sliders faced as the loads need, if it is not so already.
    """

    duty: Duty
    notices: tuple[Notice, ...]
    rails: tuple[Configuration, ...] = ()
    ratings: tuple[Rating, ...] = ()
    suggestions: tuple[str, ...] = ()
    order_details: tuple[tuple[Detail, ...], ...] = ()
    mounted: Kit | None = field(default=None, kw_only=True)
    suited: Rails | None = field(default=None, kw_only=True)

    @cached_property
    def kit(self) -> Kit:
        """What the figures are for."""
        return self.mounted or kit_of(self.rails)

    @property
    def passes(self) -> bool:
        return not errors_in(self.notices)

    @property
    def broken_rules(self) -> set[str]:
        return {notice.rule for notice in errors_in(self.notices)}

    @property
    def needs_another_guide(self) -> bool:
        """It fails in a way that another guide of the catalogue might not."""
        broken = self.broken_rules
        if broken == {"load-not-supported"} and not self.ratings:
            return False  # A load was given under the other kind's name.
        return bool(broken) and not broken & _OF_THE_QUESTION and self.kit.is_orderable

    @property
    def verdict(self) -> str:
        return "pass" if self.passes else "fail"

    @cached_property
    def worst(self) -> Rating | None:
        return governing(self.ratings) if self.ratings else None

    @property
    def endurance(self) -> Endurance | None:
        return self.worst.endurance if self.worst else None

    def _least(self, figure: str) -> float | None:
        """Sliders can be worst in different figures, so each is the least of all."""
        if self.endurance is None:
            return None
        figures = (getattr(rating.endurance, figure) for rating in self.ratings)
        return min((value for value in figures if value is not None), default=None)

    @cached_property
    def static_safety(self) -> float | None:
        return self._least("static_safety")

    @cached_property
    def life_km(self) -> float | None:
        return self._least("life_km")

    @cached_property
    def life_with_preload_km(self) -> float | None:
        return self._least("life_with_preload_km")

    @property
    def least_life_km(self) -> float | None:
        return self.endurance.least_life_km if self.endurance else None

    @property
    def preload_governs(self) -> bool:
        """The verdict then uses the life with the preload, and so do hours and cycles on a page."""
        return self.least_life_km not in (None, self.life_km)

    def hours_of(self, life_km: float | None) -> float | None:
        return None if life_km is None else self.duty.hours_in(life_km)

    def cycles_of(self, life_km: float | None) -> float | None:
        return None if life_km is None else self.duty.cycles_in(life_km)

    @property
    def life_h(self) -> float | None:
        return self.hours_of(self.life_km)

    @property
    def life_cycles(self) -> float | None:
        return self.cycles_of(self.life_km)

    @property
    def years(self) -> float | None:
        """The life that is judged, at its reliability, where the duty speaks of years."""
        return years_of(self.least_life_km, self.duty)

    @property
    def headline(self) -> Text:
        model = slider_of(self.worst.configuration).model if self.worst else ""
        figures = self.least_life_km, self.static_safety
        return headline(model, *figures, self.notices, self.years, self.duty)

    @property
    def assumptions(self) -> Text | None:
        """One sentence on the figures that the user did not give."""
        return None

    @property
    def mass_kg(self) -> float | None:
        masses = [rail.mass_kg for rail in self.rails]
        if not masses or None in masses:
            return None
        return sum(mass or 0 for mass in masses) * self.rails_per_code

    @property
    def rails_per_code(self) -> int:
        return self.rails[0].rails if len(self.rails) == 1 else 1

    @cached_property
    def order(self) -> Order:
        return write_order(self.rails, self.order_details) if self.order_details else self.kit.order

    @property
    def corrections(self) -> list[Correction]:
        return list(dict.fromkeys(c for rail in self.rails for c in slider_of(rail).corrections))

    @cached_property
    def steps(self) -> list[Step]:
        worst = self.worst
        if worst is None or worst.endurance is None or worst.factors.values is None:
            return []
        line, slider = worst.configuration.line, slider_of(worst.configuration)
        specs = (line.spec(name, slider) for name in _FORMULAS)
        sources = [line.cite(spec.source) if spec and line.catalogue else NOTHING for spec in specs]
        values, result = worst.factors.values, worst.endurance
        working = Working(worst.capacity, values, worst.peak, worst.profile, result, *sources)
        steps = list(_STEPS[line.kind](working))
        if life_km := result.least_life_km:
            steps += distance_steps(
                life_km, self.duty, NOTHING, "L" if life_km == result.life_km else "L_pr"
            )
        if years := self.years:
            steps.append(_years_step(years, self.duty))
        if drag := drag_step(worst):
            steps.append(drag)
        return steps


def _years_step(years: float, duty: Duty) -> Step:
    yearly, share = (
        duty.required.hours_per_year,
        RELIABILITY_FACTORS[duty.required.reliability_percent],
    )
    label = at_reliability(Text("Life in years, at h hours a year"), duty)
    inputs = {"L_h": years * yearly / share, "h": yearly}
    if share == 1:
        return Step("L_y", label, "{L_h} / {h}", inputs, years, "", NOTHING)
    formula, source = "{a_1} · {L_h} / {h}", verbatim("ISO 281")
    return Step("L_y", label, formula, {"a_1": share, **inputs}, years, "", source)


def judge(
    rails: Sequence[Configuration], ratings: Sequence[Rating], duty: Duty
) -> tuple[Notice, ...]:
    """Everything that follows from the ratings and the duty, however the loads were found."""
    notices = [notice for rating in ratings for notice in rating.notices + rating.factors.notices]
    results = [(rating, rating.endurance) for rating in ratings if rating.endurance]
    if results and len(results) == len(ratings):
        notices += _shortfalls(results, duty)
    for rail in rails:
        notices += limit_notices(rail, duty)
        notices += correction_notices(rail)
    notices += misalignment_notices(rails, duty.misalignment)
    notices += float_notices(rails, duty.misalignment)
    return by_urgency(notices)


def _shortfalls(results: Sequence[tuple[Rating, Endurance]], duty: Duty) -> Iterator[Notice]:
    def margin(result: tuple[Rating, Endurance]) -> float:
        return (result[1].static_safety or float("inf")) / (
            result[0].factors.least_safety.value or 1
        )

    weakest, at_peak = min(results, key=margin)
    worst = governing([rating for rating, _ in results])
    assert worst.endurance is not None
    least_safety = weakest.factors.least_safety.value
    yield from requirement_notices(
        worst.endurance.least_life_km, at_peak.static_safety, least_safety, duty
    )
    if any(rating.if_doubted for rating, _ in results):
        both = [
            (
                slider_of(rating.configuration),
                figures_of(result),
                figures_of(rating.if_doubted or result),
            )
            for rating, result in results
        ]
        yield from doubt_notices(both, least_safety, duty)
    if worst.configuration.line.kind == "ball":
        slider, mean_n = slider_of(worst.configuration), worst.endurance.mean_load_n
        yield from ball_validity_notices(
            slider.model, slider.length_mm, worst.capacity.c_n, mean_n, duty
        )
        if worst.capacity.preload_n is None and (preload := worst.configuration.option("preload")):
            message = Text(
                "The force of preload {code} is not published, so the life does not count it.",
                code=preload.code,
            )
            severity = info if preload.default else warning
            yield severity("preload-not-counted", "preload", message)


def correction_notices(rail: Configuration) -> Iterator[Notice]:
    slider = slider_of(rail)
    for correction in slider.corrections:
        if correction.field:
            message = Text(
                "{model}, {subject}: printed as “{printed}”, taken as “{used}”. {reason}",
                model=slider.model,
                subject=correction.subject,
                printed=correction.printed,
                used=correction.used,
                reason=correction.reason,
            )
            yield info("figure-corrected", "code", message)
