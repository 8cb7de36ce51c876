"""A row that names another maker's guide, and what can be ordered in its place."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from calculations.notices import Notice, info, warning
from calculations.text import Text
from catalog.codes.keys import write_order_code
from catalog.snapshot import Catalog
from catalog.spares.candidates import is_another_makers
from catalog.spares.identify import Enquiry, Identified, identify
from catalog.spares.marks import marks_in
from configurator.quotes.lines import MOST_LINES


@dataclass(frozen=True, slots=True)
class Spare:
    """`code`, `each` times over, bolts on in place of one; it is empty until that is certain."""

    enquiry: Enquiry
    notices: tuple[Notice, ...] = ()
    code: str = ""
    each: int = 1


@dataclass
class OtherMakers:
    """Remembers its answers, for one file."""

    catalog: Catalog
    _spares: dict[tuple[str, int | None, float | None], Spare] = field(default_factory=dict)

    def text_in(self, cells: Sequence[str]) -> str:
        """The cells as one marking; empty if they name no other maker's guide."""
        # A number after a name is read as its length, so the other cells go first.
        ordered = sorted(cells, key=lambda cell: bool(next(marks_in(self.catalog, cell), None)))
        text = "; ".join(ordered)
        return text if is_another_makers(self.catalog, text) else ""

    def spare(self, text: str, length_mm: int | None, end_mm: float | None) -> Spare:
        key, enquiry = (text, length_mm, end_mm), Enquiry(text, length_mm=length_mm, end_mm=end_mm)
        if key not in self._spares:
            if len(self._spares) >= MOST_LINES:
                return Spare(enquiry)  # More than a basket holds; each costs many code checks.
            self._spares[key] = _spare(enquiry, identify(self.catalog, enquiry))
        return self._spares[key]


def _spare(enquiry: Enquiry, found: Identified) -> Spare:
    asked = tuple(notice for notice in found.notices if notice.severity != "info")
    best = next(iter(found.replacements), None)
    is_sure = not any(notice.rule in ("marking-overruled", "several-guides") for notice in asked)
    if not (best and best.equivalent.bolts_on and found.can_order(best) and is_sure):
        return Spare(enquiry, asked)
    code, lost = write_order_code(best.product), [loss.label for loss in best.equivalent.losses]
    if best.equivalent.fit == "drop-in":
        verdict = info("replacement", "code", Text("{code} is a drop-in.", code=code))
    else:
        message = Text("{code} bolts on, but loses in: {losses}.", code=code, losses=lost)
        verdict = warning("replacement", "code", message)
    notices = (verdict, *asked, *best.equivalent.warnings)
    return Spare(enquiry, notices, code, found.quantity_of(best))
