"""The names of other makers' guides, wherever they stand in a text."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from catalog.codes.blocks import stems_of
from catalog.codes.spelling import squeeze, upper_latin
from catalog.derived import derived
from catalog.products import BallBlock, BallRail
from catalog.snapshot import Catalog, Line
from catalog.spares.prose import GUIDE_WORD

_SURE_STEM = 3
_CODED_LENGTH = re.compile(r"[A-Z0-9]* ?[-+] ?[0-9]{3,5}L|R[0-9]{3,5}(?![0-9])")
_AFTER_A_STYLE = re.compile("UU|SS|ZZ|KK|DD|QZ|[MY]|[^A-Z]|$")
# SHS 25x25x2 is a steel tube, and SR20x5 a screw's.
_SECTION = re.compile(r" ?X ?[0-9]{1,2}(?![0-9])(?:[.,][0-9]| ?X|[^ ]*$| ?MM)")


@dataclass(frozen=True, slots=True)
class Stem:
    """The letters that a name starts with, at one size: a series', or a rail's."""

    line: Line
    blocks: tuple[BallBlock, ...]
    is_rail: bool


@dataclass(frozen=True, slots=True)
class Mark:
    """`name` is stem and size, from `start` to `end`; `block` if its style follows them."""

    name: str
    stem: Stem
    block: BallBlock | None
    start: int
    end: int

    @property
    def blocks(self) -> Sequence[BallBlock]:
        return [self.block] if self.block else self.stem.blocks

    @property
    def rails(self) -> list[BallRail]:
        rails = self.stem.line.rails_for(self.blocks[0])
        return [rail for rail in rails if isinstance(rail, BallRail)]


@derived
def _stems(catalog: Catalog) -> tuple[re.Pattern[str], Mapping[tuple[str, int], Stem]]:
    stems = {}
    for line in catalog.references.values():
        named = defaultdict[tuple[str, int], list[BallBlock]](list)
        for block in line.ball_blocks:
            for name in stems_of(block):
                named[name, block.size].append(block)
        for (name, size), blocks in named.items():
            is_rail = not blocks[0].series.startswith(name)
            stems[name, size] = Stem(line, tuple(blocks), is_rail)
    names = "|".join(sorted({re.escape(name) for name, _ in stems}, key=len, reverse=True))
    start = r"(?:(?<![^\W_])|(?<=[0-9]X)|(?<=PCS))"
    head = rf"{start}(?P<stem>{names or '(?!)'})[- ]?(?P<size>[0-9]{{1,2}})(?![0-9]|[.,][0-9])"
    return re.compile(head), stems


def marks_in(catalog: Catalog, text: str) -> Iterator[Mark]:
    head, stems = _stems(catalog)
    plain = upper_latin(text)
    marks = []
    for found in head.finditer(plain):
        if stem := stems.get((found["stem"], int(found["size"]))):
            block, end = _block_after(stem, found, plain)
            if _is_meant(stem, block, found["stem"], text, end):
                name = f"{found['stem']}{int(found['size'])}"
                marks.append(Mark(name, stem, block, found.start(), end))
    foreign = [mark for mark in marks if mark.name not in _sold_names(catalog)]
    if (
        foreign != marks
        and not any(mark.block for mark in marks)
        and _names_a_model(catalog, plain)
    ):
        # A series or rail that is also on sale goes with the block on sale that is named.
        marks = foreign
    return iter(marks)


@derived
def _sold_names(catalog: Catalog) -> frozenset[str]:
    blocks = (block for line in catalog.lines.values() for block in line.ball_blocks)
    return frozenset(f"{name}{block.size}" for block in blocks for name in stems_of(block))


def _names_a_model(catalog: Catalog, plain: str) -> bool:
    flat = squeeze(plain)
    return any(squeeze(b.model) in flat for n in catalog.lines.values() for b in n.ball_blocks)


def names_a_reference(catalog: Catalog, text: str) -> bool:
    """A quick look for a series and a size, which may yet be something else."""
    return bool(_stems(catalog)[0].search(upper_latin(text)))


def unlisted_in(catalog: Catalog, text: str) -> tuple[str, Line, list[int]] | None:
    """A known series in a size that the tables here lack: its name, line and listed sizes."""
    head, stems = _stems(catalog)
    plain = upper_latin(text)
    for found in head.finditer(plain):
        sizes = {size: stem for (name, size), stem in stems.items() if name == found["stem"]}
        is_plausible = int(found["size"]) % 5 == 0 and int(found["size"]) not in sizes
        if (
            is_plausible
            and f"{found['stem']}{found['size']}" not in _sold_names(catalog)
            and len(found["stem"]) >= _SURE_STEM
            and not _is_a_section(plain, found.end())
        ):
            sold = (name.removeprefix(found["stem"]) for name in _sold_names(catalog))
            known = {*sizes, *(int(size) for size in sold if size.isdigit())}
            return found[0], next(iter(sizes.values())).line, sorted(known)
    return None


def _block_after(stem: Stem, found: re.Match[str], plain: str) -> tuple[BallBlock | None, int]:
    """After a gap, no letter may follow the style: the C of "Carriage" is none."""
    styled = (block for block in stem.blocks if block.series == found["stem"])
    at = found.end()
    has_gap = plain[at : at + 1] in ("-", " ")
    for block in sorted(styled, key=lambda block: -len(block.style)):
        end = at + has_gap + len(block.style)
        if plain.startswith(block.style, at + has_gap) and not (
            has_gap and plain[end:][:1].isalpha()
        ):
            return block, end
    return None, at


def _is_a_section(plain: str, at: int) -> bool:
    return bool(_SECTION.match(plain, at))


def _is_meant(stem: Stem, block: BallBlock | None, name: str, typed: str, end: int) -> bool:
    """Two letters and a size also name bearings, batteries and engines."""
    plain = upper_latin(typed)
    if stem.line.maker.upper() in plain or _CODED_LENGTH.match(plain, end):
        return True
    if block is None and _is_a_section(plain, end):
        return False
    if len(name) >= _SURE_STEM or GUIDE_WORD.search(typed.upper()):
        return True
    return block is not None and bool(_AFTER_A_STYLE.match(plain, end))
