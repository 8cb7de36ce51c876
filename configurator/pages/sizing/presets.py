"""The machines that a description starts from."""

import math
from dataclasses import dataclass

from calculations.axis import Axis, Mounting, Vector
from calculations.text import Text

USUAL_ANGLE_DEG = 30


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

    @property
    def layout_fields(self) -> dict[str, str]:
        first, last = self.mountings[0], self.mountings[-1]
        return {"axis_rails": str(len(self.mountings)), "mounting1": first, "mounting2": last}

    @property
    def offset_fields(self) -> dict[str, str]:
        return {f"mass1_{a}_mm": f"{mm:g}" for a, mm in zip("xyz", self.mass_at_mm, strict=True)}


PRESETS = {
    "table": Preset(Text("Horizontal table"), (0, 0, -1), ("side", "side"), (0, 0, 150)),
    "lift": Preset(Text("Vertical lift"), (-1, 0, 0), ("side", "side"), (0, 0, 200)),
    "wall": Preset(Text("Wall-mounted"), (0, -1, 0), ("flat", "flat"), (0, 0, 120)),
    "inverted": Preset(Text("Inverted"), (0, 0, 1), ("side", "side"), (0, 0, 150)),
    "inclined": Preset(Text("Inclined"), uphill(USUAL_ANGLE_DEG), ("side", "side"), (0, 0, 150)),
    "door": Preset(Text("Hung door"), (0, -1, 0), ("flat", "side"), (0, 0, 40)),
    "cantilever": Preset(Text("Cantilever"), (0, 0, -1), ("side",), (350, 30, 0)),
}


def incline_deg(axis: Axis) -> float:
    return round(math.degrees(math.atan2(-axis.gravity[0], -axis.gravity[2])), 7)


def machine_of(axis: Axis) -> str | None:
    """The preset with this gravity, and if there are two, with these rails."""
    alike = [name for name, preset in PRESETS.items() if preset.gravity == axis.gravity]
    mountings = axis.layout.mountings
    if alike:
        return next((name for name in alike if PRESETS[name].mountings == mountings), alike[0])
    angle_deg = incline_deg(axis)
    return "inclined" if abs(angle_deg) <= 90 and uphill(angle_deg) == axis.gravity else None


def machine_title(axis: Axis) -> Text:
    machine = machine_of(axis)
    if machine == "inclined":
        return Text("Inclined at {angle:deg}", angle=incline_deg(axis))
    return PRESETS[machine].title if machine else Text("Axis with its own direction of gravity")
