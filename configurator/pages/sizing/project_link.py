"""A project in a link: its one encoder and its one decoder.

It is one packed field, which holds the link fields of each axis. So it is checked as any link is.
"""

import json
import re
import zlib
from collections.abc import Iterator, Mapping
from dataclasses import replace

from django.utils.http import urlsafe_base64_decode, urlsafe_base64_encode

from calculations.text import Text
from catalog import store
from configurator.engine.design.faults import stack_faults
from configurator.engine.design.model import Design
from configurator.engine.line_request import MOST_QUANTITY
from configurator.engine.projects.faults import project_faults
from configurator.engine.projects.model import (
    DIRECTIONS,
    LONGEST_PROJECT_NAME,
    MOST_AXES,
    Member,
    Mount,
    Outcome,
    Project,
    Within,
)
from configurator.engine.projects.pictures import PICTURES
from configurator.pages.reports.links import number_fields
from configurator.pages.sizing.forms import design_fields, read_design
from configurator.pages.sizing.links import guide_fields, read_given_guide
from configurator.pages.sizing.load_rows import read_name, read_vector, vector_fields
from configurator.pages.sizing.shortlist import read_scope, scope_fields
from configurator.web.entries import LONGEST_ENTRY, Entries, Fault
from configurator.web.inputs import INPUTS, NumberInput
from configurator.web.queries import path_of

DAMAGED = Text(
    "The machine in this link cannot be read; the link may have been cut off. Copy all of it, or "
    "open the machine's file."
)
_MOST_UNPACKED = 200_000
_FIGURE = NumberInput(Text("Machine"), "", 0, 1e300)
_OF_THE_PROJECT = ("name", "picture", "author", "saved_as")


def project_url(project: Project) -> str:
    return f"{path_of('machine')}?project={packed(project)}"


def packed(project: Project) -> str:
    parts = [{name: getattr(project, name) for name in _OF_THE_PROJECT}]
    parts[0] |= {"count": project.count} if project.count != 1 else {}
    parts += map(member_fields, project.members)
    text = json.dumps(parts, separators=(",", ":"))
    return urlsafe_base64_encode(zlib.compress(text.encode(), 9))


def unpacked(text: str) -> Project | None:
    """None unless it is whole and has no faults."""
    try:
        head, *axes = json.loads(
            zlib.decompressobj().decompress(urlsafe_base64_decode(text), _MOST_UNPACKED)
        )
        name, picture, author, saved_as = (head[key] for key in _OF_THE_PROJECT)
        each = [Entries(dict(fields)) for fields in axes[: MOST_AXES + 1]]
        count = head.get("count", 1)
    except (ValueError, TypeError, KeyError, RecursionError, zlib.error):
        return None
    if not all(map(_is_a_name, (name, picture, author, saved_as))) or picture not in (
        "",
        *PICTURES,
    ):
        return None
    if any("project" in entries for entries in each):
        return None
    if type(count) is not int or not 1 <= count <= MOST_QUANTITY:
        return None
    project = Project(name, tuple(map(read_member, each)), picture, author, saved_as, count)
    return None if any(entries.faults for entries in each) or project_faults(project) else project


def fits_a_link(project: Project) -> bool:
    text = packed(project)
    return len(text) <= LONGEST_ENTRY and unpacked(text) is not None


def without_names(link: str) -> str:
    """Any machine in it loses its name, its author and the key of its saved revision."""

    def nameless(found: re.Match[str]) -> str:
        project = unpacked(found[0])
        return packed(replace(project, name="–", author="", saved_as="")) if project else ""

    return re.sub(r"(?<=[?&]project=)[^&]*", nameless, link)


def _is_a_name(words: object) -> bool:
    return isinstance(words, str) and len(words) <= LONGEST_PROJECT_NAME and words.isprintable()


def member_fields(member: Member) -> dict[str, str]:
    """The fields that `read_member` turns back into this axis."""
    design = replace(member.design, within=None)
    return {
        "name": member.name,
        **design_fields(design),
        **guide_fields(design.guide),
        **scope_fields(member.scope),
        **dict(_mount_fields(member.on) if member.on else ()),
        **dict(_outcome_fields(member.outcome) if member.outcome else ()),
        **number_fields({"built_for_kg": member.built_for_kg}),
    }


def read_member(entries: Entries) -> Member:
    design = read_design(entries)
    if entries.typed.get("code") or entries.typed.get("view") == "custom":
        design = replace(design, guide=read_given_guide(entries))
    name = read_name(entries, "name", Text("Name")) or "?"
    scope = read_scope(store.current(), entries)
    built_for_kg = entries.number("built_for_kg", INPUTS["mass_kg"])
    return Member(name, design, _read_mount(entries), scope, _read_outcome(entries), built_for_kg)


def _mount_fields(mount: Mount) -> Iterator[tuple[str, str]]:
    yield from (("on", mount.axis), ("on_x", mount.x), ("on_z", mount.z))
    yield from vector_fields("on_{}_mm", mount.at_mm)
    yield from [("on_typical", "yes")] * mount.is_typical


def _read_mount(entries: Entries) -> Mount | None:
    if not (carrier := entries.text("on")):
        return None
    label = Text("Position")
    x, z = (entries.choice(f"on_{axis}", DIRECTIONS, f"+{axis}", label) for axis in "xz")
    at_mm = read_vector(entries, "on_{}_mm", "offset_mm", label)
    return Mount(carrier, at_mm, x, z, entries.flag("on_typical"))


def _outcome_fields(outcome: Outcome) -> Iterator[tuple[str, str]]:
    yield from (("was", outcome.kit), ("was_passing", "yes" if outcome.passes else "no"))
    figures = {"km": outcome.life_km, "safety": outcome.static_safety, "kg": outcome.kit_kg}
    yield from number_fields({f"was_{name}": each for name, each in figures.items()}).items()


def _read_outcome(entries: Entries) -> Outcome | None:
    if "was" not in entries:
        return None
    life_km, safety = (entries.number(f"was_{name}", _FIGURE) for name in ("km", "safety"))
    kg = entries.number("was_kg", replace(_FIGURE, high=1e6)) or 0.0
    return Outcome(entries.text("was"), entries.flag("was_passing"), life_km, safety, kg)


def within_fields(within: Within) -> Mapping[str, str]:
    """`carries` lets a page know, before it unpacks anything, that its own mass is no payload."""
    fields = {"project": packed(within.project), "part": within.name}
    return fields | ({"carries": "yes"} if within.stack.riders else {})


def put_within(entries: Entries, design: Design) -> Design:
    """The design in the place that its link gives it. Its carrier then decides its gravity."""
    project, name = unpacked(entries.text("project")), entries.text("part")
    entries.text("carries")
    if project is None or all(member.name != name for member in project.members):
        entries.faults["project"] = Fault(Text("Machine"), DAMAGED)
        return design
    placed = project.design_of(name)
    gravity = placed.gravity if project.member(name).on else design.gravity
    placed = replace(design, within=placed.within, gravity=gravity)
    for fault in stack_faults(placed):
        entries.faults["project"] = Fault(Text("Machine"), fault.message)
        return design
    return placed
