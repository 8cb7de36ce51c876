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


def followed(project: Project, but: str = "") -> Project:
    """The axis named `but` stays as it is. A chosen kit keeps its sizes; only masses follow."""
    for own, usual in zip(project.members, as_pictured(project), strict=False):
        if own.name != but:
            project = project.with_member(_followed(own, usual))
    return project


def _followed(own: Member, usual: Member) -> Member:
    paths = {p for p in own.design.typical & usual.design.typical if p.startswith("axis.")}
    if own.design.guide:
        return replace(
            own, design=_taking(own.design, usual.design, {p for p in paths if p.endswith(".kg")})
        )
    mount = own.on
    if mount and mount.is_typical and usual.on:
        mount = replace(mount, at_mm=usual.on.at_mm)
    return replace(own, design=_taking(own.design, usual.design, paths), on=mount)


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
