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

_OF_THE_KIT = "axis.slider_spacing_mm"  # The chosen rails' length allows for it.


def followed(catalog: Catalog, before: Project, project: Project, but: str = "") -> Project:
    """`project` is `before` with other figures. The design of the axis named `but` stays."""
    offers = _offers(catalog, before, project)
    for was, own, usual in zip(before.members, project.members, offers, strict=False):
        design, mount = own.design, own.on
        if own.name != but:
            design = _taking(design, usual.design, _typical_in(own, usual))
        if mount and mount.is_typical and usual.on and not _is_built(was, own):
            mount = replace(mount, at_mm=usual.on.at_mm)
        member = replace(own, design=design, on=mount, built_for_kg=usual.built_for_kg)
        project = project.with_member(member)
    return project


def typical_design(catalog: Catalog, before: Project, project: Project, name: str) -> Design | None:
    """The one whose typical figures this axis takes, if it is one of a picture's."""
    offers = _offers(catalog, before, project)
    for was, usual in zip(before.members, offers or as_pictured(project), strict=False):
        if was.name == name:
            return _taking(usual.design, was.design, set() if offers else _typical_in(was, usual))
    return None


def _offers(catalog: Catalog, before: Project, project: Project) -> list[Member]:
    """The picture's axes with the typical figures for `project`, or none if nothing moves them.

    An axis with a chosen kit is built: its figures stay those for the payload of that time. They
    still follow the travels that its ram or bridge must span.
    """
    if not project.picture:
        return []
    spans, former_spans = _spans(catalog, project), _spans(catalog, before)
    pictured, former = as_pictured(project, None, spans), as_pictured(before, None, former_spans)
    each_axis = list(zip(before.members, project.members, pictured, strict=False))
    is_withdrawn = any(
        _typical_in(own, usual) - was.design.typical or (was.design.guide and not own.design.guide)
        for was, own, usual in each_axis
    )
    if not (pictured and former) or (pictured == former and not is_withdrawn):
        return []
    payload_kg, former_kg = (each[-1].design.masses[0].kg for each in (pictured, former))
    offers = []
    for n, (was, own, usual) in enumerate(each_axis):
        if not _is_built(was, own):
            offers.append(usual)
            continue
        kg = former_kg if was.built_for_kg is None else was.built_for_kg
        built = as_pictured(project, kg, spans)[n]
        design = _taking(built.design, was.design, {_OF_THE_KIT} & was.design.typical)
        offers.append(replace(built, design=design, built_for_kg=None if kg == payload_kg else kg))
    return offers


def _is_built(was: Member, own: Member) -> bool:
    return bool(was.design.guide and own.design.guide)


def _spans(catalog: Catalog, project: Project) -> list[tuple[float, float]]:
    """Each travel's ends. A ram or bridge that carries chosen rails is no shorter than they are."""
    spans = []
    for member in project.members:
        low_mm, high_mm = member.design.travel.ends_mm
        spans.append((low_mm, max(high_mm, low_mm + _railed_mm(catalog, member.design))))
    return spans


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


def _typical_in(own: Member, usual: Member) -> set[str]:
    return {path for path in own.design.typical & usual.design.typical if path.startswith("axis.")}


def _taking(design: Design, other: Design, paths: set[str]) -> Design:
    """With the other's figures at these paths of its JSON, where both have one."""
    own, others = design_json(design), design_json(other)
    for path in paths:
        *keys, last = (int(key) if key.isdigit() else key for key in re.findall(r"\w+", path))
        with suppress(LookupError):
            _inside(own, keys)[last] = _inside(others, keys)[last]
    return replace(design_from_json(own), guide=design.guide)


def _inside(holder: Any, keys: Sequence[int | str]) -> Any:
    return _inside(holder[keys[0]], keys[1:]) if keys else holder
