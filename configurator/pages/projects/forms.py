"""The machine page's fields, which change the project that its link holds.

A field that the link leaves out changes nothing. An empty one stands for a typical figure.
"""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple, get_args

from calculations.text import Text
from catalog import store
from configurator.engine.design.faults import faults_of
from configurator.engine.design.model import Design
from configurator.engine.line_request import MOST_QUANTITY
from configurator.engine.projects.arranging import rates_of
from configurator.engine.projects.following import followed
from configurator.engine.projects.model import LONGEST_PROJECT_NAME, Member, Project
from configurator.engine.projects.pictures import PICTURES, as_pictured
from configurator.engine.recommending.application import Application, Frame, Job
from configurator.pages.sizing.load_rows import read_name
from configurator.pages.sizing.questions import SURROUNDINGS, answers_of
from configurator.web.entries import Entries
from configurator.web.inputs import INPUTS, NumberInput
from configurator.web.numbers import spell

_COUNT = NumberInput(Text("Number of machines"), "", 1, MOST_QUANTITY, whole=True)


class _Figure(NamedTuple):
    """`path` is its place in a design's JSON. `of` gives None where a design has no such figure."""

    path: str
    spec: str
    of: Callable[[Design], float | None]
    put: Callable[[Design, float], Design]


def _of_the_travel(name: str) -> _Figure:
    return _Figure(
        f"axis.motion.{name}",
        name,
        lambda design: None if design.travel.moves else getattr(design.travel, name),
        lambda design, value: replace(design, travel=replace(design.travel, **{name: value})),  # type: ignore[arg-type]
    )


_FIGURES = {
    "kg": _Figure(
        "axis.masses[0].kg",
        "mass_kg",
        lambda design: design.masses[0].kg if design.masses else None,
        lambda d, kg: replace(d, masses=(replace(d.masses[0], kg=kg), *d.masses[1:])),
    ),
    **{name: _of_the_travel(name) for name in ("stroke_mm", "speed_m_s")},
}


def with_figures(entries: Entries, project: Project) -> Project:
    """The masses, travels and speeds, and the typical figures that follow them."""
    before, drawn = project, PICTURES.get(project.picture)
    usual = list(drawn.members(drawn.usual)) if drawn and as_pictured(project) else []
    for n, member in enumerate(project.members):
        design = member.design
        for column, figure in _FIGURES.items():
            typical = figure.of(usual[n].design) if n < len(usual) else None
            design = _with_figure(entries, f"a{n + 1}_{column}", member, design, figure, typical)
        project = project.with_member(replace(member, design=design))
    project = followed(store.current(), before, project)
    for n, member in enumerate(project.members, 1):
        for column, figure in _FIGURES.items():
            if (name := f"a{n}_{column}") in entries.supposed:
                entries.typical[name] = spell(figure.of(member.design) or 0)
    return project


def _with_figure(
    entries: Entries,
    name: str,
    member: Member,
    design: Design,
    figure: _Figure,
    usual: float | None,
) -> Design:
    if (present := figure.of(design)) is None:
        return design
    if figure.path in design.typical:
        entries.fall_back(name, spell(present))
    else:
        entries.suppose(name, present)
        if usual is not None:
            entries.fall_back(name, spell(usual))
    spec = INPUTS[figure.spec]
    label = Text("{case}: {message}", case=member.name, message=spec.label)
    value = entries.number(name, replace(spec, label=label), required=True)
    ours = {figure.path} if name in entries.supposed else set()
    design = replace(design, typical=design.typical - {figure.path} | ours)
    # A link spells a figure to fewer digits than it may have.
    return design if value is None or spell(value) == spell(present) else figure.put(design, value)


def with_rate(entries: Entries, project: Project) -> Project:
    """One rate for all axes. Rates that differ stay until one is typed."""
    rates = rates_of(project)
    shared, daily = next(iter(rates))
    is_shared = len(rates) == 1 and not daily
    if is_shared and shared:
        entries.suppose("cycles_per_min", shared)
    rate = entries.number("cycles_per_min")
    if "cycles_per_min" in entries.faults or rate == (shared if is_shared else None):
        return project
    for member in project.members:
        travel = replace(member.design.travel, cycles_per_min=rate, cycles_per_day=None)
        design = replace(member.design, travel=travel)
        design = replace(design, typical=design.typical - {"axis.motion.cycles_per_day"})
        for fault in faults_of(design):
            entries.refuse(
                "cycles_per_min", Text("{case}: {message}", case=member.name, message=fault.message)
            )
        project = project.with_member(replace(member, design=design))
    return project


def shared_answers(project: Project) -> dict[str, str]:
    """An answer is empty where the axes differ in it. The frame is that under the lowest ones."""
    return {name: _shared(name, _asked(project, name)) for name in ("frame", "surroundings", "job")}


def _asked(project: Project, question: str) -> list[Member]:
    return [member for member in project.members if question != "frame" or not member.on]


def _shared(question: str, members: Sequence[Member]) -> str:
    each = {answers_of(m.design.application, m.design.environment)[question] for m in members}
    return each.pop() if len(each) == 1 else ""


def with_answers(entries: Entries, project: Project) -> Project:
    allowed = {"frame": get_args(Frame), "surroundings": SURROUNDINGS, "job": get_args(Job)}
    for name, present in shared_answers(project).items():
        answer = entries.choice(name, allowed[name], present, Text("Machine"))
        for member in _asked(project, name) if answer != present else ():
            project = project.with_member(
                replace(member, design=_answered(member.design, name, answer))
            )
    return project


def _answered(design: Design, question: str, answer: str) -> Design:
    given: dict[str, str] = {question: answer}
    environment: str = design.environment
    if question == "surroundings":
        environment, dirt = SURROUNDINGS[answer]
        given = {"dirt": dirt}
    return replace(
        design,
        application=replace(design.application or Application(), **given),  # type: ignore[arg-type]
        environment=environment,  # type: ignore[arg-type]
        typical=design.typical - {f"application.{question}"},
    )


def with_count(entries: Entries, project: Project) -> Project:
    if project.count > 1:
        entries.suppose("machines", project.count)
    entries.fall_back("machines", "1")
    return replace(project, count=int(entries.number("machines", _COUNT) or project.count))


def with_title(entries: Entries, project: Project) -> Project:
    name, author = _titles(entries, project)
    return replace(project, name=name or project.name, author=author)


def _titles(entries: Entries, project: Project) -> Iterator[str]:
    for name, label in (("name", Text("Name of the machine")), ("author", Text("Author"))):
        entries.typed.setdefault(name, getattr(project, name))
        yield read_name(entries, name, label, LONGEST_PROJECT_NAME)
