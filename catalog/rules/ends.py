"""Rules for a first end distance that the customer gives."""

from dataclasses import replace

from calculations.text import Text
from catalog.holes import drill, hole_radius_mm
from catalog.products import Rail
from catalog.rules.findings import Findings


def refuse_stray_end(findings: Findings) -> None:
    draft = findings.draft
    if draft.end_mm is not None and (findings.line.kind, draft.kind) != ("ball", "assembly"):
        message = Text("Only a ball rail takes a first end distance. Leave it out.")
        findings.refuse("end-not-offered", "end_mm", message, [replace(draft, end_mm=None)])


def check_end(findings: Findings, rail: Rail, length_mm: int) -> None:
    draft, radius_mm = findings.draft, hole_radius_mm(rail)
    if draft.end_mm is None:
        return
    # Holes come at every pitch, so one further in than this would not be the first.
    most_mm = min(rail.pitch_mm + radius_mm, length_mm - radius_mm)
    if not radius_mm <= draft.end_mm <= most_mm:
        message = Text(
            "This rail's first whole hole lies {least:mm} to {most:mm} from its end. "
            "Give a distance in that range, or leave it out for equal ends.",
            least=radius_mm,
            most=max(most_mm, radius_mm),
        )
        findings.refuse("end-not-possible", "end_mm", message, [replace(draft, end_mm=None)])
        return
    piece = drill(rail, length_mm, end_mm=draft.end_mm)
    # Further in, the end of the rail would cut through the next hole.
    least_mm, most_mm = rail.end_mm, rail.pitch_mm - radius_mm
    is_usual = all(least_mm <= end <= most_mm for end in (piece.end_mm, piece.last_end_mm))
    if not is_usual and piece != drill(rail, length_mm):
        message = Text(
            "The end distances are {first:mm} and {last:mm}. Outside {least:mm} to {most:mm} "
            "they are on request: confirm them with the maker.",
            first=piece.end_mm,
            last=piece.last_end_mm,
            least=least_mm,
            most=most_mm,
        )
        findings.warn("end-on-request", "end_mm", message)
    message = Text(
        "The maker's key has no place for an end distance. It follows the code in brackets, "
        "and must be stated on the order."
    )
    findings.note("end-stated", "end_mm", message)
