"""Typical figures follow the payload and the travels, until the user gives them."""

import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from typing import Any

from configurator.engine.design.as_json import design_from_json, design_json
from configurator.engine.design.model import Design
from configurator.engine.projects.model import Member, Project
from configurator.engine.projects.pictures import as_pictured

_OF_THE_KIT = "axis.slider_spacing_mm"  # The chosen rails' length allows for it.


def followed(before: Project, project: Project, but: str = "") -> Project:
    """`project` is `before` with other figures. The design of the axis named `but` stays."""
    if not _has_moved(before, project):
        return project
    pictured = as_pictured(project), as_pictured(project, travels_of=before)
    for was, own, usual, earlier in zip(before.members, project.members, *pictured, strict=False):
        design, mount = own.design, own.on
        if own.name != but:
            design = _taking(design, _offered(was, usual, earlier), _typical_in(own, usual))
        if mount and mount.is_typical and usual.on and not was.design.guide:
            mount = replace(mount, at_mm=usual.on.at_mm)
        project = project.with_member(replace(own, design=design, on=mount))
    return project


def typical_design(before: Project, project: Project, name: str) -> Design | None:
    """The one whose typical figures this axis takes, if it is one of a picture's."""
    pictured = as_pictured(project), as_pictured(project, travels_of=before)
    for was, usual, earlier in zip(before.members, *pictured, strict=False):
        if was.name == name:
            return _offered(was, usual, earlier, stays=not _has_moved(before, project))
    return None


def _has_moved(before: Project, project: Project) -> bool:
    """Whether the payload or a travel has changed, or a given figure was withdrawn."""
    pictured = as_pictured(project)
    return pictured != as_pictured(before) or any(
        _typical_in(own, usual) - was.design.typical
        for was, own, usual in zip(before.members, project.members, pictured, strict=False)
    )


def _offered(was: Member, usual: Member, earlier: Member, stays: bool = False) -> Design:
    """An axis with a chosen kit is built: it keeps its sizes, and so its masses.

    But a longer travel needs a longer ram or bridge. `earlier` is `usual` for the former travels.
    """
    if not (stays or was.design.guide):
        return usual.design
    now, then = design_json(usual.design), design_json(earlier.design)
    kept = {
        path
        for path in _typical_in(was, usual)
        if path == _OF_THE_KIT or _inside(now, _keys(path)) == _inside(then, _keys(path))
    }
    return _taking(usual.design, was.design, kept)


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
