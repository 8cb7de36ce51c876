"""The questions for a roller guide."""

from dataclasses import replace
from functools import partial

from calculations.text import Text, published, quantity, verbatim
from catalog.capacity import CARRIED
from catalog.choices.common import (
    ask_count,
    ask_options,
    ask_size,
    conclude,
    length_for_stroke,
    settle_length,
    why_not_this_slider,
)
from catalog.choices.switching import counterpart, note_capacity
from catalog.choices.walk import Offer, Walk
from catalog.configuration import Draft
from catalog.joints import split, write_composition
from catalog.labels import HOLE_LABELS
from catalog.products import Option, RollerRail, RollerSlider, System, Track
from catalog.rules import resolve
from catalog.rules.roller import why_only_standard_arrangement
from catalog.rules.sliders import crowding
from catalog.snapshot import Catalog, Line
from catalog.variants import MIRRORED_ARRANGEMENTS, mirror_image
from catalog.variations import partner_in

_HOLE_HELP = {
    "C": Text("The screws have play, so the rail can be aligned as it is fixed."),
    "V": Text("The screws centre the rail on accurately drilled holes."),
}
_HOLES_MISSING = {
    "C": Text("This rail is not made with counterbored holes."),
    "V": Text("This rail is not made with countersunk holes."),
}
_GROUPS = ("arrangement", "hand", "preload", "seal", "wipers", "treatment")


def walk_roller(walk: Walk, catalog: Catalog, line: Line) -> None:
    system = _ask_system(walk, catalog, line)
    sets = {size: slider_sets(line, system, size) for size in line.sizes}
    sliders = [slider for sized in sets.values() for slider in sized]
    heir = counterpart(walk, sliders, partial(_unlikeness, walk))
    size = ask_size(walk, [_size_offer(size, system, sets[size]) for size in line.sizes], heir)
    rails = _ask_holes(walk, line, system, size)
    length_mm = settle_length(walk, rails[0], f"{line.id}.{system.code}.{size}")
    slider = _ask_slider(walk, line, system, list(sets[size]), length_mm, heir)
    note_capacity(walk, slider)
    count = ask_count(walk, slider, length_mm)
    length_mm = length_mm or length_for_stroke(walk, rails[0], slider, count)

    partners = [_ask_second_hand(walk, line, each) for each in sets[size][slider][1:]]

    def obstacle(option: Option) -> Text | None:
        if option.group != "arrangement" or option.default:
            return None
        return why_only_standard_arrangement(slider, system.tracks[0], count)

    first = Draft(
        "assembly",
        rail=rails[0].code,
        length_mm=length_mm,
        slider=slider.model,
        count=count,
        options=ask_options(walk, line, slider, _GROUPS, obstacle),
        rail_special=walk.wish("rail_special").upper(),
        slider_special=walk.wish("slider_special").upper(),
    )
    # The rails of a pair face each other, so the same load needs the mirror image on the second.
    mirrored = MIRRORED_ARRANGEMENTS.get(first.options.get("arrangement") or "")
    second = first.with_option("arrangement", mirrored) if mirrored else first
    others = [
        replace(second, rail=rail.code, slider=partner.model)
        for rail, partner in zip(rails[1:], partners, strict=True)
    ]
    conclude(walk, line, [_with_pieces(walk, line, rails[0], first), *others])


def _ask_second_hand(walk: Walk, line: Line, partner: RollerSlider) -> RollerSlider:
    """A machine is rated on the lower of Mzd and Mzs, so there one model will do for both."""
    if (twin := mirror_image(line, partner)) is None:
        return partner
    facing = Text("For rails that face each other, as they usually do.")
    alike = Text("For rails that open the same way, such as two that lie flat.")
    offers = [
        Offer("mirrored", twin, verbatim(twin.model), facing),
        Offer("same", partner, verbatim(partner.model), alike),
    ]
    return walk.ask("second_hand", offers, lambda s: (s is twin) == walk.wishes.loads_known)


def slider_sets(
    line: Line, system: System, size: int
) -> dict[RollerSlider, tuple[RollerSlider, ...]]:
    """For each slider of the first track that has one for every track, those sliders."""
    sets = {}
    for slider in line.roller_sliders:
        if slider.size == size and slider.series in system.tracks[0].series:
            partners = [partner_in(line, slider, track) for track in system.tracks]
            if all(partners):
                sets[slider] = tuple(partner for partner in partners if partner)
    return sets


def rail_of(line: Line, track: Track, size: int, holes: str) -> RollerRail | None:
    rails = (rail for rail in line.rails if isinstance(rail, RollerRail))
    wanted = (track.profile, size, holes)
    return next((r for r in rails if (r.profile, r.size, r.holes) == wanted), None)


def _ask_system(walk: Walk, catalog: Catalog, line: Line) -> System:
    """Coming from another line, the nearest system is one whose rails play the same roles."""
    every = (system for other in catalog.lines.values() for system in other.systems)
    before = next((system for system in every if system.code == walk.wish("system")), None)
    last = walk.last_slider

    former = [track.role for track in before.tracks] if before else []

    def distance(system: System) -> tuple[bool, int, bool]:
        roles = [track.role for track in system.tracks]
        return (
            before is not None and len(roles) != len(former),
            sum(role != other for role, other in zip(roles, former, strict=False)),
            last is not None and last.series not in system.tracks[0].series,
        )

    offers = [Offer(system.code, system, system.label, system.help) for system in line.systems]

    def why_not(wish: str) -> Text | None:
        if before is None:
            return None
        return Text(
            "{line} has no rail type {code} ({label}).",
            line=line.title,
            code=wish,
            label=before.label,
        )

    def only_renamed(system: System) -> bool:
        return before is not None and system.label == before.label

    return walk.ask("system", offers, distance, why_not=why_not, routine=only_renamed)


def _size_offer(
    size: int, system: System, sets: dict[RollerSlider, tuple[RollerSlider, ...]]
) -> Offer[int]:
    label = Text("Size {size}", size=size)
    if not sets:
        blocked = Text("Rail type {code} is not made in size {size}.", code=system.code, size=size)
        return Offer(str(size), size, label, blocked=blocked)
    strongest_n = max(slider.ratings.c0_radial_n for slider in sets)
    figures = [
        (Text("Carries up to"), quantity(strongest_n, "N")),
        (Text("Height"), quantity(next(iter(sets)).height_mm, "mm")),
    ]
    return Offer(str(size), size, label, figures=figures)


def _ask_holes(walk: Walk, line: Line, system: System, size: int) -> list[RollerRail]:
    offers = []
    for holes, help_text in _HOLE_HELP.items():
        found = [rail_of(line, track, size, holes) for track in system.tracks]
        rails = [rail for rail in found if rail]
        made = len(rails) == len(found)
        blocked = None if made else _HOLES_MISSING[holes]
        figures = [(Text("Rail"), verbatim(" + ".join(r.code for r in rails)))] if made else []
        offers.append(Offer(holes, rails, HOLE_LABELS[holes], help_text, figures, blocked))

    def why_not(wish: str) -> Text | None:
        if wish in _HOLE_HELP or wish not in HOLE_LABELS:
            return None
        return Text("A roller rail is always screwed from the slider's side.")

    return walk.ask("holes", offers, why_not=why_not, routine=lambda _: walk.wish("holes") == "top")


def _unlikeness(walk: Walk, slider: RollerSlider) -> tuple[object, ...]:
    last = walk.last_slider
    if not isinstance(last, RollerSlider):
        return ()
    return (
        slider.body.mounting != last.body.mounting,
        abs(slider.rollers - last.rollers),
        slider.variant != last.variant,
        slider.series != last.series,
        abs(slider.length_mm / slider.size - last.length_mm / last.size),
    )


def _ask_slider(
    walk: Walk,
    line: Line,
    system: System,
    sliders: list[RollerSlider],
    length_mm: int | None,
    heir: RollerSlider | None,
) -> RollerSlider:
    def why_not(wish: str) -> Text | None:
        if walk.last_slider in sliders:
            return None  # It is too long for the rail, as its card says.
        unsuited = Text("{model} is not made for rail type {code}.", model=wish, code=system.code)
        return why_not_this_slider(walk, wish) or unsuited

    offers = [
        Offer(
            slider.model,
            slider,
            verbatim(slider.model),
            line.series[slider.series].label,
            _figures(slider, system.tracks[0]),
            crowding(slider, 1, length_mm) if length_mm else None,
        )
        for slider in sliders
    ]
    return walk.ask(
        "slider", offers, lambda s: (s is not heir, _unlikeness(walk, s)), why_not=why_not
    )


def _figures(slider: RollerSlider, track: Track) -> list[tuple[Text, Text]]:
    ratings = slider.ratings
    axial_n = ratings.c0_axial_n if CARRIED[track.role][1] else 0
    moment = published(ratings.mzd_nm, "Nm")
    if ratings.mzd_nm != ratings.mzs_nm:
        moment = Text(
            "{d} / {s}", d=published(ratings.mzd_nm, "bare_Nm"), s=published(ratings.mzs_nm, "Nm")
        )
    return [
        (Text("Radial"), quantity(ratings.c0_radial_n, "N")),
        (Text("Axial"), published(axial_n, "N")),
        (verbatim("Mz"), moment),
        (Text("Length"), quantity(slider.length_mm, "mm")),
    ]


def _with_pieces(walk: Walk, line: Line, rail: RollerRail, draft: Draft) -> Draft:
    """The user's own pieces, unless an earlier choice has changed and ruled them out."""
    wishes = walk.wishes
    own = replace(draft, pieces_mm=wishes.pieces_mm)
    moved = wishes.length_basis not in ("", walk.length_basis)
    if not wishes.pieces_mm or not moved or resolve(line, own).configuration:
        return own
    before, now = (write_composition(p) for p in (own.pieces_mm, split(rail, draft.length_mm or 0)))
    reason = Text("This rail is not made in the pieces that you listed.")
    walk.change("pieces_mm", verbatim(before), verbatim(now), reason)
    return draft
