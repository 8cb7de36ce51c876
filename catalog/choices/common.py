"""The questions that every kind of guide has."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace

from calculations.notices import error
from calculations.text import Text, quantity, verbatim
from catalog.choices.walk import Offer, Walk
from catalog.configuration import MOST_SLIDERS, Draft
from catalog.limits import needed_length_mm, with_seal
from catalog.ordering import with_staggered_joints
from catalog.products import Option, Rail, Slider
from catalog.rules import resolve
from catalog.rules.lengths import USUAL_LENGTH_MM, length_fault, length_from
from catalog.rules.options import is_on_request, option_name
from catalog.rules.sliders import crowding
from catalog.snapshot import Line

_USUAL_SIZE = 27  # Between the most used ball size, 25, and roller size, 28.
_USUAL_COUNTS = 4


def _whole(wish: str) -> int | None:
    return int(wish) if wish.isascii() and wish.isdigit() and len(wish) < 4 else None


def ask_size(walk: Walk, offers: Sequence[Offer[int]], heir: Slider | None = None) -> int:
    """`heir` is the slider that takes over from another line's, and brings its size along."""
    last = walk.last_slider
    aim = _whole(walk.wish("size")) or (last.size if last else _USUAL_SIZE)

    def why_not(wish: str) -> Text | None:
        size = _whole(wish)
        if size is None or size in walk.line.sizes:
            return None
        return Text("{line} is not made in size {size}.", line=walk.line.title, size=size)

    wish = str(heir.size) if heir else None
    return walk.ask("size", offers, lambda size: (abs(size - aim), -size), wish, why_not)


def why_not_this_slider(walk: Walk, wish: str) -> Text | None:
    """The causes that both kinds of guide share."""
    last, size = walk.last_slider, walk.questions["size"].chosen.subject
    if last is None:
        return Text("No model is called “{name}”.", name=wish[:40])
    if last.size != size:
        return Text("{model} does not fit a size {size} rail.", model=last.model, size=size)
    return None


def ask_count(walk: Walk, slider: Slider, length_mm: int | None) -> int:
    wished = _whole(walk.wish("sliders_per_rail")) or 1
    counts = range(1, max(_USUAL_COUNTS, min(wished + 1, MOST_SLIDERS)) + 1)
    offers = [
        Offer(
            str(n),
            n,
            verbatim(str(n)),
            blocked=crowding(slider, n, length_mm) if length_mm else None,
        )
        for n in counts
        if n <= _USUAL_COUNTS + 1 or abs(n - wished) <= 1
    ]
    return walk.ask("sliders_per_rail", offers, lambda count: abs(count - wished))


def settle_length(walk: Walk, rail: Rail, basis: str, least_mm: int = 0) -> int | None:
    """The rail's length, or None if it is to follow from the stroke."""
    wishes, walk.length_basis = walk.wishes, basis
    if wishes.length_mm is None:
        usual_mm = length_from(rail, max(USUAL_LENGTH_MM, least_mm))
        return None if wishes.stroke_mm else usual_mm
    fault = length_fault(rail, wishes.length_mm, special=bool(walk.wish("rail_special")))
    if least_mm and wishes.length_mm < least_mm:
        reason = Text("The sliders need a rail of at least {least:mm}.", least=least_mm)
        fault = "sliders-do-not-fit", reason, [least_mm]
    if fault is None:
        return wishes.length_mm
    rule, reason, lengths = fault
    if wishes.length_basis not in ("", basis):
        before, now = quantity(wishes.length_mm, "mm"), quantity(lengths[-1], "mm")
        if rule == "length-off-pitch":
            # The rule's own words ask for a choice, which is made here.
            reason = Text("This rail comes in steps of {pitch:order_mm}.", pitch=rail.pitch_mm)
        walk.change("length_mm", before, now, reason)
    else:
        walk.notices.append(error(rule, "length_mm", reason))
        walk.length_fixes = lengths
    return lengths[-1]


def length_for_stroke(walk: Walk, rail: Rail, slider: Slider, count: int) -> int:
    wishes = walk.wishes
    sealed = with_seal(walk.line, slider, walk.wish("seal") or "")
    needed_mm = needed_length_mm(sealed, count, wishes.stroke_mm or 0, wishes.slider_spacing_mm)
    return length_from(rail, needed_mm)


def ask_options(
    walk: Walk,
    line: Line,
    slider: Slider,
    groups: Iterable[str],
    obstacle: Callable[[Option], Text | None] = lambda _: None,
) -> dict[str, str]:
    offered, chosen = line.options_for(slider.series, slider.size), dict[str, Option]()
    for group in groups:
        if group not in offered:
            continue
        elsewhere = {option.code: option for option in line.options if option.group == group}
        offers = [
            Offer(
                code,
                option,
                option.label,
                option.help,
                blocked=obstacle(option) if code in offered[group] else _not_made(slider),
                badge=Text("On request") if is_on_request(option, chosen) else None,
            )
            for code, option in {**elsewhere, **offered[group]}.items()
        ]
        if group == "arrangement" and walk.wishes.loads_known:
            offers.insert(0, _left_to_the_loads(offers[0].subject))
        wish = walk.wish(group)
        wish = next((o.code for o in offered[group].values() if wish in o.aliases), wish)
        chosen[group] = _ask_option(walk, group, offers, wish, wish in offered[group])
    return {g: option.code for g, option in chosen.items() if option.code in offered[g]}


def _ask_option(
    walk: Walk, group: str, offers: Sequence[Offer[Option]], wish: str, is_made: bool
) -> Option:
    former = walk.former_option(group)

    def why_not(wish: str) -> Text:
        offer = next((offer for offer in offers if offer.value == wish), None)
        if offer and is_made:
            option = option_name(offer.subject)
            return Text("{option} is not possible. {reason}", option=option, reason=offer.blocked)
        return walk.not_made_with(group, former or (offer.subject if offer else None))

    def routine(option: Option) -> bool:
        return bool(walk.left_line and former and former.default and option.default)

    return walk.ask(group, offers, lambda option: not option.default, wish, why_not, routine)


def _left_to_the_loads(like: Option) -> Offer[Option]:
    label = Text("As the loads need")
    help_text = Text("Each slider faces its larger load, and the order states the arrangement.")
    return Offer("", replace(like, code="", default=True), label, help_text)


def _not_made(slider: Slider) -> Text:
    return Text("Not made for {model}.", model=slider.model)


def conclude(walk: Walk, line: Line, drafts: Sequence[Draft]) -> None:
    """The rules have the last word, as they do on a typed code."""
    walk.length_mm, walk.pieces_mm = drafts[0].length_mm, drafts[0].pieces_mm
    if walk.notices:
        return
    resolutions = [resolve(line, draft) for draft in drafts]
    rails = [r.configuration for r in resolutions if r.configuration]
    walk.notices += [notice for resolution in resolutions for notice in resolution.notices]
    if len(rails) == len(drafts):
        walk.rails = tuple(with_staggered_joints(rails))
