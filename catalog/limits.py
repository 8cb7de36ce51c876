"""The limits of use that a maker publishes, checked against a duty."""

import math
from collections.abc import Iterator

from calculations.duty import Duty
from calculations.notices import Notice, error
from calculations.text import Text
from catalog.capacity import figure, slider_of
from catalog.configuration import Configuration
from catalog.products import Slider
from catalog.rules.lengths import length_from

ENVIRONMENT_LABELS = {
    "indoor": Text("Dry, indoors"),
    "outdoor": Text("Damp or outdoors"),
    "corrosive": Text("Chemicals or wash-down"),
}


def limit_notices(configuration: Configuration, duty: Duty) -> Iterator[Notice]:
    speed, limit = duty.top_speed_m_s, figure(configuration, "max_speed_m_s")
    if speed and limit and speed > limit:
        message = Text(
            "A speed of {speed:m_s} is above this size's {limit:m_s}.", speed=speed, limit=limit
        )
        yield error("speed-too-high", "speed_m_s", message)
    acceleration, limit = duty.acceleration_m_s2, figure(configuration, "max_acceleration_m_s2")
    if acceleration and limit and acceleration > limit:
        message = Text(
            "An acceleration of {value:m_s2} is above this size's {limit:m_s2}.",
            value=acceleration,
            limit=limit,
        )
        yield error("acceleration-too-high", "acceleration_m_s2", message)
    yield from _temperature_notices(configuration, duty.temperature_c)
    if duty.vertical and (track := configuration.track) and track.one_way:
        message = Text(
            "A {profile} rail may not be mounted vertically. Use a guiding rail.",
            profile=track.profile,
        )
        yield error("rail-not-vertical", "vertical", message)
    if duty.environment not in environments_of(configuration):
        message = Text(
            "This finish is not published as fit for the environment “{environment}”. "
            "Choose another treatment or line.",
            environment=ENVIRONMENT_LABELS[duty.environment],
        )
        yield error("environment-not-suited", "environment", message)


def _temperature_notices(configuration: Configuration, value: float | None) -> Iterator[Notice]:
    if value is None:
        return
    if (limit := figure(configuration, "max_temperature_c")) is not None and value > limit:
        message = Text("{value:degC} is above the maker's {limit:degC}.", value=value, limit=limit)
        yield error("temperature-too-high", "temperature_c", message)
    if (limit := figure(configuration, "min_temperature_c")) is not None and value < limit:
        message = Text("{value:degC} is below the maker's {limit:degC}.", value=value, limit=limit)
        yield error("temperature-too-low", "temperature_c", message)


def environments_of(configuration: Configuration) -> tuple[str, ...]:
    if treatment := configuration.option("treatment"):
        return treatment.environments
    spec = configuration.line.spec("environments", slider_of(configuration))
    return tuple(spec.text.split()) if spec else ("indoor",)


def needed_length_mm(
    slider: Slider, count: int, stroke_mm: float, spacing_mm: float | None = None
) -> int:
    """The stroke plus the sliders, which stand end to end unless a spacing is given."""
    pitch_mm = max(spacing_mm or 0, slider.length_mm)
    return math.ceil(round(stroke_mm + (count - 1) * pitch_mm + slider.length_mm, 6))


def travel_notices(
    configuration: Configuration, stroke_mm: float, spacing_mm: float | None = None
) -> Iterator[Notice]:
    rail, length_mm = configuration.rail, configuration.length_mm
    slider, count = slider_of(configuration), configuration.count or 1
    needed_mm = needed_length_mm(slider, count, stroke_mm, spacing_mm)
    if rail and length_mm and needed_mm > length_mm:
        message = Text(
            "A rail of {length:mm} is too short for a stroke of {stroke:mm} with these sliders. "
            "Use {needed:mm} or more.",
            length=length_mm,
            stroke=stroke_mm,
            needed=length_from(rail, needed_mm),
        )
        yield error("rail-too-short", "stroke_mm", message)


def overlap_notices(slider: Slider, count: int, spacing_mm: float | None) -> Iterator[Notice]:
    if count > 1 and spacing_mm is not None and spacing_mm < slider.length_mm:
        message = Text(
            "Sliders {spacing:mm} apart overlap: {model} is {length:mm} long. "
            "Space them further or use a shorter slider.",
            spacing=spacing_mm,
            model=slider.model,
            length=slider.length_mm,
        )
        yield error("sliders-overlap", "slider_spacing_mm", message)
