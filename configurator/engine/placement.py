"""What a machine adds to a kit for its files: where the parts stand, and how much they run."""

from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Placement:
    """None is not known. The fields have the names of a link's."""

    slider_spacing_mm: float | None = None
    rail_spacing_mm: float | None = None
    stroke_mm: float | None = None
    cycles_per_min: float | None = None
    hours_per_year: float | None = None


UNPLACED = Placement()
