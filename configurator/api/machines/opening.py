"""The page's "Open a file". A machine's file is the API's body, so it is checked as one."""

import json
from collections import Counter
from typing import Any

from django.conf import settings
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.views.decorators.http import require_http_methods
from rest_framework.exceptions import ValidationError

from calculations.text import Text, sentences
from configurator.api.machines.input import MachineInput, project_from
from configurator.api.problems import notices_of
from configurator.engine.projects.model import Project
from configurator.pages.projects.keeping import to_the_machine
from configurator.pages.projects.views import machine_page
from configurator.pages.sizing.project_link import fits_a_link, project_url, unpacked
from configurator.security.bodies import is_too_deep
from configurator.web.errors import error_page

_MOST_BYTES = 1_000_000
_MOST_TOLD = 10
_NO_MACHINE = Text(
    "This file does not describe a machine. Choose the .json file that “Download” made on a "
    "machine's page."
)


class _Unusable(Exception):
    def __init__(self, *causes: Text) -> None:
        super().__init__()
        self.causes = causes


@require_http_methods(["GET", "HEAD", "POST"])
def open_machine_file(request: HttpRequest) -> HttpResponse:
    if request.method != "POST":
        return to_the_machine(request)
    upload = request.FILES.get("file")
    try:
        if upload is None:
            raise _Unusable(Text("Choose a file first."))
        return redirect(project_url(_project_in(upload.read(_MOST_BYTES + 1))))
    except _Unusable as unusable:
        if (shown := unpacked(request.POST.get("project", ""))) is None:
            causes = sentences(unusable.causes)
            return error_page(request, 422, "file-unreadable", Text("Open a file"), causes)
        return machine_page(request, shown, {"file_faults": unusable.causes}, 422)


def _project_in(content: bytes) -> Project:
    body = _json_in(content)
    if not isinstance(body, dict) or "axes" not in body:
        raise _Unusable(_NO_MACHINE)
    try:
        project = project_from(MachineInput().run_validation(body))
    except ValidationError as refusal:
        causes = [notice.message for notice in notices_of(refusal.detail)]
        if causes[_MOST_TOLD:]:
            causes[_MOST_TOLD:] = [Text("And {count} more.", count=len(causes) - _MOST_TOLD)]
        raise _Unusable(*causes) from None
    if not fits_a_link(project):
        raise _Unusable(
            Text("This machine is too large for its page. Remove some moves or load cases.")
        )
    return project


def _json_in(content: bytes) -> object:
    if len(content) > _MOST_BYTES:
        size = Text("A machine's file has at most {size} kB.", size=_MOST_BYTES // 1000)
        raise _Unusable(size, _NO_MACHINE)
    if not content.strip():
        raise _Unusable(Text("This file is empty. Download the machine again."))
    encoding = json.detect_encoding(content)
    roughly = content.decode(encoding, "replace")
    if not roughly.lstrip().startswith("{") and '"axes"' not in roughly:
        raise _Unusable(_NO_MACHINE)
    try:
        text = content.decode(encoding)
        if is_too_deep(text):
            most = settings.JSON_MAX_DEPTH
            raise _Unusable(Text("JSON may be nested at most {most} deep.", most=most))
        return json.loads(text, object_pairs_hook=_each_once)
    except UnicodeDecodeError as fault:
        line = str(content.count(b"\n", 0, fault.start) + 1)
        message = Text("Line {line} has a damaged character. Save the file as UTF-8.", line=line)
        raise _Unusable(message) from None
    except json.JSONDecodeError as fault:
        message = Text(
            "The file is not valid JSON at line {line}, column {column}. Correct it there, or "
            "download the machine again.",
            line=str(fault.lineno),
            column=str(fault.colno),
        )
        raise _Unusable(message) from None
    except ValueError:  # A number of thousands of digits.
        raise _Unusable(_NO_MACHINE) from None


def _each_once(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    """Of two lists of masses, one would be lost unseen."""
    for name, count in Counter(name for name, _ in pairs).items():
        if count > 1:
            message = Text(
                "“{name}” is given twice in one place. Keep one.", name=ascii(name)[1:-1][:60]
            )
            raise _Unusable(message)
    return dict(pairs)
