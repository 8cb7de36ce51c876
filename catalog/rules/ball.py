"""Rules for ball guides."""

from dataclasses import replace

from calculations.text import Text
from catalog.configuration import Configuration
from catalog.holes import drill
from catalog.labels import HOLE_LABELS
from catalog.products import Option, Rail, Slider
from catalog.rules.ends import check_end
from catalog.rules.findings import Findings
from catalog.rules.lengths import check_length
from catalog.rules.options import resolve_options
from catalog.rules.sliders import check_count, check_fit, find_slider


def resolve_ball(findings: Findings) -> Configuration | None:
    draft, block = findings.draft, find_slider(findings)
    if block is None:
        return None
    rail = length_mm = None
    if draft.kind == "assembly":
        rail = _find_rail(findings, block)
        check_count(findings)
        if rail and (length_mm := check_length(findings, rail)):
            check_fit(findings, block)
            _note_length(findings, rail, length_mm)
            check_end(findings, rail, length_mm)
    else:
        message = Text("This is a block alone. The maker's key orders blocks with their rail.")
        findings.note("block-alone", "code", message)
    if draft.pieces_mm not in ((), (draft.length_mm,)):
        message = Text("This maker lists no joined rails. Leave the pieces out.")
        findings.refuse("pieces-not-offered", "pieces_mm", message, [replace(draft, pieces_mm=())])
    options = resolve_options(findings, block.series, block.size)
    if rail and (cover := options.get("cover")) and (reason := why_not_covered(rail, cover)):
        message = Text("{reason} Remove {code}.", reason=reason, code=cover.code)
        findings.refuse("cover-not-available", "cover", message, [draft.without_option("cover")])
    return Configuration(
        findings.line,
        draft.kind,
        block.size,
        rail=rail,
        length_mm=length_mm,
        pieces_mm=(length_mm,) if length_mm else (),
        slider=block,
        count=draft.count,
        options=options,
        end_mm=draft.end_mm,
    )


def why_not_covered(rail: Rail, option: Option) -> Text | None:
    if option.group == "cover" and not option.default and rail.holes == "bottom":
        return Text("A rail that is screwed from below has no holes on top to cap or cover.")
    return None


def _find_rail(findings: Findings, block: Slider) -> Rail | None:
    rails = findings.line.rails_for(block)
    if rail := next((rail for rail in rails if rail.holes == findings.draft.holes), None):
        return rail
    message = Text(
        "The code must name a rail mounting that is made for {model}: {mountings}.",
        model=block.model,
        mountings=[HOLE_LABELS[rail.holes] for rail in rails],
    )
    fixes = [replace(findings.draft, holes=rail.holes) for rail in rails]
    findings.refuse("holes-not-available", "holes", message, fixes)
    return None


def _note_length(findings: Findings, rail: Rail, length_mm: int) -> None:
    if length_mm > rail.max_length_mm:
        message = Text(
            "The longest rail listed is {longest:mm}; {length:mm} is on request.",
            longest=rail.max_length_mm,
            length=length_mm,
        )
        findings.warn("length-on-request", "length_mm", message)
    if not drill(rail, length_mm, end_mm=findings.draft.end_mm).pitches:
        message = Text(
            "A rail this short has one fixing hole. Two need {length:mm}.",
            length=2 * rail.end_mm + rail.pitch_mm,
        )
        findings.warn("single-hole", "length_mm", message)
