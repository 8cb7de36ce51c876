"""All of a kit's files in one ZIP."""

import io
from collections.abc import Iterable, Iterator
from contextlib import suppress
from zipfile import ZIP_DEFLATED, ZipFile

from calculations.text import Text
from configurator.documents.cad.assembly import axis_assembly
from configurator.documents.cad.step import step_bytes
from configurator.documents.drawings.axis import axis_drawing
from configurator.documents.drawings.svg.sheets import drawing_svg, sheet_svg
from configurator.documents.pdf.installation import installation_pdf
from configurator.documents.spreadsheets.parts_list import parts_rows
from configurator.documents.spreadsheets.writing import csv_bytes, xlsx_bytes
from configurator.engine.installation import NotInstallable
from configurator.engine.kit import Kit
from configurator.engine.placement import Placement
from configurator.web.voice import current_voice, say

ZIP_TYPE = "application/zip"
File = tuple[str, bytes | str]


def bundle_bytes(report_pdf: bytes, kit: Kit, placement: Placement) -> bytes:
    files: list[File] = [("report.pdf", report_pdf)]
    if kit.is_orderable:
        rows = parts_rows(kit.order, current_voice())
        files += kit_files(kit, placement)
        files.append(("parts.csv", csv_bytes(rows)))
        files.append(("parts.xlsx", xlsx_bytes(rows, say(Text("Parts list")))))
    return zipped(files)


def zipped(files: Iterable[File]) -> bytes:
    file = io.BytesIO()
    with ZipFile(file, "w", ZIP_DEFLATED, compresslevel=3) as archive:
        for name, content in files:
            archive.writestr(name, content)
    return file.getvalue()


def kit_files(kit: Kit, placement: Placement, axis: Text | None = None) -> Iterator[File]:
    """Its installation sheet, model and drawings."""
    # ezdxf is slow to load, and most processes never need it.
    from configurator.documents.drawings.dxf import dxf_bytes, plans_dxf_bytes  # noqa: PLC0415

    voice = current_voice()
    with suppress(NotInstallable):
        yield "installation.pdf", installation_pdf(kit, placement, axis)
    yield "model.step", step_bytes(axis_assembly(kit, placement))
    for number, rail in enumerate(kit.rails, 1):
        drawn = (
            rail.configuration,
            voice,
            placement.slider_spacing_mm,
            rail if kit.is_placed else None,
        )
        yield f"drawings/rail-{number}.svg", sheet_svg(*drawn)
        yield f"drawings/rail-{number}.dxf", dxf_bytes(*drawn)
    if drawing := axis_drawing(kit, placement):
        yield "drawings/axis.svg", drawing_svg(drawing, voice)
        yield "drawings/axis.dxf", plans_dxf_bytes(drawing, voice)
