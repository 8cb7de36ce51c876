"""A recommendation in a salesperson's words."""

from collections.abc import Collection, Iterator

from calculations.axis import Axis
from calculations.friction import GRAVITY_M_S2
from calculations.motion import Motion
from calculations.notices import Notice, info, warning
from calculations.text import AtLeast, AtMost, Text, sentences
from catalog.capacity import role_of, slider_of
from catalog.configuration import Configuration
from catalog.misalignment import allowance_for, as_allowance
from configurator.engine.axis.case import AxisCase
from configurator.engine.axis.drive import DriveForce
from configurator.engine.installation.interval import greasing
from configurator.engine.kit import Kit
from configurator.engine.placement import placement_of
from configurator.engine.recommending import rules
from configurator.engine.recommending.application import Application
from configurator.engine.selection.ranking import Pick

OWN_RULES = Text("Chosen by this site's own rules, not a maker's.")
_MOST_REASONS = 3
_HELD_EASILY_N = 30
_HANGING_MM = 300
_WIDEST_CARRIAGE, _SHORTEST_CARRIAGE_MM = 5, 100
_SLIDERS = {
    "roller": (
        Text("one slider"),
        Text("two sliders"),
        Text("three sliders"),
        Text("four sliders"),
    ),
    "ball": (Text("one block"), Text("two blocks"), Text("three blocks"), Text("four blocks")),
}
_RAILS = {
    ("guiding",): Text("one guiding rail"),
    ("rotating",): Text("one self-aligning rail"),
    ("floating",): Text("one floating rail"),
    ("guiding", "guiding"): Text("two guiding rails"),
    ("floating", "guiding"): Text("one guiding and one floating rail"),
    ("floating", "rotating"): Text("one self-aligning and one floating rail"),
}
_BALL_RAILS = (Text("one ball rail"), Text("two ball rails"))


def product_in_words(pick: Pick) -> Text:
    return kit_in_words(pick.kit)


def kit_in_words(kit: Kit) -> Text:
    mounted = kit.mounted_rails
    first = mounted[0].configuration
    line = first.line
    roles = tuple(sorted(role_of(rail.configuration) for rail in mounted))
    rails = (
        _BALL_RAILS[len(mounted) > 1]
        if line.kind == "ball"
        else _RAILS.get(roles, Text("two rails"))
    )
    values = {
        "line": line.title if line.kind == "roller" else f"{line.maker} {slider_of(first).series}",
        "size": first.size,
        "rails": rails,
        "sliders": _SLIDERS[line.kind][min(mounted[0].count, 4) - 1],
    }
    if len(mounted) == 1:
        return Text("{line}, size {size}: {rails} with {sliders}", **values)
    return Text("{line}, size {size}: {rails}, {sliders} on each", **values)


def reasons(
    pick: Pick,
    case: AxisCase,
    application: Application,
    relaxed: Collection[str],
    drive: DriveForce | None,
    is_cheapest: bool = False,
    hardest: Text | None = None,
) -> list[Text]:
    margin = Text(
        "Of the guides that suit the job, it is the lightest to last {times} times the life "
        "needed, even on the most cautious factors of any maker.",
        times=rules.LIFE_MARGIN,
    )
    if is_cheapest:
        margin = Text(
            "Of the guides that suit the job, it is the cheapest to last {times} times the life "
            "needed, even on the most cautious factors of any maker.",
            times=rules.LIFE_MARGIN,
        )
    found = list(_suits(pick, case, application, drive))
    upkeep = greasing(pick.rails[0], placement_of(case.duty, None))
    said = [*found, *filter(None, (hardest, upkeep))]
    if len(said) >= _MOST_REASONS:  # Sentences then share a place.
        said = [sentences(said[: len(said) // 2]), sentences(said[len(said) // 2 :])]
    return [*said, margin]


def _suits(
    pick: Pick, case: AxisCase, application: Application, drive: DriveForce | None
) -> Iterator[Text]:
    first, declared = pick.rails[0], case.duty.misalignment
    allowance = allowance_for([r.configuration for r in pick.kit.mounted_rails], declared)
    said = []
    if allowance.floats and allowance.sideways_mm:
        room = as_allowance(allowance.sideways_mm)
        said.append(
            Text("One rail floats, so the rails may be up to {room:mm} out of parallel.", room=room)
        )
    if drive and drive.includes_friction and _weight_along_n(case) <= _HELD_EASILY_N:
        running = max(abs(force) for force in drive.forces_n[1::3])
        said.append(
            Text(
                "It rolls with a push of about {running:N}, and takes {starting:N} to get going.",
                running=_rough(running),
                starting=_rough(drive.peak_n),
            )
        )
    elif application.job == "manual":
        said.append(Text("Rollers with the standard preload are the easiest to push by hand."))
    if application.job == "precision":
        said.append(
            Text(
                "It has preload {preload} and accuracy class {grade}, as this job asks.",
                grade=first.option_code("accuracy"),
                preload=first.option_code("preload"),
            )
        )
    yield from (*said, *_protection(first, case, application))


def _weight_along_n(case: AxisCase) -> float:
    return sum(mass.kg for mass in case.axis.all_masses) * GRAVITY_M_S2 * abs(case.axis.down[0])


def _rough(force_n: float) -> float:
    return float(f"{force_n:.2g}")


def _protection(rail: Configuration, case: AxisCase, application: Application) -> list[Text]:
    groups = ["treatment"] if case.duty.environment != "indoor" else []
    groups += ["seal", "cover"] if groups or application.dirt == "dusty" else []
    options = [o for group in groups if (o := rail.option(group)) and not o.default]
    if options:
        return [
            Text("Protected for its surroundings: {options}.", options=[o.label for o in options])
        ]
    if application.dirt == "dusty" and rail.line.kind == "roller":
        return [Text("Its rollers run inside the rail, behind wipers, and cope well with dirt.")]
    return []


def cautions(
    pick: Pick, case: AxisCase, application: Application, relaxed: Collection[str]
) -> Iterator[Notice]:
    rails = [rail.configuration for rail in pick.kit.mounted_rails]
    if "standard" in relaxed:
        message = Text("No standard kit will do, so this one is made on request. Ask the maker.")
        yield warning("recommended-on-request", "application", message)
    if "miniature" in relaxed:
        message = Text(
            "In this layout, only a miniature guide fits under your height limit. Keep dirt and "
            "shocks from it."
        )
        yield warning("recommended-miniature", "max_height_mm", message)
    yield from application_cautions(case, application)
    allowance = allowance_for(rails, case.duty.misalignment)
    if len(rails) == 2 and not allowance.floats:
        message = Text(
            "Neither rail floats, and the maker publishes no tolerance. Align them exactly."
        )
        if allowance.sideways_mm is not None:
            message = Text(
                "Neither rail floats, so they must be parallel within {limit:mm}.",
                limit=as_allowance(allowance.sideways_mm),
            )
        yield info("frame-parallelism", "application.frame", message)


def application_cautions(case: AxisCase, application: Application) -> Iterator[Notice]:
    """Those that hold whatever the kit."""
    motion, cycles = case.axis.motion, case.duty.cycles_per_min
    yield from _dangers(case.axis, application)
    if application.job == "precision" and application.frame != "machined":
        message = Text(
            "Precise positioning needs a machined seat. Have the frame milled where the rails lie: "
            "the figures hold only then."
        )
        yield warning("machined-seat-needed", "application.frame", message)
    if application.job == "manual" and (held_n := _weight_along_n(case)) > _HELD_EASILY_N:
        message = Text(
            "The hand has to hold and lift {force:N} of the weight. Fit a counterweight or a "
            "spring.",
            force=_rough(held_n),
        )
        yield warning("counterweight-needed", "application.job", message)
    if not isinstance(motion, Motion):
        return
    is_tight = cycles and motion.most_cycles_per_min < 1.02 * cycles and not motion.is_triangle
    if is_tight and motion.acceleration_m_s2 > GRAVITY_M_S2:
        message = Text(
            "At this speed, the cycle takes an acceleration of {rate:m_s2}, which is more than "
            "gravity's. A higher speed would ask less of guide and drive.",
            rate=motion.acceleration_m_s2,
        )
        yield warning("cycle-needs-hard-acceleration", "speed_m_s", message)


def _dangers(axis: Axis, application: Application) -> Iterator[Notice]:
    layout = axis.layout
    hangs_mm = -min((mass.at_mm[1] for mass in axis.masses), default=0)
    is_plumb = axis.down[1] < -0.7 and layout.rails == 1 and hangs_mm >= _HANGING_MM
    is_hung = is_plumb or (axis.down[1] < -0.7 and layout.mountings == ("flat", "side"))
    if axis.is_vertical:
        message = Text("A vertical axis falls if its drive fails. Fit a holding brake.")
        yield warning("falling-load", "axis.gravity", message)
    elif axis.is_overhead or is_hung:
        message = Text(
            "The load hangs from the guide, and falls if that fails. Fit a safety catch."
        )
        yield warning("falling-load", "axis.gravity", message)
    if is_plumb:
        message = Text(
            "A door on one rail hangs plumb, and a push sideways would twist its sliders. Fit a "
            "floor guide to take that."
        )
        yield warning("floor-guide-needed", "axis.rails", message)
    length_mm = max((layout.sliders_per_rail - 1) * layout.slider_spacing_mm, _SHORTEST_CARRIAGE_MM)
    is_driven_once = application.job != "manual" and not axis.is_driven_on_both_sides
    if is_driven_once and layout.rail_spacing_mm > _WIDEST_CARRIAGE * length_mm:
        message = Text(
            "The carriage is over {times} times as wide as it is long, and may skew and jam. Drive "
            "it on both sides, or space the sliders further apart.",
            times=_WIDEST_CARRIAGE,
        )
        yield warning("wide-carriage", "axis.rail_spacing_mm", message)


def obstacle(rule: str, case: AxisCase, best_life_km: float) -> Text:
    """The rule that excludes the most. `ways_out` finds what would satisfy it."""
    if rule == "margin":
        return Text(
            "Guides pass, but none with a margin: on the most cautious factors the best lasts "
            "{best:km}, where {needed:km} would leave one.",
            best=AtMost(best_life_km),
            needed=AtLeast(rules.LIFE_MARGIN * rules.wanted_life_km(case)),
        )
    if rule == "job" and case.duty.environment != "indoor":
        return sentences([_OBSTACLES[rule], _FEW_FINISHES])
    return _OBSTACLES[rule]


_FEW_FINISHES = Text("Few ball guides are offered with a finish for these surroundings.")

_OBSTACLES = {
    "job": Text(
        "Guides pass, but none of the kind that the job needs: ball guides for precision, rollers "
        "for pushing by hand."
    ),
    "preload": Text(
        "Ball guides pass, but none with the preload that this job needs as its standard."
    ),
    "overhead": Text(
        "Guides pass, but none with twice the static safety, which a load overhead needs."
    ),
    "rigid-pair": Text(
        "Only pairs of two guiding roller rails pass, and at this length nobody can set those "
        "parallel."
    ),
    "frame": Text(
        "This frame needs a pair that floats sideways, and none passes as the machine is."
    ),
    "dirt": Text(
        "Only ball guides without caps or a cover pass, and dust would get into them. Enclose the "
        "axis, and choose clean surroundings."
    ),
    "guided": Text(
        "The kits that pass leave the carriage free to shift or tip. Add a second rail, or a "
        "second slider on each."
    ),
    "carriage": Text(
        "The pairs that pass leave no room for a carriage between their sliders. Space the rails "
        "further apart."
    ),
    "float": Text(
        "The pairs that pass would use nearly all their float. Make the frame more parallel."
    ),
    "miniature": Text(
        "Only miniature guides pass, and they suit only small, light machines in clean air. Allow "
        "more room between the sliders and rails."
    ),
}
PASSED_OVER = {
    "job": Text("Lighter, but not the kind of guide that the job needs."),
    "preload": Text("Lighter, but the preload that the job needs is not standard."),
    "frame": Text("Lighter, but it does not float as this frame needs."),
    "dirt": Text("Lighter, but its rail has no caps or cover against dust."),
    "guided": Text("Lighter, but it leaves the carriage free to shift or tip."),
    "margin": Text("Lighter, but its life has too little margin on the most cautious factors."),
    "overhead": Text("Lighter, but it lacks twice the static safety for a load overhead."),
    "rigid-pair": Text("Lighter, but two guiding rails this long cannot be set parallel."),
    "carriage": Text("Lighter, but no carriage fits between its sliders."),
    "float": Text("Lighter, but it would use nearly all its float."),
    "miniature": Text("Lighter, but a miniature guide suits only a small, light, clean machine."),
    "standard": Text("Lighter, but its length is made on request."),
    "edge-mounted": Text("Lighter, but face-mounted sliders are easier to fit."),
    "price": Text("Lighter, but not cheaper."),
}


def turned_layout(before: AxisCase, after: AxisCase) -> Text:
    old, new = (case.axis.layout.mountings for case in (before, after))
    if (old, new) == (("flat", "flat"), ("flat", "side")) and before.axis.down[1] < -0.7:
        return Text(
            "It works with the lower rail turned so that it opens upward. That rail then floats "
            "in height, and the upper one carries the weight."
        )
    ways = {"side": Text("rail {n} on its side"), "flat": Text("rail {n} lying flat")}
    turned = [
        Text(ways[way].template, n=n)
        for n, (was, way) in enumerate(zip(old, new, strict=True), 1)
        if was != way
    ]
    return Text("It works with {turned}.", turned=turned)
