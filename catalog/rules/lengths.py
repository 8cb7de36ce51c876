"""Rules for the length of a roller rail and its pieces."""

from collections.abc import Iterator
from dataclasses import replace

from calculations.bounds import made_length_mm
from calculations.text import Text
from catalog.configuration import LONGEST_RAIL_MM, Draft
from catalog.holes import on_pitch
from catalog.joints import split, write_composition
from catalog.products import Rail, RollerRail
from catalog.rules.findings import Findings

USUAL_LENGTH_MM = 1200


def length_below(rail: RollerRail, length_mm: int) -> int:
    return length_mm - (length_mm - 2 * rail.end_mm) % rail.pitch_mm


def length_from(rail: Rail, length_mm: int) -> int:
    """The shortest length that is made, at or above the one given."""
    if not isinstance(rail, RollerRail):
        return length_mm
    return int(made_length_mm(length_mm, rail.min_length_mm, rail.pitch_mm))


def longest_mm(rail: Rail) -> int:
    return length_below(rail, LONGEST_RAIL_MM) if isinstance(rail, RollerRail) else LONGEST_RAIL_MM


def length_fault(
    rail: Rail, length_mm: int | None, special: bool = False
) -> tuple[str, Text, list[int]] | None:
    """The rule that a length breaks, why, and the nearest lengths that are made."""
    if length_mm is None:
        message = Text("The code gives no rail length. Add it in millimetres.")
        return "length-missing", message, [length_from(rail, USUAL_LENGTH_MM)]
    shortest = rail.min_length_mm if isinstance(rail, RollerRail) else 1
    if length_mm < shortest:
        message = Text("This rail is made from {shortest:order_mm} up.", shortest=shortest)
        return "length-too-short", message, [shortest]
    if length_mm > longest_mm(rail):
        message = Text("An order code holds at most {longest:order_mm}.", longest=longest_mm(rail))
        return "length-too-long", message, [longest_mm(rail)]
    if isinstance(rail, RollerRail) and not special and not on_pitch(rail, length_mm):
        below, above = length_below(rail, length_mm), length_from(rail, length_mm)
        message = Text(
            "{length:order_mm} is not made: rails come in steps of {pitch:order_mm}. "
            "Use {below:order_mm} or {above:order_mm}.",
            length=length_mm,
            pitch=rail.pitch_mm,
            below=below,
            above=above,
        )
        return "length-off-pitch", message, [below, above]
    return None


def check_length(findings: Findings, rail: Rail) -> int | None:
    draft = findings.draft
    if fault := length_fault(rail, draft.length_mm, special=bool(draft.rail_special)):
        rule, message, lengths = fault
        fixes = [*_with_count_apart(draft, rail), *map(draft.with_length, lengths)]
        findings.refuse(rule, "length_mm", message, fixes)
        return None
    return draft.length_mm


def _with_count_apart(draft: Draft, rail: Rail) -> Iterator[Draft]:
    """Where the slash is lost, the number of sliders reads as the last digit of a huge length."""
    typed_mm = draft.length_mm or 0
    length_mm, count = divmod(typed_mm, 10)
    is_run_in = draft.kind == "assembly" and draft.count is None and typed_mm > rail.max_length_mm
    if is_run_in and count and not length_fault(rail, length_mm):
        yield replace(draft.with_length(length_mm), count=count)


def resolve_pieces(findings: Findings, rail: RollerRail, length_mm: int) -> tuple[int, ...]:
    draft, standard = findings.draft, split(rail, length_mm)
    if not draft.pieces_mm:
        return standard
    fixes = [replace(draft, pieces_mm=standard)]
    if sum(draft.pieces_mm) != length_mm:
        message = Text(
            "The pieces add up to {total:order_mm}, and the rail is {length:order_mm} long. "
            "Correct them, or use {standard}.",
            total=sum(draft.pieces_mm),
            length=length_mm,
            standard=write_composition(standard),
        )
        findings.refuse("pieces-sum", "pieces_mm", message, fixes)
    for piece_mm in dict.fromkeys(draft.pieces_mm):
        off_pitch = not draft.rail_special and not on_pitch(rail, piece_mm)
        if off_pitch or not rail.min_length_mm <= piece_mm <= rail.request_length_mm:
            message = Text(
                "A piece of {piece:order_mm} is not made. "
                "Use {shortest:order_mm} to {longest:order_mm}, in steps of {pitch:order_mm}.",
                piece=piece_mm,
                shortest=rail.min_length_mm,
                longest=rail.request_length_mm,
                pitch=rail.pitch_mm,
            )
            findings.refuse("piece-not-made", "pieces_mm", message, fixes)
        elif piece_mm > rail.max_length_mm:
            message = Text(
                "A piece of {piece:order_mm} is longer than the standard {standard:order_mm} "
                "and is made on request.",
                piece=piece_mm,
                standard=rail.max_length_mm,
            )
            findings.warn("piece-on-request", "pieces_mm", message)
    return draft.pieces_mm
