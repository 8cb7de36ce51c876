"""All that a report was asked, so that it can be checked without the program."""

from collections.abc import Iterator

from calculations.duty import Duty
from calculations.mean_load import Profile
from calculations.text import Text, quantity
from catalog.labels import LOAD_LABELS
from configurator.documents.pdf.blocks import Part, fact_list, heading, subheading
from configurator.engine.facts import Fact, duty_facts
from configurator.engine.life import LoadCase
from configurator.engine.rating import LOAD_FIELDS
from configurator.web.inputs import INPUTS

_MZ_SENSES = {
    "either": Text("Either way (lower rating)"),
    "d": Text("Always d (Mzd)"),
    "s": Text("Always s (Mzs)"),
}
_RADIAL_SIDES = {"strong": Text("Always the same"), "either": Text("It reverses")}
_PROFILES = {
    "constant": Text("Constant"),
    "stepped": Text("In steps"),
    "linear": Text("Rises evenly"),
    "sinusoidal": Text("Sine wave (0.65 of the peak)"),
    "half-sinusoidal": Text("Sine arcs (0.75 of the peak)"),
}


def given(**values: float | None) -> Iterator[Fact]:
    """A fact for each of these `INPUTS` that has a value."""
    for name, value in values.items():
        if value is not None:
            yield Fact(INPUTS[name].label, quantity(value, INPUTS[name].unit))


def duty_inputs(duty: Duty) -> Iterator[Fact]:
    required = duty.required
    yield from duty_facts(duty)
    if required.life_years:
        yield from given(life_years=required.life_years, hours_per_year=required.hours_per_year)
    yield from given(static_safety=required.static_safety)
    if duty.required_km:
        yield Fact(Text("Reliability"), quantity(required.reliability_percent, "percent"))
    if duty.vertical:
        yield Fact(Text("The rails run vertically"), Text("Yes"))
    if duty.machine_tool:
        yield Fact(Text("Machine tool"), Text("Yes"))


def life_inputs(case: LoadCase, kind: str) -> Iterator[Part]:
    yield heading(Text("Inputs"))
    yield subheading(Text("Loads on the most loaded slider"))
    yield fact_list(list(_loads(case, kind)))
    if case.profile.shape == "stepped":
        yield subheading(Text("Load steps, as shares of the peak"))
        yield fact_list(list(_steps(case.profile)))
    spacings = given(
        slider_spacing_mm=case.slider_spacing_mm,
        rail_spacing_mm=case.duty.misalignment.rail_spacing_mm,
    )
    yield subheading(Text("Duty"))
    flat = (
        [Fact(Text("Mounting of the floating rail"), Text("Flat"))]
        if case.duty.misalignment.mountings
        else []
    )
    yield fact_list([*duty_inputs(case.duty), *spacings, *flat])


def _loads(case: LoadCase, kind: str) -> Iterator[Fact]:
    names = [name for name in LOAD_LABELS if name in LOAD_FIELDS[kind] or getattr(case, name)]
    yield from given(**{name: getattr(case, name) for name in names})
    if kind == "roller":
        yield Fact(Text("Sense of Mz"), _MZ_SENSES[case.mz_sense])
        yield Fact(Text("Direction of the radial load"), _RADIAL_SIDES[case.radial_side])
    profile = case.profile
    if kind == "ball" or profile.shape != "constant":
        yield Fact(Text("Load profile"), _PROFILES[profile.shape])
    if profile.shape == "linear":
        yield Fact(Text("Least load, of the peak"), quantity(100 * profile.levels[0], "percent"))


def _steps(profile: Profile) -> Iterator[Fact]:
    for n, (level, distance_mm) in enumerate(
        zip(profile.levels, profile.distances_mm, strict=True), 1
    ):
        if distance_mm:
            step = Text(
                "{share:percent} over {distance:mm}", share=100 * level, distance=distance_mm
            )
            yield Fact(Text("Step {n}", n=n), step)
