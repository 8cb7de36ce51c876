"""A design's JSON, which is also the body of the API's routes for an axis."""

from collections.abc import Mapping
from dataclasses import asdict, replace
from typing import Any

from calculations.axis import Force, Layout, Load, Mass, StaticCase
from calculations.deflection import Probe
from calculations.duty import OwnFactors
from calculations.motion import Move
from catalog.custom_block import CustomBlock
from configurator.engine.design.model import Design, Requirements, Travel, travel_of
from configurator.engine.ordered import Ordered
from configurator.engine.recommending.application import Application

_PLAIN = ("machine", "conditions", "environment", "temperature_c", "machine_tool", "max_height_mm")
_OF_THE_AXIS = (
    "gravity",
    "drive_at_mm",
    "moving",
    "driven",
    "emergency_stop_m_s2",
    "overtravel_mm",
)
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
    "axis.masses[1].kg",
    *(
        f"{vector}[{n}]"
        for vector in (
            *("axis.masses[1].at_mm", "axis.masses[1].to_mm"),
            *("axis.forces[0].n", "axis.forces[0].at_mm", "deflection.at_mm"),
        )
        for n in range(3)
    ),
    "axis.load_cases[0].forces[0].nm[0]",
    "axis.emergency_stop_m_s2",
    "axis.moving",
    "axis.driven",
    "required.deflection_mm",
    "machine_tool",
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
    design = Design(
        layout,
        _travel_from(axis),
        **_loads_from(axis),
        load_cases=tuple(
            StaticCase(**{**case, **_loads_from(case)}) for case in axis.get("load_cases", ())
        ),
        probe=Probe(**_with_tuples(data["deflection"])) if "deflection" in data else None,
        application=Application(**data["application"]) if "application" in data else None,
        factors=OwnFactors(**data.get("factors", {})),
        required=Requirements(**data.get("required", {})),
        sideways_mm=offsets.get("sideways_mm"),
        height_offset_mm=offsets.get("height_mm", 0.0),
        guide=_guide_from(data),
        typical=frozenset([*data.get("typical", ()), *unplaced]),
        **{name: axis[name] for name in _OF_THE_AXIS if name in axis},
        **{name: data[name] for name in _PLAIN if name in data},
    )
    return _with_moves_named(design)


def _with_moves_named(design: Design) -> Design:
    """Among the names of moves, a direction gives way to the moves that run so."""
    moves, loads = list(design.travel.moves), list[Any]()
    ways = {"out", "back"} - {move.name for move in moves}
    given: list[Load] = [*design.masses, *design.forces]
    for load in given:
        names: Any = load.during
        listed = set() if isinstance(names, str) else ways.intersection(names)
        if listed and listed == set(names):
            names = "always" if len(listed) > 1 else listed.pop()
        elif listed:
            for n, move in enumerate(moves):
                if move.way in listed:
                    moves[n] = replace(move, name=move.name or str(n + 1))
            own = (move.name for move in moves if move.way in listed)
            names = tuple(dict.fromkeys([*(name for name in names if name not in listed), *own]))
        loads.append(replace(load, during=names))
    count, travel = len(design.masses), replace(design.travel, moves=tuple(moves))
    return replace(design, travel=travel, masses=tuple(loads[:count]), forces=tuple(loads[count:]))


def _travel_from(axis: Mapping[str, Any]) -> Travel:
    if "cycle" not in axis:
        return Travel(**axis["motion"])
    return travel_of(**{**axis["cycle"], "moves": tuple(Move(**m) for m in axis["cycle"]["moves"])})


def _loads_from(holder: Mapping[str, Any]) -> dict[str, Any]:
    return {
        "masses": tuple(Mass(**_with_tuples(mass)) for mass in holder.get("masses", ())),
        "forces": tuple(Force(**_with_tuples(force)) for force in holder.get("forces", ())),
    }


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
            **{name: getattr(design, name) for name in _OF_THE_AXIS},
            "masses": [asdict(mass) for mass in design.masses],
            "forces": [asdict(force) for force in design.forces],
            "load_cases": [_case_json(case) for case in design.load_cases],
            **_travel_json(design.travel),
        },
        "deflection": design.probe and asdict(design.probe),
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


def _travel_json(travel: Travel) -> dict[str, Any]:
    fields = asdict(travel)
    if not travel.moves:
        return {"motion": fields}
    return {"cycle": {name: fields[name] for name in ("moves", "cycles_per_min", "cycles_per_day")}}


def _case_json(case: StaticCase) -> dict[str, Any]:
    """Its loads act whenever it does."""
    fields: dict[str, Any] = asdict(case) | {"slews": case.slews or None}
    for load in (*fields["masses"], *fields["forces"]):
        del load["during"]
    return fields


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
