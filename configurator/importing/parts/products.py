"""The product that a row of a parts list means: its code, with what the other cells add to it."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from decimal import Decimal
from functools import reduce

from calculations.notices import Notice, error, errors_in, warning
from calculations.text import Text
from catalog.codes.ends import with_end
from catalog.codes.keys import write_order_code
from catalog.codes.reading import Checked, check_draft, verdict_on, with_suggestions
from catalog.codes.spelling import normalise, squeeze
from catalog.configuration import LONGEST_RAIL_MM, Configuration
from catalog.labels import GROUP_LABELS
from catalog.off_sale import for_reading
from catalog.products import RollerRail
from catalog.spares.candidates import rails_beside
from catalog.spares.prose.beside import arrangements, preloads
from catalog.spares.prose.lengths import described_lengths_mm, end_distances_mm, length_beside
from catalog.spares.prose.vocabulary import TREATED
from catalog.spares.questions import WHICH_RAIL
from catalog.spares.rail_names import NamedRail
from catalog.spares.seating import codes_instead, in_its_rails, mismatch, other_slider
from configurator.engine.line_request import LineRequest
from configurator.importing.parts.answers import NO_ANSWER, Answer
from configurator.importing.parts.entries import Entry, Finder, respelled, wants_a_length
from configurator.importing.tables.rows import shown
from configurator.importing.tables.words import fold

_STEP_MM = 80
# Not the digits that are left beside a letter typed for one, as in 0456O.
_OWN_LENGTH = re.compile(
    r"(?<![0-9])(?:[0-9]{5}|(?<![-0-9][^\W\d_L])[0-9]{4}(?![^\W\d_L](?:[0-9/]|$)))(?![0-9])"
    r"|(?<=[-L =])[0-9]{3}$"
)
_SLIDERS_OWN_LENGTH = Decimal("1.5")


@dataclass
class Meant:
    """`notices` are about the row; `checked` has those about its code."""

    finder: Finder
    entry: Entry
    request: LineRequest
    descriptions: Sequence[str]
    most_suggestions: int
    checked: Checked = field(init=False)
    notices: list[Notice] = field(default_factory=list)
    suggestions: tuple[str, ...] = ()
    answer: Answer = NO_ANSWER
    lone: Configuration | None = None

    def settle(
        self, length_mm: Decimal | None, asides: Sequence[str], end_mm: float | None = None
    ) -> None:
        """The figures are from the row's own columns; `asides` are its notes and the like."""
        entry, self.checked = self.entry, self.entry.checked
        words = [text for text in (entry.before, entry.after, *self.descriptions) if text]
        lengths_mm = {length_mm} if length_mm else self._typed_lengths_mm(words)
        lengths_mm = lengths_mm or described_lengths_mm(asides, plain_only=self.checked.valid)
        if self.answer.length_mm:
            lengths_mm = {Decimal(self.answer.length_mm)}
        if self.answer.length_mm or self.answer.count:
            self._take_figures(self.answer.length_mm, self.answer.count)
        if not self.checked.configuration:
            self._complete(lengths_mm)
        elif self.answer.length_mm or not self.answer.code:
            self._compare_lengths(self.checked.configuration, lengths_mm)
        if product := self.checked.configuration:
            is_changed = lengths_mm or self.answer.count or respelled(entry.typed) != entry.typed
            if entry.before or entry.after or is_changed:
                self.request = replace(self.request, code=write_order_code(product))
            if words or asides:
                self._read_words(product, words, asides)
            self._take_ends(product, [end_mm] if end_mm is not None else [], [*words, *asides])
            self._check_with_options()
        self.checked = for_reading(self.finder.catalog, self.checked)
        if entry.bearing == "doubtful" and self.checked.code:
            message = Text(
                "“{words}” names {code}, but may be something else. Confirm it, or leave it out.",
                words=shown(f"{entry.before}{entry.typed}{entry.after}"),
                code=self.checked.code,
            )
            self._ask("code-mentioned", message, [self.request.code])

    def _ask(self, rule: str, message: Text, codes: Sequence[str]) -> None:
        self.notices.append(error(rule, "code", message))
        self.suggestions = self.suggestions or tuple(dict.fromkeys(codes))

    def _take_figures(self, length_mm: int | None, count: int | None) -> None:
        """A ball block gets its rail. A roller slider runs in several, so it stays as it is."""
        line, draft = self.checked.line, self.checked.draft
        if not (line and draft):
            return
        if length_mm and draft.kind == "slider" and line.kind == "ball":
            draft = replace(draft, kind="assembly", count=1, holes="top")
        if count and draft.kind != "assembly":
            message = Text("This code names no rail with sliders. Leave their number out.")
            self.notices.append(error("slider-count", "code", message))
        elif count:
            draft = replace(draft, count=count)
        if draft.kind != "slider":
            self.checked = check_draft(line, draft.with_length(length_mm) if length_mm else draft)

    def _typed_lengths_mm(self, words: Sequence[str]) -> set[Decimal]:
        if not words:
            return set()
        beside = length_beside(self.entry.after) if wants_a_length(self.checked) else None
        return {beside[0]} if beside else described_lengths_mm(words)

    def _complete(self, lengths_mm: set[Decimal]) -> None:
        """A typed length is never replaced: not in the code, and not in a suggestion."""
        checked, catalog = self.checked, self.finder.catalog
        lacks_one = len(lengths_mm) == 1 and not (checked.draft and checked.draft.length_mm)
        if lacks_one and checked.line and checked.draft and checked.kind != "slider":
            checked = check_draft(checked.line, checked.draft.with_length(_whole(*lengths_mm)))
        if not checked.valid and not checked.suggestions:
            typed = respelled(self.entry.typed)
            checked = with_suggestions(catalog, checked, typed, self.most_suggestions)
            own = _OWN_LENGTH.search(typed)
            is_kept = own and all(_has_length(code, int(own[0])) for code in checked.suggestions)
            if not (is_kept or (checked.draft and checked.draft.length_mm)) and (lacks_one or own):
                length_mm = Decimal(own[0]) if own else min(lengths_mm)
                found = (code for each in checked.suggestions for code in self._at(each, length_mm))
                checked = replace(checked, suggestions=tuple(dict.fromkeys(found))[:6])
        self.checked = checked

    def _at(self, code: str, length_mm: Decimal) -> Iterator[str]:
        """The same product in this length, or the lengths next to it."""
        product = verdict_on(self.finder.catalog, code).configuration
        if product is None or not (product.length_mm or product.line.kind == "ball"):
            yield code
            return
        draft = product.draft().with_length(_whole(length_mm))
        if product.kind == "slider":
            draft = replace(draft, kind="assembly", count=1, holes="top")
        other = check_draft(product.line, draft)
        yield from [other.code] if other.code else other.suggestions

    def _compare_lengths(self, product: Configuration, lengths_mm: set[Decimal]) -> None:
        own = {product.length_mm or 0, *product.pieces_mm}
        if (
            not lengths_mm
            or product.accessory
            or any(abs(a - b) < 1 for a in own for b in lengths_mm)
        ):
            return
        code, length_mm = write_order_code(product), max(lengths_mm)
        if product.length_mm:
            message = Text(
                "The code says {coded:mm}, but the row says {stated:mm}. Choose one.",
                coded=product.length_mm,
                stated=float(length_mm),
            )
            self._ask("length-conflict", message, [code, *self._at(code, length_mm)])
        elif product.slider and length_mm > _SLIDERS_OWN_LENGTH * Decimal(product.slider.length_mm):
            message = Text(
                "{code} is a slider without a rail, but the row says {stated:mm}. "
                "Confirm the slider, or give the code of the whole guide.",
                code=code,
                stated=float(length_mm),
            )
            self._ask("length-conflict", message, [*self._at(code, length_mm), code])

    def _read_words(
        self, product: Configuration, words: Sequence[str], asides: Sequence[str]
    ) -> None:
        if product.line.kind == "roller" and product.slider:
            self._take("preload", preloads(words, *asides))
            self._take("arrangement", arrangements(words) if product.count == 2 else set())
        is_plain = "treatment" in product.offered_options and not product.option_code("treatment")
        if (
            is_plain
            and not product.accessory
            and any(map(TREATED.search, map(fold, (*words, *asides))))
        ):
            message = Text("The row speaks of a finish against corrosion, but its code has none.")
            self.notices.append(warning("treatment-in-description", "code", message))

    def _take(self, group: str, codes: set[str]) -> None:
        stated, label = getattr(self.request, group), GROUP_LABELS[group]
        if len(both := codes | ({stated} if stated else set())) > 1:
            message = Text(
                "{group}: the row says {codes}. Give one.", group=label, codes=sorted(both)
            )
            self.notices.append(error("option-conflict", group, message))
            # So that the basket shows the field.
            self.request = replace(self.request, **{group: "/".join(sorted(both))})  # type: ignore[arg-type]
        elif codes and not stated:
            code = codes.pop()
            self.request = replace(self.request, **{group: code})  # type: ignore[arg-type]
            message = Text("{group} {code} was taken from the description.", group=label, code=code)
            self.notices.append(warning(f"{group}-from-description", group, message))

    def _take_ends(self, product: Configuration, ends_mm: list[float], words: list[str]) -> None:
        """A roller rail's own end distance may be repeated; any other goes to the rules."""
        if self.answer.end_mm:
            product = replace(product, end_mm=None)
        elif product.line.kind == "ball":
            ends_mm += end_distances_mm(words)
        own_mm = product.rail.end_mm if isinstance(product.rail, RollerRail) else product.end_mm
        if product.length_mm and (others := [end for end in ends_mm if end != own_mm]):
            code = reduce(with_end, dict.fromkeys(others), write_order_code(product))
            self.request, self.checked = replace(self.request, code=code), self.finder.check(code)

    def _check_with_options(self) -> None:
        if errors_in(self.notices):
            return
        if self.request.preload or self.request.arrangement or self.request.pieces_mm:
            self.checked = self.request.check(self.finder.catalog)

    def seat(self, words: str) -> None:
        """A lone slider is the one for the rail that its words name, as on the spares page."""
        catalog, part = self.finder.catalog, self.checked.configuration
        if part is None or part.kind not in ("rail", "slider"):
            return
        rails = rails_beside(catalog, words) if words and part.slider else []
        if not rails:
            self.lone = None if self.answer.code and part.slider else part
            return
        codes, own = self.finder.codes_in(part, rails), write_order_code(part)
        if self.answer.code or not codes:
            if all(placed.slider is not part.slider for placed in in_its_rails(part, rails, False)):
                self._refuse(part, rails)
        elif len(codes) > 1:
            sliders = {placed.slider for placed in in_its_rails(part, rails, False)}
            if sliders != {part.slider}:
                self._ask(WHICH_RAIL.rule, WHICH_RAIL.prompt, codes)
        elif codes != (own,):
            self.request = replace(self.request, code=codes[0])
            self.checked = self.finder.check(codes[0])
            self._check_with_options()
            self.checked = for_reading(catalog, self.checked)
            if (new := self.checked.configuration) and new.slider is not part.slider:
                self.notices.append(replace(other_slider(part, new), field="code"))

    def _refuse(self, part: Configuration, rails: Sequence[NamedRail]) -> None:
        """A code that a person has typed over the row stands, with a warning."""
        fault = replace(mismatch(part, rails), field="code")
        if self.answer.code:
            self.notices.append(replace(fault, severity="warning"))
            return
        self.notices.append(fault)
        self.suggestions = ()
        self.checked = Checked(None, (), codes_instead(self.finder.catalog, part, rails))

    def compare_with(self, others: Sequence[Entry]) -> None:
        """Another cell may give another code for the same kind of thing."""
        code = self.checked.code or ""
        for other in others if code and not self.answer.code else ():
            is_alike = other.checked.valid and other.checked.kind == self.checked.kind
            is_start = squeeze(normalise(code)).startswith(squeeze(normalise(other.typed)))
            if (
                is_alike
                and other.bearing == "meant"
                and other.checked.code != code
                and not is_start
            ):
                message = Text("The row names both {codes}. Choose one.", codes=[code, other.typed])
                self._ask("code-conflict", message, [code, other.checked.code or ""])


def _has_length(code: str, length_mm: int) -> bool:
    """Or the next that is made."""
    return any(abs(int(n) - length_mm) < _STEP_MM for n in re.findall("[0-9]{5}", code))


def _whole(length_mm: Decimal) -> int:
    return round(min(length_mm, Decimal(10 * LONGEST_RAIL_MM)))
