"""The rules of a recommendation, on all candidates at once."""

import math
from dataclasses import dataclass, replace

import numpy as np

from calculations.axis import Mounting
from calculations.duty import Required
from calculations.friction import GRAVITY_M_S2
from catalog.capacity import role_of
from catalog.configuration import Configuration
from catalog.derived import derived
from catalog.misalignment import Allowance
from catalog.products import BallBlock, BallRail
from catalog.variants import is_edge_mounted
from configurator.engine.axis.case import AxisCase, carriage_bound, carriage_room_mm
from configurator.engine.recommending.application import Application
from configurator.engine.selection.candidates import Array, Table, own_preload, standard_options
from configurator.engine.selection.screening import Screening

LIFE_MARGIN = 1.5
USUAL_LIFE_KM = 10_000
MOST_FLOAT_USED = 0.8
MOST_MINIATURE_KG = 20
USUAL_LIFE_YEARS = 5
OVERHEAD_SAFETY = 2
_MOST_MINIATURE_TRAVEL_MM, _MOST_MINIATURE_SPACING_MM = 1000, 400
_LONGEST_RIGID_PAIR_MM = 1000


@dataclass(frozen=True)
class Traits:
    """By row; `floating` by rail and row."""

    is_ball: Array
    is_miniature: Array
    is_edge_mounted: Array
    is_coverable: Array
    rotates: Array
    floating: Array
    standard_mm: Array


def traits_of(table: Table) -> Traits:
    return _traits(table)


@derived
def _traits(table: Table) -> Traits:
    def is_miniature(rail: Configuration) -> bool:
        return isinstance(rail.slider, BallBlock) and rail.slider.shape == "miniature"

    def standard_mm(rail: Configuration) -> float:
        """A roller rail of any length is made of standard pieces."""
        return rail.rail.max_length_mm if isinstance(rail.rail, BallRail) else np.inf

    return Traits(
        table.each(lambda rail: rail.line.kind == "ball")[0],
        table.each(is_miniature)[0],
        table.each(is_edge_mounted)[0],
        table.each(lambda rail: any(o.code for o in standard_options(rail, "cover")))[0],
        table.each(lambda rail: role_of(rail) == "rotating").max(axis=0),
        table.each(lambda rail: role_of(rail) == "floating"),
        table.each(standard_mm)[0],
    )


def wanted_life_km(case: AxisCase) -> float:
    usual = Required(life_km=USUAL_LIFE_KM, life_years=USUAL_LIFE_YEARS)
    return case.duty.required_km or replace(case.duty, required=usual).required_km or 0


def heights_mm(result: Screening) -> Array:
    return _as_mounted(result.table, result.case.axis.layout.mountings)[0]


def floats_sideways(result: Screening) -> Array:
    return _as_mounted(result.table, result.case.axis.layout.mountings)[1]


@derived
def _as_mounted(table: Table, mountings: tuple[Mounting, ...]) -> tuple[Array, Array]:
    heights = np.max([table.outline_mm[m][n, :, 1] for n, m in enumerate(mountings)], axis=0)
    floats = traits_of(table).floating[[m == "side" for m in mountings]].sum(axis=0) > 0
    return heights, floats


def cautious_life_km(result: Screening) -> Array:
    """On the safer of doubted ratings, with the strictest factors of any line of its kind."""
    return result.cautious_life_km


def broken_rules(result: Screening, application: Application) -> dict[str, Array]:
    """The rows that break each."""
    case, traits = result.case, traits_of(result.table)
    none = np.zeros(len(result.table.rows), dtype=bool)
    unsuited = {"precision": ~traits.is_ball, "manual": traits.is_ball, "handling": none}
    preload, margin = application.needed_preload(case), result.tightest_safety / result.least_safety
    return {
        "job": unsuited[application.job],
        "preload": traits.is_ball & _lacks_preload(result.table, preload) if preload else none,
        "frame": ~floats_sideways(result) if application.needs_float(case) else none,
        "dirt": traits.is_ball & ~traits.is_coverable if application.dirt == "dusty" else none,
        "guided": ~result.is_guided | traits.floating.all(axis=0),
        "margin": cautious_life_km(result) < LIFE_MARGIN * wanted_life_km(case),
        "overhead": margin < OVERHEAD_SAFETY if case.axis.is_overhead else none,
        "rigid-pair": _rigid_pairs(result.table) & (result.length_mm > _LONGEST_RIGID_PAIR_MM),
        "carriage": _leaves_no_room(result),
        "float": _uses_too_much_float(result, none),
        "miniature": none if _suits_a_miniature(case, application) else traits.is_miniature,
        "standard": result.length_mm > traits.standard_mm,
    }


def _leaves_no_room(result: Screening) -> Array:
    table = result.table
    bound = carriage_bound(
        [*table.outline_mm["side"][:, :, 0]], [*_carriage_rooms_mm(table)], result.case.axis.layout
    )
    cramped: Array = bound.is_broken & (bound.value > 0)
    return cramped


@derived
def _carriage_rooms_mm(table: Table) -> Array:
    return table.each(carriage_room_mm)


@derived
def _lacks_preload(table: Table, usual: str) -> Array:
    lacking: Array = table.each(
        lambda rail: rail.option_code("preload") != own_preload(rail.offered_options, usual)
    )[0]
    return lacking


@derived
def _rigid_pairs(table: Table) -> Array:
    """Two guiding roller rails."""
    guiding = table.each(lambda rail: role_of(rail) == "guiding")
    rigid: Array = table.is_roller & (guiding.sum(axis=0) == 2)
    return rigid


def _suits_a_miniature(case: AxisCase, application: Application) -> bool:
    if case.duty.stroke_mm > _MOST_MINIATURE_TRAVEL_MM:
        return False
    if case.axis.layout.rail_spacing_mm > _MOST_MINIATURE_SPACING_MM:
        return False
    forces_n = sum(math.hypot(*force.n[1:]) for force in case.axis.all_forces)
    load_kg = sum(mass.kg for mass in case.axis.all_masses) + forces_n / GRAVITY_M_S2
    is_clean = application.dirt == "clean" and case.duty.environment != "outdoor"
    return load_kg <= MOST_MINIATURE_KG and is_clean and case.duty.conditions != "harsh"


def _uses_too_much_float(result: Screening, none: Array) -> Array:
    groups, declared = result.table.by_alignment, result.case.duty.misalignment
    if not declared.sideways_mm and not declared.height_mm:
        return none

    def share(allowance: Allowance) -> float:
        if not (allowance.floats or allowance.lift):
            return 0
        sideways_mm = allowance.sideways_mm if allowance.floats else None
        height_mm = allowance.lift and allowance.height_mm(declared.rail_spacing_mm)
        pairs = (declared.sideways_mm, sideways_mm), (declared.height_mm, height_mm)
        return max((used / room for used, room in pairs if room), default=0)

    shares = np.array([share(each) for each in result.allowances])
    too_much: Array = shares[groups.index] > MOST_FLOAT_USED + 1e-9
    return too_much
