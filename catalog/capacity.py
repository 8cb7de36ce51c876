"""What a slider carries in its rail, with its preload."""

from dataclasses import replace
from typing import Literal

from calculations.life import Capacity
from catalog.configuration import Configuration
from catalog.products import BallBlock, Slider

MzSense = Literal["d", "s", "either"]

# Which of radial, axial, Mx, My and Mz each kind of track carries.
CARRIED = {
    "guiding": (True, True, True, True, True),
    "rotating": (True, True, False, True, True),
    "floating": (True, False, False, False, True),
}


def slider_of(configuration: Configuration) -> Slider:
    if configuration.slider is None:
        raise ValueError("This configuration has no slider.")
    return configuration.slider


def role_of(configuration: Configuration) -> str:
    track = configuration.track
    return track.role if track else "guiding"


def figure(configuration: Configuration, name: str, key: str = "") -> float | None:
    """A spec's value for this slider, or None if the maker publishes none."""
    spec = configuration.line.spec(name, slider_of(configuration), key)
    return spec.value if spec else None


def capacity_of(
    configuration: Configuration, mz_sense: MzSense = "either", derating: float = 1.0
) -> Capacity:
    slider, preload = slider_of(configuration), configuration.option("preload")
    basis_km = figure(configuration, "basis_km")
    assert basis_km is not None  # The import requires it.
    if isinstance(slider, BallBlock):
        ball = slider.ratings
        share = preload.value if preload else None
        limits = (ball.c0_n, ball.c0_n, ball.mx_nm, ball.my_nm, ball.mz_nm)
        preload_n = None if share is None else share * ball.c_n
        return Capacity(ball.c_n, ball.c0_n, limits, basis_km, preload_n=preload_n)
    ratings = slider.ratings if derating == 1 else slider.ratings.scaled(derating)
    senses = {"d": [ratings.mzd_nm], "s": [ratings.mzs_nm]}
    published = senses.get(mz_sense, [ratings.mzd_nm, ratings.mzs_nm])
    mz_nm = None if None in published else min(rating or 0.0 for rating in published)
    printed = (ratings.c0_radial_n, ratings.c0_axial_n, ratings.mx_nm, ratings.my_nm, mz_nm)
    carried = zip(printed, CARRIED[role_of(configuration)], strict=True)
    return Capacity(
        ratings.c_n,
        ratings.c0_radial_n,
        tuple(limit if carries else 0.0 for limit, carries in carried),
        basis_km,
        reduction=(preload.value or 0.0) if preload else 0.0,
    )


def safer_capacity_of(
    configuration: Configuration, mz_sense: MzSense = "either", derating: float = 1.0
) -> Capacity | None:
    """On a sibling's lower figures, where a correction doubts the printed ones."""
    slider = slider_of(configuration)
    if slider.safer_ratings is None:
        return None
    doubted = replace(slider, ratings=slider.safer_ratings)  # type: ignore[arg-type]
    return capacity_of(replace(configuration, slider=doubted), mz_sense, derating)
