"""Which models have the dimensions that someone measured, and what to measure next."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise

from calculations.text import Text
from catalog.products import BallBlock, BallRail, RollerRail, RollerSlider, Slider
from catalog.snapshot import Catalog, Line

Model = tuple[Line, Slider]
Measured = Mapping[str, float]


@dataclass(frozen=True, slots=True)
class Measure:
    """`letter` marks it on the drawing. A reading may be off by `tolerance`."""

    letter: str
    label: Text
    help: Text
    tolerance: float
    unit: str = "mm"


# The easiest come first.
MEASURES = {
    "rail_width_mm": Measure("A", Text("Rail width"), Text("Across the face with the holes."), 0.5),
    "height_mm": Measure(
        "B", Text("Height with rail"), Text("From the rail's back to the slider's face."), 0.6
    ),
    "hole_along_mm": Measure(
        "C", Text("Holes along"), Text("In the slider, between the outer centres."), 0.9
    ),
    "hole_across_mm": Measure(
        "D", Text("Holes across"), Text("In the slider; 0 for one line of holes."), 0.9
    ),
    "slider_length_mm": Measure(
        "E", Text("Slider length"), Text("With or without its wipers or end caps."), 1.5
    ),
    "slider_width_mm": Measure("F", Text("Slider width"), Text("At its widest."), 0.6),
    "rail_height_mm": Measure("G", Text("Rail height"), Text("The rail alone."), 0.4),
    "pitch_mm": Measure("H", Text("Rail hole pitch"), Text("Centre to centre."), 1),
    "rollers": Measure("", Text("Rollers"), Text("How many one slider has."), 0, ""),
}


def all_models(catalog: Catalog) -> list[Model]:
    lines = (*catalog.references.values(), *catalog.lines.values())
    return [(line, slider) for line in lines for slider in line.sliders]


def readings_of(line: Line, slider: Slider) -> Mapping[str, tuple[float, ...]]:
    """What each measurement may rightly read, the usual reading first."""
    rails = line.rails_for(slider)
    along = sorted({x for x, _ in slider.holes_mm})
    across = sorted({2 * abs(y) for _, y in slider.holes_mm}, reverse=True)
    steps = (b - a for a, b in pairwise(along))
    shared = {
        "height_mm": (slider.height_mm,),
        "hole_along_mm": (along[-1] - along[0], *steps, *(2 * x for x in along if x > 0)),
        "hole_across_mm": tuple(across),
        "pitch_mm": (rails[0].pitch_mm,),
    }
    if isinstance(slider, BallBlock):
        return shared | {
            "rail_width_mm": tuple({r.width_mm for r in rails if isinstance(r, BallRail)}),
            "rail_height_mm": tuple({rail.height_mm for rail in rails}),
            "slider_length_mm": (slider.length_mm, slider.body_length_mm),
            "slider_width_mm": (slider.width_mm,),
            "rollers": (0,),
        }
    assert isinstance(slider, RollerSlider)
    # A roller rail stands on edge as often as it lies, so width and height are easily swapped.
    depths = tuple(dict.fromkeys(r.depth_mm for r in rails if isinstance(r, RollerRail)))
    return shared | {
        "rail_width_mm": (rails[0].height_mm, *depths),
        "rail_height_mm": (*depths, rails[0].height_mm),
        "slider_length_mm": (slider.length_mm, slider.body.body_length_mm),
        "slider_width_mm": (slider.body.width_mm,),
        "rollers": (slider.rollers,),
    }


def matching(models: Sequence[Model], measured: Measured) -> list[Model]:
    found = list(models)
    for name, value in measured.items():
        found = [model for model in found if _matches(model, name, value)]
    return found


def _matches(model: Model, name: str, value: float) -> bool:
    line, slider = model
    readings, tolerance = readings_of(line, slider)[name], MEASURES[name].tolerance
    if name == "height_mm":
        # A floating slider stands anywhere in its range.
        inward, outward = (line.spec(way, slider) for way in ("float_in_mm", "float_out_mm"))
        least = slider.height_mm - max(tolerance, inward.value if inward else 0)
        return least <= value <= slider.height_mm + max(tolerance, outward.value if outward else 0)
    return any(abs(reading - value) <= tolerance for reading in readings)


def most_telling(models: Sequence[Model], measured: Measured) -> str | None:
    """The measurement that leaves the fewest models on average; None if they all read alike."""

    def left(name: str) -> int:
        counts = Counter(readings_of(*model)[name][0] for model in models)
        tolerance = MEASURES[name].tolerance
        return sum(
            n * m for a, n in counts.items() for b, m in counts.items() if abs(a - b) <= tolerance
        )

    remaining = {name: left(name) for name in MEASURES if name not in measured}
    best = min(remaining, key=remaining.__getitem__, default=None)
    return best if best and remaining[best] < len(models) ** 2 else None


def doubtful(models: Sequence[Model], measured: Measured) -> list[str]:
    """The measurements without any one of which some model would match."""
    return [
        name
        for name in measured
        if matching(models, {other: value for other, value in measured.items() if other != name})
    ]
