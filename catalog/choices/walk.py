"""One pass through the configurator's questions."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Generic, TypeVar

from calculations.notices import Notice, error
from calculations.text import Text, sentences
from catalog.configuration import Configuration
from catalog.labels import GROUP_LABELS, LABELS
from catalog.products import Option, Slider
from catalog.rules.options import option_name
from catalog.snapshot import Line

T = TypeVar("T")

FIELD_LABELS = {
    **LABELS,
    "line": Text("Product line"),
    "system": Text("Rail type"),
    "shape": Text("Block shape"),
    "mounting": Text("Block mounting"),
    "sliders_per_rail": Text("Sliders on each rail"),
    "second_hand": Text("Slider on the second rail"),
}
SPECIALS = ("rail_special", "slider_special")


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
    end_mm: float | None = None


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
    """A wish that could not be kept. `refusal` is its wording where nothing is adjusted.

    A `routine` one only swaps one line's standard for another's, which is not worth a notice.
    """

    field: str
    message: Text
    refusal: Text | None = None
    routine: bool = False

    def as_error(self) -> Notice:
        return error("choice-not-available", self.field, self.refusal or self.message)


@dataclass(slots=True)
class Walk:
    """`rails` stays empty while `notices` holds an error.

    `last_line` is the line of `last_slider`, the slider that the wishes name.
    """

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
    last_line: Line | None = None

    @property
    def choices(self) -> dict[str, str]:
        return {name: question.chosen.value for name, question in self.questions.items()}

    @property
    def line(self) -> Line:
        line: Line = self.questions["line"].chosen.subject
        return line

    @property
    def left_line(self) -> Line | None:
        """The line that the user has just changed from."""
        return None if self.last_line is self.line else self.last_line

    def wish(self, name: str) -> str:
        return self.wishes.choices.get(name, "")

    def ask(
        self,
        name: str,
        offers: Sequence[Offer[T]],
        distance: Callable[[T], Any] = lambda _: 0,
        wish: str | None = None,
        why_not: Callable[[str], Text | None] = lambda _: None,
        routine: Callable[[T], bool] = lambda _: False,
    ) -> T:
        """Take the wish, or else the open offer at the least distance.

        `why_not` gives the cause for a wish that is lost, where its card does not.
        """
        wish = self.wish(name) if wish is None else wish
        wished = next((offer for offer in offers if wish and offer.value == wish), None)
        if wished and not wished.blocked:
            chosen = wished
        else:
            chosen = min((o for o in offers if not o.blocked), key=lambda o: distance(o.subject))
            if wish:
                reason = why_not(wish) or (wished and wished.blocked) or _unknown(name, wish)
                self._replace(name, _name_of(name, chosen), reason, routine(chosen.subject))
        self.questions[name] = Question(name, offers, chosen)
        return chosen.subject

    def change(self, name: str, before: Text, now: Text, reason: Text) -> None:
        """For a figure that the user typed."""
        outcome = Text("Your {before} has become {now}.", before=before, now=now)
        self.changes.append(Change(name, sentences([reason, outcome]), reason))

    def _replace(self, name: str, now: Text, reason: Text, routine: bool) -> None:
        outcome = Text("{now} is selected instead.", now=now)
        refusal = sentences([reason, Text("The nearest choice is {now}.", now=now)])
        self.changes.append(Change(name, sentences([reason, outcome]), refusal, routine))

    def former_option(self, group: str) -> Option | None:
        """What the wish for this group meant on the slider that the wishes name."""
        if self.last_line is None or self.last_slider is None:
            return None
        offered = self.last_line.options_for(self.last_slider.series, self.last_slider.size)
        return offered.get(group, {}).get(self.wish(group))

    def note_dropped_options(self) -> None:
        for group in GROUP_LABELS:
            if self.wish(group) and group not in self.questions:
                former = self.former_option(group)
                reason = self.not_made_with(group, former)
                message = sentences([reason, Text("It has been left out.")])
                self.changes.append(Change(group, message, reason, bool(former and former.default)))

    def not_made_with(self, group: str, option: Option | None) -> Text:
        return Text(
            "{model} is not made with {option}.",
            model=self.questions["slider"].chosen.value,
            option=option_name(option) if option else _quoted(self.wish(group)[:40]),
        )


def _quoted(words: Text | str) -> Text:
    return Text("“{words}”", words=words)


def _name_of(name: str, offer: Offer[Any]) -> Text:
    """As its card names it."""
    if name in ("line", "size", "slider"):
        return offer.label
    if name == "sliders_per_rail":
        return Text("{count} on each rail", count=offer.subject)
    if offer.value and name in ("system", *GROUP_LABELS):
        return Text("{code} ({label})", code=offer.value, label=offer.label)
    return _quoted(offer.label)


def _unknown(name: str, wish: str) -> Text:
    return Text("There is no “{value}” under “{field}”.", value=wish[:40], field=FIELD_LABELS[name])
