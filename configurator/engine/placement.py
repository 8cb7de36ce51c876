"""What a machine adds to a kit for its files: where the parts stand, and how much they run."""

from dataclasses import dataclass

from calculations.duty import Duty


@dataclass(frozen=True, slots=True)
class Placement:
    """None is not known. The fields have the names of a link's."""

    slider_spacing_mm: float | None = None
    rail_spacing_mm: float | None = None
    stroke_mm: float | None = None
    cycles_per_min: float | None = None
    hours_per_year: float | None = None
    travel_mm: float | None = None  # In one cycle, where that is not one stroke out and one back.


UNPLACED = Placement()


def placement_of(duty: Duty | None, slider_spacing_mm: float | None) -> Placement:
    if duty is None:
        return Placement(slider_spacing_mm or None)
    cycles = duty.cycles_per_min
    return Placement(
        slider_spacing_mm or None,
        duty.misalignment.rail_spacing_mm,
        duty.longest_stroke_mm or None,
        cycles,
        duty.required.hours_per_year if cycles else None,
        duty.travel_mm if duty.cycle else None,
    )
