"""From a marking or from measurements to the part, a question about it, or its replacements."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace

from calculations.notices import Notice, by_urgency, error, errors_in, info, warning
from calculations.text import Text, quantity, sentences
from catalog.capacity import slider_of
from catalog.codes.spelling import normalise, squeeze
from catalog.configuration import MOST_SLIDERS, Configuration
from catalog.equivalents import COMMON_BASIS_KM, dynamic_rating_n
from catalog.products import Rail
from catalog.rules.sliders import crowding
from catalog.snapshot import Catalog
from catalog.spares import measuring, seating, staying
from catalog.spares.candidates import GUIDE_NOT_KNOWN, Candidates, candidates_of, described
from catalog.spares.enquiry import Enquiry, completed, is_only_not_made, lengths_made, whole_of
from catalog.spares.finishes import losing, with_finish
from catalog.spares.prose.vocabulary import RAILS
from catalog.spares.questions import WHICH_RAIL, Question, name_of, question_for
from catalog.spares.rail_names import rails_named
from catalog.spares.remarks import overruled, remarks
from catalog.spares.replacements import Replacement, guides_for, with_loss


@dataclass(frozen=True, slots=True)
class Identified:
    """`parts` are all that may be meant; `rail` is set where only a rail was named.

    Once the part is settled, `original` is its whole assembly, filled in where nothing is known.
    `placings` are the choices while the question is which rail stays, and `lengths_mm` those
    that are made where the given one is not. `is_unshared` if several sliders are to be replaced,
    and nothing says how many of them run on one rail.
    """

    parts: Sequence[Configuration] = ()
    notices: tuple[Notice, ...] = ()
    rail: Rail | None = None
    question: Question | None = None
    original: Configuration | None = None
    replacements: Sequence[Replacement] = ()
    suggestions: tuple[str, ...] = ()
    quantity: int = 1
    placings: Sequence[staying.Placing] = ()
    by_marking: bool = True
    lengths_mm: Sequence[int] = ()
    is_unshared: bool = False

    def can_order(self, replacement: Replacement) -> bool:
        """A whole guide is never ordered in a length that was only assumed."""
        return replacement.scope == "slider" or bool(self.parts[0].length_mm)

    def sharings(self, replacement: Replacement) -> list[tuple[int, int]]:
        """The numbers of rails, and of sliders on each, to choose from before it is ordered."""
        length_mm, slider = self.parts[0].length_mm, slider_of(replacement.product)
        if not (self.is_unshared and length_mm and replacement.scope == "guide"):
            return []
        counts = (n for n in range(1, MOST_SLIDERS + 1) if not crowding(slider, n, length_mm))
        found = [(self.quantity // n, n) for n in counts if self.quantity % n == 0]
        return found if found[1:] else []

    def quantity_of(self, replacement: Replacement) -> int:
        """How many of its code take the place of the parts asked about."""
        if replacement.scope == "guide":
            return self.quantity * replacement.equivalent.quantity
        return self.quantity * (self.parts[0].count or 1) * self.parts[0].rails


def identify(catalog: Catalog, enquiry: Enquiry) -> Identified:
    enquiry = _with_rail_apart(catalog, enquiry)
    named = candidates_of(catalog, enquiry.text) if enquiry.text else Candidates()
    by_marking = bool(enquiry.text) and not (enquiry.measured and _needs_measuring(named.notices))
    if not by_marking:
        named = described(_everything(catalog, enquiry), enquiry.text)
    named, finish = with_finish(named, enquiry.text)
    found = _identified(catalog, _with_rail(catalog, named, enquiry.rail), enquiry, by_marking)
    offered = [losing(each, finish) if finish else each for each in found.replacements]
    wanted, notices = enquiry.quantity or named.quantity, found.notices
    if named.quantity not in (1, wanted):
        notices = by_urgency(
            [*notices, overruled(Text("Quantity"), "quantity", named.quantity, wanted)]
        )
    return replace(
        found,
        notices=notices,
        replacements=tuple(offered if by_marking else map(_unrated, offered)),
        quantity=wanted,
        by_marking=by_marking,
        is_unshared=wanted > 1 and _counts_sliders(named, enquiry),
    )


def _unrated(replacement: Replacement) -> Replacement:
    """Measurements tell where a part bolts on, and not what it carried."""
    new = replacement.equivalent.configuration
    label = Text("Dynamic rating C, for {basis:km}", basis=COMMON_BASIS_KM)
    rating = quantity(dynamic_rating_n(new.line, slider_of(new)), "N")
    return with_loss(replacement, "ratings", label, Text("not known"), rating)


def _counts_sliders(named: Candidates, enquiry: Enquiry) -> bool:
    """A text that has the rail or its length names whole guides."""
    if enquiry.count or named.rail or not named.parts:
        return False
    first = named.parts[0]
    names_rails = re.search(rf"\b{RAILS}", enquiry.text, re.IGNORECASE) and not named.rails
    return not (first.count or first.length_mm or names_rails)


def _needs_measuring(notices: Sequence[Notice]) -> bool:
    return any(notice.rule in (GUIDE_NOT_KNOWN, "not-recognised") for notice in notices)


def _with_rail_apart(catalog: Catalog, enquiry: Enquiry) -> Enquiry:
    """Any question's choice may come back as `model`, and so may a rail's name."""
    model, _, last = enquiry.model.rpartition(" ")
    if not any(rail.text == last and rail.names for rail in rails_named(catalog, last)):
        return enquiry
    return replace(enquiry, model=model, rail=last)


def _with_rail(catalog: Catalog, named: Candidates, typed: str) -> Candidates:
    """A rail that is given beside the text chooses among those that the text names."""
    if not typed or all(part.line.is_reference for part in named.parts):
        return named
    if rails := rails_named(catalog, typed) or rails_named(catalog, f"{typed.upper()} rail"):
        said = frozenset[str]().union(*(rail.names for rail in named.rails))
        is_among = all(rail.names & said for rail in rails)
        if is_among or not named.rails:
            return replace(named, rails=rails)
        return replace(named, notices=[*named.notices, seating.conflict(rails)])
    message = Text(
        "“{rail}” is no rail known here. Write it like TLC43, or leave it out.", rail=typed[:40]
    )
    return replace(named, notices=[*named.notices, error("rail-not-known", "rail", message)])


def _identified(
    catalog: Catalog, named: Candidates, enquiry: Enquiry, by_marking: bool
) -> Identified:
    parts, notices = _narrowed(named.parts, enquiry), named.notices
    if named.parts and not parts:
        notices = [*notices, _no_match(named.parts, enquiry)]
    if not parts or errors_in(notices):
        return Identified(parts, by_urgency(notices), suggestions=named.suggestions)
    if named.rails:
        first = parts[0]
        parts = [p for p in parts if seating.in_its_rails(p, named.rails, named.is_rail_known)]
        if not parts:
            notices = [seating.mismatch(first, named.rails)]
            others = seating.look_alikes(catalog, slider_of(first), named.rails)
            return Identified([first], tuple(notices), suggestions=others)
    if question := question_for(parts, enquiry.measured, named.rail, by_marking):
        return Identified(parts, by_urgency([_asking(question), *notices]), named.rail, question)
    if not by_marking:
        parts.sort(key=lambda part: -dynamic_rating_n(part.line, slider_of(part)))
        notices = [*notices, _by_measurement(parts)]
    found = _answered(catalog, parts[0], named, enquiry, by_marking)
    return replace(
        found, parts=[*found.parts, *parts[1:]], notices=by_urgency([*notices, *found.notices])
    )


def _asking(question: Question) -> Notice:
    return warning(question.rule, "rail" if question is WHICH_RAIL else "model", question.prompt)


def _by_measurement(parts: Sequence[Configuration]) -> Notice:
    message = Text(
        "The measurements fit: {models}. The first, the strongest, stands for the old part. "
        "As its maker is not certain, replace rail and slider together.",
        models=[name_of(part) for part in parts],
    )
    if len(parts) == 1:
        message = Text(
            "{model} stands for the old part. Measurements do not tell who made its rail, so "
            "replace rail and slider together.",
            model=name_of(parts[0]),
        )
    return info("known-by-measurement", "model", message)


def _everything(catalog: Catalog, enquiry: Enquiry) -> list[Configuration]:
    models = [m for m in measuring.all_models(catalog) if enquiry.kind in ("", m[0].kind)]
    # Without a match, all are kept, to tell which measurement to doubt.
    models = measuring.matching(models, enquiry.measured) or models
    return [Configuration(line, "slider", s.size, slider=s) for line, s in models]


def _narrowed(parts: Sequence[Configuration], enquiry: Enquiry) -> list[Configuration]:
    """A choice that the other entries have overtaken is passed over."""
    models = set(measuring.matching([(p.line, slider_of(p)) for p in parts], enquiry.measured))
    found = [part for part in parts if (part.line, part.slider) in models]
    chosen = squeeze(normalise(enquiry.model))
    return [part for part in found if chosen and squeeze(name_of(part)) == chosen] or found


def _no_match(parts: Sequence[Configuration], enquiry: Enquiry) -> Notice:
    names = measuring.doubtful([(part.line, slider_of(part)) for part in parts], enquiry.measured)
    message = Text(
        "No known model has these dimensions. Measure again, or leave out: {measures}.",
        measures=[measuring.MEASURES[name].label for name in names or enquiry.measured],
    )
    return warning("no-match", "measurements", message)


def _answered(
    catalog: Catalog, marked: Configuration, named: Candidates, enquiry: Enquiry, by_marking: bool
) -> Identified:
    is_ours = not marked.line.is_reference
    possible = seating.in_its_rails(marked, named.rails, named.is_rail_known) if is_ours else []
    part, faults = completed(possible[0] if named.rails and possible else marked, enquiry)
    may_stay = by_marking and is_ours
    original = whole_of(part) if not faults else None
    if faults and may_stay and is_only_not_made(faults):
        part = replace(part, kind="slider", pieces_mm=())
        original = whole_of(part)
    if original is None:
        return Identified([part], tuple(faults), lengths_mm=lengths_made(part, faults))
    placed = staying.placings(catalog, part, possible) if may_stay else []
    is_open = staying.rail_decides(placed)
    alone = staying.sliders_in([p for p in placed if p.part.slider is part.slider], not is_open)
    if faults and not alone:
        return Identified([part], tuple(faults), lengths_mm=lengths_made(part, faults))
    guides = [] if faults else _guides(catalog, original, part, alone, by_marking)
    found = [*alone, *guides] if marked.kind == "slider" else [*guides, *alone]
    notices = [
        *map(_only_for_a_guide, faults),
        *remarks(enquiry, marked, part, found, bool(named.rails)),
    ]
    answer = Identified([part], tuple(notices), original=original, replacements=found)
    if not is_open:
        return answer
    return replace(
        answer, notices=(_asking(WHICH_RAIL), *notices), question=WHICH_RAIL, placings=placed
    )


def _guides(
    catalog: Catalog,
    original: Configuration,
    part: Configuration,
    alone: Sequence[Replacement],
    by_marking: bool,
) -> list[Replacement]:
    found = guides_for(catalog, original, with_itself=bool(part.length_mm) or not by_marking)
    offered = set() if part.length_mm else {each.product.slider for each in alone}
    return [guide for guide in found if guide.product.slider not in offered]


def _only_for_a_guide(fault: Notice) -> Notice:
    message = Text("That holds only for a new rail. The slider fits the rail that stays.")
    return warning(fault.rule, fault.field, sentences([fault.message, message]))
