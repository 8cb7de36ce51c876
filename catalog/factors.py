"""The factors of a life calculation, chosen from a line's tables, each with its reason."""

from collections.abc import Mapping
from dataclasses import dataclass

from calculations.duty import Duty
from calculations.life import Factors, cycle_stroke_factor, estimated_stroke_factor
from calculations.notices import Notice, error, info, warning
from calculations.text import NOTHING, Text
from catalog.products import Slider, Spec
from catalog.snapshot import Line

CONDITION_LABELS = {"smooth": Text("Smooth"), "normal": Text("Normal"), "harsh": Text("Harsh")}
FACTOR_LABELS = {
    "service": Text("Service factor"),
    "contact": Text("Contact factor"),
    "stroke": Text("Stroke factor"),
    "temperature": Text("Temperature factor"),
}
_SYMBOLS = {
    "roller": {"service": "f_i", "contact": "f_c", "stroke": "f_h"},
    "ball": {"service": "f_w", "contact": "f_c", "temperature": "f_T"},
}


@dataclass(frozen=True, slots=True)
class Factor:
    """A value of None is one that the maker does not publish and the user must give."""

    value: float | None
    reason: Text
    source: Text = NOTHING
    notice: Notice | None = None


@dataclass(frozen=True, slots=True)
class ChosenFactors:
    """`values` is None while a factor is missing.

    `safety_at_rest` is what a load case needs, where that is not `least_safety`.
    """

    each: Mapping[str, Factor]
    symbols: Mapping[str, str]
    values: Factors | None
    least_safety: Factor
    notices: tuple[Notice, ...]
    safety_at_rest: float | None = None


def choose_factors(line: Line, slider: Slider, duty: Duty, sliders_passing: int) -> ChosenFactors:
    """`sliders_passing` is how many run over the same point of the rail."""
    symbols = _SYMBOLS[line.kind]
    each = {
        "service": _service(line, slider, duty),
        "contact": _contact(line, slider, sliders_passing),
    }
    if line.kind == "roller":
        each["stroke"] = _stroke(duty)
    else:
        each["temperature"] = _temperature(line, slider, duty)
    notices = []
    for name, label in FACTOR_LABELS.items():
        if (own := getattr(duty.factors, name)) is None:
            continue
        if name in each:
            each[name] = _overridden(name, own, each[name])
        else:
            message = Text(
                "{factor} is not part of this guide's method and was not used.", factor=label
            )
            notices.append(warning("factor-not-used", f"factors.{name}", message))
    least_safety = _least_safety(line, slider, duty)
    notices += [f.notice for f in (*each.values(), least_safety) if f.notice]
    values = _values(line, slider, duty, each)
    at_rest = line.spec("static_safety_at_rest", slider, duty.conditions)
    resting = at_rest.value if at_rest and duty.required.static_safety is None else None
    return ChosenFactors(each, symbols, values, least_safety, tuple(notices), resting)


def _values(line: Line, slider: Slider, duty: Duty, each: Mapping[str, Factor]) -> Factors | None:
    values = {name: factor.value for name, factor in each.items() if factor.value is not None}
    if len(values) < len(each):
        return None
    if line.kind == "ball":
        values["static"] = values["temperature"] * values["contact"]
        if line.spec("static_divided_by_service", slider, duty.conditions):
            values["static"] /= values["service"]
    return Factors(**values)


def _required(line: Line, name: str, slider: Slider, key: str) -> Spec:
    spec = line.spec(name, slider, key)
    assert spec is not None  # The import requires it.
    return spec


def _overridden(name: str, own: float, table: Factor) -> Factor:
    label, field = FACTOR_LABELS[name], f"factors.{name}"
    if table.value is None or own == table.value:
        message = Text("{factor} {own} is your own value.", factor=label, own=own)
        return Factor(
            own, Text("Your own value."), NOTHING, info("factor-overridden", field, message)
        )
    message = Text(
        "{factor} {own} is your own value; Railwright would use {table}.",
        factor=label,
        own=own,
        table=table.value,
    )
    lengthens_life = own < table.value if name == "service" else own > table.value
    notice = (warning if lengthens_life else info)("factor-overridden", field, message)
    reason = Text("Your own value, in place of {table}.", table=table.value)
    return Factor(own, reason, NOTHING, notice)


def _service(line: Line, slider: Slider, duty: Duty) -> Factor:
    table = _required(line, "service", slider, duty.conditions)
    speed = duty.top_speed_m_s or 0
    reached = [b for b in line.bands("service_from_speed", slider) if speed >= (b.bound or 0)]
    reached += [b for b in line.bands("service_above_speed", slider) if speed > (b.bound or 0)]
    band = max(reached, key=lambda spec: spec.value, default=table)
    if band.value > table.value:
        reason = Text("The safe end of the maker's range for a speed of {speed:m_s}.", speed=speed)
        return Factor(band.value, reason, band.source)
    return Factor(table.value, _band_reason(duty), table.source)


def _band_reason(duty: Duty) -> Text:
    conditions = CONDITION_LABELS[duty.conditions]
    return Text(
        "The safe end of the maker's range for the conditions “{conditions}”.",
        conditions=conditions,
    )


def _contact(line: Line, slider: Slider, passing: int) -> Factor:
    if spec := line.spec("contact", slider, str(passing)):
        reason = Text("{count} sliders run over the same stretch of rail.", count=passing)
        if passing == 1:
            reason = Text("No two sliders run over the same stretch of rail.")
        return Factor(spec.value, reason, spec.source)
    if not line.spec("contact", slider, "1"):
        return Factor(1.0, Text("This method has no contact factor."))
    message = Text(
        "The maker gives no contact factor for {count} sliders on a rail. Enter your own.",
        count=passing,
    )
    return Factor(
        None, message, NOTHING, error("contact-factor-needed", "factors.contact", message)
    )


def _stroke(duty: Duty) -> Factor:
    cycle = duty.cycle
    value = cycle_stroke_factor(cycle) if cycle else estimated_stroke_factor(duty.stroke_mm)
    if value >= 1 - 1e-12:
        return Factor(1.0, Text("A stroke of {stroke:mm} or more costs no life.", stroke=1000))
    message = Text(
        "A short stroke wears the rail sooner. The maker gives the stroke factor only as a graph, "
        "so {value} is an estimate; enter the graph's value for {stroke:mm} if you have it.",
        value=value,
        stroke=round(1000 * value**3, 1) if cycle else duty.stroke_mm,
    )
    reason = Text("Estimated as the cube root of the stroke in metres.")
    if cycle:
        reason = Text(
            "Estimated for each stroke between two reversals, and averaged over the cycle."
        )
    return Factor(
        value, reason, NOTHING, warning("stroke-factor-estimated", "factors.stroke", message)
    )


def _temperature(line: Line, slider: Slider, duty: Duty) -> Factor:
    spec = line.spec("full_rating_temperature_c", slider)
    if spec is None:
        return Factor(1.0, Text("This method has no temperature factor."))
    if duty.temperature_c is None or duty.temperature_c <= spec.value:
        return Factor(
            1.0, Text("The full rating holds up to {limit:degC}.", limit=spec.value), spec.source
        )
    message = Text(
        "Above {limit:degC} the temperature factor is published only as a graph. Enter your own.",
        limit=spec.value,
    )
    notice = error("temperature-factor-needed", "factors.temperature", message)
    return Factor(None, message, spec.source, notice)


def _least_safety(line: Line, slider: Slider, duty: Duty) -> Factor:
    for_tools = line.spec("static_safety_machine_tool", slider, duty.conditions)
    table = for_tools if duty.machine_tool and for_tools else None
    table = table or _required(line, "static_safety", slider, duty.conditions)
    own = duty.required.static_safety
    if own is None:
        return Factor(table.value, _band_reason(duty), table.source)
    notice = None
    if own < table.value:
        message = Text(
            "You ask for a static safety of only {own}; the maker's table gives {table}.",
            own=own,
            table=table.value,
        )
        notice = warning("static-safety-lowered", "required.static_safety", message)
    return Factor(
        own, Text("Your own value, in place of {table}.", table=table.value), NOTHING, notice
    )
