"""From a marking or from measurements to the part, a question about it, or its replacements."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace

from calculations.notices import Notice, by_urgency, error, errors_in, info, warning
from calculations.text import Text
from catalog.capacity import slider_of
from catalog.codes.reading import check_draft
from catalog.codes.spelling import normalise, squeeze
from catalog.configuration import Configuration
from catalog.equivalents import as_assembly, dynamic_rating_n, usual_length_mm
from catalog.holes import drilled_pieces, hole_radius_mm
from catalog.labels import LABELS
from catalog.products import BallBlock, Rail, RollerRail
from catalog.rules.sliders import crowding, shortest_rail_mm
from catalog.snapshot import Catalog
from catalog.spares import measuring
from catalog.spares.candidates import Candidates, candidates_of
from catalog.spares.fit import is_end_known
from catalog.spares.questions import Question, name_of, question_for
from catalog.spares.replacements import Replacement, replacements


@dataclass(frozen=True, slots=True)
class Enquiry:
    """`model` answers a question. The last three complete or correct what the text says."""

    text: str = ""
    measured: measuring.Measured = field(default_factory=dict)
    kind: str = ""
    model: str = ""
    length_mm: int | None = None
    count: int | None = None
    end_mm: float | None = None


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

    def can_order(self, replacement: Replacement) -> bool:
        """A whole guide is never ordered in a length that was only assumed."""
        return replacement.scope == "slider" or bool(self.parts[0].length_mm)

    def quantity_of(self, replacement: Replacement) -> int:
        """How many of its code take the place of the one part."""
        if replacement.scope == "guide":
            return replacement.equivalent.quantity
        return (self.parts[0].count or 1) * self.parts[0].rails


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
    if len(parts) > 1:
        parts.sort(key=lambda part: -dynamic_rating_n(part.line, slider_of(part)))
        message = Text(
            "These models are all fixed alike, so the strongest, {model}, stands for them.",
            model=name_of(parts[0]),
        )
        notices = [*notices, info("strongest-assumed", "model", message)]
    return _answered(catalog, parts, enquiry, notices)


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
    catalog: Catalog, parts: Sequence[Configuration], enquiry: Enquiry, notices: Sequence[Notice]
) -> Identified:
    part, faults = _completed(parts[0], enquiry)
    original = None if faults else _whole(part)
    named, parts = parts[0], [part, *parts[1:]]
    if original is None:
        return Identified(parts, by_urgency([*faults, *notices]))
    found = replacements(catalog, original, part, slider_first=named.kind == "slider")
    remarks = [*notices, *_overruled(named, part), *_remarks(part, original, found)]
    return Identified(parts, by_urgency(remarks), original=original, replacements=found)


def _completed(part: Configuration, enquiry: Enquiry) -> tuple[Configuration, list[Notice]]:
    """With the length, count and end distance that were given beside the marking."""
    length_mm, count = enquiry.length_mm or part.length_mm, enquiry.count or part.count
    end_mm = part.end_mm if enquiry.end_mm is None else enquiry.end_mm
    if part.line.is_reference:
        pieces_mm = (length_mm,) if length_mm else ()
        part = replace(
            part,
            kind="assembly" if length_mm else "slider",
            rail=part.rail or part.line.rails_for(slider_of(part))[0],
            length_mm=length_mm,
            pieces_mm=pieces_mm,
            count=count,
            end_mm=end_mm,
        )
        return part, list(_impossible(part))
    if not length_mm:
        return replace(part, count=count), []
    whole = as_assembly(part)
    if not (length_mm and whole) or (length_mm, count, end_mm) == (
        part.length_mm,
        part.count,
        part.end_mm,
    ):
        return part, []
    draft = replace(whole.draft(), count=count or 1, end_mm=end_mm)
    if length_mm != part.length_mm:
        draft = draft.with_length(length_mm)
    checked = check_draft(part.line, draft)
    return checked.configuration or part, errors_in(checked.notices)


def _overruled(named: Configuration, part: Configuration) -> Iterator[Notice]:
    for name, said, used in (
        ("length_mm", named.length_mm, part.length_mm),
        ("sliders_per_rail", named.count, part.count),
        ("end_mm", named.end_mm, part.end_mm),
    ):
        if said and said != used:
            message = Text(
                "{label}: the marking says {said}, but your {used} is used.",
                label=LABELS[name],
                said=f"{said:g}",
                used=f"{used:g}",
            )
            yield warning("marking-overruled", name, message)


def _impossible(part: Configuration) -> Iterator[Notice]:
    assert part.rail is not None
    if part.length_mm and (reason := crowding(slider_of(part), part.count or 1, part.length_mm)):
        message = Text("{reason} Check the length and the number of sliders.", reason=reason)
        yield error("sliders-do-not-fit", "length_mm", message)
    least_mm, most_mm = hole_radius_mm(part.rail), part.rail.pitch_mm + hole_radius_mm(part.rail)
    if part.end_mm is not None and not least_mm <= part.end_mm <= most_mm:
        message = Text(
            "This rail's first whole hole lies {least:mm} to {most:mm} from its end. "
            "Measure to the hole's centre.",
            least=least_mm,
            most=most_mm,
        )
        yield error("end-not-possible", "end_mm", message)


def _whole(part: Configuration) -> Configuration | None:
    if not part.line.is_reference or part.length_mm:
        return as_assembly(part)
    assert part.rail is not None
    count = part.count or 1
    length_mm = max(usual_length_mm(part.rail), shortest_rail_mm(slider_of(part), count))
    return replace(part, kind="assembly", length_mm=length_mm, pieces_mm=(length_mm,), count=count)


def _remarks(
    part: Configuration, original: Configuration, found: Sequence[Replacement]
) -> Iterator[Notice]:
    slider, guides = slider_of(part), [each for each in found if each.scope == "guide"]
    if not found:
        message = Text("No line here has a guide of about this size and these ratings.")
        yield warning("no-replacement", "text", message)
    elif not any(each.equivalent.bolts_on for each in found):
        message = Text("Nothing here bolts on. These are the nearest, with what must be changed.")
        yield warning("nothing-bolts-on", "text", message)
    if guides and not part.length_mm:
        message = Text(
            "The rail's length is not known, so the whole guides are shown {length:mm} long. "
            "Give the length before you order one.",
            length=original.length_mm,
        )
        notice = warning if guides[0] is found[0] else info
        yield notice("length-assumed", "length_mm", message)
    if guides and part.length_mm and not is_end_known(original):
        message = Text(
            "Measure from the old rail's end to its first hole. Unless you give that distance, "
            "the new rail has {end:mm} at each end.",
            end=drilled_pieces(guides[0].product)[0].end_mm,
        )
        yield warning("measure-end-distance", "end_mm", message)
    if guides and part.line.is_reference:
        message = Text(
            "Ratings are from {maker}, {edition}; other editions differ. A new block does not run "
            "on the old rail, so replace both.",
            maker=part.line.maker,
            edition=part.line.catalogue,
        )
        yield info("reference-edition", "text", message)
    for correction in slider.corrections if part.line.is_reference else ():
        yield info("reference-note", "text", correction.reason)
    if (
        isinstance(original.rail, RollerRail)
        and not part.rail
        and not isinstance(slider, BallBlock)
    ):
        rails = part.line.rails_for(slider)
        if len({part.line.track(rail, slider) for rail in rails}) > 1:
            message = Text(
                "The marking names no rail, so the slider is compared in {rail}.",
                rail=original.rail.code,
            )
            yield info("rail-assumed", "text", message)
