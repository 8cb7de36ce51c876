"""A report as JSON."""

from collections.abc import Sequence
from typing import Any

from rest_framework import serializers

from calculations.steps import Step
from calculations.units import METRIC
from catalog.codes.keys import write_code
from configurator.api.fields import Flag
from configurator.api.schema import NoticeShape, Shape, figure, list_of_words, words
from configurator.engine.report import Report
from configurator.web.problems import notices_json
from configurator.web.voice import say


def alternatives_flag() -> Flag:
    """Off by default: the search costs several times the calculation."""
    return Flag(help_text="If the verdict is fail, search for the nearest codes that pass.")


class StepShape(Shape):
    symbol = words()
    label = words()  # type: ignore[assignment]
    formula = words()
    numbers = words("The formula with its numbers put in.")
    inputs = serializers.DictField(child=serializers.FloatField())
    result = serializers.FloatField()
    unit = words()
    source = words()  # type: ignore[assignment]


class AlternativeShape(Shape):
    codes = list_of_words()
    life_km = figure()
    static_safety = figure()


class ReportShape(Shape):
    verdict = serializers.ChoiceField(["pass", "fail"])
    summary = words()
    codes = list_of_words()
    equivalent_load_n = figure("For a varying load, its mean.")
    peak_load_n = figure()
    static_safety = figure("Null without a load, or where it cannot be computed.")
    required_static_safety = figure()
    life_km = figure("By the maker's printed method; null without a load.")
    life_with_preload_km = figure("Ball guides: with the preload counted.")
    life_h = figure()
    life_cycles = figure()
    drive_force_n = figure("For one slider; null where the maker publishes no figure.")
    mass_kg = figure()
    factors = serializers.DictField(child=figure())
    factor_reasons = serializers.DictField(child=words())
    steps = StepShape(many=True)
    notices = NoticeShape(many=True)
    suggestions = list_of_words("Valid codes near a refused one.")
    alternatives = AlternativeShape(many=True, help_text="The nearest that pass, if asked for.")


def _step_json(step: Step) -> dict[str, Any]:
    return {
        "symbol": step.symbol,
        "label": say(step.label),
        "formula": step.symbolic,
        "numbers": step.substituted(),
        "inputs": step.inputs,
        "result": step.value,
        "unit": METRIC[step.unit].symbol,
        "source": say(step.source),
    }


def _key_figures(report: Report) -> dict[str, Any]:
    codes = [write_code(rail) for rail in report.rails]
    return {"codes": codes, "life_km": report.life_km, "static_safety": report.static_safety}


def report_json(report: Report, alternatives: Sequence[Report] = ()) -> dict[str, Any]:
    worst, result = report.worst, report.endurance
    factors = worst.factors.each if worst else {}
    return {
        "verdict": report.verdict,
        "summary": say(report.headline),
        **_key_figures(report),
        "equivalent_load_n": result and result.mean_load_n,
        "peak_load_n": result and result.peak_load_n,
        "required_static_safety": worst and worst.factors.least_safety.value,
        "life_with_preload_km": report.life_with_preload_km,
        "life_h": report.life_h,
        "life_cycles": report.life_cycles,
        "drive_force_n": next((step.value for step in report.steps if step.symbol == "F"), None),
        "mass_kg": report.mass_kg,
        "factors": {name: factor.value for name, factor in factors.items()},
        "factor_reasons": {name: say(factor.reason) for name, factor in factors.items()},
        "steps": [_step_json(step) for step in report.steps],
        "notices": notices_json(report.notices),
        "suggestions": report.suggestions,
        "alternatives": [_key_figures(other) for other in alternatives],
    }
