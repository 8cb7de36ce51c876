"""A kit's installation sheet as a page."""

from collections.abc import Sequence
from dataclasses import asdict, fields

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.urls import reverse
from django.views.decorators.http import require_safe
from markupsafe import Markup

from calculations.notices import Notice
from calculations.text import verbatim
from catalog import store
from catalog.codes.ends import with_end
from configurator.documents.drawings.facing import facing_key, facing_svgs
from configurator.engine.installation import Installation, NotInstallable, installation_of
from configurator.engine.kit import Kit
from configurator.engine.placement import Placement
from configurator.pages.reports.kit_links import KitRefused, kit_fields, read_kit
from configurator.web.entries import Entries, Fault
from configurator.web.numbers import spell
from configurator.web.queries import query_of
from configurator.web.voice import current_voice


@require_safe
def installation_page(request: HttpRequest) -> HttpResponse:
    entries = Entries(request.GET)
    _put_end_in_codes(entries)
    try:
        kit = read_kit(store.current(), entries)
        placement = Placement(**{f.name: entries.number(f.name) for f in fields(Placement)})
        sheet = installation_of(kit, placement)
    except KitRefused as refused:
        return _refusal(request, entries, refused.notices, refused.suggestions)
    except NotInstallable as refused:
        return _refusal(request, entries, [refused.notice])
    context = _context(kit, placement, sheet) | {"entries": entries, "typing": False}
    return render(request, "installation/page.html", context, status=422 if entries.faults else 200)


def _put_end_in_codes(entries: Entries) -> None:
    end_mm = entries.number("end_mm")
    for name in ("code", "second_code"):
        if end_mm and entries.typed.get(name):
            entries.typed[name] = with_end(entries.typed[name], end_mm)


def _context(kit: Kit, placement: Placement, sheet: Installation) -> dict[str, object]:
    of_kit = kit_fields(kit)
    placed = {name: spell(value) for name, value in asdict(placement).items() if value}
    is_faced = any(chapter.shows_facing for chapter in sheet.chapters)
    svgs = facing_svgs(kit, current_voice()) if is_faced else []
    return {
        "sheet": sheet,
        "kit_fields": of_kit,
        "placed": placed,
        "pdf_url": f"{reverse('installation-pdf')}?{query_of(of_kit | placed)}",
        "facings": [(name, Markup(svg)) for name, svg in svgs],  # noqa: S704
        "facing_key": facing_key(kit),
        "has_sliders": any(product.slider for product in kit.configurations),
        "is_pair": len(kit.mounted_rails) > 1,
    }


def _refusal(
    request: HttpRequest,
    entries: Entries,
    notices: Sequence[Notice],
    suggestions: Sequence[str] = (),
) -> HttpResponse:
    """A link's fields have no labels on this page, so each fault goes under the field's name."""
    at_fault = "second_code" if any(n.field == "second_code" for n in notices) else "code"
    context = {
        "faults": [Fault(verbatim(notice.field or "code"), notice.message) for notice in notices],
        "notices": [],
        "suggestions": [
            (code, f"?{query_of(request.GET.dict() | {at_fault: code})}") for code in suggestions
        ],
        "edit_url": f"{reverse('configure')}?{query_of({'code': entries.text('code')})}",
    }
    return render(request, "reports/refused.html", context, status=422)
