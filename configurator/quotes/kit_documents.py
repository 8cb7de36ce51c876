"""The links to a kit's report and installation sheet, from its lines in a quote."""

from collections.abc import Sequence
from urllib.parse import urlencode

from django.urls import reverse

from calculations.text import Text
from catalog.joints import write_composition
from configurator.quotes.lines import QuoteLine
from configurator.web.addresses import plain_path

_REPORT, _SHEET = Text("Report (PDF)"), Text("Installation sheet (PDF)")


def kit_documents(line: QuoteLine, lines: Sequence[QuoteLine]) -> list[tuple[Text, str]]:
    """A rail that came as a bare code has its own sheet, unless it is part of a kit."""
    if line.calculation:
        path, _, query = line.calculation.path.partition("?")
        route = "axis-report" if path == plain_path("axis-report") else "report"
        names = (_REPORT, f"{route}-pdf"), (_SHEET, f"{route}-installation")
        return [(label, f"{reverse(name)}?{query}") for label, name in names]
    if line.sheet_query:
        return [(_SHEET, f"{reverse('installation-pdf')}?{line.sheet_query}")]
    if not line.hole_pattern or (line.kit and sum(n.kit == line.kit for n in lines) > 1):
        return []
    stated = {
        "code": line.code,
        "preload": line.preload,
        "arrangement": line.arrangement,
        "pieces": write_composition(line.pieces_mm) if len(line.pieces_mm) > 1 else "",
    }
    query = urlencode({name: value for name, value in stated.items() if value})
    return [(_SHEET, f"{reverse('installation-pdf')}?{query}")]
