"""A project's JSON, which is the body of `machines/size/` and the file that is downloaded."""

from collections.abc import Mapping
from typing import Any

from configurator.engine.design.as_json import design_from_json, design_json
from configurator.engine.projects.model import Member, Mount, Project
from configurator.engine.selection.ranking import Scope


def project_from_json(data: Mapping[str, Any]) -> Project:
    """The caller has checked each field's type and range; `project_faults` checks the rest."""
    members = tuple(map(_member, data["axes"]))
    return Project(data["name"], members, data.get("picture", ""), data.get("author", ""))


def _member(data: Mapping[str, Any]) -> Member:
    design, mount = design_from_json(data), None
    if on := data.get("on"):
        mount = Mount(on["axis"], tuple(on["at_mm"]), on["x"], on["z"], on.get("typical", False))
    preload = "" if design.guide else data.get("preload", "").upper()
    scope = Scope(tuple(data.get("lines", ())), data.get("previous_generation", False), preload)
    return Member(data["name"], design, mount, scope, built_for_kg=data.get("built_for_kg"))


def project_json(project: Project) -> dict[str, Any]:
    """What `project_from_json` turns back into this project, less its outcomes."""
    named = {"picture": project.picture, "author": project.author}
    axes = [_member_json(member) for member in project.members]
    return {"name": project.name, **{k: v for k, v in named.items() if v}, "axes": axes}


def _member_json(member: Member) -> dict[str, Any]:
    body, scope = {"name": member.name, **design_json(member.design)}, member.scope
    if mount := member.on:
        del body["axis"]["gravity"]
        body.pop("machine", None)
        body["on"] = {"axis": mount.axis, "at_mm": list(mount.at_mm), "x": mount.x, "z": mount.z}
        body["on"] |= {"typical": True} if mount.is_typical else {}
    if member.built_for_kg is not None:
        body["built_for_kg"] = member.built_for_kg
    searched = {
        "lines": list(scope.lines),
        "previous_generation": scope.previous_generation,
        "preload": "" if member.design.guide else scope.preload,
    }
    return body | {name: value for name, value in searched.items() if value}
