"""The fields that say how the axes sit on each other, and the buttons that add or remove one."""

from dataclasses import replace
from urllib.parse import parse_qsl, urlsplit

from calculations.text import Text
from catalog import store
from configurator.engine.design.model import Design
from configurator.engine.projects.arranging import (
    added,
    at_its_rate,
    on_the_frame,
    removed,
    renamed,
)
from configurator.engine.projects.faults import project_faults
from configurator.engine.projects.following import followed
from configurator.engine.projects.model import MOST_AXES, Mount, Project, direction_name
from configurator.engine.projects.pictures import as_pictured, plain_axis
from configurator.engine.projects.words import FACES, TRAVELS, carried_mount, upright_mount
from configurator.pages.sizing.editing import apply_edits
from configurator.pages.sizing.forms import read_design
from configurator.pages.sizing.links import read_given_guide
from configurator.pages.sizing.load_rows import read_name, read_vector
from configurator.web.entries import Entries, Fault
from configurator.web.numbers import spell

_JUST_ABOVE_MM = (0.0, 0.0, 100.0)
_LAYOUT, _LINK = Text("How the axes sit"), Text("Link of a design")


def with_layout(entries: Entries, project: Project) -> Project:
    """An axis that is turned takes its riders along, so the fields are read as they were shown."""
    shown = project
    for n, member in enumerate(shown.members, 1):
        changed = _with_mount(entries, f"a{n}_", shown, project, member.name)
        if changed is not project and (faults := project_faults(changed)):
            entries.faults[f"a{n}_on"] = Fault(_LAYOUT, faults[0].message)
        else:
            project = changed
    return _with_names(entries, project)


def _with_mount(entries: Entries, row: str, shown: Project, project: Project, name: str) -> Project:
    present = upright_mount(shown, name)
    carriers = {str(n): each.name for n, each in enumerate(shown.members, 1) if each.name != name}
    before = next((n for n, each in carriers.items() if present and each == present.axis), "0")
    number = entries.kept[f"{row}on"] = entries.choice(
        f"{row}on", ["0", *carriers], before, _LAYOUT
    )
    if number == "0":
        return on_the_frame(project, name) if present else project
    if present is None:
        _, x, z = shown.upright_pose(name)
        wanted = Mount(carriers[number], _JUST_ABOVE_MM, direction_name(x), direction_name(z), True)
    else:
        wanted = replace(_read_mount(entries, row, present), axis=carriers[number])
    if wanted == present:
        return project
    return project.with_member(replace(project.member(name), on=carried_mount(shown, wanted)))


def _read_mount(entries: Entries, row: str, present: Mount) -> Mount:
    runs = entries.kept[f"{row}runs"] = entries.choice(f"{row}runs", TRAVELS, present.x[1], _LAYOUT)
    faces = entries.kept[f"{row}faces"] = entries.choice(f"{row}faces", FACES, present.z, _LAYOUT)
    if faces[1] == runs and faces == present.z:
        faces = "+x" if runs == "z" else "+z"
    names = [f"{row}on_{axis}_mm" for axis in "xyz"]
    for name, figure in zip(names, present.at_mm, strict=True):
        if present.is_typical:
            entries.fall_back(name, spell(figure))
        else:
            entries.suppose(name, figure)
    at_mm = read_vector(entries, row + "on_{}_mm", "offset_mm", _LAYOUT)
    x = present.x if runs == present.x[1] else f"+{runs}"
    return Mount(present.axis, at_mm, x, faces, entries.supposed.issuperset(names))


def _with_names(entries: Entries, project: Project) -> Project:
    names = list[str]()
    for n, member in enumerate(project.members, 1):
        entries.typed.setdefault(field := f"a{n}_name", member.name)
        names.append(read_name(entries, field, Text("Name")) or member.name)
        if names[-1] in names[:-1]:
            message = Text("Two axes are named “{name}”. Rename one.", name=names[-1])
            entries.faults[field] = Fault(Text("Name"), message)
    return project if entries.faults else renamed(project, names)


def after_button(entries: Entries, project: Project) -> Project:
    """Act on `do=add`, `do=link`, `do=remove-2` or `do=free-2`."""
    action, _, number = entries.typed.get("do", "").partition("-")
    members = {str(n): member for n, member in enumerate(project.members, 1)}
    link = entries.text("design")
    if action in ("add", "link") and len(members) == MOST_AXES:
        entries.faults["design"] = Fault(
            _LINK, Text("A machine has 1 to {most} axes.", most=MOST_AXES)
        )
    elif action == "add":
        return added(project, at_its_rate(project, plain_axis()))
    elif action == "link" and (design := linked_design(entries, link)):
        del entries.kept["design"]
        return added(project, design)
    elif action == "remove" and number in members and len(members) > 1:
        return removed(project, members[number].name)
    elif action == "free" and (member := members.get(number)):
        freed = project.with_member(replace(member, design=replace(member.design, guide=None)))
        return followed(store.current(), project, freed)
    return project


def lost_load(before: Project, project: Project) -> Text | None:
    """What went with an axis that was removed, as the others now pass more easily."""
    names = {member.name for member in project.members}
    gone = [(n, m) for n, m in enumerate(before.members, 1) if m.name not in names]
    if not gone or not (masses := gone[0][1].design.masses):
        return None
    number, member = gone[0]
    if number == len(as_pictured(before)):
        return Text(
            "The payload of {mass:kg} was removed with {axis}. If the machine still carries it, "
            "add it to another axis.",
            mass=masses[0].kg,
            axis=member.name,
        )
    return Text(
        "A mass of {mass:kg} was removed with {axis}. If the machine still carries it, add it to "
        "another axis.",
        mass=sum(mass.kg for mass in masses),
        axis=member.name,
    )


def linked_design(entries: Entries, link: str) -> Design | None:
    """That of a sizing page or an axis report. Any other link is a fault of the field `design`."""
    try:
        parts = urlsplit(link)
    except ValueError:
        parts = urlsplit("")
    own = Entries(dict(parse_qsl(parts.query, keep_blank_values=True)))
    if own.typed.get("machine") and parts.path.endswith(("/size/", "/size/report/")):
        if parts.path.endswith("/size/"):
            apply_edits(own)
        design, view = read_design(own), own.typed.get("view")
        if view == "custom" or (own.typed.get("code") and view != "select"):
            design = replace(design, guide=read_given_guide(own))
        if not own.faults:
            return design
    message = Text(
        "Paste the whole address of a sizing page or an axis report that shows a result."
    )
    entries.faults["design"] = Fault(_LINK, message)
    return None
