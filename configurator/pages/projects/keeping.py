"""Saving a machine, opening a saved one, and downloading its file."""

import json

from django.http import HttpRequest, HttpResponse
from django.middleware.csrf import get_token
from django.shortcuts import redirect
from django.urls import reverse
from django.utils.http import content_disposition_header
from django.utils.text import slugify
from django.views.decorators.http import require_http_methods, require_safe

from calculations.text import Text
from catalog import store
from configurator.engine.projects.as_json import project_json
from configurator.engine.projects.sizing import size_project
from configurator.pages.projects.forms import with_count
from configurator.pages.projects.revision import revision_context
from configurator.pages.projects.views import item_in, machine_page
from configurator.pages.sizing.project_link import DAMAGED, unpacked
from configurator.projects import revisions
from configurator.quotes.customer.private import private
from configurator.quotes.prices.shown import ranking_price
from configurator.web.entries import Entries
from configurator.web.errors import error_page
from configurator.web.queries import path_of


def to_the_machine(request: HttpRequest) -> HttpResponse:
    """A switch of language sends the page's form to whichever address showed the page."""
    return redirect(f"{path_of('machine')}?{request.GET.urlencode()}")


def _damaged(request: HttpRequest) -> HttpResponse:
    return error_page(request, 422, "link-damaged", Text("Machine"), DAMAGED)


@require_http_methods(["GET", "HEAD", "POST"])
def save_machine(request: HttpRequest) -> HttpResponse:
    if request.method != "POST":
        return to_the_machine(request)
    if (project := unpacked(request.POST.get("project", ""))) is None:
        return _damaged(request)
    sized = size_project(store.current(), project, ranking_price())
    try:
        stored = revisions.save(sized, _browser(request))
    except revisions.TooLarge as refused:
        return machine_page(request, project, {"keeping_faults": [refused.message]}, 422)
    kept = {"item": item_in(Entries(request.GET)), "machines": project.count > 1 and project.count}
    query = {name: value for name, value in kept.items() if value}
    return redirect(reverse("machine-saved", args=[stored.key], query=query))


def _browser(request: HttpRequest) -> str:
    """The secret of its CSRF cookie, which it has before its first post."""
    get_token(request)
    return str(request.META["CSRF_COOKIE"])


@private
@require_safe
def saved_machine(request: HttpRequest, key: str) -> HttpResponse:
    if "project" in request.GET:
        return to_the_machine(request)
    if (stored := revisions.find(key)) is None:
        remedy = Text(
            "No machine is saved under this link. Check that the link is complete. If the machine "
            "was erased, open its file."
        )
        return error_page(request, 404, "not-found", Text("Page not found"), remedy)
    project = with_count(Entries(request.GET), stored.project)
    return machine_page(request, project, revision_context(request, stored))


@require_safe
def machine_file(request: HttpRequest) -> HttpResponse:
    if (project := unpacked(request.GET.get("project", ""))) is None:
        return _damaged(request)
    content = json.dumps(project_json(project), ensure_ascii=False, indent=2) + "\n"
    name = f"{slugify(project.name, allow_unicode=True) or 'machine'}.json"
    headers = {"Content-Disposition": content_disposition_header(True, name)}
    return HttpResponse(content, "application/json", headers=headers)
