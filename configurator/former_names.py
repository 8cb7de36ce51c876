"""Keeps released import paths working. The package installs it; nothing else here uses it."""

import sys
from collections.abc import Sequence
from importlib import import_module
from importlib.machinery import ModuleSpec, PathFinder, SourceFileLoader
from types import ModuleType
from typing import Any

_PACKAGE = "configurator."
# A released module, and the modules that now hold its names.
MOVED = {
    "api.axis.check": "retired.sizing",
    "api.axis.input": "retired.sizing",
    "api.axis.select": "api.axis.input",
    "api.axis_check": "api.axis.check",
    "api.axis_input": "api.axis.input",
    "api.axis_select": "api.axis.select",
    "api.problems": "web.problems",
    "api.quotes": "api.quotes.views",
    "api.quotes_input": "api.quotes.input",
    "api.quotes_output": "api.quotes.output",
    "browse": "pages.browse",
    "browse.comparing": "pages.browse.comparing",
    "browse.listing": "pages.browse.listing",
    "browse.search": "pages.browse.search",
    "browse.successor": "pages.guide.successor",
    "browse.urls": "pages.browse.urls",
    "browse.views": "pages.browse.views",
    "documents.axis_chapters": "documents.pdf.axis_chapters",
    "documents.blocks": "documents.pdf.blocks",
    "documents.chapters": "documents.pdf.chapters",
    "documents.cover": "documents.pdf.cover",
    "documents.formulas": "documents.pdf.formulas",
    "documents.inputs": "documents.pdf.inputs",
    "documents.pdf_views": "pages.pdfs.views",
    "documents.quote_pdf": "quotes.pdf",
    "documents.reopening": "pages.reports.reopening",
    "documents.report_pdf": "documents.pdf.report",
    "documents.responses": "pages.pdfs.responses documents.pdf.download",
    "documents.drawings.charts.plots": "documents.drawings.charts.cycle",
    "documents.spreadsheets.reading": "importing.tables",
    "documents.spreadsheets.reading.choices": "importing.tables.choices",
    "documents.spreadsheets.reading.columns": "importing.tables.columns",
    "documents.spreadsheets.reading.encodings": "retired",
    "documents.spreadsheets.reading.finding": "importing.tables.finding",
    "documents.spreadsheets.reading.numbers": "importing.tables.numbers",
    "documents.spreadsheets.reading.rows": "importing.tables.rows",
    "documents.spreadsheets.reading.sheets": "importing.tables.sheets",
    "documents.spreadsheets.reading.table": "importing.tables.table",
    "documents.spreadsheets.reading.text": "importing.tables.text retired",
    "documents.spreadsheets.reading.words": "importing.tables.words",
    "documents.spreadsheets.reading.workbooks": "importing.tables.workbooks",
    "documents.spreadsheets.reading.workbooks.cells": "importing.tables.workbooks.cells",
    "documents.spreadsheets.reading.workbooks.markup": "importing.tables.workbooks.markup",
    "documents.spreadsheets.reading.workbooks.ods": "importing.tables.workbooks.ods",
    "documents.spreadsheets.reading.workbooks.sandbox": "importing.tables.workbooks.sandbox",
    "documents.spreadsheets.reading.workbooks.survey": "importing.tables.workbooks.survey",
    "documents.spreadsheets.reading.workbooks.xls": "importing.tables.workbooks.xls",
    "documents.spreadsheets.reading.workbooks.xlsx": "importing.tables.workbooks.xlsx",
    "documents.typeset": "documents.pdf.typeset",
    "drawings": "documents.drawings",
    "drawings.breaks": "documents.drawings.breaks",
    "drawings.charts": "documents.drawings.charts.plots documents.drawings.charts.cycle",
    "drawings.charts_scale": "documents.drawings.charts.scale",
    "drawings.dxf": "documents.drawings.dxf",
    "drawings.icons": "documents.drawings.icons",
    "drawings.machine_icons": "documents.drawings.machine_icons",
    "drawings.markup": "documents.drawings.markup",
    "drawings.model": "documents.drawings.model",
    "drawings.parts": "documents.drawings.parts",
    "drawings.placing": "documents.drawings.placing",
    "drawings.profiles": "documents.drawings.profiles",
    "drawings.section_view": "documents.drawings.section_view",
    "drawings.side_view": "documents.drawings.side_view",
    "drawings.sketch": "documents.drawings.sketch.machine",
    "drawings.sketch_frame": "documents.drawings.sketch.frame",
    "drawings.sketch_marks": "documents.drawings.sketch.marks",
    "drawings.slider_view": "documents.drawings.slider_view",
    "drawings.stacking": "documents.drawings.stacking",
    "drawings.svg": "documents.drawings.svg.sheets",
    "drawings.svg_dimensions": "documents.drawings.svg.dimensions",
    "drawings.svg_shapes": "documents.drawings.svg.shapes",
    "drawings.svg_views": "documents.drawings.svg.views",
    "drawings.views": "documents.drawings.views",
    "engine.axis.check": "engine.axis.sliders",
    "engine.recommending.choosing": "retired.sizing",
    "guide": "pages.guide",
    "guide.machine": "pages.guide.machine",
    "guide.pictures": "pages.guide.pictures",
    "guide.state": "pages.guide.state",
    "guide.steps": "pages.guide.steps",
    "guide.views": "pages.guide.views",
    "inputs": "web.inputs",
    "pages.browse.traits": "retired.search",
    "pages.sizing.advising": "retired.sizing",
    "pages.sizing.editing": "pages.sizing.forms",
    "pages.sizing.forms": "engine.design.model retired.sizing",
    "pages.sizing.links": "retired.sizing",
    "pages.sizing.presentation": "retired.sizing",
    "pages.sizing.presets": "engine.design.machines retired.sizing",
    "quotes.customer.basket": "quotes.customer.basket.session",
    "quotes.customer.basket_form": "quotes.customer.basket.form",
    "quotes.customer.basket_views": "quotes.customer.basket.views pages.basket.views",
    "quotes.customer.items": "quotes.customer.basket.items",
    "quotes.customer.lists": "quotes.customer.basket.lists",
    "quotes.customer.sources": "pages.basket.sources",
    "quotes.lines": "engine.line_request",
    "quotes.money": "web.money",
    "quotes.outbox": "quotes.delivery.outbox",
    "quotes.parts": "importing.parts",
    "quotes.parts.cells": "importing.parts.cells",
    "quotes.parts.columns": "importing.parts.columns",
    "quotes.parts.context": "importing.parts.context",
    "quotes.parts.entries": "importing.parts.entries",
    "quotes.parts.file": "importing.parts.file",
    "quotes.parts.levels": "importing.parts.levels",
    "quotes.parts.other_makers": "importing.parts.other_makers",
    "quotes.parts.phrases": "retired.phrases",
    "quotes.parts.products": "importing.parts.products",
    "quotes.parts.rows": "importing.parts.rows",
    "quotes.parts_columns": "importing.parts.columns retired",
    "quotes.parts_file": "importing.parts.file",
    "quotes.price_changes": "quotes.prices.changes",
    "quotes.price_file": "importing.prices.file",
    "quotes.price_lists": "quotes.prices.lists",
    "quotes.price_marks": "importing.prices.marks",
    "quotes.prices.breaks": "importing.prices.breaks",
    "quotes.prices.columns": "importing.prices.columns",
    "quotes.prices.file": "importing.prices.file",
    "quotes.prices.marks": "importing.prices.marks",
    "quotes.prices.pricing": "importing.prices.items",
    "quotes.prices.rows": "importing.prices.rows",
    "quotes.prices.tiers": "importing.prices.tiers",
    "quotes.pricing": "quotes.prices.pricing",
    "quotes.sales.demo": "demo",
    "quotes.undelivered": "quotes.delivery.undelivered",
    "quotes.webhooks": "quotes.delivery.webhooks",
    "quotes.webhooks.queueing": "quotes.delivery.webhooks.queueing",
    "quotes.webhooks.sending": "quotes.delivery.webhooks.sending",
    "quotes.webhooks.troubles": "quotes.delivery.webhooks.troubles",
    "quotes.wording": "web.formats quotes.standing",
    "reports": "pages.reports",
    "reports.alternatives": "engine.alternatives",
    "reports.downloads": "pages.reports.downloads",
    "reports.drag": "engine.drag",
    "reports.facts": "engine.facts",
    "reports.forms": "pages.reports.forms",
    "reports.life": "engine.life engine.ordered",
    "reports.links": "pages.reports.links pages.reports.kit_links",
    "reports.presentation": "pages.reports.presentation",
    "reports.rating": "engine.rating",
    "reports.report": "engine.report",
    "reports.verdict": "engine.verdict",
    "reports.views": "pages.reports.views",
    "sizing": "pages.sizing",
    "sizing.advice": "engine.selection.advice",
    "sizing.candidates": "engine.selection.candidates",
    "sizing.case": "engine.axis.case",
    "sizing.check": "engine.axis.check",
    "sizing.drive": "engine.axis.drive",
    "sizing.editing": "pages.sizing.editing",
    "sizing.facing": "engine.axis.facing retired",
    "sizing.forms": "pages.sizing.forms",
    "sizing.links": "pages.sizing.links",
    "sizing.load_rows": "pages.sizing.load_rows",
    "sizing.presentation": "pages.sizing.presentation",
    "sizing.presets": "pages.sizing.presets",
    "sizing.report_view": "pages.sizing.report_view",
    "sizing.screening": "engine.selection.screening",
    "sizing.selection": "engine.selection.ranking",
    "sizing.shortlist": "pages.sizing.shortlist",
    "sizing.views": "pages.sizing.views",
    "sizing.why_not": "pages.sizing.why_not",
    "serving.chunked": "retired",
    "serving.links": "retired",
    "serving.receiving": "retired",
    "serving.sweeping": "retired",
    "serving.warming": "retired",
    "spreadsheets": "documents.spreadsheets",
    "spreadsheets.parts_list": "documents.spreadsheets.parts_list",
    "spreadsheets.reading": "importing.tables.sheets",
    "spreadsheets.reading_encodings": "importing.tables.rows retired",
    "spreadsheets.reading_numbers": "importing.tables.numbers",
    "spreadsheets.reading_rows": "importing.tables.rows",
    "spreadsheets.reading_survey": "importing.tables.workbooks.survey",
    "spreadsheets.reading_table": "importing.tables.table retired",
    "spreadsheets.reading_text": "importing.tables.text retired",
    "spreadsheets.reading_words": "importing.tables.words",
    "spreadsheets.reading_workbook": "importing.tables.workbooks.sandbox",
    "spreadsheets.writing": "documents.spreadsheets.writing",
    "web.compiled": "retired",
    "web.fragments": "retired",
    "web.home": "pages.home",
    "web.jinja": "templating",
    "web.rendering": "retired",
    "web.urls": "pages.urls",
}


def _homes(name: str) -> list[str]:
    homes = MOVED.get(name.removeprefix(_PACKAGE), "") if name.startswith(_PACKAGE) else ""
    return [_PACKAGE + home for home in homes.split()]


def _forward(module: ModuleType) -> None:
    """Look for the names that a module lacks in their new homes."""
    name = module.__name__

    def find(wanted: str) -> Any:
        # A package's former submodules are in the table, and `__path__` and the like are its own.
        if not wanted.startswith("__") and not _homes(f"{name}.{wanted}"):
            for home in map(import_module, _homes(name)):
                if hasattr(home, wanted):
                    return getattr(home, wanted)
        raise AttributeError(f"module {name!r} has no attribute {wanted!r}")

    vars(module)["__getattr__"] = find


class _StillThere(SourceFileLoader):
    """For a module that exists, but has given up some of its names."""

    def exec_module(self, module: ModuleType) -> None:
        super().exec_module(module)
        _forward(module)


class _Gone:
    """A module that moved whole is the new one itself, so that patching it still works.

    It is an `importlib.abc.Loader`, but importing that would slow every start.
    """

    def create_module(self, spec: ModuleSpec) -> None:
        return None

    def exec_module(self, module: ModuleType) -> None:
        first, *others = _homes(module.__name__)
        if others or hasattr(module, "__path__"):
            _forward(module)
        else:
            sys.modules[module.__name__] = import_module(first)


class _Finder:
    def find_spec(
        self, name: str, path: Sequence[str] | None, target: ModuleType | None = None
    ) -> ModuleSpec | None:
        if not _homes(name):
            return None
        if (spec := PathFinder.find_spec(name, path)) and spec.origin:
            spec.loader = _StillThere(name, spec.origin)
            return spec
        is_package = any(f"{_PACKAGE}{former}".startswith(f"{name}.") for former in MOVED)
        return ModuleSpec(name, _Gone(), is_package=is_package)  # type: ignore[arg-type]


def install() -> None:
    sys.meta_path.insert(0, _Finder())
