"""Valid codes near an invalid one."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import islice

from rapidfuzz import fuzz, process

from catalog.codes.keys import write_order_code
from catalog.codes.spelling import squeeze
from catalog.configuration import Draft
from catalog.derived import derived
from catalog.rules import resolve
from catalog.snapshot import Catalog, Line

MOST_SUGGESTIONS = 6
_MOST_REPAIRS_IN_A_ROW = 8
_MOST_ATTEMPTS = 150
_LEAST_LIKENESS = 50


def repairs(line: Line, fixes: Sequence[Draft], most: int = MOST_SUGGESTIONS) -> tuple[str, ...]:
    """Follow each rule's own fixes until the code is valid."""
    attempts = iter(range(_MOST_ATTEMPTS))

    def mend(draft: Draft, depth: int) -> Iterator[str]:
        if depth > _MOST_REPAIRS_IN_A_ROW or next(attempts, None) is None:
            return
        resolution = resolve(line, draft)
        if resolution.configuration:
            yield write_order_code(resolution.configuration)
        for fix in resolution.fixes:
            yield from mend(fix, depth + 1)

    each = max(MOST_SUGGESTIONS // max(len(fixes), 1), 1)
    codes = (code for fix in fixes for code in islice(mend(fix, 1), min(each, 2)))
    return tuple(islice(codes if most == 1 else dict.fromkeys(codes), most))


@derived
def _names(catalog: Catalog) -> Mapping[str, tuple[Line, Draft] | str]:
    """Every name that a person may have meant, with its code or the way to one."""
    names: dict[str, tuple[Line, Draft] | str] = {}
    for line in catalog.lines.values():
        for slider in line.sliders:
            draft = Draft("slider" if line.kind == "roller" else "assembly", slider=slider.model)
            names[squeeze(slider.model)] = (line, draft)
        for accessory in line.accessories:
            names.setdefault(squeeze(accessory.code), accessory.code)
        for rail in line.rails:
            if line.kind == "roller":
                draft = Draft("rail", rail=rail.code, rail_size=rail.size)
                names.setdefault(f"{rail.code}{rail.size}", (line, draft))
            elif block := next((b for b in line.sliders if line.fits(rail, b)), None):
                draft = Draft("assembly", holes=rail.holes, slider=block.model)
                names.setdefault(rail.code, (line, draft))
    return names


def is_a_name(catalog: Catalog, text: str) -> bool:
    """Spelled rightly, if no code by itself, as a ball rail's designation."""
    return squeeze(text) in _names(catalog)


def look_alikes(catalog: Catalog, text: str) -> tuple[str, ...]:
    """Codes from all lines whose names resemble the text, or a part of it."""
    names = _names(catalog)
    typed = squeeze(text.rsplit("/", 1)[-1] or text)
    begun = [name for name in names if typed and name.startswith(typed)]
    alike = process.extract(
        typed, list(names), scorer=fuzz.WRatio, limit=MOST_SUGGESTIONS, score_cutoff=_LEAST_LIKENESS
    )
    nearest = islice(dict.fromkeys(begun + [hit[0] for hit in alike]), MOST_SUGGESTIONS)
    return tuple(dict.fromkeys(code for name in nearest for code in _code_for(catalog, name)))


@derived
def _code_for(catalog: Catalog, name: str) -> tuple[str, ...]:
    meant = _names(catalog)[name]
    return (meant,) if isinstance(meant, str) else repairs(meant[0], [meant[1]])[:1]
