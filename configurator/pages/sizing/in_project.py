"""An axis's page within a machine: the way back, and what its changes do to the other axes."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

from calculations.text import Text
from catalog import store
from catalog.snapshot import Catalog
from configurator.documents.cad.machine_picture import machine_picture
from configurator.engine.design.model import Design
from configurator.engine.kit import Kit
from configurator.engine.projects.changes import change_in_words
from configurator.engine.projects.faults import project_faults
from configurator.engine.projects.following import followed, typical_design
from configurator.engine.projects.model import Project
from configurator.engine.projects.sizing import SizedAxis, size_project
from configurator.engine.selection.ranking import Scope
from configurator.pages.sizing.presentation import inline
from configurator.pages.sizing.project_link import project_url
from configurator.quotes.prices.shown import ranking_price
from configurator.web.queries import query_of
from configurator.web.voice import current_voice


@dataclass(frozen=True, slots=True)
class InProject:
    """Without `others`, `back_url` leads to the machine as it was.

    `kept` names the kit that was chosen before, where the page shows none in its place.
    """

    project: Project
    name: str
    back_url: str
    others: list[tuple[SizedAxis, Text | None]] | None = None
    picture: object = ""
    fault: Text | None = None
    kept: str = ""


def in_project(catalog: Catalog, design: Design, scope: Scope, is_sound: bool) -> InProject | None:
    if design.within is None:
        return None
    before, name = design.within.project, design.within.name
    project = with_design(design, scope) if is_sound else before
    faults = project_faults(project)
    if faults or not is_sound:
        return InProject(
            before, name, project_url(before), fault=faults[0].message if faults else None
        )
    sized = size_project(catalog, project, ranking_price())
    others = [
        (axis, change_in_words(was.outcome, axis.member.outcome))
        for axis, was in zip(sized.axes, before.members, strict=True)
        if axis.name != name
    ]
    picture = inline(machine_picture(sized, current_voice(), name))
    own = sized.project.member(name)
    kept = own.outcome.kit if own.outcome and own.design.guide and not design.guide else ""
    return InProject(project, name, project_url(project), others, picture, kept=kept)


def machine_link(
    design: Design, kit: Kit | None, item: Mapping[str, str]
) -> tuple[Text, str] | None:
    """`kit` is None if none could be rated. Looking at a recommended one does not choose it."""
    if (within := design.within) is None:
        return None
    member, more = within.project.member(within.name), f"&{query_of(item)}" if item else ""
    if kit is None:
        return Text("Back to the machine"), project_url(within.project) + more
    if not member.outcome or member.outcome.kit != kit.name:
        return Text("Use this kit in the machine"), project_url(with_design(design)) + more
    design = replace(design, guide=member.design.guide and design.guide)
    return Text("Back to the machine"), project_url(with_design(design)) + more


def with_design(design: Design, scope: Scope | None = None) -> Project:
    """The design's project, with this design in its place. It keeps its earlier outcomes.

    A kit that was chosen stays until the design names another.
    """
    before, project, name = _put_in(design, scope)
    return followed(
        store.current(), before, project, but=name if _has_another_picture(design) else ""
    )


def typical_within(design: Design) -> Design | None:
    """The design whose typical figures the machine's page would give this axis."""
    before, project, name = _put_in(design, None)
    if _has_another_picture(design):
        return None
    return typical_design(store.current(), before, project, name)


def _has_another_picture(design: Design) -> bool:
    """An axis that stands alone can take one on its own page, with that one's typical figures."""
    assert design.within is not None
    was = design.within.project.member(design.within.name).design
    return design.machine != was.machine and not design.stack.others


def _put_in(design: Design, scope: Scope | None) -> tuple[Project, Project, str]:
    assert design.within is not None
    before, name = design.within.project, design.within.name
    member = before.member(name)
    design = replace(design, within=None, guide=design.guide or member.design.guide)
    member = replace(member, design=design, scope=scope or member.scope)
    return before, before.with_member(member), name
