"""Rules for the slider and their number, the same for every kind of guide."""

import math
import re
from dataclasses import replace

from rapidfuzz.distance import JaroWinkler

from calculations.text import Text
from catalog.codes.spelling import normalise, squeeze
from catalog.configuration import MOST_SLIDERS
from catalog.products import Rail, Slider
from catalog.rules.findings import Findings
from catalog.rules.lengths import length_from
from catalog.snapshot import Line

_SIZE = re.compile(r"[0-9]{1,2}")


def find_slider(findings: Findings) -> Slider | None:
    line, draft = findings.line, findings.draft
    if slider := line.slider_by_model.get(draft.slider):
        return slider
    if draft.slider:
        message = Text(
            "{line} has no slider {model}. Check its series, size and variant.",
            line=line.title,
            model=draft.slider,
        )
    else:
        message = Text("The code names no slider. Add one.")
    nearest = _nearest(line, normalise(draft.slider), draft.rail, draft.rail_size)
    fixes = [replace(draft, slider=slider.model) for slider in nearest]
    findings.refuse("slider-unknown", "slider", message, fixes)
    return None


def _nearest(line: Line, model: str, rail_code: str, rail_size: int | None) -> list[Slider]:
    """Sliders for the code's rail and of its size come first, then those spelled most alike."""
    typed, digits = squeeze(model), _SIZE.search(model)
    size = rail_size or (int(digits[0]) if digits else None)

    def distance(slider: Slider) -> tuple[bool, bool, float]:
        rail = line.rail_by_code.get((rail_code, slider.size))
        return (
            not (rail and line.fits(rail, slider)),
            slider.size != size,
            JaroWinkler.distance(typed, squeeze(slider.model)),
        )

    return sorted(line.sliders, key=distance)[:4]


def shortest_rail_mm(slider: Slider, count: int) -> int:
    return math.ceil(count * slider.length_mm)


def check_count(findings: Findings) -> None:
    draft = findings.draft
    if draft.count is None or not 1 <= draft.count <= MOST_SLIDERS:
        message = Text("Give the number of sliders on each rail, 1 to {most}.", most=MOST_SLIDERS)
        counts = (2, 1) if draft.options.get("arrangement") else (1, 2)
        fixes = [replace(draft, count=count) for count in counts]
        findings.refuse("slider-count", "sliders_per_rail", message, fixes)


def crowding(slider: Slider, count: int, length_mm: int) -> Text | None:
    """Why these sliders do not fit on the rail, or None if they do."""
    needed_mm = shortest_rail_mm(slider, count)
    if needed_mm <= length_mm:
        return None
    return Text(
        "{count} × {model} take up {needed:mm}, and the rail is {length:mm} long.",
        count=count,
        model=slider.model,
        needed=needed_mm,
        length=length_mm,
    )


def check_fit(findings: Findings, slider: Slider, rail: Rail | None = None) -> None:
    draft = findings.draft
    if not draft.length_mm or not draft.count or draft.count > MOST_SLIDERS:
        return
    if reason := crowding(slider, draft.count, draft.length_mm):
        needed_mm = shortest_rail_mm(slider, draft.count)
        fixes = [draft.with_length(length_from(rail, needed_mm) if rail else needed_mm)]
        if fewer := int(draft.length_mm // slider.length_mm):
            fixes.append(replace(draft, count=fewer))
        message = Text("{reason} Use a longer rail or fewer sliders.", reason=reason)
        findings.refuse("sliders-do-not-fit", "sliders_per_rail", message, fixes)
