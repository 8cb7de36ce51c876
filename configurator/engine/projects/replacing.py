"""What would pass in place of a chosen kit that fails."""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from calculations.text import Text
from catalog.configuration import Configuration
from catalog.rules import resolve
from catalog.snapshot import Catalog
from configurator.engine.axis.case import impossible_motion, with_overtravel
from configurator.engine.axis.check import needed_rail_mm
from configurator.engine.design.checking import DesignReport, check_with, guide_of
from configurator.engine.design.model import Design
from configurator.engine.ordered import Ordered, put_together
from configurator.engine.projects.sizing import SizedAxis
from configurator.engine.recommending.choosing import PriceOf
from configurator.engine.recommending.ways_out import recommend_for
from configurator.engine.recommending.words import product_in_words


class Replacement(NamedTuple):
    """`design` has this kit as its chosen one."""

    words: Text
    code: str
    design: Design


def replacements(
    catalog: Catalog, axis: SizedAxis, price_of: PriceOf | None
) -> Iterator[Replacement]:
    """The same kit on longer rails, and then the recommended one if that is another."""
    if axis.passes or axis.advice or impossible_motion(axis.design.case):
        return
    if longer := axis.report and _on_longer_rails(axis.report):
        words = Text(
            "The same kit would pass with rails of {length:mm}.", length=longer.rails[0].length_mm
        )
        yield Replacement(words, longer.kit.name, longer.design)
    design = replace(axis.design, guide=None).to_recommend
    best = recommend_for(catalog, design, axis.member.scope, price_of).best
    if best and not (longer and longer.kit.name == best.pick.kit.name):
        words = Text("This would pass: {kit}.", kit=product_in_words(best.pick))
        kit = best.pick.kit
        yield Replacement(words, kit.name, replace(design, guide=guide_of(kit)))


def _on_longer_rails(report: DesignReport) -> DesignReport | None:
    case, rails = with_overtravel(report.case), report.rails
    length_mm = max((needed_rail_mm(rail, case) for rail in rails), default=0)
    if not any(rail.length_mm and rail.length_mm < length_mm for rail in rails):
        return None
    made = [longer for rail in rails if (longer := _at_length(rail, length_mm))]
    if len(made) < len(rails):
        return None
    other = check_with(put_together(made, Ordered((), variants=report.kit.variants)), report.design)
    return other if other.passes else None


def _at_length(rail: Configuration, length_mm: int) -> Configuration | None:
    """Its first hole stays where it is, if the new length allows that."""
    draft = replace(rail.draft(), length_mm=length_mm, pieces_mm=())
    kept = resolve(rail.line, draft).configuration
    return kept or resolve(rail.line, replace(draft, end_mm=None)).configuration
