"""A change of product line keeps what the slider carries. Size numbers say little across lines."""

import math
from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any, TypeVar

from calculations.text import Text, sentences
from catalog.choices.walk import Change, Walk
from catalog.differences import LEAST_RATING_SHARE
from catalog.equivalents import COMMON_BASIS_KM, dynamic_rating_n, static_rating_n
from catalog.products import BallBlock, RollerSlider, Slider
from catalog.snapshot import Line

S = TypeVar("S", RollerSlider, BallBlock)
# Another size or build means redrawing the machine, and weighs like this much spare capacity.
_REWORK = math.log(1.5)


def carry_rail_count(walk: Walk, line: Line) -> None:
    """A pair stays a pair between rollers, whose rail type says so, and balls, whose code does."""
    left, choices = walk.left_line, dict(walk.wishes.choices)
    if left is None or left.kind == line.kind:
        return
    if line.kind == "ball":
        before = next((s for s in left.systems if s.code == walk.wish("system")), None)
        pair = next((o for o in line.options if o.group == "rails" and o.value == 2), None)
        if not (before and len(before.tracks) == 2 and pair):
            return
        choices["rails"] = pair.code
        message = Text(
            "You still have two rails, ordered as a matched pair ({code}). Neither floats, so they "
            "must be mounted exactly parallel.",
            code=pair.code,
        )
    else:
        count = walk.former_option("rails")
        system = next((s for s in line.systems if len(s.tracks) == 2), None)
        if not (count and count.value == 2 and system):
            return
        del choices["rails"]
        choices["system"] = system.code
        message = Text(
            "You still have two rails, now of type {code} ({label}).",
            code=system.code,
            label=system.label,
        )
    walk.wishes = replace(walk.wishes, choices=choices)
    walk.changes.append(Change("rails", message))


def counterpart(walk: Walk, sliders: Sequence[S], unlikeness: Callable[[S], Any]) -> S | None:
    """The slider that takes over from another line's. None if the user has named a new size."""
    old, left = walk.last_slider, walk.left_line
    if old is None or left is None or walk.wish("size") not in ("", str(old.size)):
        return None
    needed_n, same_kind = dynamic_rating_n(left, old), left.kind == walk.line.kind

    def share(new: S) -> float:
        dynamic = dynamic_rating_n(walk.line, new) / needed_n
        # Balls bear several times more at rest, so across kinds that would always give the largest.
        return min(dynamic, static_rating_n(new) / static_rating_n(old)) if same_kind else dynamic

    def cost(new: S) -> float:
        rework = (same_kind and new.size != old.size) + (_build(new) != _build(old, like=new))
        return abs(math.log(share(new))) + _REWORK * rework

    alike_first = sorted(sliders, key=unlikeness)
    enough = [new for new in alike_first if share(new) >= LEAST_RATING_SHARE]
    if not enough:
        return max(alike_first, key=share)
    return min({new.size: new for new in reversed(enough)}.values(), key=cost)


def _build(slider: Slider, like: Slider | None = None) -> object:
    """Seen from the other kind of guide, a slider counts as that kind's plainest build."""
    if like is not None and type(like) is not type(slider):
        return "standard" if isinstance(like, BallBlock) else (3, "face")
    if isinstance(slider, BallBlock):
        return slider.build
    return slider.rollers, slider.body.mounting


def note_capacity(walk: Walk, new: Slider) -> None:
    """Say how the new line's slider compares, in place of the bare news that it has changed."""
    old, left = walk.last_slider, walk.left_line
    if old is None or left is None:
        return
    before_n, now_n = dynamic_rating_n(left, old), dynamic_rating_n(walk.line, new)
    names = {"new": new.model, "old": old.model}
    if now_n >= LEAST_RATING_SHARE * before_n:
        lead = Text("{new} takes over from {old}.", **names)
    else:
        lead = Text("{new} takes over from {old}, but carries less.", **names)
    figures = Text(
        "Its dynamic rating is {now:N} against {before:N}, both for a life of {basis:km}.",
        now=now_n,
        before=before_n,
        basis=COMMON_BASIS_KM,
    )
    if now_n == before_n:
        figures = Text("Both have the same dynamic rating.")
    said = [lead, figures]
    if static_rating_n(new) < LEAST_RATING_SHARE * static_rating_n(old):
        said.append(
            Text(
                "At rest it carries only {now:N} against {before:N}, so check your loads.",
                now=static_rating_n(new),
                before=static_rating_n(old),
            )
        )
    refusal = Text("{model} belongs to {line}.", model=old.model, line=left.title)
    others = [change for change in walk.changes if change.field != "slider"]
    walk.changes = [Change("slider", sentences(said), refusal), *others]
