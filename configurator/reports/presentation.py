"""A report's parts, gathered for a page."""

from markupsafe import Markup

from catalog.codes.explanation import explain
from catalog.factors import FACTOR_LABELS
from catalog.snapshot import Catalog
from configurator.drawings.svg import sheet_svg
from configurator.reports.facts import duty_facts, sections
from configurator.reports.report import Report
from configurator.web.voice import current_voice


def report_context(catalog: Catalog, report: Report, spacing_mm: float | None) -> dict[str, object]:
    voice, lines = current_voice(), report.order.lines
    return {
        "catalog": catalog,
        "report": report,
        "codes": [(line.code, explain(line.configuration)) for line in lines],
        "order_text": report.order.as_text(voice),
        "drawings": [
            (line.code, Markup(sheet_svg(line.configuration, voice, spacing_mm)))  # noqa: S704
            for line in lines
        ],
        "spacing_mm": spacing_mm,
        "duty_facts": duty_facts(report.duty),
        "sections": sections(report),
        "factor_labels": FACTOR_LABELS,
    }
