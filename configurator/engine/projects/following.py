"""Typical figures follow the payload and the travels, until the user gives them."""

import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from typing import Any

from catalog.limits import as_sealed, needed_length_mm
from catalog.snapshot import Catalog
from configurator.engine.axis.case import usual_overtravel_mm
from configurator.engine.design.as_json import design_from_json, design_json
from configurator.engine.design.model import Design
from configurator.engine.ordered import Ordered, read_rails
from configurator.engine.projects.model import Member, Project
from configurator.engine.projects.pictures import as_pictured

# The chosen rails' length allows for the spacing, and the stroke is no size of the machine.
_OF_THE_KIT = frozenset({"axis.slider_spacing_mm", "axis.motion.stroke_mm"})


def followed(catalog: Catalog, before: Project, project: Project, but: str = "") -> Project:
    """`project` is `before` with other figures. The design of the axis named `but` stays."""
    if not _has_moved(before, project):
        return project
    pictured = _pictured(catalog, before, project)
    for was, own, usual, earlier in zip(before.members, project.members, *pictured, strict=False):
        design, mount = own.design, own.on
        if own.name != but:
            design = _taking(design, _offered(was, usual, earlier), _typical_in(own, usual))
        if mount and mount.is_typical and usual.on and not was.design.guide:
            mount = replace(mount, at_mm=usual.on.at_mm)
        project = project.with_member(replace(own, design=design, on=mount))
    return project


def typical_design(catalog: Catalog, before: Project, project: Project, name: str) -> Design | None:
    """The one whose typical figures this axis takes, if it is one of a picture's."""
    pictured = _pictured(catalog, before, project)
    for was, usual, earlier in zip(before.members, *pictured, strict=False):
        if was.name == name:
            return _offered(was, usual, earlier, stays=not _has_moved(before, project))
    return None


def _pictured(catalog: Catalog, before: Project, project: Project) -> list[list[Member]]:
    """At today's payload: for today's travels, and for the former ones.

    A ram or bridge that carries chosen rails cannot be shorter than they are.
    """
    least_mm = [_railed_mm(catalog, member.design) for member in before.members]
    found = []
    for each in (project, before):
        ends = (member.design.travel.ends_mm for member in each.members)
        spans = [(a, max(b, a + mm)) for (a, b), mm in zip(ends, least_mm, strict=False)]
        found.append(as_pictured(project, spans))
    return found


def _railed_mm(catalog: Catalog, design: Design) -> float:
    """The shortest stroke that its chosen rails would be ordered for, or 0."""
    if not isinstance(design.guide, Ordered):
        return 0
    layout, strokes_mm = design.layout, []
    for each in read_rails(catalog, design.guide).configurations:
        if each.rail and each.length_mm:
            room_mm = 2 * (design.overtravel_mm or usual_overtravel_mm(each.length_mm))
            count, spacing_mm = layout.sliders_per_rail, layout.slider_spacing_mm
            idle_mm = needed_length_mm(as_sealed(each), count, room_mm, spacing_mm)
            strokes_mm.append(each.length_mm - each.rail.pitch_mm - idle_mm)
    return max(strokes_mm, default=0)


def _has_moved(before: Project, project: Project) -> bool:
    """Whether the payload or a travel has changed, or a given figure was withdrawn."""
    pictured = as_pictured(project)
    return pictured != as_pictured(before) or any(
        _typical_in(own, usual) - was.design.typical
        for was, own, usual in zip(before.members, project.members, pictured, strict=False)
    )


def _offered(was: Member, usual: Member, earlier: Member, stays: bool = False) -> Design:
    """An axis with a chosen kit is built: it keeps its sizes, and so its masses.

    But its ram or bridge grows with a travel, as much as the picture's does from `earlier`.
    """
    if not (stays or was.design.guide):
        return usual.design
    built, now, then = (design_json(each.design) for each in (was, usual, earlier))
    for path in _typical_in(was, usual) - _OF_THE_KIT:
        *keys, last = _keys(path)
        with suppress(LookupError):
            own, new, old = (_inside(each, keys)[last] for each in (built, now, then))
            if new != old:
                grown = float(f"{own * new / old:.3g}") if last == "kg" else own + new - old
                _inside(built, keys)[last] = grown
    return _taking(usual.design, design_from_json(built), _typical_in(was, usual))


def _typical_in(own: Member, usual: Member) -> set[str]:
    return {path for path in own.design.typical & usual.design.typical if path.startswith("axis.")}


def _taking(design: Design, other: Design, paths: set[str]) -> Design:
    """With the other's figures at these paths of its JSON, where both have one."""
    own, others = design_json(design), design_json(other)
    for path in paths:
        *keys, last = _keys(path)
        with suppress(LookupError):
            _inside(own, keys)[last] = _inside(others, keys)[last]
    return replace(design_from_json(own), guide=design.guide)


def _keys(path: str) -> list[int | str]:
    return [int(key) if key.isdigit() else key for key in re.findall(r"\w+", path)]


def _inside(holder: Any, keys: Sequence[int | str]) -> Any:
    return _inside(holder[keys[0]], keys[1:]) if keys else holder
