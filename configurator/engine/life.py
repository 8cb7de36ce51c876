"""The life report for loads that the user knows slider by slider."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Literal

from calculations.axis import Mounting
from calculations.duty import Duty, Loads
from calculations.mean_load import CONSTANT, Profile
from calculations.notices import Notice, by_urgency, error, info, warning
from calculations.text import AtLeast, Text, sentences
from catalog.capacity import CARRIED, MzSense, capacity_of, role_of, safer_capacity_of, slider_of
from catalog.configuration import Configuration
from catalog.factors import choose_factors
from catalog.limits import overlap_notices, travel_notices
from catalog.misalignment import derating_of
from catalog.products import RollerSlider
from catalog.snapshot import Catalog
from catalog.variants import MIRRORED_ARRANGEMENTS, is_edge_mounted, mirrored
from configurator.engine.kit import kit_of
from configurator.engine.ordered import Ordered, Rails, read_rails
from configurator.engine.rating import Rating, rate
from configurator.engine.report import Report, judge

RadialSide = Literal["strong", "either"]
_OPPOSITE: dict[MzSense, MzSense] = {"d": "s", "s": "d", "either": "either"}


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

    @property
    def rails_face(self) -> bool:
        """Whether the rails of a pair open toward each other."""
        return "flat" not in self.duty.misalignment.mountings

    def sense_on(self, index: int) -> MzSense:
        """`mz_sense` is that on the first rail."""
        return _OPPOSITE[self.mz_sense] if index and self.rails_face else self.mz_sense

    def loads(self, kind: str) -> Loads:
        side_n = self.lateral_n if kind == "ball" else self.axial_n
        return Loads(self.radial_n, side_n, self.mx_nm, self.my_nm, self.mz_nm)


def with_mounting(duty: Duty, mounting: Mounting) -> Duty:
    """Without a machine, only the floating rail's mounting matters."""
    mountings = () if mounting == "side" else (mounting, mounting)
    return replace(duty, misalignment=replace(duty.misalignment, mountings=mountings))


def rails_under(catalog: Catalog, ordered: Ordered, case: LoadCase) -> Rails:
    return read_rails(catalog, ordered.facing(catalog) if case.rails_face else ordered)


def life_report(rails: Rails, case: LoadCase) -> Report:
    configurations = rails.configurations
    if not configurations:
        return Report(case.duty, rails.notices, suggestions=rails.suggestions)
    kit = kit_of(configurations, rails.variants, bool(case.duty.misalignment.height_mm))
    if misnamed := list(_misnamed_loads(configurations[0], case)):
        return Report(
            case.duty, by_urgency([*misnamed, *rails.notices]), configurations, mounted=kit
        )
    ratings = [_rate_rail(n, configurations, case) for n in range(len(configurations))]
    notices = [
        *judge(configurations, ratings, case.duty),
        *rails.notices,
        *_cycle_notices(case.duty),
    ]
    for rail in configurations:
        notices += travel_notices(rail, case.duty.stroke_mm, case.slider_spacing_mm)
        notices += overlap_notices(slider_of(rail), rail.count or 1, case.slider_spacing_mm)
        notices += _direction_notices(rail, case)
    best = tuple(_for_the_moment(rail, case, n) for n, rail in enumerate(configurations))
    notices += _pairing_notices(configurations, best, case)
    suited = None if best == configurations else Rails(best, (), variants=rails.variants)
    return Report(
        case.duty, by_urgency(notices), configurations, tuple(ratings), mounted=kit, suited=suited
    )


def _for_the_moment(rail: Configuration, case: LoadCase, index: int) -> Configuration:
    """With whichever of A and B is the stronger in the sense that this rail sees."""
    if not case.mz_nm or case.mz_sense == "either":
        return rail
    twins = rail, mirrored(rail)
    return max(twins, key=lambda each: capacity_of(each, case.sense_on(index)).limits[-1] or 0)


def _pairing_notices(
    rails: Sequence[Configuration], best: Sequence[Configuration], case: LoadCase
) -> Iterator[Notice]:
    for number, (rail, better) in enumerate(zip(rails, best, strict=True), 1):
        if rail is better:
            continue
        message = Text(
            "On rail {n}, the moment acts on {model} in its weaker sense. {better} suits it.",
            n=number,
            model=slider_of(rail).model,
            better=slider_of(better).model,
        )
        if number > 1 and case.rails_face:
            cause = Text("Rails that face each other see a moment in opposite senses.")
            message = sentences([cause, message])
        yield warning("variant-needed", "second_code" if number > 1 else "code", message)
    first, *others = (rail.option_code("arrangement") for rail in rails)
    if case.rails_face and others == [first] and first in MIRRORED_ARRANGEMENTS:
        message = Text(
            "Both rails are {stated}. If they face each other, the second should be {opposite}, or "
            "its sliders bear the load on their weak sides.",
            stated=first,
            opposite=MIRRORED_ARRANGEMENTS[first],
        )
        yield warning("arrangement-needed", "second_arrangement", message)


def _rate_rail(index: int, rails: Sequence[Configuration], case: LoadCase) -> Rating:
    rail = rails[index]
    slider, loads = slider_of(rail), case.loads(rail.line.kind)
    # What this rail cannot carry goes to the other, if that one can.
    carried_by = zip(*(CARRIED[role_of(other)] for other in rails), strict=True)
    shares = zip(loads, CARRIED[role_of(rail)], carried_by, strict=True)
    loads = Loads(*(load if mine or not any(others) else 0.0 for load, mine, others in shares))
    profile = case.profile if rail.line.kind == "ball" else CONSTANT
    phases = [Loads(*(abs(load) * level for load in loads)) for level in profile.levels]
    mounted = rail, case.sense_on(index), derating_of(rail, case.duty.misalignment, rails)
    factors = choose_factors(rail.line, slider, case.duty, rail.count or 1)
    sense = -1 if case.radial_side == "either" else 1
    return rate(
        rail, capacity_of(*mounted), factors, phases, profile, sense, safer_capacity_of(*mounted)
    )


def _misnamed_loads(rail: Configuration, case: LoadCase) -> Iterator[Notice]:
    if rail.line.kind == "ball" and case.axial_n:
        message = Text("A ball block has no axial load. Give it as the lateral load, lateral_n.")
        yield error("load-not-supported", "loads.axial_n", message)
    if rail.line.kind == "roller" and case.lateral_n:
        message = Text("A roller slider has no lateral load. Give it as the axial load.")
        yield error("load-not-supported", "loads.lateral_n", message)


def _cycle_notices(duty: Duty) -> Iterator[Notice]:
    mean = duty.mean_speed_m_s
    if mean and duty.speed_m_s and mean > duty.speed_m_s * (1 + 1e-9):
        message = Text(
            "{cycles} cycles a minute need a mean speed of {mean:m_s}, above the {speed:m_s} "
            "given. Correct one of them.",
            cycles=duty.cycles_per_min,
            mean=AtLeast(mean),
            speed=duty.speed_m_s,
        )
        yield error("cycle-too-fast", "cycles_per_min", message)
    needed = duty.implied_acceleration_m_s2
    if needed and duty.acceleration_m_s2 and needed > duty.acceleration_m_s2:
        message = Text(
            "{cycles} cycles a minute need an acceleration of at least {needed:m_s2}, above the "
            "{given:m_s2} given. The higher one counts.",
            cycles=duty.cycles_per_min,
            needed=AtLeast(needed),
            given=duty.acceleration_m_s2,
        )
        yield warning("acceleration-implied", "acceleration_m_s2", message)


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
    elif is_edge_mounted(rail):
        message = Text(
            "This slider cannot be turned round. The figures hold if the radial load pushes an A "
            "away from its fixing edge, or a B toward it."
        )
        yield info("load-direction", "loads.radial_n", message)
    elif slider.weak_side_factor > 1:
        message = Text(
            "Face each slider so that the radial load bears on its side with more rollers."
        )
        yield info("load-direction", "loads.radial_n", message)
