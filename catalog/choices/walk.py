"""One pass through the guide's questions."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Generic, TypeVar

from calculations.notices import Notice, error
from calculations.text import Text, verbatim
from catalog.configuration import Configuration
from catalog.labels import GROUP_LABELS, LABELS
from catalog.products import Slider
from catalog.snapshot import Line

T = TypeVar("T")

FIELD_LABELS = {
    **LABELS,
    "line": Text("Product line"),
    "system": Text("Rail type"),
    "shape": Text("Block shape"),
    "mounting": Text("Block mounting"),
    "sliders_per_rail": Text("Sliders on each rail"),
}
SPECIALS = ("rail_special", "slider_special")
_NOT_OFFERED = Text("It does not go with the earlier choices.")


@dataclass(frozen=True, slots=True)
class Wishes:
    """What the user has chosen so far. Without a length, the stroke decides it.

    `length_basis` names the earlier choices that the length was entered for. If they have
    changed since, a length that no longer fits is adjusted; otherwise it is refused.
    With `loads_known`, the arrangement may be left open for the loads to decide.
    """

    choices: Mapping[str, str] = field(default_factory=dict)
    length_mm: int | None = None
    stroke_mm: float | None = None
    slider_spacing_mm: float | None = None
    pieces_mm: tuple[int, ...] = ()
    length_basis: str = ""
    loads_known: bool = False


@dataclass(frozen=True, slots=True)
class Offer(Generic[T]):
    value: str
    subject: T
    label: Text
    help: Text | None = None
    figures: Sequence[tuple[Text, Text]] = ()
    blocked: Text | None = None
    badge: Text | None = None


@dataclass(frozen=True, slots=True)
class Question:
    field: str
    offers: Sequence[Offer[Any]]
    chosen: Offer[Any]


@dataclass(frozen=True, slots=True)
class Change:
    """A wish that could not be kept."""

    field: str
    message: Text

    def as_error(self) -> Notice:
        return error("choice-not-available", self.field, self.message)


@dataclass(slots=True)
class Walk:
    """`rails` stays empty while `notices` holds an error."""

    wishes: Wishes
    last_slider: Slider | None
    questions: dict[str, Question] = field(default_factory=dict)
    changes: list[Change] = field(default_factory=list)
    notices: list[Notice] = field(default_factory=list)
    rails: tuple[Configuration, ...] = ()
    length_mm: int | None = None
    length_basis: str = ""
    length_fixes: Sequence[int] = ()
    pieces_mm: tuple[int, ...] = ()

    @property
    def choices(self) -> dict[str, str]:
        return {name: question.chosen.value for name, question in self.questions.items()}

    @property
    def line(self) -> Line:
        line: Line = self.questions["line"].chosen.subject
        return line

    def wish(self, name: str) -> str:
        return self.wishes.choices.get(name, "")

    def ask(
        self,
        name: str,
        offers: Sequence[Offer[T]],
        distance: Callable[[T], Any] = lambda _: 0,
        wish: str | None = None,
    ) -> T:
        """Take the wish, or else the open offer at the least distance."""
        wish = self.wish(name) if wish is None else wish
        wished = next((offer for offer in offers if wish and offer.value == wish), None)
        if wished and not wished.blocked:
            chosen = wished
        else:
            chosen = min((o for o in offers if not o.blocked), key=lambda o: distance(o.subject))
            if wish:
                now = verbatim(chosen.value) if chosen.value else chosen.label
                reason = (wished and wished.blocked) or _NOT_OFFERED
                self.change(name, verbatim(wish[:40]), now, reason)
        self.questions[name] = Question(name, offers, chosen)
        return chosen.subject

    def change(self, name: str, before: Text, now: Text, reason: Text) -> None:
        message = Text(
            "{field}: {now} in place of {before}. {reason}",
            field=FIELD_LABELS[name],
            now=now,
            before=before,
            reason=reason,
        )
        self.changes.append(Change(name, message))

    def note_dropped_options(self) -> None:
        for group, label in GROUP_LABELS.items():
            if self.wish(group) and group not in self.questions:
                message = Text(
                    "{field}: {before} was dropped, as this slider has no such choice.",
                    field=label,
                    before=self.wish(group)[:40],
                )
                self.changes.append(Change(group, message))
