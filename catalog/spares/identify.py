"""From a marking or from measurements to the part, a question about it, or its replacements."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from calculations.notices import Notice, by_urgency, errors_in, info, warning
from calculations.text import Text
from catalog.capacity import slider_of
from catalog.codes.spelling import normalise, squeeze
from catalog.configuration import Configuration
from catalog.equivalents import dynamic_rating_n
from catalog.products import Rail
from catalog.snapshot import Catalog
from catalog.spares import measuring
from catalog.spares.candidates import Candidates, candidates_of
from catalog.spares.enquiry import Enquiry, completed, whole_of
from catalog.spares.questions import Question, name_of, question_for
from catalog.spares.remarks import remarks
from catalog.spares.replacements import Replacement, guides_for, sliders_for


@dataclass(frozen=True, slots=True)
class Identified:
    """`parts` are all that may be meant; `rail` is set where only a rail was named.

    Once the part is settled, `original` is its whole assembly, filled in where nothing is known.
    """

    parts: Sequence[Configuration] = ()
    notices: tuple[Notice, ...] = ()
    rail: Rail | None = None
    question: Question | None = None
    original: Configuration | None = None
    replacements: Sequence[Replacement] = ()
    suggestions: tuple[str, ...] = ()
    quantity: int = 1

    def can_order(self, replacement: Replacement) -> bool:
        """A whole guide is never ordered in a length that was only assumed."""
        return replacement.scope == "slider" or bool(self.parts[0].length_mm)

    def quantity_of(self, replacement: Replacement) -> int:
        """How many of its code take the place of the parts asked about."""
        if replacement.scope == "guide":
            return self.quantity * replacement.equivalent.quantity
        return self.quantity * (self.parts[0].count or 1) * self.parts[0].rails


def identify(catalog: Catalog, enquiry: Enquiry) -> Identified:
    named = candidates_of(catalog, enquiry.text) if enquiry.text else _everything(catalog, enquiry)
    parts, notices = _narrowed(named.parts, enquiry), named.notices
    if named.parts and not parts:
        notices = [*notices, _no_match(named.parts, enquiry)]
    if not parts or errors_in(notices):
        return Identified(parts, by_urgency(notices), suggestions=named.suggestions)
    if question := question_for(parts, enquiry.measured, named.rail, by_marking=bool(enquiry.text)):
        asked = warning(question.rule, "model", question.prompt)
        return Identified(parts, by_urgency([asked, *notices]), named.rail, question)
    is_named = bool(enquiry.text) or (len(parts) == 1 and bool(enquiry.model))
    if not is_named:
        parts.sort(key=lambda part: -dynamic_rating_n(part.line, slider_of(part)))
        message = Text(
            "The measurements fit: {models}. The first, the strongest, stands for the old part. "
            "As its maker is not certain, replace rail and slider together.",
            models=[name_of(part) for part in parts],
        )
        notices = [*notices, info("known-by-measurement", "model", message)]
    return replace(_answered(catalog, parts, enquiry, notices, is_named), quantity=named.quantity)


def _everything(catalog: Catalog, enquiry: Enquiry) -> Candidates:
    models = [m for m in measuring.all_models(catalog) if enquiry.kind in ("", m[0].kind)]
    # Without a match, all are kept, to tell which measurement to doubt.
    models = measuring.matching(models, enquiry.measured) or models
    return Candidates([Configuration(line, "slider", s.size, slider=s) for line, s in models])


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
    catalog: Catalog,
    parts: Sequence[Configuration],
    enquiry: Enquiry,
    notices: Sequence[Notice],
    is_named: bool,
) -> Identified:
    part, faults = completed(parts[0], enquiry)
    original = None if faults else whole_of(part)
    named, parts = parts[0], [part, *parts[1:]]
    if original is None:
        return Identified(parts, by_urgency([*faults, *notices]))
    found = guides_for(catalog, original, with_itself=bool(part.length_mm) or not is_named)
    if is_named and not part.line.is_reference:
        alone = sliders_for(catalog, original, part)
        if not part.length_mm:
            offered = {each.product.slider for each in alone}
            found = [guide for guide in found if guide.product.slider not in offered]
        found = [*alone, *found] if named.kind == "slider" else [*found, *alone]
    every = by_urgency([*notices, *remarks(enquiry, named, part, found)])
    return Identified(parts, every, original=original, replacements=found)
