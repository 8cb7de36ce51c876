"""The steps of each method, in the makers' own notation, from the figures already computed.

`life` and `mean_load` hold the formulas and their sources. Loads are shown as magnitudes, in N and
N·m.
"""

from collections.abc import Iterator
from dataclasses import dataclass

from calculations.duty import Duty, Loads
from calculations.endurance import Endurance
from calculations.life import LIFT_OFF_RATIO, Capacity, Factors
from calculations.mean_load import Profile
from calculations.steps import Step
from calculations.text import NOTHING, Text

_ROLLER_TERMS = (("P_a", "C_0ax"), ("M_1", "M_x"), ("M_2", "M_y"), ("M_3", "M_z"))
_BALL_TERMS = (("M_x", "M_0x"), ("M_y", "M_0y"), ("M_z", "M_0z"))
_EQUIVALENT_LOAD = Text("Equivalent load")
_STATIC_SAFETY = Text("Static safety")
_LIFE = Text("Nominal life")


@dataclass(frozen=True, slots=True)
class Working:
    """`loads` are those of the peak; `source` is where the maker prints the method."""

    capacity: Capacity
    factors: Factors
    loads: Loads
    profile: Profile
    endurance: Endurance
    source: Text
    load_source: Text = NOTHING  # Where these two formulas are printed, if not at `source`.
    safety_source: Text = NOTHING


def _shares(
    names: tuple[tuple[str, str], ...], working: Working
) -> tuple[list[str], dict[str, float]]:
    """A term for each load that is present."""
    terms, inputs = [], dict[str, float]()
    loads, limits = working.loads[-len(names) :], working.capacity.limits[-len(names) :]
    for (load_name, limit_name), load, limit in zip(names, loads, limits, strict=True):
        if load and limit:
            terms.append(f"{{{load_name}}} / {{{limit_name}}}")
            inputs |= {load_name: abs(load), limit_name: limit}
    return terms, inputs


def _mean_step(working: Working, source: Text) -> Iterator[Step]:
    if working.profile.shape != "constant":
        formula, inputs = working.profile.formula(working.endurance.loads_n)
        mean_n = working.endurance.mean_load_n
        yield Step("P_m", Text("Mean load"), formula, inputs, mean_n, "N", source)


def roller_steps(working: Working) -> Iterator[Step]:
    capacity, factors, result = working.capacity, working.factors, working.endurance
    source, peak_n = working.source, result.peak_load_n
    terms, inputs = _shares(_ROLLER_TERMS, working)
    inputs |= {"P_r": abs(working.loads.radial_n), "y": capacity.reduction, "C_0rad": capacity.c0_n}
    formula = f"{{P_r}} + ({' + '.join([*terms, '{y}'])}) · {{C_0rad}}"
    yield Step("P", _EQUIVALENT_LOAD, formula, inputs, peak_n, "N", working.load_source or source)
    if result.static_safety is not None:
        inputs, cited = {"C_0rad": capacity.c0_n, "P": peak_n}, working.safety_source or source
        yield Step(
            "S_0", _STATIC_SAFETY, "{C_0rad} / {P}", inputs, result.static_safety, "safety", cited
        )
    yield from _mean_step(working, NOTHING)  # The roller makers print none.
    if result.life_km is not None:
        load = "P" if working.profile.shape == "constant" else "P_m"
        formula = f"{capacity.basis_km:g} · ({{C}} / {{{load}}} · {{f_c}} / {{f_i}} · {{f_h}})^3"
        inputs = {"C": capacity.c_n, load: result.mean_load_n, "f_c": factors.contact}
        inputs |= {"f_i": factors.service, "f_h": factors.stroke}
        yield Step("L", _LIFE, formula, inputs, result.life_km, "km", source)


def distance_steps(life_km: float, duty: Duty, source: Text, symbol: str = "L") -> Iterator[Step]:
    """The life called `symbol` in cycles and, where the cycle rate is known, in hours."""
    inputs, metres = {symbol: life_km, "s": duty.stroke_mm / 1000}, f"({{{symbol}}} · 1000)"
    label, travel = Text("Life in cycles (stroke s in metres)"), "2 · {s}"
    if duty.cycle:
        label, travel = Text("Life in cycles (travel s of a cycle in metres)"), "{s}"
        inputs["s"] = duty.travel_mm / 1000
    formula = f"{metres} / {travel if duty.cycle else f'({travel})'}"
    yield Step("L_c", label, formula, inputs, duty.cycles_in(life_km), "cycles", source)
    if duty.cycles_per_min and (hours := duty.hours_in(life_km)):
        formula = f"{metres} / ({travel} · {{n}} · 60)"
        inputs = {**inputs, "n": duty.cycles_per_min}
        yield Step("L_h", Text("Life in hours"), formula, inputs, hours, "h", source)


def ball_steps(working: Working) -> Iterator[Step]:
    capacity, result = working.capacity, working.endurance
    source, peak_n = working.source, result.peak_load_n
    terms, inputs = _shares(_BALL_TERMS, working)
    inputs |= {"P_R": abs(working.loads.radial_n), "P_T": abs(working.loads.side_n)}
    formula = "{P_R} + {P_T}"
    if terms:
        formula += f" + {{C_0}} · ({' + '.join(terms)})"
        inputs["C_0"] = capacity.c0_n
    yield Step("P", _EQUIVALENT_LOAD, formula, inputs, peak_n, "N", source)
    if result.static_safety is not None:
        yield _ball_safety_step(working, result.static_safety)
    yield from _mean_step(working, source)
    if result.life_km is not None:
        load = "P" if working.profile.shape == "constant" else "P_m"
        yield _ball_life_step(working, load, result.life_km)
    if capacity.preload_n and result.life_with_preload_km and result.mean_load_with_preload_n:
        yield _preload_step(working, capacity.preload_n, result.mean_load_with_preload_n)
        formula = f"{capacity.basis_km:g} · ({{f_H}} · {{f_T}} · {{C}} / {{P_pr}})^3"
        inputs = {"f_H": 1.0, "f_T": working.factors.temperature, "C": capacity.c_n}
        inputs["P_pr"] = result.mean_load_with_preload_n
        label = Text("Life with the preload")
        yield Step("L_pr", label, formula, inputs, result.life_with_preload_km, "km", source)


def _ball_safety_step(working: Working, safety: float) -> Step:
    factors = working.factors
    inputs = {"f_H": 1.0, "f_T": factors.temperature, "f_c": factors.contact}
    inputs |= {"C_0": working.capacity.c0_n, "P": working.endurance.peak_load_n}
    divisor = "{P}"
    if factors.static != factors.temperature * factors.contact:
        divisor, inputs["f_w"] = "({f_w} · {P})", factors.service
    formula = f"({{f_H}} · {{f_T}} · {{f_c}} · {{C_0}}) / {divisor}"
    return Step("f_s", _STATIC_SAFETY, formula, inputs, safety, "safety", working.source)


def _ball_life_step(working: Working, name: str, life_km: float) -> Step:
    capacity, factors = working.capacity, working.factors
    formula = f"(({{f_H}} · {{f_T}} · {{f_c}}) / {{f_w}} · {{C}} / {{{name}}})^3"
    inputs = {"f_H": 1.0, "f_T": factors.temperature, "f_c": factors.contact}
    inputs |= {"f_w": factors.service, "C": capacity.c_n, name: working.endurance.mean_load_n}
    formula = f"{capacity.basis_km:g} · {formula}"
    return Step("L", _LIFE, formula, inputs, life_km, "km", working.source)


def _preload_step(working: Working, preload_n: float, mean_n: float) -> Step:
    """The rule is written out for one load; for several, its result is each one's input."""
    profile, result = working.profile, working.endurance
    label = Text("Load times fw / fc, with the preload (the industry's rule, not the maker's)")
    load, factors = "{f_w} / {f_c} · {P}", working.factors
    inputs = {"f_w": factors.service, "f_c": factors.contact, "P": result.mean_load_n}
    if len(result.loads_n) > 1:
        formula, inputs = profile.formula(result.loads_with_preload_n)
    elif result.mean_load_n * factors.shock >= LIFT_OFF_RATIO * preload_n:
        formula = load
    else:
        formula = f"({load} / ({{k}} · {{F_pr}}) + 1)^(3/2) · {{F_pr}}"
        inputs |= {"k": LIFT_OFF_RATIO, "F_pr": preload_n}
    return Step("P_pr", label, formula, inputs, mean_n, "N", NOTHING)
