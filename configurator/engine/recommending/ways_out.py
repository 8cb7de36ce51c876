"""Changes to a design, singly or in pairs, each tried and found to give a recommendation."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial
from itertools import combinations, islice, product
from typing import Any

from calculations.axis import Layout, Mounting
from calculations.text import AtLeast, Text, sentences
from catalog.snapshot import Catalog
from configurator.engine.axis.case import AxisCase, impossible_motion
from configurator.engine.design.model import Design, design_of
from configurator.engine.lives import reliable_km
from configurator.engine.recommending import rules, words
from configurator.engine.recommending.application import Application
from configurator.engine.recommending.choosing import Advised, PriceOf, Recommendation, recommend
from configurator.engine.selection.advice import (
    MOST_SLIDERS_ON_AN_AXIS,
    affordable_trials,
    more_sliders,
    wider,
)
from configurator.engine.selection.ranking import Scope, Selection

_MOST_WAYS = 3
_MUCH_HEAVIER = 2
_MOST_STATES_FOR_PAIRS = 200  # Pairs take some fifty selections.
_ALL_TRIALS = 100
# Of the life asked for, by the number of changes. Two changes are better than next to no life.
_LEAST_LIFE_SHARE = {1: 0.1, 2: 0.01}
_ANY_MM = 1000
_TEMPERATURES_C = (120, 100, 80, -30, -20)
_MOUNTINGS: tuple[tuple[Mounting, ...], ...] = (
    ("flat", "side"), ("side", "side"), ("side", "flat"), ("flat", "flat"), ("side",), ("flat",),
)  # fmt: skip

Change = tuple[Text, AxisCase, Application]
_Said = tuple[Text, Design]


@dataclass(frozen=True, slots=True)
class WayOut:
    change: Text
    case: AxisCase
    application: Application
    best: Advised
    design: Design | None = None


@dataclass(frozen=True, slots=True)
class _Change:
    """`utmost` goes as far as this change can. `enough` then gives its steps, the mildest first.

    `enough` takes the design with the utmost change, and the recommendation for that.
    """

    utmost: Callable[[Design], Design]
    enough: Callable[[Design, Recommendation], Iterator[_Said]]


def recommend_for(
    catalog: Catalog,
    design: Design,
    scope: Scope,
    price_of: PriceOf | None = None,
    plain: Selection | None = None,
) -> Recommendation:
    """`plain` is a selection made already. It saves work if it is for this machine."""
    design = design.to_recommend
    return recommend(catalog, design.aligned_case, scope, design.full_application, plain, price_of)


def ways_out(
    catalog: Catalog,
    advice: Recommendation,
    scope: Scope,
    design: Design | None = None,
    followed: Callable[[Design], Design] = lambda design: design,
    in_pairs: bool = True,
) -> list[WayOut]:
    """For a machine with no recommendation, or only an unsuited miniature or an oversized pair.

    Pairs of changes are tried only if `in_pairs` and no single one will do. `design` is the one
    advised on. `followed` brings a changed design's typical figures into line with it.
    """
    if (_will_do(advice) and not _is_oversized(advice)) or impossible_motion(advice.case):
        return []
    design = (design or design_of(advice.asked, advice.application)).to_recommend
    advise = partial(
        recommend_for, catalog, scope=scope, price_of=advice.price_of, plain=advice.selection
    )
    trials = affordable_trials(advice.case.axis)

    def counted(changed: Design) -> Recommendation:
        nonlocal trials
        trials -= 1
        return advise(changed)

    def search(design: Design, changes: Sequence[_Change]) -> WayOut | None:
        return _way(counted, followed, design, changes) if trials > 0 else None

    if _will_do(advice) and advice.best:
        most_kg = (advice.best.pick.mass_kg or 0) / _MUCH_HEAVIER
        turned = filter(None, (search(design, [change]) for change in _turned(design)))
        return list(islice((w for w in turned if (w.best.pick.mass_kg or most_kg) < most_kg), 1))
    for count in (1, 2) if in_pairs and can_try_pairs(advice) else (1,):
        kinds = [kind for kind in _kinds(design, advice, _LEAST_LIFE_SHARE[count]) if kind]
        found = (
            next(filter(None, (search(design, changes) for changes in product(*some))), None)
            for some in combinations(kinds, count)
        )
        if ways := list(islice(filter(None, found), _MOST_WAYS)):
            return ways
    return []


def can_try_pairs(advice: Recommendation) -> bool:
    is_small = len(advice.case.axis.states.flat) <= _MOST_STATES_FOR_PAIRS
    return is_small and advice.best is None and not impossible_motion(advice.case)


def is_searched_fully(advice: Recommendation) -> bool:
    """Whether `ways_out` can afford every change and every pair of them."""
    axis = advice.case.axis
    return (
        len(axis.states.flat) <= _MOST_STATES_FOR_PAIRS and affordable_trials(axis) >= _ALL_TRIALS
    )


def _will_do(advice: Recommendation) -> bool:
    return bool(len(advice.ranking)) and "miniature" not in advice.relaxed


def _is_oversized(advice: Recommendation) -> bool:
    """Beside a floating rail that lies flat, the guiding one takes the whole roll moment."""
    result, first = advice.selection.screening, advice.ranking[0]
    if not result.table.is_roller[first] or advice.case.axis.layout.mountings != ("flat", "flat"):
        return False
    return bool((result.mass_kg[advice.passing] * _MUCH_HEAVIER < result.mass_kg[first]).any())


def _way(
    advise: Callable[[Design], Recommendation],
    followed: Callable[[Design], Design],
    design: Design,
    changes: Sequence[_Change],
) -> WayOut | None:
    for change in changes:
        design = change.utmost(design)
    design = followed(design)
    advice, said = advise(design), list[Text]()
    if not _will_do(advice):
        return None
    # The last gives up the most, so it is the first to be made as mild as it can be.
    for change in reversed(changes):
        steps = (
            (text, other, advice if other is design else advise(other))
            for text, other in change.enough(design, advice)
        )
        if (step := next((step for step in steps if _will_do(step[2])), None)) is None:
            return None
        text, design, advice = step
        said.insert(0, text)
    assert advice.best is not None
    return WayOut(sentences(said), advice.asked, advice.application, advice.best, design)


def _kinds(design: Design, advice: Recommendation, life_share: float) -> Iterator[list[_Change]]:
    """Of each kind, the first that works is offered. What keeps the requirements comes first."""
    yield list(_turned(design))
    if design.driven == "side":
        yield [_whole(Text("Fit a drive on both sides."), partial(replace, driven="both"))]
    yield list(_seats(design))
    yield list(_wider(design))
    yield list(_more_sliders(design))
    yield [_Change(partial(replace, max_height_mm=None), _higher)] if design.max_height_mm else []
    yield (
        [_Change(partial(_deflecting, limit_mm=_ANY_MM), _softer)]
        if design.required.deflection_mm
        else []
    )
    yield list(_enclosed(design))
    yield list(_gentler(design, advice))
    yield list(_tempered(design))
    wanted_km = reliable_km(rules.wanted_life_km(design.case), design.case.duty)
    yield [
        _Change(
            partial(_lasting, life_km=max(life_share * wanted_km, 1)),
            partial(_shorter_lived, wanted_km),
        )
    ]


def _whole(text: Text, change: Callable[[Design], Design]) -> _Change:
    return _Change(change, lambda design, _: iter([(text, design)]))


def _laid_out(design: Design, before: Layout, after: Layout) -> Design:
    """With what differs between two layouts, which from then on is the user's own."""
    names = ("mountings", "sliders_per_rail", "rail_spacing_mm", "slider_spacing_mm")
    changed = {n: getattr(after, n) for n in names if getattr(after, n) != getattr(before, n)}
    if after.rails > before.rails:
        changed["mountings"] = design.layout.mountings * 2
    typical = design.typical - {f"axis.{name}" for name in changed}
    return replace(design, layout=replace(design.layout, **changed), typical=typical)


def _turned(design: Design) -> Iterator[_Change]:
    layout = design.layout
    ways = [m for m in _MOUNTINGS if len(m) == layout.rails and m != layout.mountings]
    ways.sort(key=lambda way: sum(a != b for a, b in zip(way, layout.mountings, strict=True)))
    for mountings in ways:
        turn = partial(_laid_out, before=layout, after=replace(layout, mountings=mountings))
        yield _whole(words.turned_layout(design.case, turn(design).case), turn)


def _seats(design: Design) -> Iterator[_Change]:
    def machine(design: Design) -> Design:
        return replace(
            design,
            application=design.application and replace(design.application, frame="machined"),
            sideways_mm=None,
            height_offset_mm=0,
            typical=design.typical - {"application.frame"},
        )

    if design.full_application.frame != "machined" or design.sideways_mm or design.height_offset_mm:
        yield _whole(
            Text("Machine the rails' seats, so that they lie parallel and level."), machine
        )


def _wider(design: Design) -> Iterator[_Change]:
    for text, axis in wider(design.case.axis):
        yield _whole(text, partial(_laid_out, before=design.layout, after=axis.layout))


def _more_sliders(design: Design) -> Iterator[_Change]:
    for count in range(design.layout.sliders_per_rail + 1, MOST_SLIDERS_ON_AN_AXIS + 1):
        yield _Change(partial(_with_sliders, count=count), _as_counted)


def _with_sliders(design: Design, count: int) -> Design:
    return _laid_out(design, design.layout, more_sliders(design.case.axis, count)[1].layout)


def _as_counted(design: Design, _: Recommendation) -> Iterator[_Said]:
    yield more_sliders(design.case.axis, design.layout.sliders_per_rail)[0], design


def _higher(design: Design, advice: Recommendation) -> Iterator[_Said]:
    least_mm = float(rules.heights_mm(advice.selection.screening)[advice.ranking].min())
    text = Text("Allow a height of {best:mm}.", best=AtLeast(least_mm))
    yield text, replace(design, max_height_mm=least_mm)


def _deflecting(design: Design, limit_mm: float) -> Design:
    required = replace(design.required, deflection_mm=limit_mm)
    return replace(design, required=required, typical=design.typical - {"required.deflection_mm"})


def _softer(design: Design, advice: Recommendation) -> Iterator[_Said]:
    moved_mm = advice.selection.screening.misses["deflection-too-large"].value
    assert moved_mm is not None
    # A twentieth more, as two figures may round it down by that much.
    least_mm = max(float(f"{1.05 * moved_mm[advice.ranking].min():.2g}"), 1e-4)
    yield (
        Text("Allow a deflection of {best:fine_mm}.", best=least_mm),
        _deflecting(design, least_mm),
    )


def _enclosed(design: Design) -> Iterator[_Change]:
    def enclose(design: Design) -> Design:
        clean = design.application and replace(design.application, dirt="clean")
        return replace(design, environment="indoor", application=clean)

    if design.full_application.dirt == "dusty" or design.environment != "indoor":
        yield _whole(Text("Enclose the axis, so that it runs in clean, dry air."), enclose)


def _gentler(design: Design, advice: Recommendation) -> Iterator[_Change]:
    """Only where a maker's limit on the motion rules guides out."""
    missed, travel = advice.selection.screening.misses, design.travel
    if travel.moves:
        return
    if "speed-too-high" in missed:
        text = Text("Run at {speed:m_s}.", speed=travel.speed_m_s / 2)
        yield _whole(text, partial(_moving, speed_m_s=travel.speed_m_s / 2))
    if "acceleration-too-high" in missed and travel.acceleration_m_s2:
        halved = partial(
            _moving,
            acceleration_m_s2=travel.acceleration_m_s2 / 2,
            deceleration_m_s2=travel.deceleration_m_s2 and travel.deceleration_m_s2 / 2,
        )
        yield _whole(Text("Halve the acceleration and the braking."), halved)


def _tempered(design: Design) -> Iterator[_Change]:
    """The mildest change first."""
    present = design.temperature_c or 0
    for limit_c in (c for c in _TEMPERATURES_C if 0 < c < present or present < c < 0):
        text = Text("Shield the guides, so that they stay at {limit:degC}.", limit=limit_c)
        yield _whole(text, partial(replace, temperature_c=limit_c))


def _moving(design: Design, **figures: Any) -> Design:
    typical = design.typical - {f"axis.motion.{name}" for name in figures}
    return replace(design, travel=replace(design.travel, **figures), typical=typical)


def _lasting(design: Design, life_km: float) -> Design:
    required = replace(design.required, life_km=life_km, life_h=None, life_years=None)
    return replace(design, required=required)


def _shorter_lived(wanted_km: float, design: Design, advice: Recommendation) -> Iterator[_Said]:
    longest_km = rules.cautious_life_km(advice.selection.screening)[advice.ranking].max()
    # A twentieth less, as two figures may round it up by that much.
    life_km = float(f"{0.95 * reliable_km(longest_km, design.case.duty) / rules.LIFE_MARGIN:.2g}")
    if 1 <= life_km < wanted_km:
        text = Text(
            "Accept a life of {life:km}, which leaves a margin on the most cautious factors.",
            life=life_km,
        )
        yield text, _lasting(design, life_km)
