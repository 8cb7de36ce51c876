"""Rules for roller guides."""

from dataclasses import replace

from rapidfuzz.distance import OSA

from calculations.text import Text
from catalog.configuration import Configuration
from catalog.products import RollerRail, RollerSlider, Track
from catalog.rules.findings import Findings
from catalog.rules.lengths import check_length, resolve_pieces
from catalog.rules.options import resolve_options
from catalog.rules.sliders import check_count, check_fit, find_slider
from catalog.snapshot import Line


def resolve_roller(findings: Findings) -> Configuration | None:
    draft = findings.draft
    slider = None if draft.kind == "rail" else find_slider(findings)
    size = slider.size if slider else draft.rail_size
    if size is None or (slider is None and draft.kind != "rail"):
        return None
    assert slider is None or isinstance(slider, RollerSlider)
    rail = _find_rail(findings, size, slider) if draft.rail or draft.kind != "slider" else None
    if findings.refused:
        return None
    pieces_mm: tuple[int, ...] = ()
    if rail and draft.kind != "slider" and (length_mm := check_length(findings, rail)):
        pieces_mm = resolve_pieces(findings, rail, length_mm)
    elif draft.kind == "slider" and draft.pieces_mm:
        message = Text("A slider has no rail pieces. Leave them out.")
        findings.refuse("pieces-not-offered", "pieces_mm", message, [replace(draft, pieces_mm=())])
    if slider and draft.kind == "assembly":
        check_count(findings)
        check_fit(findings, slider, rail)
    configuration = Configuration(
        findings.line,
        draft.kind,
        size,
        rail=rail,
        length_mm=draft.length_mm,
        pieces_mm=pieces_mm,
        slider=slider,
        count=draft.count,
        options=resolve_options(findings, slider.series if slider else "", size),
        rail_special=draft.rail_special,
        slider_special=draft.slider_special,
    )
    if slider:
        _check_arrangement(findings, configuration, slider)
        _note_stainless_rollers(findings, configuration, slider)
    return configuration


def _find_rail(findings: Findings, size: int, slider: RollerSlider | None) -> RollerRail | None:
    line, draft = findings.line, findings.draft
    if slider and draft.rail_size not in (None, size):
        message = Text(
            "The rail is size {rail} and the slider size {slider}. Use one size for both.",
            rail=draft.rail_size,
            slider=size,
        )
        twins = _twins(line, slider, draft.rail_size)
        fixes = [replace(draft, rail_size=size), *(replace(draft, slider=t.model) for t in twins)]
        findings.refuse("size-mismatch", "size", message, fixes)
        return None
    rail = line.rail_by_code.get((draft.rail, size))
    if isinstance(rail, RollerRail) and (slider is None or line.fits(rail, slider)):
        return rail
    if slider is None:
        _refuse_rail_size(findings, size)
        return None
    fitting = sorted(
        line.rails_for(slider),
        key=lambda r: (OSA.distance(r.code, draft.rail), r.code[-1:] != draft.rail[-1:]),
    )
    fixes = [replace(draft, rail=other.code) for other in fitting[:2]]
    if rail:
        twins = [twin for twin in _twins(line, slider, size) if line.fits(rail, twin)]
        fixes += [replace(draft, slider=twin.model) for twin in twins]
    message = Text(
        "{model} does not run in a rail {rail}. Its rails are: {rails}.",
        model=slider.model,
        rail=draft.rail,
        rails=[other.code for other in line.rails_for(slider)],
    )
    known = any(other.code == draft.rail for other in line.rails)
    findings.refuse("slider-rail-mismatch" if known else "rail-unknown", "rail", message, fixes)
    return None


def _refuse_rail_size(findings: Findings, size: int) -> None:
    draft = findings.draft
    sizes = [rail.size for rail in findings.line.rails if rail.code == draft.rail]
    message = Text(
        "Rail {rail} is not made in size {size}. Its sizes are: {sizes}.",
        rail=draft.rail,
        size=size,
        sizes=sizes,
    )
    fixes = [replace(draft, rail_size=s) for s in sorted(sizes, key=lambda s: abs(s - size))[:2]]
    others = (r for r in findings.line.rails if r.size == size and r.code[-1] == draft.rail[-1:])
    fixes += [replace(draft, rail=rail.code) for rail in others][:1]
    findings.refuse("size-not-available", "size", message, fixes)


def _twins(line: Line, slider: RollerSlider, size: int | None) -> list[RollerSlider]:
    """Sliders of a size with the same mounting, rollers and variant."""
    build = (slider.body.mounting, slider.rollers, slider.variant)
    return [
        other
        for other in line.roller_sliders
        if other.size == size and (other.body.mounting, other.rollers, other.variant) == build
    ]


def why_not_turnable(slider: RollerSlider, track: Track | None) -> Text | None:
    if track and track.one_way:
        return Text("Sliders in this rail cannot be turned round.")
    if slider.body.mounting == "edge":
        return Text("This body cannot be turned round; it is made as A and B instead.")
    return None


def why_only_standard_arrangement(
    slider: RollerSlider, track: Track | None, count: int | None
) -> Text | None:
    if count != 2:
        return Text("It needs two sliders on the rail.")
    return why_not_turnable(slider, track)


def _check_arrangement(
    findings: Findings, configuration: Configuration, slider: RollerSlider
) -> None:
    arrangement = configuration.options.get("arrangement")
    if arrangement is None or arrangement.default:
        return
    if reason := why_only_standard_arrangement(slider, configuration.track, configuration.count):
        message = Text(
            "Arrangement {code} is not possible. {reason}", code=arrangement.code, reason=reason
        )
        fixes = [findings.draft.without_option("arrangement")]
        if configuration.count == 1 and not why_not_turnable(slider, configuration.track):
            fixes.append(replace(findings.draft, count=2))
        findings.refuse("arrangement-not-possible", "arrangement", message, fixes)


def _note_stainless_rollers(
    findings: Findings, configuration: Configuration, slider: RollerSlider
) -> None:
    treatment, seal = configuration.option("treatment"), configuration.option("seal")
    if not (treatment and treatment.stainless and seal):
        return
    listed = findings.line.spec("stainless_seal", slider)
    if listed is None:
        message = Text(
            "Treated sliders come with stainless rollers, and the catalogue lists none for "
            "{model}. Ask the maker which rollers it will have.",
            model=slider.model,
        )
    elif listed.text != seal.code:
        message = Text(
            "Treated sliders come with stainless rollers, which the catalogue lists only with "
            "the {listed} seal. The code is valid with {seal}; the maker may supply {listed}.",
            listed=listed.text,
            seal=seal.code,
        )
    else:
        return
    findings.note("stainless-seal", "seal", message)
