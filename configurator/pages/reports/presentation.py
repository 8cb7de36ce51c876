"""A report's parts, gathered for a page."""

from markupsafe import Markup

from catalog.codes.explanation import explain
from catalog.factors import FACTOR_LABELS
from catalog.snapshot import Catalog
from configurator.documents.cad.picture import kit_picture
from configurator.documents.drawings.axis.sheet import axis_sheet
from configurator.documents.drawings.facing import facing_key, facing_svgs
from configurator.documents.drawings.svg.sheets import kit_sheets
from configurator.engine.facts import duty_facts, sections
from configurator.engine.report import Report
from configurator.web.voice import current_voice


def report_context(catalog: Catalog, report: Report, spacing_mm: float | None) -> dict[str, object]:
    # A custom block has no rail, so there is nothing to draw or order.
    voice, lines = current_voice(), report.order.lines if report.rails[0].rail else ()
    sheets = kit_sheets(report.kit, voice, spacing_mm)
    return {
        "catalog": catalog,
        "report": report,
        "codes": [(line.code, explain(line.configuration)) for line in lines],
        "order_text": report.order.as_text(voice) if lines else "",
        "drawings": [(name, Markup(svg)) for name, svg in sheets],  # noqa: S704
        "facings": [(name, Markup(svg)) for name, svg in facing_svgs(report.kit, voice)],  # noqa: S704
        "picture": Markup(kit_picture(report.kit, voice)),  # noqa: S704
        "axis_drawing": Markup(axis_sheet(report, spacing_mm, voice)),  # noqa: S704
        "facing_key": facing_key(report.kit),
        "spacing_mm": spacing_mm,
        "duty_facts": duty_facts(report.duty),
        "sections": sections(report),
        "factor_labels": FACTOR_LABELS,
    }
