"""The verdict on a design's kit, be it recommended, typed or reopened."""

from collections.abc import Iterator
from dataclasses import dataclass, fields, replace

from calculations.notices import Notice, by_urgency, error, warning
from calculations.text import Text, sentences
from catalog.capacity import slider_of
from catalog.codes.printed import printed_parts
from catalog.custom_block import CustomBlock
from catalog.products import BallBlock
from catalog.snapshot import Catalog
from configurator.engine.axis.case import AxisCase
from configurator.engine.axis.check import AxisReport, check_axis, custom_rails
from configurator.engine.design.model import Design, design_of
from configurator.engine.design.words import Assumption, assumptions, in_a_sentence
from configurator.engine.kit import Kit
from configurator.engine.ordered import Ordered, Rails, ordered_of, read_rails
from configurator.engine.recommending.words import application_cautions
from configurator.engine.selection.candidates import is_less_preloaded, own_preload

_OUR_LIFE = Text("That life is our assumption; enter the one that you need.")
_OUR_FIGURES = {
    "required.life_km": _OUR_LIFE,
    "required.life_years": _OUR_LIFE,
    "misalignment.sideways_mm": Text(
        "That error is our assumption for this frame; enter your own if you know it."
    ),
}


@dataclass(frozen=True, kw_only=True)
class DesignReport(AxisReport):
    """`design` names the kit that was rated, where there is one."""

    design: Design
    assumed: tuple[Assumption, ...]

    @property
    def assumptions(self) -> Text | None:
        return in_a_sentence(self.assumed) or None


def rails_of(catalog: Catalog, design: Design) -> Rails:
    assert design.guide is not None
    if isinstance(design.guide, CustomBlock):
        return custom_rails(catalog, design.guide, design.case)
    rails = read_rails(catalog, design.guide.unprinted(catalog).for_rails(design.layout.rails))
    parts = [part for text in design.guide.codes for part in printed_parts(catalog, text)]
    counted = sum(p.count * p.product.rails for p in parts if p.product and p.product.length_mm)
    if (
        not rails.configurations
        or len(design.guide.codes) > 1
        or counted in (0, design.layout.rails)
    ):
        return rails
    message = Text(
        "The number of rails is {coded} in what you typed, and {described} in the machine. "
        "The machine's number is rated and ordered.",
        coded=counted,
        described=design.layout.rails,
    )
    return replace(rails, notices=(*rails.notices, warning("rail-count-differs", "code", message)))


def check_design(catalog: Catalog, design: Design) -> DesignReport:
    """For a design that has a guide, and no faults."""
    return check_with(rails_of(catalog, design), design)


def check_with(rails: Rails, design: Design) -> DesignReport:
    """The design on these rails, whatever guide it names."""
    return as_design_report(check_rails(rails, design.case), design)


def check_rails(rails: Rails, case: AxisCase) -> AxisReport:
    """`check_axis`, but a second rail that the machine lacks is refused."""
    if len(rails.configurations) > case.axis.layout.rails:
        message = Text("This is a pair of rails, and the machine has one. Make them agree.")
        rails = Rails((), (error("rail-count-differs", "second_code", message),))
    return check_axis(rails, case)


def guide_of(kit: Kit) -> Ordered | CustomBlock:
    """What a design must say for this kit to be rated."""
    first = kit.configurations[0]
    if first.rail:
        return ordered_of(kit)
    block = slider_of(first)
    basis = first.line.spec("basis_km", block)
    assert isinstance(block, BallBlock)
    assert basis is not None
    rated = block.ratings
    moments = rated.mx_nm, rated.my_nm, rated.mz_nm
    return CustomBlock(rated.c_n, rated.c0_n, basis.value, *moments, block.length_mm)


def as_design_report(report: AxisReport, design: Design | None = None) -> DesignReport:
    """Without a design, every figure of the report's case counts as given."""
    if isinstance(report, DesignReport):
        return report
    design = design or design_of(report.case)
    design = replace(design, guide=guide_of(report.kit)) if report.rails else design
    assumed = tuple(assumptions(design))
    notices = [*_owning_up(report, assumed), *_unsuited(report.kit, design)]
    figures = {each.name: getattr(report, each.name) for each in fields(AxisReport)}
    figures["notices"] = by_urgency(notices)
    return DesignReport(**figures, design=design, assumed=assumed)


def _owning_up(report: AxisReport, assumed: tuple[Assumption, ...]) -> Iterator[Notice]:
    """A kit that fails on a figure of ours says whose it is."""
    ours = {each.field for each in assumed} & _OUR_FIGURES.keys()
    if "required.life_km" in ours:
        ours.add("required.life_years")  # One assumption names both.
    for notice in report.notices:
        if notice.severity == "error" and notice.field in ours:
            yield replace(notice, message=sentences([notice.message, _OUR_FIGURES[notice.field]]))
        else:
            yield notice


def _unsuited(kit: Kit, design: Design) -> Iterator[Notice]:
    """What the frame, dirt and job ask beyond the figures. A recommended kit lacks none of it."""
    if design.application is None or not kit.rails:
        return
    application = design.full_application
    yield from application_cautions(design.case, application)
    first = kit.configurations[0]
    is_ball = first.line.kind == "ball"
    if application.job == "precision" and not is_ball:
        message = Text(
            "A roller guide is less stiff and exact than precise positioning usually needs. "
            "Compare a ball guide."
        )
        yield warning("job-not-suited", "application.job", message)
    needed, preload = application.needed_preload(design.case), first.option_code("preload")
    if is_ball and first.rail and is_less_preloaded(first, needed):
        message = Text(
            "This job asks for preload {needed}, and the code has {preload}, which is less stiff.",
            needed=own_preload(first.offered_options, needed),
            preload=preload,
        )
        yield warning("job-not-suited", "preload", message)
    if application.job == "manual" and is_ball:
        message = Text("A ball guide is harder to push by hand. Compare a roller guide.")
        yield warning("job-not-suited", "application.job", message)
    is_open = first.rail and first.rail.holes != "bottom" and not first.option_code("cover")
    if application.dirt == "dusty" and is_ball and is_open and first.kind == "assembly":
        message = Text(
            "Dust gets into a ball guide through the rail's open screw holes. Choose a rail with "
            "caps or a cover, or enclose the axis."
        )
        yield warning("dirt-not-suited", "application.dirt", message)
