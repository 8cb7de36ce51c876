"""What to watch for at the ends of a floating slider's range."""

from collections.abc import Iterator, Sequence

from calculations.duty import Misalignment
from calculations.notices import Notice, info, warning
from calculations.text import Text
from catalog.capacity import role_of, slider_of
from catalog.configuration import Configuration
from catalog.misalignment import allowance_for, position_of, setting_of

_CAUTIONS = (
    (
        "leaves-rail",
        warning,
        Text(
            "Nothing stops {model} sideways: past its float it can leave its rail, or rub on the "
            "rail's back. Keep within the float, and secure it until the carriage is fitted."
        ),
    ),
    (
        "seal-gap",
        info,
        Text("At its full outward float, a gap opens between the seal of {model} and its rail."),
    ),
)


def float_cautions(rail: Configuration) -> Iterator[tuple[Notice, Text]]:
    """Each with its source."""
    if rail.slider is None or role_of(rail) != "floating":
        return
    for key, notice, words in _CAUTIONS:
        if spec := rail.line.spec("instruction", rail.slider, key):
            message = Text(words.template, model=rail.slider.model)
            yield notice(f"slider-{key}", "code", message), spec.source


def float_notices(rails: Sequence[Configuration], declared: Misalignment) -> Iterator[Notice]:
    for rail in rails:
        yield from (notice for notice, _ in float_cautions(rail))
    if not (declared.sideways_mm and declared.height_mm and allowance_for(rails, declared).floats):
        return
    for rail in rails:
        setting = setting_of(rail, position_of(rails, tilted=True))
        lesser_mm = min(setting.inward_mm, setting.outward_mm)
        if 2 * lesser_mm < declared.sideways_mm <= setting.float_mm:
            message = Text(
                "From its setting of {height:mm}, {model} floats {room}. Measure the distance "
                "between the rails along their length, and set it so that neither is exceeded.",
                height=setting.height_mm,
                model=slider_of(rail).model,
                room=setting.float_in_words,
            )
            yield warning("float-uneven", "misalignment.sideways_mm", message)
