"""What is asked about an old part, and the whole assembly that follows from it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace

from calculations.notices import Notice, error, errors_in
from calculations.text import Text
from catalog.capacity import slider_of
from catalog.codes.reading import check_draft
from catalog.configuration import Configuration
from catalog.equivalents import as_assembly, usual_length_mm
from catalog.holes import hole_radius_mm
from catalog.labels import GROUP_LABELS
from catalog.rules.sliders import crowding, shortest_rail_mm
from catalog.spares.measuring import Measured

_NOT_MADE = ("length-off-pitch", "length-too-short", "length-too-long", "piece-not-made")


@dataclass(frozen=True, slots=True)
class Enquiry:
    """`model` answers a question. What follows it completes or corrects the text."""

    text: str = ""
    measured: Measured = field(default_factory=dict)
    kind: str = ""
    model: str = ""
    length_mm: int | None = None
    count: int | None = None
    end_mm: float | None = None
    pieces_mm: tuple[int, ...] = ()
    preload: str = ""
    rail: str = ""
    quantity: int | None = None


def completed(part: Configuration, enquiry: Enquiry) -> tuple[Configuration, list[Notice]]:
    """The part with all that was given beside its marking, and what is wrong with that."""
    if enquiry.preload:
        offered = part.offered_options.get("preload", {})
        if enquiry.preload not in offered:
            message = Text(
                "{group}: {code} is not made for {product}. Use one of: {codes}.",
                group=GROUP_LABELS["preload"],
                code=enquiry.preload,
                product=slider_of(part).model,
                codes=[code for code in offered if code],
            )
            return part, [error("preload-not-available", "preload", message)]
        part = replace(part, options={**part.options, "preload": offered[enquiry.preload]})
    length_mm = enquiry.length_mm or part.length_mm or sum(enquiry.pieces_mm) or None
    count = enquiry.count or part.count
    end_mm = part.end_mm if enquiry.end_mm is None else enquiry.end_mm
    if part.line.is_reference:
        part = replace(
            part,
            kind="assembly" if length_mm else "slider",
            rail=part.rail or part.line.rails_for(slider_of(part))[0],
            length_mm=length_mm,
            pieces_mm=(length_mm,) if length_mm else (),
            count=count,
            end_mm=end_mm,
        )
        return part, list(_impossible(part))
    whole = as_assembly(part)
    if not (length_mm and whole):
        return replace(part, count=count), []
    draft = replace(whole.draft(), count=count or 1, end_mm=end_mm)
    if length_mm != whole.length_mm:
        draft = draft.with_length(length_mm)
    checked = check_draft(part.line, replace(draft, pieces_mm=enquiry.pieces_mm or draft.pieces_mm))
    as_given = replace(part, length_mm=length_mm, count=count)
    return checked.configuration or as_given, errors_in(checked.notices)


def is_only_not_made(faults: Sequence[Notice]) -> bool:
    """Whether all that is wrong is a length in which no new rail is made."""
    return bool(faults) and all(fault.rule in _NOT_MADE for fault in faults)


def lengths_made(part: Configuration, faults: Sequence[Notice]) -> list[int]:
    """The nearest to the part's own, where that is all that is wrong."""
    if not (part.length_mm and is_only_not_made(faults)):
        return []
    whole = as_assembly(replace(part, kind="slider", length_mm=None, pieces_mm=(), count=None))
    if whole is None:
        return []
    draft = replace(whole.draft(), count=part.count or 1).with_length(part.length_mm)
    return [fix.length_mm for fix in check_draft(part.line, draft).fixes if fix.length_mm]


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


def whole_of(part: Configuration) -> Configuration | None:
    """On a rail of a usual length, where its own is not known."""
    if not part.line.is_reference or part.length_mm:
        return as_assembly(part)
    assert part.rail is not None
    count = part.count or 1
    length_mm = max(usual_length_mm(part.rail), shortest_rail_mm(slider_of(part), count))
    return replace(part, kind="assembly", length_mm=length_mm, pieces_mm=(length_mm,), count=count)
