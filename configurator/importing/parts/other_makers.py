"""Other makers' guides in a parts list, and what can be ordered in their place."""

import re
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass, field, replace

from calculations.notices import Notice, info, warning
from calculations.text import Text
from catalog.codes.keys import write_order_code
from catalog.configuration import Configuration
from catalog.snapshot import Catalog
from catalog.spares.candidates import is_another_makers
from catalog.spares.enquiry import Enquiry
from catalog.spares.identify import Identified, identify
from catalog.spares.marks import marks_in
from catalog.spares.prose.subject import names_another_thing
from catalog.spares.questions import name_of
from catalog.spares.remarks import END_NOT_MEASURED
from catalog.spares.unknown_guides import names_a_series
from configurator.engine.line_request import MOST_LINES
from configurator.importing.parts.pairing import Pair, Place, pairs_among
from configurator.web.voice import say

_OVERRULED = "marking-overruled"
_DOUBTS = (_OVERRULED, "several-guides", "numbers-unclear", "length-conflict")
_UNDIVIDED = warning(
    "blocks-shared",
    "quantity",
    Text("The sliders do not divide among the rails. Give the number on each rail."),
)
_CLAUSE = re.compile(r"(;|, |\.\s+(?=[0-9])| \+ | (?:and|und|e|et|и) )")


@dataclass(frozen=True, slots=True)
class Spare:
    """`code`, `each` times over, bolts on in place of one; it is empty until that is certain.

    `said` is the quantity that the text itself gives, and `own` what is noted about the row.
    `settled` are the fields in which the enquiry is known to be right, whatever its text says.
    Blocks that are replaced with their rails have those rails' rows in `with_rows`.
    """

    enquiry: Enquiry
    notices: tuple[Notice, ...] = ()
    code: str = ""
    each: int = 1
    said: int = 1
    parts: Sequence[Configuration] = ()
    place: Place | None = None
    own: tuple[Notice, ...] = ()
    settled: frozenset[str] = frozenset()
    models: Sequence[str] = ()
    with_rows: tuple[int, ...] = ()

    def in_doubt(self, notice: Notice) -> "Spare":
        return replace(self, code="", notices=(notice, *self.notices))

    @property
    def count(self) -> int | None:
        return self.enquiry.count or (self.parts[0].count if self.parts else None)

    @property
    def length_mm(self) -> int | None:
        return self.enquiry.length_mm or (self.parts[0].length_mm if self.parts else None)


Counted = tuple[int, int | None, Spare]  # a number that tells the rows apart, and the quantity


@dataclass
class OtherMakers:
    """Remembers its answers, for one file."""

    catalog: Catalog
    _spares: dict[str, Spare] = field(default_factory=dict)

    def text_in(self, cells: Sequence[str]) -> str:
        """The cells as one marking; empty if they name no other maker's guide.

        A cell that speaks of something else, such as the axis's motor, is left out.
        """
        named = [cell for cell in cells if next(marks_in(self.catalog, cell), None)]
        others = [cell for cell in cells if cell not in named]
        # A number after a name is read as its length, so the other cells go first.
        if is_another_makers(self.catalog, text := "; ".join([*others, *named])):
            return text
        guides = [cell for cell in named if is_another_makers(self.catalog, cell)]
        plain = [cell for cell in others if not names_another_thing(cell)]
        return "; ".join([*plain, *guides]) if guides else ""

    def guides_in(self, line: str, ours: Collection[str] = ()) -> list[str]:
        """A line of a mail, cut where another guide begins. Parts with `ours` are left out."""
        found, last = [""], ""
        pieces = _CLAUSE.split(line)
        for joint, clause in zip(["", *pieces[1::2]], pieces[::2], strict=True):
            mark = next(marks_in(self.catalog, clause), None)
            is_known_by_name = names_a_series(clause) or any(code in clause for code in ours)
            family = mark.blocks[0].rail_family if mark else clause * is_known_by_name
            if family and last and family != last:
                found.append(clause)
            else:
                found[-1] += joint + clause
            last = family or last
        return [text for text in found if not any(code in text for code in ours)]

    def spare(self, enquiry: Enquiry, settled: frozenset[str] = frozenset()) -> Spare:
        if (key := repr((enquiry, sorted(settled)))) not in self._spares:
            if len(self._spares) >= MOST_LINES * (2 if enquiry.model else 1):
                return Spare(enquiry)  # More than a basket holds; each costs many code checks.
            self._spares[key] = _spare(enquiry, identify(self.catalog, enquiry), settled)
        return self._spares[key]

    def paired(self, rows: Iterable[Counted]) -> dict[int, Spare]:
        """New spares by the rows' numbers, where rails and their blocks stand in separate rows."""
        counted = {n: (quantity, spare) for n, quantity, spare in rows if quantity and spare.place}
        spares = {n: spare for n, (_, spare) in counted.items()}
        places = [
            replace(spare.place, number=n, quantity=quantity, count=spare.count)
            for n, (quantity, spare) in counted.items()
            if spare.place
        ]
        found: dict[int, Spare] = {}
        for pair in pairs_among(places):
            block = spares[pair.blocks[0].number]
            for rail in pair.rails:
                found[rail.number] = self._with_blocks(spares[rail.number], block, pair)
            found |= {each.number: _with_rails(spares[each.number], pair) for each in pair.blocks}
        return found

    def _with_blocks(self, rail: Spare, block: Spare, pair: Pair) -> Spare:
        count = rail.count or pair.count
        enquiry = replace(
            rail.enquiry,
            text=f"{rail.enquiry.text}; {block.enquiry.text}",
            model=name_of(block.parts[0]),
            count=count,
            length_mm=rail.length_mm,
            preload=block.enquiry.preload or rail.enquiry.preload,
        )
        spare = self.spare(enquiry, rail.settled | {"sliders_per_rail"})
        spare = replace(spare, own=rail.own, models=rail.models if rail.enquiry.model else ())
        if count is None:
            return replace(spare, notices=()).in_doubt(_UNDIVIDED)
        message = Text(
            "The blocks of row {row} are shared among its rails: {count} on each.",
            row=", ".join(str(each.row) for each in pair.blocks[:10]),
            count=count,
        )
        shared = warning("blocks-shared", "quantity", message)
        return replace(spare, notices=(shared, *spare.notices))


def _with_rails(block: Spare, pair: Pair) -> Spare:
    if pair.taken is None:
        return replace(block, code="", notices=(_UNDIVIDED,))
    if pair.taken != pair.listed:
        message = Text(
            "The rails take {taken} blocks, but the list has {listed}.",
            taken=pair.taken,
            listed=pair.listed,
        )
        return replace(block, code="", notices=(warning("blocks-left", "quantity", message),))
    message = Text("These blocks are replaced together with their rails.")
    rows = tuple(rail.row for rail in pair.rails)
    return replace(block, code="", notices=(info("with-rails", "code", message),), with_rows=rows)


def _spare(enquiry: Enquiry, found: Identified, settled: frozenset[str]) -> Spare:
    asked = tuple(
        _as_a_question(notice)
        for notice in found.notices
        if notice.severity != "info" or notice.rule == "count-assumed"
        if notice.rule != "numbers-read"
        and not (notice.field in settled and notice.rule in _DOUBTS)
    )
    models = [name_of(part) for part in found.parts] if found.question else []
    spare = Spare(
        enquiry, asked, said=found.quantity, parts=found.parts, settled=settled, models=models
    )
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


def _as_a_question(notice: Notice) -> Notice:
    """In a list, neither of two figures is the user's last word."""
    if notice.rule != _OVERRULED:
        return notice
    values = notice.message.values
    message = Text(
        "{label}: the row says both {said} and {used}. Give the right one.",
        label=values["label"],
        said=values["said"],
        used=values["used"],
    )
    return replace(notice, message=message)


def replacement_note(name: str, notices: Iterable[Notice]) -> str:
    return note_in_place_of(name, any(notice.rule == END_NOT_MEASURED for notice in notices))


def note_in_place_of(name: str, is_end_open: bool) -> str:
    """For the order line, so that sales do not take an assumed hole pattern as firm."""
    if is_end_open:
        return say(Text("In place of {name}; end distance not measured", name=name[:80]))
    return say(Text("In place of {name}", name=name[:80]))
