"""An order's options at another slider. Codes mean different things at different makers."""

import re
from collections.abc import Mapping

from calculations.text import Text
from catalog.capacity import figure, slider_of
from catalog.configuration import Configuration, default_option
from catalog.products import Option, RollerSlider, Slider
from catalog.snapshot import Line

_PLAIN_SEAL = 1
_DEVIATION = re.compile(r"([±+-]?)\s*([0-9]+(?:\.[0-9]+)?)")


def carried_options(like: Configuration, line: Line, slider: Slider) -> dict[str, str]:
    """The codes to state so that the slider is ordered as like the original as the line allows."""
    codes = {}
    for group, offered in line.options_for(slider.series, slider.size).items():
        stated = group in like.options
        if group == "hand" and hand_of(like) in offered:
            codes[group] = hand_of(like)
        elif group == "wipers" and group not in like.offered_options:
            # A slider that has no such choice comes with wipers.
            codes[group] = max(offered, key=bool)
        elif group == "seal" and line is not like.line and like.slider:
            found = _as_sealed(like, offered)
            if stated or not found.default:
                codes[group] = found.code
        elif (option := like.option(group)) and (stated or line is not like.line):
            same = _counterpart(like, option, line, slider, offered)
            if same and (stated or not same.default):
                codes[group] = same.code
    return codes


def hand_of(configuration: Configuration) -> str:
    """The roller layout, A or B, which is part of some models' names and an option of others."""
    slider = configuration.slider
    variant = slider.variant if isinstance(slider, RollerSlider) else ""
    return variant or configuration.option_code("hand")


def tolerance_text(printed: str) -> Text:
    """A tolerance such as ±0.04 or 0/-0.04, in the reader's units."""
    match _DEVIATION.findall(printed.replace("−", "-")):
        case [(sign, digits)]:
            return Text("{sign}{size:mm}", sign=sign, size=float(digits))
        case [(sign, upper), (lower_sign, lower)]:
            return Text(
                "{sign}{upper:bare_mm}/{lower_sign}{lower:mm}",
                sign=sign,
                upper=float(upper),
                lower_sign=lower_sign,
                lower=float(lower),
            )
    return Text("{tolerance:figures} mm", tolerance=printed)


def tolerance_band_mm(line: Line, slider: Slider, grade: str) -> float | None:
    """The width of an accuracy class's height tolerance: 0.08 for ±0.04, 0.04 for 0/-0.04."""
    spec = line.spec("height_tolerance_mm", slider, grade)
    deviations = [0.0]
    for sign, digits in _DEVIATION.findall(spec.text.replace("−", "-") if spec else ""):
        deviations += [float(digits), -float(digits)] if sign == "±" else [float(sign + digits)]
    return round(max(deviations) - min(deviations), 6) or None


def seal_level(configuration: Configuration) -> float:
    """Rises with the protection. Where a maker says nothing, it is that of a plain seal."""
    option = configuration.option("seal")
    level = option.value if option else figure(configuration, "seal_level")
    return _PLAIN_SEAL if level is None else level


def is_as_accurate(original: Configuration, other: Configuration) -> bool:
    """By the height tolerance where both makers publish it, and else by the class's rank."""
    old, new = original.option("accuracy"), other.option("accuracy")
    if old is None or new is None:
        return old is None or old.default
    old_mm = tolerance_band_mm(original.line, slider_of(original), old.code)
    new_mm = tolerance_band_mm(other.line, slider_of(other), new.code)
    if old_mm and new_mm:
        return new_mm <= old_mm
    if old.value is None or new.value is None:
        return old.default or old.label == new.label
    return new.value >= old.value


def _as_sealed(like: Configuration, offered: Mapping[str, Option]) -> Option:
    """The plainest seal that is as good, else the best."""
    wanted, own = seal_level(like), like.option("seal")

    def unlikeness(option: Option) -> tuple[bool, float, bool, bool]:
        gain = (_PLAIN_SEAL if option.value is None else option.value) - wanted
        is_namesake = own is not None and bool(own.code) and own.label == option.label
        return gain < 0, abs(gain), not is_namesake, not option.default

    return min(offered.values(), key=unlikeness)


def _counterpart(
    like: Configuration, option: Option, line: Line, slider: Slider, offered: Mapping[str, Option]
) -> Option | None:
    if line is like.line and option.code in offered:
        return offered[option.code]
    if option.group == "treatment":
        return _as_protective(option, offered)
    if option.group == "accuracy" and like.slider:
        wanted_mm = tolerance_band_mm(like.line, like.slider, option.code)
        bands_mm = {
            code: band for code in offered if (band := tolerance_band_mm(line, slider, code))
        }
        if wanted_mm and bands_mm:
            return offered[_as_accurate(wanted_mm, bands_mm)]
    if option.group == "rails" and option.value:
        # Four rails can be ordered as two pairs, but three only one by one.
        offered = {c: o for c, o in offered.items() if o.value and option.value % o.value == 0}
    if option.value is not None and (nearest := _nearest_value(option.value, offered)):
        return nearest
    return _namesake(option, offered)


def _as_protective(option: Option, offered: Mapping[str, Option]) -> Option:
    needed = set(option.environments)
    return min(
        offered.values(),
        key=lambda other: (
            len(needed - set(other.environments)),
            other.label != option.label,
            len(other.environments),
            not other.default,
        ),
    )


def _as_accurate(wanted_mm: float, bands_mm: Mapping[str, float]) -> str:
    """The loosest class that is tight enough, else the tightest."""
    return min(bands_mm, key=lambda c: (bands_mm[c] > wanted_mm, abs(bands_mm[c] - wanted_mm)))


def _nearest_value(value: float, offered: Mapping[str, Option]) -> Option | None:
    valued = [other for other in offered.values() if other.value is not None]
    return min(
        valued,
        key=lambda other: (round(abs((other.value or 0) - value), 6), not other.default),
        default=None,
    )


def _namesake(option: Option, offered: Mapping[str, Option]) -> Option | None:
    if same := next((other for other in offered.values() if other.label == option.label), None):
        return same
    if option.default:
        return default_option(offered)
    return next((o for o in offered.values() if option.code in (o.code, *o.aliases)), None)
