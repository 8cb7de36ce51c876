"""The limits of use that a maker publishes, checked against a duty."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from calculations.bounds import Bound, as_shown, spacing_bounds, swept_length_mm
from calculations.duty import Duty
from calculations.notices import Notice, error, info, warning
from calculations.text import AtLeast, Text, quantity, sentences
from catalog.capacity import figure, slider_of
from catalog.configuration import Configuration
from catalog.heat import heat_remarks
from catalog.materials import raceway_notices
from catalog.products import BallBlock, Option, Slider, Spec
from catalog.rules.lengths import length_from, longest_mm
from catalog.rules.options import option_name
from catalog.snapshot import Line

ENVIRONMENT_LABELS = {
    "indoor": Text("Dry, indoors"),
    "outdoor": Text("Damp or outdoors"),
    "corrosive": Text("Chemicals or wash-down"),
}
LIMIT_LABELS = {
    "max_temperature_c": Text("Highest temperature"),
    "min_temperature_c": Text("Lowest temperature"),
    "max_speed_m_s": Text("Highest speed"),
    "max_acceleration_m_s2": Text("Highest acceleration"),
}
# Railwright's own, for where no line of a kind publishes one.
_CAUTIOUS = {
    "max_speed_m_s": 3.0,
    "max_acceleration_m_s2": 50.0,
    "max_temperature_c": 80.0,
    "min_temperature_c": -10.0,
}
_LIMITS = {
    "max_speed_m_s": ("speed-too-high", "speed_m_s", "m_s"),
    "max_acceleration_m_s2": ("acceleration-too-high", "acceleration_m_s2", "m_s2"),
    "max_temperature_c": ("temperature-too-high", "temperature_c", "degC"),
    "min_temperature_c": ("temperature-too-low", "temperature_c", "degC"),
}
_SEAL_ROOM_MM = 10  # At each end.
LIMIT_UNITS = {name: unit for name, (_, _, unit) in _LIMITS.items()}


def with_cautious_limits(lines: Sequence[Line]) -> list[Line]:
    published: dict[str, dict[str, float]] = {line.kind: {} for line in lines}
    for line in lines:
        for spec in (spec for spec in line.specs if spec.name in _LIMITS):
            strictest, known = max if spec.name.startswith("min_") else min, published[line.kind]
            known[spec.name] = strictest(spec.value, known.get(spec.name, spec.value))
    return [
        replace(line, cautious_limits=published[line.kind], peer_tolerances=_peers(line, lines))
        for line in lines
    ]


def _peers(line: Line, lines: Sequence[Line]) -> tuple[Spec, ...]:
    specs = (spec for other in lines if other.kind == line.kind for spec in other.specs)
    return tuple(spec for spec in specs if spec.name.endswith("_tolerance_um"))


def limit_notices(configuration: Configuration, duty: Duty) -> Iterator[Notice]:
    values = duty.top_speed_m_s, duty.top_acceleration_m_s2, duty.temperature_c, duty.temperature_c
    for (name, (rule, field, unit)), value in zip(_LIMITS.items(), values, strict=True):
        if value is None:
            continue
        published = figure(configuration, name)
        cautious = configuration.line.cautious_limits.get(name, _CAUTIOUS[name])
        limit = cautious if published is None else published
        bound = Bound(rule, value, limit, unit, is_floor=name.startswith("min_"))
        if bound.is_broken and published is None:
            yield warning("limit-not-published", field, _unpublished(name, bound))
        elif bound.is_broken:
            remarks = heat_remarks(configuration) if name == "max_temperature_c" else ()
            yield error(rule, field, sentences([_exceeded(bound, duty), *remarks]))
    yield from _stop_notices(configuration, duty.emergency_stop_m_s2)
    if duty.vertical and (track := configuration.track) and track.one_way:
        message = Text("A {profile} rail may not be mounted vertically.", profile=track.profile)
        yield error("rail-not-vertical", "vertical", message)
    if duty.environment not in environments_of(configuration):
        yield error("environment-not-suited", "environment", _unsuited(configuration, duty))
    elif duty.environment != "indoor":
        yield from raceway_notices(configuration)


def _stop_notices(configuration: Configuration, braking_m_s2: float | None) -> Iterator[Notice]:
    limit = braking_m_s2 and figure(configuration, "max_acceleration_m_s2")
    if braking_m_s2 and limit and braking_m_s2 > limit:
        shown, most = as_shown(braking_m_s2, limit)
        message = Text(
            "The emergency stop brakes at {value:m_s2}, above the {limit:m_s2} that this size "
            "allows. Inspect the guide after each such stop.",
            value=shown,
            limit=most,
        )
        yield warning("stop-beyond-limit", "emergency_stop_m_s2", message)


def _exceeded(bound: Bound, duty: Duty) -> Text:
    value, limit = as_shown(bound.value, bound.limit)
    if bound.rule == "speed-too-high":
        return Text(
            "A speed of {speed:m_s} is above the {limit:m_s} that this size allows.",
            speed=value,
            limit=limit,
        )
    if bound.rule == "temperature-too-high":
        return Text(
            "{value:degC} is too hot: the maker allows up to {limit:degC}.",
            value=value,
            limit=limit,
        )
    if bound.rule == "temperature-too-low":
        return Text(
            "{value:degC} is too cold: the maker allows down to {limit:degC}.",
            value=value,
            limit=limit,
        )
    if bound.value == duty.acceleration_m_s2:
        return Text(
            "An acceleration of {value:m_s2} is above the {limit:m_s2} that this size allows.",
            value=value,
            limit=limit,
        )
    return Text(
        "{cycles} cycles a minute over {stroke:mm} need an acceleration of at least "
        "{value:m_s2}, above the {limit:m_s2} that this size allows.",
        cycles=duty.cycles_per_min,
        stroke=duty.stroke_mm,
        value=AtLeast(value),
        limit=limit,
    )


def _unpublished(name: str, bound: Bound) -> Text:
    value, limit = (quantity(each, bound.unit) for each in as_shown(bound.value, bound.limit))
    return Text(
        "{subject}: the maker publishes no limit, and {value} is past the {limit} that "
        "Railwright takes as safe for this kind of guide. Confirm it with the maker.",
        subject=LIMIT_LABELS[name],
        value=value,
        limit=limit,
    )


def suited_treatment(line: Line, slider: Slider, environment: str) -> Option | None:
    offered = line.options_for(slider.series, slider.size).get("treatment", {})
    return next((option for option in offered.values() if environment in option.environments), None)


def _unsuited(configuration: Configuration, duty: Duty) -> Text:
    slider, environment = slider_of(configuration), ENVIRONMENT_LABELS[duty.environment]
    if treatment := suited_treatment(configuration.line, slider, duty.environment):
        return Text(
            "The maker does not offer this finish for the environment “{environment}”. "
            "Choose the treatment {treatment}.",
            environment=environment,
            treatment=option_name(treatment),
        )
    return Text(
        "The maker offers no finish of {model} for the environment “{environment}”.",
        model=slider.model,
        environment=environment,
    )


def environments_of(configuration: Configuration) -> tuple[str, ...]:
    if treatment := configuration.option("treatment"):
        return treatment.environments
    spec = configuration.line.spec("environments", slider_of(configuration))
    return tuple(spec.text.split()) if spec else ("indoor",)


def seal_room_mm(line: Line, slider: Slider, seal: str) -> float:
    """What is allowed for seals that add a length which the maker does not publish."""
    spec = line.spec("longer_seals", slider)
    return 2 * _SEAL_ROOM_MM if spec and seal in spec.text.split() else 0


def as_sealed(configuration: Configuration) -> Slider:
    """Its slider, as long as it is taken to be with its seals."""
    slider, seal = slider_of(configuration), configuration.options.get("seal")
    return with_seal(configuration.line, slider, seal.code) if seal else slider


def with_seal(line: Line, slider: Slider, seal: str) -> Slider:
    if isinstance(slider, BallBlock) and (room_mm := seal_room_mm(line, slider, seal)):
        return replace(slider, length_mm=slider.length_mm + room_mm)
    return slider


def needed_length_mm(
    slider: Slider, count: int, stroke_mm: float, spacing_mm: float | None = None
) -> int:
    """The stroke plus the sliders, which stand end to end unless a spacing is given."""
    return int(swept_length_mm(slider.length_mm, count, stroke_mm, spacing_mm or 0))


def travel_notices(
    configuration: Configuration,
    stroke_mm: float,
    spacing_mm: float | None = None,
    overtravel_mm: float = 0,
) -> Iterator[Notice]:
    rail, length_mm = configuration.rail, configuration.length_mm
    slider, count = slider_of(configuration), configuration.count or 1
    swept_mm, sealed = stroke_mm + 2 * overtravel_mm, as_sealed(configuration)
    needed_mm = needed_length_mm(slider, count, swept_mm, spacing_mm)
    if sealed is not slider:
        sealed_mm = needed_length_mm(sealed, count, swept_mm, spacing_mm)
        yield _seal_notice(configuration, sealed_mm)
        # The allowance is ours, so it alone fails no rail.
        needed_mm = sealed_mm if needed_mm > (length_mm or 0) else needed_mm
    if rail and length_mm and needed_mm > length_mm:
        message = Text(
            "A rail of {length:mm} is too short for a stroke of {stroke:mm} with these sliders. "
            "Use {needed:mm} or more.",
            length=length_mm,
            stroke=stroke_mm,
            needed=AtLeast(length_from(rail, needed_mm)),
        )
        if overtravel_mm:
            room = Text("That includes {room:mm} of overtravel at each end.", room=overtravel_mm)
            message = sentences([message, room])
        if needed_mm > longest_mm(rail):
            message = Text(
                "A stroke of {stroke:mm} needs a rail longer than the {longest:mm} that an order "
                "code holds. Ask the maker.",
                stroke=stroke_mm,
                longest=longest_mm(rail),
            )
        yield error("rail-too-short", "stroke_mm", message)


def _seal_notice(configuration: Configuration, needed_mm: int) -> Notice:
    message = Text(
        "The seals {seal} lengthen the block by an amount that is not published, so "
        "{room:mm} is allowed at each end of it.",
        seal=configuration.option_code("seal"),
        room=_SEAL_ROOM_MM,
    )
    if needed_mm <= (configuration.length_mm or needed_mm):
        return info("seal-length-assumed", "seal", message)
    longer = Text("This rail has no room for that. Use {needed:mm} or more.", needed=needed_mm)
    return warning("seal-length-assumed", "seal", sentences([message, longer]))


def overlap_notices(slider: Slider, count: int, spacing_mm: float | None) -> Iterator[Notice]:
    if any(bound.is_broken for bound in spacing_bounds(slider.length_mm, count, spacing_mm)):
        message = Text(
            "Sliders {spacing:mm} apart overlap: {model} is {length:mm} long. "
            "Space them at least that far apart.",
            spacing=spacing_mm,
            model=slider.model,
            length=AtLeast(slider.length_mm),
        )
        yield error("sliders-overlap", "slider_spacing_mm", message)
