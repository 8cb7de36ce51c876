"""The API's files as the pages link to them. Here a refusal is a page."""

import json
from collections.abc import Callable

from django.http import HttpRequest, HttpResponse
from django.urls import path
from django.views.decorators.http import require_safe

from calculations.text import verbatim
from configurator.api.cad import AxisDxf, AxisSvg, ModelStep
from configurator.api.files import DrawingDxf, DrawingSvg, FileView, PartsCsv, PartsXlsx
from configurator.api.installation import InstallationPdf
from configurator.pages.no_file import no_file

_VIEWS: dict[str, type[FileView]] = {
    "drawing.svg": DrawingSvg,
    "drawing.dxf": DrawingDxf,
    "axis.svg": AxisSvg,
    "axis.dxf": AxisDxf,
    "model.step": ModelStep,
    "installation.pdf": InstallationPdf,
    "parts.csv": PartsCsv,
    "parts.xlsx": PartsXlsx,
}


def _for_people(api_view: Callable[[HttpRequest], HttpResponse]) -> Callable[..., HttpResponse]:
    @require_safe
    def view(request: HttpRequest) -> HttpResponse:
        response = api_view(request)
        if response.status_code != 200:
            errors = json.loads(response.content)["errors"]
            return no_file(request, [verbatim(each["message"]) for each in errors])
        # A link's `download` attribute would also save a refusal, unread.
        disposition = response["Content-Disposition"]
        response["Content-Disposition"] = disposition.replace("inline", "attachment", 1)
        return response

    return view


urlpatterns = [path(name, _for_people(view.as_view())) for name, view in _VIEWS.items()]
