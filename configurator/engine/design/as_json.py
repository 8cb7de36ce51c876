"""A design's JSON, which is also the body of the API's routes for an axis."""

from collections.abc import Mapping
from dataclasses import asdict
from typing import Any

from calculations.axis import Force, Layout, Mass
from calculations.duty import OwnFactors
from catalog.custom_block import CustomBlock
from configurator.engine.design.model import Design, Requirements, Travel
from configurator.engine.ordered import Ordered
from configurator.engine.recommending.application import Application

_PLAIN = ("machine", "conditions", "environment", "temperature_c", "machine_tool", "max_height_mm")
_STATED = ("preload", "arrangement")
_MASS_CENTRE = tuple(f"axis.masses[0].at_mm[{n}]" for n in range(3))
# What `Design.typical` may name.
MAY_BE_TYPICAL = (
    "axis.masses[0].kg",
    "axis.motion.stroke_mm",
    "axis.motion.speed_m_s",
    "axis.rail_spacing_mm",
    "axis.slider_spacing_mm",
    *_MASS_CENTRE,
    "axis.motion.cycles_per_day",
    "axis.gravity",
    "application.frame",
    "application.job",
)


def design_from_json(data: Mapping[str, Any]) -> Design:
    """The caller has checked each field's type and range; `faults_of` checks the rest."""
    axis, offsets = _with_tuples(data["axis"]), data.get("misalignment", {})
    rails, sliders, masses = axis["rails"], axis["sliders_per_rail"], axis.get("masses", ())
    mounting = axis.get("rail_mounting", "side")
    mountings: Any = (mounting,) if isinstance(mounting, str) else mounting
    layout = Layout(
        (mountings * 2)[:rails],
        sliders,
        axis.get("rail_spacing_mm", 0.0) if rails > 1 else 0.0,
        axis.get("slider_spacing_mm", 0.0) if sliders > 1 else 0.0,
    )
    unplaced = _MASS_CENTRE if masses and "at_mm" not in masses[0] else ()
    return Design(
        layout,
        Travel(**axis["motion"]),
        masses=tuple(Mass(**_with_tuples(mass)) for mass in masses),
        forces=tuple(Force(**_with_tuples(force)) for force in axis.get("forces", ())),
        application=Application(**data["application"]) if "application" in data else None,
        factors=OwnFactors(**data.get("factors", {})),
        required=Requirements(**data.get("required", {})),
        sideways_mm=offsets.get("sideways_mm"),
        height_offset_mm=offsets.get("height_mm", 0.0),
        guide=_guide_from(data),
        typical=frozenset([*data.get("typical", ()), *unplaced]),
        **{name: axis[name] for name in ("gravity", "drive_at_mm") if name in axis},
        **{name: data[name] for name in _PLAIN if name in data},
    )


def ordered_from_json(codes: tuple[str, ...], data: Mapping[str, Any]) -> Ordered:
    return Ordered(
        codes,
        {group: data[group].upper() for group in _STATED if data.get(group)},
        tuple(data.get("pieces_mm", ())),
        data.get("second_arrangement", "").upper(),
        tuple(data.get("second_pieces_mm", ())),
        tuple(map(tuple, data.get("variants", ()))),
    )


def _guide_from(data: Mapping[str, Any]) -> Ordered | CustomBlock | None:
    if "custom_block" in data:
        return CustomBlock(**data["custom_block"])
    return ordered_from_json(tuple(data["codes"]), data) if "codes" in data else None


def _with_tuples(fields: Mapping[str, Any]) -> dict[str, Any]:
    return {k: tuple(v) if isinstance(v, list) else v for k, v in fields.items()}


def design_json(design: Design) -> dict[str, Any]:
    """What `design_from_json` turns back into this design."""
    layout, application = design.layout, design.application
    body = {
        **{name: getattr(design, name) for name in _PLAIN},
        "axis": {
            "rails": layout.rails,
            "sliders_per_rail": layout.sliders_per_rail,
            "rail_spacing_mm": layout.rail_spacing_mm or None,
            "slider_spacing_mm": layout.slider_spacing_mm or None,
            "rail_mounting": layout.mountings,
            "gravity": design.gravity,
            "drive_at_mm": design.drive_at_mm,
            "masses": [asdict(mass) for mass in design.masses],
            "forces": [asdict(force) for force in design.forces],
            "motion": asdict(design.travel),
        },
        "application": application
        and {"frame": application.frame, "dirt": application.dirt, "job": application.job},
        "factors": asdict(design.factors),
        "required": asdict(design.required),
        "misalignment": {
            "sideways_mm": design.sideways_mm,
            "height_mm": design.height_offset_mm or None,
        },
        "typical": sorted(design.typical),
        **_guide_json(design.guide, layout.rails),
    }
    said: dict[str, Any] = _said(body)
    return said


def _guide_json(guide: Ordered | CustomBlock | None, rails: int) -> dict[str, Any]:
    if guide is None:
        return {}
    if isinstance(guide, CustomBlock):
        return {"custom_block": asdict(guide) | {"length_mm": guide.length_mm or None}}
    return {
        "codes": guide.codes,
        **guide.options,
        "second_arrangement": guide.second_arrangement,
        "pieces_mm": guide.pieces_mm,
        "second_pieces_mm": guide.second_pieces_mm,
        "variants": (guide.variants * rails)[:rails],
    }


def _said(value: Any) -> Any:
    """In JSON's own types, and without the fields that hold nothing."""
    if isinstance(value, dict):
        fields = ((name, _said(inner)) for name, inner in value.items())
        return {name: inner for name, inner in fields if inner not in (None, "", [], {})}
    return [_said(inner) for inner in value] if isinstance(value, list | tuple) else value
