"""A row of a parts list that names a guide which is not ours, whether its model is known or not."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace

from calculations.notices import Notice, info, warning
from calculations.text import Text
from catalog.codes.recognition import names_an_added_guide
from catalog.configuration import LONGEST_RAIL_MM, MOST_SLIDERS
from catalog.spares.candidates import round_shaft
from catalog.spares.enquiry import Enquiry
from catalog.spares.markings import Marking, read_marking
from catalog.spares.marks import names_a_reference
from catalog.spares.prose.counts import Counts, counts_in
from catalog.spares.prose.lengths import described_lengths_mm, end_distances_mm
from catalog.spares.prose.subject import names_another_thing
from catalog.spares.prose.vocabulary import GUIDES, RAIL, RAILS, SLIDERS
from catalog.spares.unknown_guides import (
    is_plainly_a_guide,
    names_a_maker,
    names_a_series,
    with_a_sign,
)
from configurator.importing.parts import cells
from configurator.importing.parts.answers import Answer
from configurator.importing.parts.context import Context
from configurator.importing.parts.other_makers import OtherMakers, Spare
from configurator.importing.parts.pairing import Place, telling_words
from configurator.importing.parts.quantities import Quantities, Times
from configurator.importing.tables.numbers import BadCell
from configurator.importing.tables.rows import Row, shown

_SLIDER_WORD = re.compile(rf"\b{SLIDERS}", re.IGNORECASE)
_RAIL_WORD = re.compile(rf"\b(?:{RAILS}|{GUIDES})", re.IGNORECASE)
_BLOCKS_OWN_LENGTH = 1.2
_NOT_KNOWN = warning(
    "guide-not-known",
    "code",
    Text("This guide's model is not known here. Measure it to find a spare, or ask sales."),
)


@dataclass(frozen=True, slots=True)
class Named:
    """`text` names the guide. `aside` is a cell that seems to name something else."""

    text: str
    is_known: bool
    aside: str = ""
    counted: Counts | None = None  # What the row said, before its text was typed anew.


@dataclass(frozen=True, slots=True)
class GuideReader:
    context: Context
    quantities: Quantities
    other_makers: OtherMakers

    def named(self, row: Row, texts: Sequence[str], by_words: bool) -> Named | None:
        """Without `by_words`, a guide that is not known needs its maker or its series."""
        finder, whole = self.context.finder, "; ".join(texts)
        has_name = names_a_reference(finder.catalog, whole) or round_shaft(whole)
        if has_name and (text := self.other_makers.text_in(texts)):
            return Named(text, True, next((cell for cell in texts if cell not in text), ""))
        if not self.context.reading.is_prose:
            beside = (cell for cell in row.cells if isinstance(cell, str) and cell not in texts)
            texts = [*(cell for cell in beside if self._tells_the_make(cell)), *texts]
        text = "; ".join(texts)
        if not is_plainly_a_guide(text) or names_an_added_guide(finder.catalog, text):
            return None
        is_sure = names_a_series(text) or names_a_maker(text)
        return (
            Named(text, False)
            if is_sure or (by_words and not finder.names_a_maker(texts))
            else None
        )

    def _tells_the_make(self, cell: str) -> bool:
        is_short = 1 < len(cell) < 40 and not cell[0].isdigit()
        return (
            is_short
            and (names_a_maker(cell) or names_a_series(cell))
            and not names_another_thing(cell)
        )

    def counts(self, named: Named) -> Counts:
        return _counts(named, read_marking(self.other_makers.catalog, named.text))

    def read(
        self, row: Row, named: Named, times: Times, answer: Answer, section: int
    ) -> tuple[int | None, Spare]:
        """The row's quantity and its spare."""
        own: list[Notice] = []
        doubt: Notice | None = None
        marking = read_marking(self.other_makers.catalog, named.text) if named.is_known else None
        try:
            enquiry = self._enquiry(row, named, marking, answer)
        except BadCell as bad:
            enquiry, doubt = Enquiry(named.text), warning(bad.rule, "code", bad.message)
        said = _counts(named, marking)
        is_block = _is_a_block(marking, named.text, enquiry) if marking else not said.rails
        quantity, count = self._numbers(row, named, said, is_block, times, answer, own)
        # A count in the code itself stands, unless a person corrects it.
        is_coded = marking and marking.count and not answer.count
        settled = {"length_mm": answer.length_mm, "end_mm": answer.end_mm}
        settled["sliders_per_rail"] = (count or is_block) and not is_coded
        enquiry = replace(enquiry, count=count or (1 if is_block and said.sliders else None))
        if named.is_known:
            spare = self.other_makers.spare(enquiry, frozenset(filter(settled.get, settled)))
        else:
            spare = Spare(enquiry, (_NOT_KNOWN,), said=said.numbers.quantity)
        is_read = count or (said.numbers.quantity > 1 and not is_block)
        if quantity and is_read and not (answer.quantity or answer.count):
            own.append(_reading(quantity, count or (marking and marking.count) or 1))
        if named.aside:
            message = Text(
                "The row also says “{words}”. Check that it is a guide.", words=shown(named.aside)
            )
            own.append(warning("guide-doubted", "code", message))
        if any(notice.rule == "numbers-unclear" for notice in own):
            others = tuple(notice for notice in spare.notices if notice.rule != "numbers-unclear")
            spare = replace(spare, code=spare.code if count else "", notices=others)
        if marking and answer.model:
            spare = replace(spare, models=[block.model for block in marking.blocks])
        place = self._place(row, marking, spare, is_block, section) if marking else None
        spare = replace(spare, own=tuple(own), place=place)
        return quantity, replace(spare, code="", notices=(doubt,), place=None) if doubt else spare

    def _enquiry(self, row: Row, named: Named, marking: Marking | None, answer: Answer) -> Enquiry:
        table, asides = self.context.reading.table, self.context.asides(row)
        length_mm = answer.length_mm or self.context.length_mm(row)
        if not (length_mm or (marking and marking.lengths_mm)):
            stated = described_lengths_mm(asides if marking else [named.text, *asides])
            length_mm = stated.pop() if len(stated) == 1 else None
        shortest_mm = _BLOCKS_OWN_LENGTH * marking.blocks[0].length_mm if marking else 1
        is_a_rails = length_mm and (answer.length_mm or shortest_mm <= length_mm <= LONGEST_RAIL_MM)
        end_mm = answer.end_mm or cells.end_mm(table.cell(row, "end"))
        return Enquiry(
            named.text,
            model=answer.model,
            length_mm=round(length_mm) if length_mm and is_a_rails else None,
            end_mm=end_mm or next(iter(end_distances_mm([named.text, *asides])), None),
            preload=cells.option(table.cell(row, "preload")),
        )

    def _numbers(
        self,
        row: Row,
        named: Named,
        said: Counts,
        is_block: bool,
        times: Times,
        answer: Answer,
        notices: list[Notice],
    ) -> tuple[int | None, int | None]:
        quantity, count = answer.quantity, None if is_block else said.numbers.count
        try:
            listed, count = self.quantities.of_guide(row, named.text, said, is_block)
            quantity = quantity or self.quantities.in_all(row, listed, times, notices)
        except BadCell as bad:
            is_answered = quantity and (answer.count or bad.rule != "numbers-unclear")
            notices += [] if is_answered else [warning(bad.rule, "quantity", bad.message)]
        count = answer.count or count
        return quantity, min(count, MOST_SLIDERS + 1) if count else None

    def _place(
        self, row: Row, marking: Marking, spare: Spare, is_block: bool, section: int
    ) -> Place | None:
        is_rail = len(marking.blocks) > 1 and not marking.unlisted_style
        if marking.others or not spare.parts or not (is_rail or is_block):
            return None
        model = spare.enquiry.model if is_rail else marking.blocks[0].model
        words = telling_words(" ".join([marking.words, *self.context.labels(row)]))
        return Place(row.number, marking.blocks[0].rail_family, is_rail, model, words, section)


def _reading(quantity: int, count: int) -> Notice:
    """A number in words is easily misread, so the reading is shown."""
    message = Text(
        "The text is read as {quantity} of this part; sliders on each: {count}.",
        quantity=quantity,
        count=count,
    )
    return info("numbers-read", "quantity", message)


def _counts(named: Named, marking: Marking | None) -> Counts:
    said = counts_in(marking.words if marking else with_a_sign(named.text))
    return said if said.is_stated else named.counted or said


def _is_a_block(marking: Marking, text: str, enquiry: Enquiry) -> bool:
    """A row that calls it one may repeat its rail's length."""
    if len(marking.blocks) > 1 or RAIL in marking.words or marking.lengths_mm or marking.count:
        return False
    is_called_one = _SLIDER_WORD.search(text) and not _RAIL_WORD.search(text)
    return not enquiry.length_mm or bool(is_called_one)
