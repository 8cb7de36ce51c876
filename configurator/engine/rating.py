"""One slider under its loads."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from calculations.bounds import on_weak_side
from calculations.duty import Duty, Loads
from calculations.endurance import Endurance, endure
from calculations.life import Capacity, equivalent_load_n
from calculations.mean_load import Profile
from calculations.notices import Notice, error, warning
from calculations.text import AtLeast, Text
from catalog.capacity import slider_of
from catalog.configuration import Configuration
from catalog.factors import ChosenFactors
from catalog.labels import LOAD_LABELS
from catalog.products import RollerSlider

LOAD_FIELDS = {
    "roller": ("radial_n", "axial_n", "mx_nm", "my_nm", "mz_nm"),
    "ball": ("radial_n", "lateral_n", "mx_nm", "my_nm", "mz_nm"),
}
LOAD_UNITS = ("N", "N", "Nm", "Nm", "Nm")


@dataclass(frozen=True, slots=True)
class Share:
    """How much of the static capacity one load uses at the peak."""

    label: Text
    load: float | None
    limit: float | None
    unit: str
    share: float | None


@dataclass(frozen=True, slots=True)
class Rating:
    """`endurance` is None where it cannot be computed.

    `peak` are the loads as rated, at their worst; `radial_n` is the largest real radial load.
    `if_doubted` is the endurance on a sibling's lower ratings, where the printed ones are in doubt.
    """

    configuration: Configuration
    capacity: Capacity
    factors: ChosenFactors
    peak: Loads
    profile: Profile
    endurance: Endurance | None
    notices: tuple[Notice, ...]
    radial_n: float
    if_doubted: Endurance | None = None

    @property
    def shares(self) -> list[Share]:
        fields = LOAD_FIELDS[self.configuration.line.kind]
        rows = zip(fields, self.peak, self.capacity.limits, LOAD_UNITS, strict=True)
        shares = [
            Share(LOAD_LABELS[field], abs(load), limit, unit, abs(load) / limit if limit else None)
            for field, load, limit, unit in rows
        ]
        if self.capacity.reduction:
            shares.append(Share(Text("Preload"), None, None, "", self.capacity.reduction))
        return shares


def rate(
    configuration: Configuration,
    capacity: Capacity,
    factors: ChosenFactors,
    phases: Sequence[Loads],
    profile: Profile,
    strong_sense: int = 0,
    safer: Capacity | None = None,
) -> Rating:
    """`phases` are the loads at each of the profile's levels.

    A radial load against `strong_sense` (1 or -1) falls on the side with fewer rollers.
    """
    radial_n, slider = max(abs(loads.radial_n) for loads in phases), slider_of(configuration)
    notices = []
    if isinstance(slider, RollerSlider) and any(
        on_weak_side(loads.radial_n, strong_sense) for loads in phases
    ):
        factor = slider.weak_side_factor
        phases = [
            loads._replace(radial_n=loads.radial_n * factor)
            if on_weak_side(loads.radial_n, strong_sense)
            else loads
            for loads in phases
        ]
        if configuration.one_way:
            notices.append(reversed_load_notice(slider.model))
        elif factor > 1:
            notices.append(weak_side_notice(slider.model, factor))
    loads_n = _equivalent_loads_n(capacity, phases)
    peak = phases[loads_n.index(max(loads_n))]
    largest = Loads._make(max(map(abs, loads)) for loads in zip(*phases, strict=True))
    unsupported = capacity.unsupported(largest)
    notices += [unsupported_notice(configuration, capacity, index) for index in unsupported]
    endurance = if_doubted = None
    if factors.values and not unsupported:
        endurance = endure(capacity, factors.values, loads_n, profile)
        if safer:
            if_doubted = endure(safer, factors.values, _equivalent_loads_n(safer, phases), profile)
    return Rating(
        configuration,
        capacity,
        factors,
        peak,
        profile,
        endurance,
        tuple(notices),
        radial_n,
        if_doubted,
    )


def _equivalent_loads_n(capacity: Capacity, phases: Sequence[Loads]) -> list[float]:
    divisors = capacity.divisors
    return [equivalent_load_n(p, divisors, capacity.c0_n, capacity.reduction) for p in phases]


def unsupported_notice(configuration: Configuration, capacity: Capacity, index: int) -> Notice:
    field = LOAD_FIELDS[configuration.line.kind][index]
    model, load = slider_of(configuration).model, LOAD_LABELS[field]
    if capacity.limits[index] is None:
        message = Text(
            "{load}: the maker publishes no such rating for {model}. Ask the maker for it.",
            load=load,
            model=model,
        )
    else:
        message = Text(
            "{load}: {model} cannot carry this load in this rail. Choose a guiding rail.",
            load=load,
            model=model,
        )
    return error("load-not-supported", f"loads.{field}", message)


def governing(ratings: Sequence[Rating]) -> Rating:
    """The slider that cannot be rated, or else the one that wears out first."""

    def life_km(rating: Rating) -> float:
        if rating.endurance is None:
            return -1.0
        return rating.endurance.least_life_km or float("inf")

    return min(ratings, key=life_km)


def weak_side_notice(model: str, factor: float) -> Notice:
    message = Text(
        "Some of the radial load on {model} falls on the side with fewer rollers and counts "
        "{factor} times. This is an estimate: the maker rates the strong side only.",
        model=model,
        factor=factor,
    )
    return warning("weak-side-estimated", "loads.radial_n", message)


def reversed_load_notice(model: str) -> Notice:
    message = Text(
        "The radial load must always press {model} onto its rail's V raceway, and here it "
        "pulls the other way. A guiding rail carries load both ways.",
        model=model,
    )
    return error("load-reversed", "loads.radial_n", message)


def ball_validity_notices(
    model: str, length_mm: float, c_n: float, mean_load_n: float, duty: Duty
) -> Iterator[Notice]:
    if mean_load_n > 0.5 * c_n:
        message = Text(
            "The mean load on {model} is above half its dynamic rating, "
            "where the life formula no longer holds.",
            model=model,
        )
        yield warning("load-above-half-rating", "loads", message)
    if duty.stroke_mm < 2 * length_mm:
        message = Text(
            "The stroke is under {length:mm}, twice the length of {model}, so its balls do not "
            "circulate fully and its life may be shorter than calculated.",
            model=model,
            length=AtLeast(2 * length_mm),
        )
        yield warning("stroke-short", "stroke_mm", message)
