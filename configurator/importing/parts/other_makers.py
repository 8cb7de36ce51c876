"""Rows that name another maker's guide, and what can be ordered in their place."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace

from calculations.notices import Notice, info, warning
from calculations.text import Text
from catalog.codes.keys import write_order_code
from catalog.configuration import Configuration
from catalog.products import BallRail
from catalog.snapshot import Catalog
from catalog.spares.candidates import is_another_makers
from catalog.spares.enquiry import Enquiry
from catalog.spares.identify import Identified, identify
from catalog.spares.marks import marks_in
from catalog.spares.questions import name_of
from catalog.spares.remarks import END_NOT_MEASURED
from configurator.engine.line_request import MOST_LINES
from configurator.web.voice import say

_DOUBTS = ("marking-overruled", "several-guides", "numbers-unclear")


@dataclass(frozen=True, slots=True)
class Spare:
    """`code`, `each` times over, bolts on in place of one; it is empty until that is certain.

    `said` is the quantity that the text itself gives.
    """

    enquiry: Enquiry
    notices: tuple[Notice, ...] = ()
    code: str = ""
    each: int = 1
    said: int = 1
    parts: Sequence[Configuration] = ()

    def in_doubt(self, notice: Notice) -> "Spare":
        return replace(self, code="", notices=(notice, *self.notices))


Counted = tuple[int, int | None, Spare]  # a row's number and quantity, and its spare


@dataclass
class OtherMakers:
    """Remembers its answers, for one file."""

    catalog: Catalog
    _spares: dict[str, Spare] = field(default_factory=dict)

    def text_in(self, cells: Sequence[str]) -> str:
        """The cells as one marking; empty if they name no other maker's guide."""
        # A number after a name is read as its length, so the other cells go first.
        ordered = sorted(cells, key=lambda cell: bool(next(marks_in(self.catalog, cell), None)))
        text = "; ".join(ordered)
        return text if is_another_makers(self.catalog, text) else ""

    def spare(self, enquiry: Enquiry) -> Spare:
        if (key := repr(enquiry)) not in self._spares:
            if len(self._spares) >= MOST_LINES:
                return Spare(enquiry)  # More than a basket holds; each costs many code checks.
            self._spares[key] = _spare(enquiry, identify(self.catalog, enquiry))
        return self._spares[key]

    def paired(self, rows: Iterable[Counted]) -> dict[int, Spare]:
        """New spares by row, where rails and their one kind of block stand in separate rows."""
        families = defaultdict[str, list[Counted]](list)
        for row in rows:
            if row[2].parts and isinstance(rail := row[2].parts[0].rail, BallRail):
                families[rail.family].append(row)
        return {n: spare for family in families.values() for n, spare in self._pair(family).items()}

    def _pair(self, family: Sequence[Counted]) -> dict[int, Spare]:
        rails = [row for row in family if len(row[2].parts) > 1]
        blocks = [row for row in family if len(row[2].parts) == 1 and not row[2].parts[0].length_mm]
        if not rails or len(blocks) != 1 or not all(row[1] for row in (*rails, *blocks)):
            return {}
        number, quantity, block = blocks[0]
        count, left_over = divmod(quantity or 0, sum(row[1] or 0 for row in rails))
        message = Text(
            "The blocks of row {row} are shared among its rails: {count} on each.",
            row=str(number),
            count=count,
        )
        if left_over:
            message = Text(
                "The sliders do not divide among the rails. Give the number on each rail."
            )
        shared, found = warning("blocks-shared", "quantity", message), {}
        for at, _, rail in rails:
            text = f"{rail.enquiry.text}; {block.enquiry.text}"
            both = replace(
                rail.enquiry, text=text, model=name_of(block.parts[0]), count=count or None
            )
            spare = self.spare(replace(both, preload=block.enquiry.preload or both.preload))
            found[at] = (
                spare.in_doubt(shared)
                if left_over
                else replace(spare, notices=(shared, *spare.notices))
            )
        message = Text("These blocks are replaced together with their rails.")
        return found | {number: replace(block, notices=(info("with-rails", "code", message),))}


def _spare(enquiry: Enquiry, found: Identified) -> Spare:
    asked = tuple(notice for notice in found.notices if notice.severity != "info")
    spare = Spare(enquiry, asked, said=found.quantity, parts=found.parts)
    best = next(iter(found.replacements), None)
    is_sure = not any(notice.rule in _DOUBTS for notice in asked)
    if not (best and best.equivalent.bolts_on and found.can_order(best) and is_sure):
        return spare
    code, lost = write_order_code(best.product), [loss.label for loss in best.equivalent.losses]
    if best.equivalent.fit == "drop-in":
        verdict = info("replacement", "code", Text("{code} is a drop-in.", code=code))
    else:
        message = Text("{code} bolts on, but loses in: {losses}.", code=code, losses=lost)
        verdict = warning("replacement", "code", message)
    notices = (verdict, *asked, *best.equivalent.warnings)
    return replace(spare, notices=notices, code=code, each=best.equivalent.quantity)


def replacement_note(name: str, notices: Iterable[Notice]) -> str:
    """For the order line, so that sales do not take an assumed hole pattern as firm."""
    if any(notice.rule == END_NOT_MEASURED for notice in notices):
        return say(Text("In place of {name}; end distance not measured", name=name[:80]))
    return say(Text("In place of {name}", name=name[:80]))
