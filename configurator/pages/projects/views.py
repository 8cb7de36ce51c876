"""The page of a whole machine."""

from collections.abc import Mapping

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe

from calculations.text import Text
from catalog import store
from catalog.snapshot import Catalog
from configurator.documents.cad.machine_picture import machine_picture
from configurator.documents.drawings.machine_icons import machine_icon
from configurator.engine.projects.arranging import added, rates_of
from configurator.engine.projects.faults import project_faults
from configurator.engine.projects.maintenance import MAINTENANCE_HEAD, maintenance_rows
from configurator.engine.projects.model import MOST_AXES, Project
from configurator.engine.projects.one_size import one_size
from configurator.engine.projects.pictures import PICTURES, as_pictured, pictured
from configurator.engine.projects.sizing import SizedProject, size_project
from configurator.engine.projects.words import FACES, TRAVELS
from configurator.pages.projects import forms
from configurator.pages.projects.cards import axis_card
from configurator.pages.projects.layout import after_button, linked_design, lost_load, with_layout
from configurator.pages.projects.revision import revision_context
from configurator.pages.sizing.presentation import inline
from configurator.pages.sizing.project_link import DAMAGED, packed, project_url, unpacked
from configurator.pages.sizing.questions import QUESTIONS
from configurator.projects import revisions
from configurator.quotes.prices.shown import ranking_price
from configurator.web.entries import Entries, Fault
from configurator.web.htmx import page_or_fragment
from configurator.web.queries import path_of, query_of
from configurator.web.voice import current_voice, say

_USUAL_PICTURE = "gantry"
_TEMPLATES = "projects/page.html", "projects/form.html"
_EDITS = (
    forms.with_figures,
    forms.with_rate,
    forms.with_answers,
    forms.with_title,
    forms.with_count,
    with_layout,
)


@require_safe
def machine(request: HttpRequest) -> HttpResponse:
    entries = Entries(request.GET)
    if (base := _first_project(entries)) is None:
        refusal = {"faults": entries.faults.values(), "notices": (), "suggestions": ()}
        return render(
            request, "reports/refused.html", refusal | {"edit_url": request.path}, status=422
        )
    filled, item = _edited(entries, base), item_in(entries)
    project = filled if entries.faults else _after_button(entries, filled)
    if entries.faults:
        entries.kept["project"] = packed(base)
        context, url = _form_context(entries, base, item), f"{request.path}?{entries.query()}"
        return page_or_fragment(request, *_TEMPLATES, context, url, invalid=True)
    sized = _sized(project)
    context = _context(store.current(), project, sized, entries.text("design"), item)
    context["lost_load"] = lost_load(filled, project)
    if stored := revisions.unchanged_revision(sized.project):
        context |= revision_context(request, stored)
    return page_or_fragment(request, *_TEMPLATES, context, str(context["address"]))


def machine_page(
    request: HttpRequest, project: Project, more: Mapping[str, object], status: int = 200
) -> HttpResponse:
    """The page of a project that does not come from its own form."""
    item = item_in(Entries(request.GET))
    context = _context(store.current(), project, _sized(project), item=item)
    context |= {"partial": False, "typing": False, **more}
    return render(request, _TEMPLATES[0], context, status=status)


def item_in(entries: Entries) -> str:
    """The basket's item that the machine was opened from."""
    return entries.text("item")[:40]


def _first_project(entries: Entries) -> Project | None:
    """The link's own, one of a single design, or a picture's."""
    if entries.typed.get("project"):
        if (project := unpacked(entries.typed["project"])) is None:
            entries.faults["project"] = Fault(Text("Machine"), DAMAGED)
        return project
    if link := entries.typed.pop("design", ""):
        design = linked_design(entries, link)
        return added(Project(say(Text("My machine")), ()), design) if design else None
    picture = entries.choice("picture", PICTURES, _USUAL_PICTURE, Text("Machine"))
    entries.kept.clear()
    return None if entries.faults else pictured(picture, say(PICTURES[picture].title))


def _edited(entries: Entries, project: Project) -> Project:
    for edit in _EDITS:
        project = edit(entries, project)
    return project


def _after_button(entries: Entries, project: Project) -> Project:
    project = after_button(entries, project)
    for fault in project_faults(project):
        entries.faults["project"] = Fault(Text("Machine"), fault.message)
    return project


def _form_context(entries: Entries, project: Project, item: str) -> dict[str, object]:
    """`project` is the one that the fields change, and `item` one of its kits in the basket."""
    pictured_axes = len(as_pictured(project))
    return {
        "entries": entries,
        "project": project,
        "packed": packed(project),
        "item": item,
        "item_query": item and f"&{query_of({'item': item})}",
        "sized": None,
        "pictures": PICTURES,
        "icon": lambda name: inline(machine_icon(name)),
        "payload_axis": pictured_axes,
        "rates_differ": len(rates_of(project)) > 1,
        "questions": QUESTIONS,
        "answers": forms.shared_answers(project)
        | {q.name: entries.kept[q.name] for q in QUESTIONS if q.name in entries.kept},
        "travels": TRAVELS,
        "faces": FACES,
        "most_axes": MOST_AXES,
    }


def _sized(project: Project) -> SizedProject:
    return size_project(store.current(), project, ranking_price())


def _context(
    catalog: Catalog, project: Project, sized: SizedProject, link: str = "", item: str = ""
) -> dict[str, object]:
    entries = Entries({"design": link})
    entries.text("design")
    _edited(entries, sized.project)  # The fields then show it as it now is.
    alike = one_size(catalog, sized, ranking_price())
    context = _form_context(entries, sized.project, item)
    befores = zip(sized.axes, project.members, strict=True)
    return context | {
        "sized": sized,
        "address": f"{path_of('machine')}?project={context['packed']}{context['item_query']}",
        "order_url": project_url(sized.with_its_kits),
        "cards": [axis_card(catalog, sized.project, a, was.outcome) for a, was in befores],
        "picture": inline(machine_picture(sized, current_voice())),
        "maintenance": (MAINTENANCE_HEAD, [row[:5] for row in maintenance_rows(sized)]),
        "alike": alike,
        "alike_url": alike and project_url(alike.sized.with_its_kits),
    }
