"""One slider under its loads."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from calculations.bounds import on_weak_side
from calculations.distribution import Array
from calculations.duty import Duty, Loads
from calculations.endurance import Endurance, endure, worst_of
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
    `placing` is the one that wears it most, and `peak_at` the peak's index among its loads.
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
    placing: int = 0
    peak_at: int = 0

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
    phases: Sequence[Loads] | Array,
    profile: Profile,
    strong_sense: int = 0,
    safer: Capacity | None = None,
    placings: int = 1,
) -> Rating:
    """`phases` are the loads at each of the profile's levels, for one placing after another.

    A radial load against `strong_sense` (1 or -1) falls on the side with fewer rollers.
    """
    real = np.asarray(phases, dtype=float)
    felt, notices = felt_loads(configuration, capacity, real, strong_sense)
    loads_n = equivalent_loads_n(capacity, felt)
    peak_at, placing = int(loads_n.argmax()), 0
    endurance = if_doubted = None
    if (values := factors.values) and not any(n.rule == "load-not-supported" for n in notices):

        def at_worst(rated: Capacity, each_n: Array) -> tuple[int, Endurance]:
            by_placing = each_n.reshape(placings, -1).tolist()
            return worst_of([endure(rated, values, levels_n, profile) for levels_n in by_placing])

        placing, endurance = at_worst(capacity, loads_n)
        if safer:
            _, if_doubted = at_worst(safer, equivalent_loads_n(safer, felt))
    return Rating(
        configuration,
        capacity,
        factors,
        Loads._make(felt[peak_at].tolist()),
        profile,
        endurance,
        tuple(notices),
        float(np.abs(real[:, 0]).max()),
        if_doubted,
        placing,
        peak_at,
    )


def felt_loads(
    configuration: Configuration, capacity: Capacity, loads: Array, strong_sense: int
) -> tuple[Array, list[Notice]]:
    """Loads by state as they are rated, with the weak side's factor, and what is amiss."""
    slider, notices = slider_of(configuration), []
    if isinstance(slider, RollerSlider) and (weak := on_weak_side(loads[:, 0], strong_sense)).any():
        factor, loads = slider.weak_side_factor, loads.copy()
        loads[weak, 0] *= factor
        if configuration.one_way:
            notices.append(reversed_load_notice(slider.model))
        elif factor > 1:
            notices.append(weak_side_notice(slider.model, factor))
    unsupported = capacity.unsupported(Loads._make(np.abs(loads).max(axis=0).tolist()))
    return loads, notices + [unsupported_notice(configuration, capacity, n) for n in unsupported]


def equivalent_loads_n(capacity: Capacity, loads: Array) -> Array:
    """By state."""
    rated: list[Any] = [capacity.divisors, capacity.c0_n, capacity.reduction]
    loads_n: Array = equivalent_load_n(loads.T, *rated)
    return loads_n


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
    if duty.longest_stroke_mm < 2 * length_mm:
        message = Text(
            "The stroke is under {length:mm}, twice the length of {model}, so its balls do not "
            "circulate fully and its life may be shorter than calculated.",
            model=model,
            length=AtLeast(2 * length_mm),
        )
        yield warning("stroke-short", "stroke_mm", message)
