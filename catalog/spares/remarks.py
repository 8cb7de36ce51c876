"""What an answer rests on that the enquiry did not say."""

from collections.abc import Iterator, Sequence

from calculations.notices import Notice, info, warning
from calculations.text import Text
from catalog.capacity import slider_of
from catalog.configuration import Configuration
from catalog.holes import drilled_pieces
from catalog.joints import write_composition
from catalog.labels import LABELS
from catalog.parts import stated_pieces
from catalog.spares.enquiry import Enquiry
from catalog.spares.replacements import Replacement
from catalog.spares.seating import other_slider

END_NOT_MEASURED = "measure-end-distance"


def remarks(
    enquiry: Enquiry,
    named: Configuration,
    part: Configuration,
    found: Sequence[Replacement],
    is_placed: bool = False,
) -> Iterator[Notice]:
    """`named` is the part as its marking gives it, and `part` as the enquiry completes it.

    It `is_placed` if its rail is named apart from that marking.
    """
    yield from _overruled(named, part)
    if named.slider is not part.slider:
        yield other_slider(named, part)
    if not found:
        message = Text("No line here has a guide of about this size and these ratings.")
        yield warning("no-replacement", "text", message)
    elif not any(each.equivalent.bolts_on for each in found):
        message = Text("Nothing here bolts on. These are the nearest, with what must be changed.")
        yield warning("nothing-bolts-on", "text", message)
    if guide := next((each for each in found if each.scope == "guide"), None):
        notice = warning if guide is found[0] else info
        yield from (notice(*each) for each in _about_the_rail(enquiry, named, part, guide.product))
    if part.line.is_reference:
        yield from _about_a_reference(part)
    elif part.line.kind == "roller" and not (named.rail or is_placed) and found:
        tracks = {part.line.track(r, slider_of(part)) for r in part.line.rails_for(slider_of(part))}
        if len(tracks) > 1:
            message = Text("No rail is named, so the slider is compared in a guiding rail.")
            yield info("rail-assumed", "text", message)


def _overruled(named: Configuration, part: Configuration) -> Iterator[Notice]:
    for name, said, used in (
        ("length_mm", named.length_mm, part.length_mm),
        ("sliders_per_rail", named.count, part.count),
        ("end_mm", named.end_mm, part.end_mm),
        ("preload", named.options.get("preload"), part.options.get("preload")),
    ):
        if said and said != used:
            yield overruled(LABELS[name], name, said, used)


def overruled(label: Text, name: str, said: object, used: object) -> Notice:
    message = Text(
        "{label}: the marking says {said}, but your {used} is used.",
        label=label,
        said=getattr(said, "code", said),
        used=getattr(used, "code", used),
    )
    return warning("marking-overruled", name, message)


def _about_the_rail(
    enquiry: Enquiry, named: Configuration, part: Configuration, best: Configuration
) -> Iterator[tuple[str, str, Text]]:
    if not part.length_mm:
        message = Text("The rail's length is not known. Give it before you order a whole guide.")
        yield "length-assumed", "length_mm", message
        return
    # Only a code of our own fixes its rail's holes.
    is_open = part.line.is_reference or named.kind != "assembly"
    if part.line.kind == "ball" and part.end_mm is None and is_open:
        message = Text(
            "Measure from the old rail's end to its first hole. Unless you give that distance, "
            "the new rail has {end:mm} at each end.",
            end=drilled_pieces(best)[0].end_mm,
        )
        yield END_NOT_MEASURED, "end_mm", message
    if (
        len(part.pieces_mm) > 1
        and not enquiry.pieces_mm
        and stated_pieces(part) not in enquiry.text
    ):
        message = Text(
            "The old rail is taken to be joined as {pieces}. If its joints lie elsewhere, give "
            "its pieces.",
            pieces=write_composition(part.pieces_mm),
        )
        yield "pieces-assumed", "pieces_mm", message


def _about_a_reference(part: Configuration) -> Iterator[Notice]:
    if part.length_mm and not part.count:
        message = Text("The number of sliders is not stated, so one is taken.")
        yield info("count-assumed", "sliders_per_rail", message)
    message = Text(
        "Ratings are from {maker}, {edition}; other editions differ. A new block does not run "
        "on the old rail, so replace both.",
        maker=part.line.maker,
        edition=part.line.catalogue,
    )
    yield info("reference-edition", "text", message)
    for correction in slider_of(part).corrections:
        yield info("reference-note", "text", correction.reason)
