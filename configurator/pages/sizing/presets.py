"""The pictures that a description starts from, each with its typical figures."""

from dataclasses import dataclass

from calculations.axis import Mounting, Vector
from calculations.text import Text
from configurator.engine.design.machines import MACHINES
from configurator.engine.recommending.application import Frame

_FIGURES = ("mass1_kg", "stroke_mm", "speed_m_s", "rail_spacing_mm", "slider_spacing_mm")
Figures = tuple[float, float, float, float, float]


@dataclass(frozen=True, slots=True)
class Preset:
    title: Text
    gravity: Vector
    mountings: tuple[Mounting, ...]
    mass_at_mm: Vector
    figures: Figures = (100, 1500, 1, 500, 400)
    frame: Frame = "machined"
    openings_a_day: int = 0  # Only for what is pushed by hand.
    is_precise: bool = False

    @property
    def typical(self) -> dict[str, str]:
        fields = {name: f"{value:g}" for name, value in zip(_FIGURES, self.figures, strict=True)}
        if self.openings_a_day:
            fields |= {"job": "manual", "cycles_per_day": str(self.openings_a_day)}
        if self.is_precise:
            fields["job"] = "precision"
        return fields | {"frame": self.frame}

    @property
    def layout_fields(self) -> dict[str, str]:
        first, last = self.mountings[0], self.mountings[-1]
        return {"axis_rails": str(len(self.mountings)), "mounting1": first, "mounting2": last}

    @property
    def offset_fields(self) -> dict[str, str]:
        return {f"mass1_{a}_mm": f"{mm:g}" for a, mm in zip("xyz", self.mass_at_mm, strict=True)}


_TYPICAL: dict[str, tuple[Vector, Figures, Frame, int]] = {
    "table": ((0, 0, 150), (100, 1500, 1, 500, 400), "machined", 0),
    "lift": ((0, 0, 200), (40, 800, 0.5, 300, 300), "machined", 0),
    "gantry": ((0, 0, 400), (170, 6000, 1, 2500, 800), "welded", 0),
    "door": ((0, 0, 40), (60, 1000, 0.5, 2000, 700), "welded", 100),
    "guard": ((0, 0, 60), (25, 800, 0.5, 900, 500), "profile", 300),
    "drawer": ((350, 0, 80), (40, 500, 0.3, 500, 200), "profile", 50),
    "wall": ((0, 0, 120), (50, 1500, 1, 400, 400), "machined", 0),
    "inverted": ((0, 0, 150), (60, 2000, 1, 400, 400), "machined", 0),
    "inclined": ((0, 0, 150), (80, 2000, 0.5, 500, 400), "machined", 0),
    "cantilever": ((350, 30, 0), (15, 600, 0.5, 500, 250), "machined", 0),
    "robot": ((0, 0, 600), (380, 6000, 1.5, 600, 700), "machined", 0),
    "mill": ((0, 0, 200), (180, 800, 0.5, 400, 300), "machined", 0),
}
PRESETS = {
    name: Preset(machine.title, machine.gravity, machine.mountings, *_TYPICAL[name], name == "mill")
    for name, machine in MACHINES.items()
}
