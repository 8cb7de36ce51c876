"""The machines that a description starts from."""

import math
from dataclasses import dataclass

from calculations.axis import Axis, Mounting, Vector
from calculations.text import Text
from configurator.engine.recommending.application import Frame

USUAL_ANGLE_DEG = 30
_FIGURES = ("mass1_kg", "stroke_mm", "speed_m_s", "rail_spacing_mm", "slider_spacing_mm")
Figures = tuple[float, float, float, float, float]


def uphill(angle_deg: float) -> Vector:
    """Gravity on an axis whose outward stroke climbs at this angle."""
    angle = math.radians(angle_deg)
    return -round(math.sin(angle), 15), 0, -round(math.cos(angle), 15)


@dataclass(frozen=True, slots=True)
class Preset:
    title: Text
    gravity: Vector
    mountings: tuple[Mounting, ...]
    mass_at_mm: Vector
    figures: Figures = (100, 1500, 1, 500, 400)
    frame: Frame = "machined"
    openings_a_day: int = 0  # Only for what is pushed by hand.

    @property
    def typical(self) -> dict[str, str]:
        fields = {name: f"{value:g}" for name, value in zip(_FIGURES, self.figures, strict=True)}
        if self.openings_a_day:
            fields |= {
                "job": "manual",
                "cycles_per_day": str(self.openings_a_day),
                "life_years": "20",
            }
        return fields | {"frame": self.frame}

    @property
    def layout_fields(self) -> dict[str, str]:
        first, last = self.mountings[0], self.mountings[-1]
        return {"axis_rails": str(len(self.mountings)), "mounting1": first, "mounting2": last}

    @property
    def offset_fields(self) -> dict[str, str]:
        return {f"mass1_{a}_mm": f"{mm:g}" for a, mm in zip("xyz", self.mass_at_mm, strict=True)}


_LEVEL, _ON_A_WALL = (0, 0, -1), (0, -1, 0)
_SIDES: tuple[Mounting, ...] = ("side", "side")
_HUNG: tuple[Mounting, ...] = ("flat", "side")
PRESETS = {
    "table": Preset(Text("Horizontal table"), _LEVEL, _SIDES, (0, 0, 150)),
    "lift": Preset(
        Text("Vertical lift"), (-1, 0, 0), _SIDES, (0, 0, 200), (40, 800, 0.5, 300, 300)
    ),
    "gantry": Preset(
        Text("Gantry"), _LEVEL, _SIDES, (0, 0, 400), (250, 6000, 1, 2500, 800), "welded"
    ),
    "door": Preset(
        Text("Hung door"), _ON_A_WALL, _HUNG, (0, 0, 40), (60, 1000, 0.5, 2000, 700), "welded", 100
    ),
    "guard": Preset(
        Text("Machine guard"),
        _ON_A_WALL,
        _HUNG,
        (0, 0, 60),
        (25, 800, 0.5, 900, 500),
        "profile",
        300,
    ),
    "drawer": Preset(
        Text("Drawer or pull-out"),
        _LEVEL,
        _SIDES,
        (350, 0, 80),
        (40, 500, 0.3, 500, 200),
        "profile",
        50,
    ),
    "wall": Preset(
        Text("Wall-mounted"), _ON_A_WALL, ("flat", "flat"), (0, 0, 120), (50, 1500, 1, 400, 400)
    ),
    "inverted": Preset(Text("Inverted"), (0, 0, 1), _SIDES, (0, 0, 150), (60, 2000, 1, 400, 400)),
    "inclined": Preset(
        Text("Inclined"), uphill(USUAL_ANGLE_DEG), _SIDES, (0, 0, 150), (80, 2000, 0.5, 500, 400)
    ),
    "cantilever": Preset(
        Text("Cantilever"), _LEVEL, ("side",), (350, 30, 0), (15, 600, 0.5, 500, 250)
    ),
}


def incline_deg(axis: Axis) -> float:
    return round(math.degrees(math.atan2(-axis.gravity[0], -axis.gravity[2])), 7)


def machine_of(axis: Axis) -> str | None:
    """The preset with this gravity, and if there are two, with these rails."""
    alike = [name for name, preset in PRESETS.items() if preset.gravity == axis.gravity]
    mountings = axis.layout.mountings
    if alike:
        usual = "wall" if "wall" in alike else alike[0]
        return next((name for name in alike if PRESETS[name].mountings == mountings), usual)
    angle_deg = incline_deg(axis)
    return "inclined" if abs(angle_deg) <= 90 and uphill(angle_deg) == axis.gravity else None


def machine_title(axis: Axis) -> Text:
    machine = machine_of(axis)
    if machine == "inclined":
        return Text("Inclined at {angle:deg}", angle=incline_deg(axis))
    return PRESETS[machine].title if machine else Text("Axis with its own direction of gravity")
