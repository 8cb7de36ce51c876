"""From a marking or from measurements to the part, a question about it, or its replacements."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from calculations.notices import Notice, by_urgency, error, errors_in, info, warning
from calculations.text import Text, sentences
from catalog.capacity import slider_of
from catalog.codes.spelling import normalise, squeeze
from catalog.configuration import Configuration
from catalog.equivalents import dynamic_rating_n
from catalog.examples import example_rail
from catalog.products import Rail
from catalog.snapshot import Catalog
from catalog.spares import measuring, staying
from catalog.spares.candidates import GUIDE_NOT_KNOWN, Candidates, candidates_of, described
from catalog.spares.enquiry import Enquiry, completed, is_only_not_made, whole_of
from catalog.spares.questions import WHICH_RAIL, Question, name_of, question_for
from catalog.spares.rail_names import rails_named
from catalog.spares.remarks import overruled, remarks
from catalog.spares.replacements import Replacement, guides_for


@dataclass(frozen=True, slots=True)
class Identified:
    """`parts` are all that may be meant; `rail` is set where only a rail was named.

    Once the part is settled, `original` is its whole assembly, filled in where nothing is known.
    `placings` are the choices while the question is which rail stays.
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

    def can_order(self, replacement: Replacement) -> bool:
        """A whole guide is never ordered in a length that was only assumed."""
        return replacement.scope == "slider" or bool(self.parts[0].length_mm)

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
    found = _identified(catalog, _with_rail(catalog, named, enquiry.rail), enquiry, by_marking)
    quantity, notices = enquiry.quantity or named.quantity, found.notices
    if named.quantity not in (1, quantity):
        notices = by_urgency(
            [*notices, overruled(Text("Quantity"), "quantity", named.quantity, quantity)]
        )
    return replace(found, notices=notices, quantity=quantity, by_marking=by_marking)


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
        return replace(named, notices=[*named.notices, staying.conflict(rails)])
    message = Text(
        "“{rail}” is no rail known here. Write it like {example}, or leave it out.",
        rail=typed[:40],
        example=example_rail(catalog, "TLC43"),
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
        parts = [
            p for p in parts if staying.in_its_rails(catalog, p, named.rails, named.is_rail_known)
        ]
        if not parts:
            notices = [staying.mismatch(catalog, first, named.rails)]
            others = staying.look_alikes(catalog, slider_of(first), named.rails)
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
    possible = (
        staying.in_its_rails(catalog, marked, named.rails, named.is_rail_known) if is_ours else []
    )
    part, faults = completed(possible[0] if named.rails and possible else marked, enquiry)
    may_stay = by_marking and is_ours
    original = whole_of(part) if not faults else None
    if faults and may_stay and is_only_not_made(faults):
        part = replace(part, kind="slider", pieces_mm=())
        original = whole_of(part)
    if original is None:
        return Identified([part], tuple(faults))
    placed = staying.placings(catalog, part, possible) if may_stay else []
    is_open = staying.rail_decides(placed)
    alone = staying.sliders_in([p for p in placed if p.part.slider is part.slider], not is_open)
    if faults and not alone:
        return Identified([part], tuple(faults))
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
