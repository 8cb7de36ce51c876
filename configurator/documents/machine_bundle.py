"""All of a machine's files in one ZIP."""

import json
import re
from collections.abc import Iterator

from calculations.text import Text
from configurator.documents.bundle import File, kit_files, zipped
from configurator.documents.cad.machine import machine_step
from configurator.documents.spreadsheets.parts_list import machine_parts_rows
from configurator.documents.spreadsheets.writing import csv_bytes, xlsx_bytes
from configurator.engine.placement import placement_of
from configurator.engine.projects.as_json import project_json
from configurator.engine.projects.sizing import SizedProject
from configurator.web.voice import current_voice, say


def machine_bundle_bytes(report_pdf: bytes, sized: SizedProject) -> bytes:
    return zipped([("report.pdf", report_pdf), *_of_the_whole(sized), *_of_each_axis(sized)])


def _of_the_whole(sized: SizedProject) -> Iterator[File]:
    # With its kits, so that it opens as this very machine after the catalogue has changed.
    body = project_json(sized.with_its_kits)
    yield "machine.json", json.dumps(body, ensure_ascii=False, indent=2)
    if sized.has_parts:
        rows = machine_parts_rows(sized, current_voice())
        yield "model.step", machine_step(sized)
        yield "parts.csv", csv_bytes(rows)
        yield "parts.xlsx", xlsx_bytes(rows, say(Text("Parts list")))


def _of_each_axis(sized: SizedProject) -> Iterator[File]:
    """Numbered, as two names may come to one folder's."""
    for number, axis in enumerate(sized.axes, 1):
        if (report := axis.report) and report.kit.is_orderable:
            folder = re.sub(r"\W+", "-", f"axis {number} {axis.name}").strip("-")
            placement = placement_of(report.duty, axis.design.layout.slider_spacing_mm)
            for name, content in kit_files(report.kit, placement, axis.design.title):
                yield f"{folder}/{name}", content
