"""A report as JSON."""

from collections.abc import Sequence
from typing import Any

from rest_framework import serializers

from calculations.steps import Step
from calculations.units import METRIC
from catalog.codes.keys import write_order_code
from configurator.api.fields import Flag
from configurator.api.kits import KitShape, kit_json
from configurator.api.schema import NoticeShape, Shape, figure, list_of_words, words
from configurator.engine.report import Report
from configurator.web.problems import notices_json
from configurator.web.voice import say


def alternatives_flag() -> Flag:
    return Flag(help_text="If the verdict is fail, list the nearest kits that pass.")


class StepShape(Shape):
    symbol = words("As the formulas name its result.")
    label = words("What it works out, in the reader's language.")  # type: ignore[assignment]
    formula = words("In symbols, as its source has it.")
    numbers = words("The formula with its numbers put in.")
    inputs = serializers.DictField(
        child=serializers.FloatField(), help_text="The formula's numbers, by their symbols."
    )
    result = serializers.FloatField(help_text="The step's figure, in the unit beside it.")
    unit = words("Of the result; metric, and empty for a ratio.")
    source = words("Where the formula or figure is from.")  # type: ignore[assignment]


class FiguresShape(Shape):
    life_km = figure(
        "In km, by the maker's printed method, at 90 % reliability; the least of all "
        "sliders. Null without a load."
    )
    life_with_preload_km = figure(
        "In km, with a ball guide's preload counted as a load; the least of all sliders."
    )
    static_safety = figure(
        "Static rating over peak load, with no unit; the least of all sliders. Null without a load."
    )


class AlternativeShape(FiguresShape):
    codes = list_of_words("The order codes of its rails.")
    kit = KitShape(allow_null=True, help_text="What to order; null if nothing can be ordered.")


class ReportShape(Shape):
    verdict = serializers.ChoiceField(["pass", "fail"], help_text="fail if any notice is an error.")
    summary = words("The result in the reader's language.")
    codes = list_of_words("The order codes that were rated.")
    equivalent_load_n = figure("On the governing slider, in N. For a varying load, its mean.")
    peak_load_n = figure("The greatest equivalent load on the governing slider, in N.")
    static_safety = figure(
        "Static rating over peak load, with no unit; the least of all sliders. Null "
        "without a load, or where it cannot be computed."
    )
    required_static_safety = figure("Yours or the maker's, with no unit.")
    life_km = figure(
        "In km, by the maker's printed method, at 90 % reliability; the least of all "
        "sliders. Null without a load."
    )
    life_with_preload_km = figure(
        "In km, with a ball guide's preload counted as a load; the least of all sliders."
    )
    life_h = figure("life_km in h of running; null without a cycle rate.")
    life_with_preload_h = figure("life_with_preload_km in h of running; null without a cycle rate.")
    life_cycles = figure("life_km as a number of whole cycles.")
    life_with_preload_cycles = figure("life_with_preload_km as a number of whole cycles.")
    kit = KitShape(allow_null=True, help_text="What was rated; null if nothing can be ordered.")
    drive_force_n = figure(
        "The friction of one slider, in N; null where the maker publishes no figure."
    )
    mass_kg = figure("Of the rails and sliders, in kg; null if not published.")
    factors = serializers.DictField(
        child=figure(), help_text="Those used for the governing slider, by name, with no unit."
    )
    factor_reasons = serializers.DictField(
        child=words(), help_text="Where each of the factors is from."
    )
    steps = StepShape(many=True, help_text="The working for the governing slider, in order.")
    notices = NoticeShape(many=True, help_text="Errors, warnings and notes on this result.")
    suggestions = list_of_words("Valid codes near a refused one.")
    alternatives = AlternativeShape(many=True, help_text="The nearest that pass, if asked for.")
    less_preloaded_kit = AlternativeShape(
        allow_null=True,
        help_text="For a kit that fails, the nearest that passes with less preload.",
    )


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


def key_figures(report: Report, spacing_mm: float | None) -> dict[str, Any]:
    # The code of an assembly would name one variant for a rail that has both.
    products = [
        each
        for rail in report.kit.rails
        for each in (rail.products if rail.variants else [rail.configuration])
    ]
    return {
        "codes": [write_order_code(product) for product in products],
        "life_km": report.life_km,
        "life_with_preload_km": report.life_with_preload_km,
        "static_safety": report.static_safety,
        "kit": kit_json(report.kit, spacing_mm, duty=report.duty),
    }


def report_json(
    report: Report,
    alternatives: Sequence[Report] = (),
    spacing_mm: float | None = None,
    less_preloaded: Report | None = None,
) -> dict[str, Any]:
    worst, result = report.worst, report.endurance
    factors = worst.factors.each if worst else {}
    return {
        "verdict": report.verdict,
        "summary": say(report.headline),
        **key_figures(report, spacing_mm),
        "equivalent_load_n": result and result.mean_load_n,
        "peak_load_n": result and result.peak_load_n,
        "required_static_safety": worst and worst.factors.least_safety.value,
        "life_h": report.life_h,
        "life_with_preload_h": report.hours_of(report.life_with_preload_km),
        "life_cycles": report.life_cycles,
        "life_with_preload_cycles": report.cycles_of(report.life_with_preload_km),
        "drive_force_n": next((step.value for step in report.steps if step.symbol == "F"), None),
        "mass_kg": report.mass_kg,
        "factors": {name: factor.value for name, factor in factors.items()},
        "factor_reasons": {name: say(factor.reason) for name, factor in factors.items()},
        "steps": [_step_json(step) for step in report.steps],
        "notices": notices_json(report.notices),
        "suggestions": report.suggestions,
        "alternatives": [key_figures(other, spacing_mm) for other in alternatives],
        "less_preloaded_kit": less_preloaded and key_figures(less_preloaded, spacing_mm),
    }
