"""Sizing a whole machine from the top down, as each carrier bears the kits above it."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from calculations.notices import Notice, by_urgency, error, warning
from calculations.text import Text
from catalog.capacity import slider_of
from catalog.snapshot import Catalog
from configurator.engine.design.checking import DesignReport, as_design_report, check_design
from configurator.engine.design.model import Design
from configurator.engine.projects.model import Member, Outcome, Project
from configurator.engine.recommending.choosing import PriceOf, Recommendation
from configurator.engine.recommending.ways_out import recommend_for

LineAndSize = tuple[str, int]


@dataclass(frozen=True, slots=True)
class SizedAxis:
    """`report` is that of its chosen or recommended kit, and None if there is none to recommend.

    `advice` is there unless the user chose the kit. `notices` add to the report's.
    """

    member: Member
    design: Design
    report: DesignReport | None
    advice: Recommendation | None
    notices: tuple[Notice, ...]

    @property
    def name(self) -> str:
        return self.member.name

    @property
    def passes(self) -> bool:
        return self.report is not None and self.report.passes


@dataclass(frozen=True, slots=True)
class SizedProject:
    """`project` has each axis's new outcome. `axes` are in its order."""

    project: Project
    axes: tuple[SizedAxis, ...]

    @property
    def passes(self) -> bool:
        return all(axis.passes for axis in self.axes)

    @property
    def has_parts(self) -> bool:
        """Whether any axis has a kit from the catalogue."""
        return any(axis.report and axis.report.kit.is_orderable for axis in self.axes)

    @property
    def with_its_kits(self) -> Project:
        """The project with every kit as a chosen one, as it is ordered."""
        members = (
            replace(a.member, design=replace(a.report.design, within=None))
            if a.report
            else a.member
            for a in self.axes
        )
        return replace(self.project, members=tuple(members))


def size_project(
    catalog: Catalog,
    project: Project,
    price_of: PriceOf | None = None,
    only: LineAndSize | None = None,
) -> SizedProject:
    """For a project without faults. A kit that the user chose is checked, and never replaced.

    With `only`, the others come from that line and size.
    """
    found: dict[str, tuple[DesignReport | None, Recommendation | None]] = {}
    for member in project.top_down:
        found[member.name] = _sized(catalog, project.design_of(member.name), member, price_of, only)
        project = project.with_member(replace(member, outcome=_outcome(found[member.name][0])))
    axes = []
    for member in project.members:
        (report, advice), design = found[member.name], project.design_of(member.name)
        # Its links then hold the outcomes of all, and not only of those above it.
        report = report and replace(report, design=replace(report.design, within=design.within))
        above = [(each.name, found[each.name][0]) for each in project.above(member.name)]
        notices = by_urgency([*_of_the_advice(advice, report), *_of_kits_above(above)])
        axes.append(SizedAxis(member, design, report, advice, notices))
    return SizedProject(project, tuple(axes))


def _sized(
    catalog: Catalog,
    design: Design,
    member: Member,
    price_of: PriceOf | None,
    only: LineAndSize | None,
) -> tuple[DesignReport | None, Recommendation | None]:
    if design.guide:
        return check_design(catalog, design), None
    advice = recommend_for(catalog, design, member.scope, price_of)
    for row in advice.ranking.tolist():
        first = advice.selection.screening.table.rows[row].rails[0]
        if only in (None, (first.line.id, first.size)):
            return as_design_report(advice.selection.report(row), design.to_recommend), advice
    return None, advice


def _outcome(report: DesignReport | None) -> Outcome:
    if report is None or not report.rails:
        return Outcome()
    figures = report.least_life_km, report.static_safety, _borne_kg(report)[0]
    return Outcome(report.kit.name, report.passes, *figures)


def _borne_kg(report: DesignReport) -> tuple[float, bool]:
    """What is known of the kit's mass, and whether that is all.

    Rails that move are among the axis's own masses. A custom block has no mass.
    """
    if not report.kit.is_orderable:
        return 0, True
    kg, is_whole = 0.0, True
    for mounted in report.kit.mounted_rails:
        product = mounted.configuration
        masses = [slider_of(each).mass_kg for each in mounted.sliders]
        if product.rail and not mounted.moves:
            length_mm = product.length_mm or report.needed_length_mm or 0
            masses.append(product.rail.mass_kg_m * length_mm / 1000)
        kg, is_whole = kg + sum(filter(None, masses)), is_whole and None not in masses
    return round(kg, 6), is_whole


def _of_the_advice(advice: Recommendation | None, report: DesignReport | None) -> Iterator[Notice]:
    for notice in advice.cautions if advice else ():
        if report is None:
            yield error(notice.rule, notice.field, notice.message)
        elif notice not in report.notices:
            yield notice


def _of_kits_above(above: list[tuple[str, DesignReport | None]]) -> Iterator[Notice]:
    for name, report in above:
        if report is None or not report.rails:
            message = Text("{axis} has no kit yet, so no mass is counted for one.", axis=name)
            yield warning("kit-mass-unknown", "axis", message)
        elif not _borne_kg(report)[1]:
            message = Text(
                "The mass of the sliders of {axis} is not published. Add it to that axis's masses.",
                axis=name,
            )
            yield warning("kit-mass-unknown", "axis", message)
