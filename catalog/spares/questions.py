"""What to ask where several parts may be meant, and where on the part the answer is."""

from collections.abc import Sequence
from dataclasses import dataclass

from calculations.text import Text, sentences
from catalog.capacity import slider_of
from catalog.configuration import Configuration
from catalog.counterparts import hand_of
from catalog.features import mounting_of
from catalog.parts import rail_name
from catalog.products import BallBlock, Rail, RollerSlider
from catalog.spares.fit import thread_size
from catalog.spares.measuring import MEASURES, Measured, most_telling


@dataclass(frozen=True, slots=True)
class Question:
    """`measure` is the one measurement that best tells the parts apart, if any does."""

    rule: str
    ask: Text
    hint: Text
    measure: str | None

    @property
    def prompt(self) -> Text:
        return sentences([self.ask, self.hint])


WHICH_RAIL = Question(
    "rail-unknown",
    Text("Which rail stays?"),
    Text(
        "The right slider depends on it. Look for the name along the rail, or at its end: a "
        "guiding rail has two V raceways, a floating rail two flat ones, and a rotating rail one "
        "of each."
    ),
    None,
)


def name_of(part: Configuration) -> str:
    """The model, with its roller layout where that is an option."""
    hand = part.options.get("hand")
    return slider_of(part).model + (f"-{hand.code}" if hand else "")


def question_for(
    parts: Sequence[Configuration], measured: Measured, rail: Rail | None, by_marking: bool
) -> Question | None:
    """None for one part, and for unmarked ball guides that are all fixed alike."""
    if len(parts) < 2 or (not by_marking and _are_fixed_alike(parts)):
        return None
    measure = most_telling([(part.line, slider_of(part)) for part in parts], measured)
    is_ball = isinstance(parts[0].slider, BallBlock)
    if rail and is_ball:
        rule, ask = "block-unknown", Text("Which block runs on this {rail}?", rail=rail_name(rail))
    elif rail:
        rule, ask = (
            "slider-unknown",
            Text("Which slider runs in this {rail}?", rail=rail_name(rail)),
        )
    elif _differ_in_layout_only(parts):
        rule, ask = "variant-unknown", Text("A or B?")
    elif is_ball and by_marking:
        rule, ask = "block-unknown", Text("Which block is it?")
    else:
        rule, ask = "model-unknown", Text("Which of these is it?")
    return Question(rule, ask, _where_to_look(parts, measure), measure)


def _are_fixed_alike(parts: Sequence[Configuration]) -> bool:
    def fixing(part: Configuration) -> object:
        block = part.slider
        if not isinstance(block, BallBlock):
            return id(part)
        rail = part.line.rails_for(block)[0]
        fixed_by = thread_size(block.thread), block.mounting, thread_size(rail.thread)
        return block.height_mm, block.holes_mm, rail.pitch_mm, fixed_by

    return all(fixing(part) == fixing(parts[0]) for part in parts)


def _differ_in_layout_only(parts: Sequence[Configuration]) -> bool:
    bodies = {p.slider.body if isinstance(p.slider, RollerSlider) else None for p in parts}
    return len(parts) == 2 and len(bodies) == 1 and {*map(hand_of, parts)} == {"A", "B"}


def _where_to_look(parts: Sequence[Configuration], measure: str | None) -> Text:
    if measure == "rollers":
        return Text("Count the slider's rollers.")
    if measure:
        return Text(
            "One measurement tells most: {measure} ({letter} in the drawing).",
            measure=MEASURES[measure].label,
            letter=MEASURES[measure].letter,
        )
    mountings = {mounting_of(slider_of(part)) for part in parts}
    if isinstance(parts[0].slider, BallBlock):
        if len(mountings) > 1:
            return Text("Look at the block's holes: are they threaded, plain, or made for both?")
        return Text("They measure alike, so look for the name on the block.")
    if len({hand_of(part) for part in parts}) == 1:
        return Text("They measure alike, so look for the name on the slider and on its rail.")
    if mountings == {"edge"}:
        return Text(
            "Look at the two outer rollers: on an A they bear on the raceway away from the "
            "fixing edge, and on a B on the raceway beside it."
        )
    return Text(
        "Look at which raceway each roller bears on, from one end to the other. The layouts "
        "carry a turning moment in opposite senses. The pictures are a guide only, so confirm "
        "the letter with the maker if such a moment acts."
    )
