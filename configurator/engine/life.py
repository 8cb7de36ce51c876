"""The life report for loads that the user knows slider by slider."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Literal

from calculations.duty import Duty, Loads
from calculations.mean_load import CONSTANT, Profile
from calculations.notices import Notice, by_urgency, error, info, warning
from calculations.text import Text
from catalog.capacity import CARRIED, MzSense, capacity_of, role_of, slider_of
from catalog.codes.reading import Checked, check_code
from catalog.configuration import Configuration
from catalog.factors import choose_factors
from catalog.limits import overlap_notices, travel_notices
from catalog.misalignment import derating_of
from catalog.ordering import with_staggered_joints
from catalog.products import RollerSlider
from catalog.snapshot import Catalog
from configurator.engine.rating import Rating, rate
from configurator.engine.report import Report, judge

RadialSide = Literal["strong", "either"]


@dataclass(frozen=True, slots=True)
class LoadCase:
    """The loads on the most loaded slider. A second rail's slider takes those that it can."""

    duty: Duty
    radial_n: float = 0.0
    axial_n: float = 0.0
    lateral_n: float = 0.0
    mx_nm: float = 0.0
    my_nm: float = 0.0
    mz_nm: float = 0.0
    mz_sense: MzSense = "either"
    radial_side: RadialSide = "strong"
    profile: Profile = CONSTANT
    slider_spacing_mm: float | None = None

    def loads(self, kind: str) -> Loads:
        side_n = self.lateral_n if kind == "ball" else self.axial_n
        return Loads(self.radial_n, side_n, self.mx_nm, self.my_nm, self.mz_nm)


@dataclass(frozen=True, slots=True)
class Ordered:
    """One or two codes, and what the order line states beside them."""

    codes: tuple[str, ...]
    options: Mapping[str, str] = field(default_factory=dict)
    pieces_mm: tuple[int, ...] = ()


@dataclass(frozen=True, slots=True)
class Rails:
    """The rails that some codes describe; none if any code is refused."""

    configurations: tuple[Configuration, ...]
    notices: tuple[Notice, ...]
    suggestions: tuple[str, ...] = ()


def read_rails(catalog: Catalog, ordered: Ordered) -> Rails:
    checks = [
        check_code(catalog, code, () if index else ordered.pieces_mm, ordered.options)
        for index, code in enumerate(ordered.codes)
    ]
    notices = [notice for checked in checks for notice in checked.notices]
    suggestions = tuple(code for checked in checks for code in checked.suggestions)
    rails = [rail for checked in checks if (rail := _rated_rail(checked, notices))]
    if len(rails) < len(checks):
        return Rails((), by_urgency(notices), suggestions)
    if len({(rail.line.id, rail.size) for rail in rails}) > 1:
        message = Text("The two rails are of different lines or sizes. Use one line and size.")
        return Rails((), by_urgency([*notices, error("rails-differ", "code", message)]))
    return Rails(tuple(with_staggered_joints(rails)), by_urgency(notices))


def _rated_rail(checked: Checked, notices: list[Notice]) -> Configuration | None:
    """A bare slider is rated in its usual rail."""
    configuration = checked.configuration
    if configuration is None:
        return None
    if configuration.slider is None:
        message = Text("This code has no slider to rate. Give an assembly or a slider.")
        notices.append(error("slider-needed", "code", message))
        return None
    if configuration.rail is None:
        rail = configuration.line.rails_for(configuration.slider)[0]
        message = Text("The code names no rail, so the slider is rated in {rail}.", rail=rail.code)
        notices.append(info("rail-assumed", "code", message))
        return replace(configuration, rail=rail)
    return configuration


def life_report(rails: Rails, case: LoadCase) -> Report:
    configurations = rails.configurations
    if not configurations:
        return Report(case.duty, rails.notices, suggestions=rails.suggestions)
    if misnamed := list(_misnamed_loads(configurations[0], case)):
        return Report(case.duty, by_urgency([*misnamed, *rails.notices]), configurations)
    ratings = [_rate_rail(rail, configurations, case) for rail in configurations]
    notices = [
        *judge(configurations, ratings, case.duty),
        *rails.notices,
        *_cycle_notices(case.duty),
    ]
    for rail in configurations:
        notices += travel_notices(rail, case.duty.stroke_mm, case.slider_spacing_mm)
        notices += overlap_notices(slider_of(rail), rail.count or 1, case.slider_spacing_mm)
        notices += _direction_notices(rail, case)
    return Report(case.duty, by_urgency(notices), configurations, tuple(ratings))


def _rate_rail(rail: Configuration, rails: Sequence[Configuration], case: LoadCase) -> Rating:
    slider, loads = slider_of(rail), case.loads(rail.line.kind)
    # What this rail cannot carry goes to the other, if that one can.
    carried_by = zip(*(CARRIED[role_of(other)] for other in rails), strict=True)
    shares = zip(loads, CARRIED[role_of(rail)], carried_by, strict=True)
    loads = Loads(*(load if mine or not any(others) else 0.0 for load, mine, others in shares))
    profile = case.profile if rail.line.kind == "ball" else CONSTANT
    phases = [Loads(*(abs(load) * level for load in loads)) for level in profile.levels]
    capacity = capacity_of(rail, case.mz_sense, derating_of(rail, case.duty.misalignment))
    factors = choose_factors(rail.line, slider, case.duty, rail.count or 1)
    return rate(rail, capacity, factors, phases, profile, -1 if case.radial_side == "either" else 1)


def _misnamed_loads(rail: Configuration, case: LoadCase) -> Iterator[Notice]:
    if rail.line.kind == "ball" and case.axial_n:
        message = Text("A ball block has no axial load. Give it as the lateral load, lateral_n.")
        yield error("load-not-supported", "loads.axial_n", message)
    if rail.line.kind == "roller" and case.lateral_n:
        message = Text("A roller slider has no lateral load. Give it as the axial load, axial_n.")
        yield error("load-not-supported", "loads.lateral_n", message)


def _cycle_notices(duty: Duty) -> Iterator[Notice]:
    mean = duty.mean_speed_m_s
    if mean and duty.speed_m_s and mean > duty.speed_m_s * (1 + 1e-9):
        message = Text(
            "{cycles} cycles a minute need a mean speed of {mean:m_s}, above the {speed:m_s} "
            "given. Correct one of them.",
            cycles=duty.cycles_per_min,
            mean=mean,
            speed=duty.speed_m_s,
        )
        yield error("cycle-too-fast", "cycles_per_min", message)


def _direction_notices(rail: Configuration, case: LoadCase) -> Iterator[Notice]:
    slider = slider_of(rail)
    if not isinstance(slider, RollerSlider):
        return
    if case.profile.shape != "constant":
        message = Text("The roller method rates the peak load; the load profile was not used.")
        yield warning("profile-not-used", "profile", message)
    if not case.radial_n or case.radial_side == "either":
        return
    if rail.one_way:
        message = Text("Mount the rail so that the radial load presses onto its V raceway.")
        yield info("load-direction", "loads.radial_n", message)
    elif slider.weak_side_factor > 1:
        message = Text(
            "Face each slider so that the radial load bears on its side with more rollers."
        )
        yield info("load-direction", "loads.radial_n", message)
