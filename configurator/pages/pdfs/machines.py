"""A machine's downloads. Each takes its packed `project`."""

from collections.abc import Callable
from dataclasses import replace
from functools import wraps

from django.http import HttpRequest, HttpResponse
from django.urls import reverse
from django.views.decorators.http import require_safe

from calculations.text import Text
from catalog import store
from configurator.documents.bundle import ZIP_TYPE
from configurator.documents.cad.machine import machine_step
from configurator.documents.cad.step import STEP_TYPE
from configurator.documents.machine_bundle import machine_bundle_bytes
from configurator.documents.pdf.download import download, pdf_response
from configurator.documents.pdf.machine import machine_pdf
from configurator.documents.pdf.machine_cover import Revision
from configurator.documents.spreadsheets.parts_list import machine_parts_rows
from configurator.documents.spreadsheets.writing import CSV_TYPE, XLSX_TYPE, csv_bytes, xlsx_bytes
from configurator.engine.projects.model import Project
from configurator.engine.projects.sizing import SizedProject, size_project
from configurator.pages.no_file import no_file
from configurator.pages.sizing.project_link import DAMAGED, project_url, unpacked
from configurator.projects import revisions
from configurator.quotes.prices.shown import ranking_price
from configurator.web.errors import error_page
from configurator.web.voice import current_voice, say

_View = Callable[[HttpRequest], HttpResponse]
_NO_PARTS = Text(
    "No axis of this machine has a kit from the catalogue, so there are no parts to model or "
    "list. Choose a kit, or ease the duty until one is recommended."
)


def revision_of(project: Project) -> Revision | None:
    """The saved revision that it is, unchanged. Its `url` may be a path."""
    saved = revisions.revision_of(project)
    return saved and Revision(saved.number, saved.date, reverse("machine-saved", args=[saved.key]))


def report_response(request: HttpRequest, project: Project) -> HttpResponse:
    return pdf_response(_report(request, _sized(project)), _file_name(project))


def _sized(project: Project) -> SizedProject:
    return size_project(store.current(), project, ranking_price())


def _report(request: HttpRequest, sized: SizedProject) -> bytes:
    if revision := revision_of(sized.project):
        revision = replace(revision, url=request.build_absolute_uri(revision.url))
    url = request.build_absolute_uri(project_url(sized.project))
    return machine_pdf(sized, store.current().version, url, revision)


def _file_name(project: Project) -> str:
    return f"machine-{project.name}"


def _of_a_project(view: Callable[[HttpRequest, Project], HttpResponse]) -> _View:
    @require_safe
    @wraps(view)
    def reading(request: HttpRequest) -> HttpResponse:
        if (project := unpacked(request.GET.get("project", ""))) is None:
            return error_page(request, 422, "link-damaged", Text("Machine"), DAMAGED)
        return view(request, project)

    return reading


def _of_its_parts(content: Callable[[SizedProject], bytes], media_type: str, ending: str) -> _View:
    def view(request: HttpRequest, project: Project) -> HttpResponse:
        if not (sized := _sized(project)).has_parts:
            return no_file(request, [_NO_PARTS], (Text("Open the machine"), project_url(project)))
        return download(content(sized), media_type, _file_name(project), ending)

    return _of_a_project(view)


def _csv(sized: SizedProject) -> bytes:
    return csv_bytes(machine_parts_rows(sized, current_voice()))


def _xlsx(sized: SizedProject) -> bytes:
    return xlsx_bytes(machine_parts_rows(sized, current_voice()), say(Text("Parts list")))


@_of_a_project
def machine_zip(request: HttpRequest, project: Project) -> HttpResponse:
    sized = _sized(project)
    archive = machine_bundle_bytes(_report(request, sized), sized)
    return download(archive, ZIP_TYPE, _file_name(project), ".zip")


machine_report = _of_a_project(report_response)
machine_model = _of_its_parts(machine_step, STEP_TYPE, ".step")
machine_csv = _of_its_parts(_csv, CSV_TYPE, ".csv")
machine_xlsx = _of_its_parts(_xlsx, XLSX_TYPE, ".xlsx")
