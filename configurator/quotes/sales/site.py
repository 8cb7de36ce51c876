"""The page of the site's settings."""

from typing import Any

from django.conf import settings
from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_http_methods

from calculations.text import Text
from catalog import store
from configurator.quotes.prices.lists import list_currency
from configurator.quotes.records import Refused
from configurator.quotes.sales.guard import sales_required
from configurator.quotes.sales.typed import (
    key_of,
    read_decimal,
    read_percent,
    read_words,
    refuse,
    spell,
)
from configurator.quotes.site import logo, rules
from configurator.quotes.site.store import change_site, stored_row
from configurator.quotes.site.taxing import USUAL_NOTES
from configurator.quotes.site.values import OFFERS, TRANSLATED, Site, load_site
from configurator.web.entries import Entries
from configurator.web.unsent import unsent_entries
from configurator.web.voice import say

_FLAGS = ("show_prices", "review_messages")


@sales_required
@require_http_methods(["GET", "HEAD", "POST"])
def site_page(request: HttpRequest) -> HttpResponse:
    row, refusal = stored_row(), None
    site, version = load_site(row.values), row.version
    unsent, saves = unsent_entries(request), request.method == "POST"
    if saves or unsent:
        form = unsent or request.POST
        entries, lines = Entries(form), form.getlist("lines_on_sale")
        instant = form.getlist("instant_countries")
        changes = _read(entries, lines) | _read_abroad(entries, instant)
        png = _logo(request, entries)
        version = key_of(entries.typed.get("version", "")) or 0
        try:
            if saves and not entries.faults:
                change_site(changes, request.user.get_username(), version, png)
                messages.success(request, say(Text("The settings are saved.")))
                return redirect("sales-site")
        except Refused as refused:
            refusal, version = refused.message, stored_row().version
    else:
        instant = list(site.instant_countries)
        entries, lines = (
            _entries_of(site),
            list(store.current().selling(site.lines_on_sale).on_sale),
        )
    context = {
        "row": row,
        "site": site,
        "entries": entries,
        "typing": False,
        "version": version,
        "refusal": refusal,
        "labels": {name: rule.label for name, rule in rules.WORDS.items()},
        "lines": store.current().lines.values(),
        "on_sale": lines,
        "instant": instant,
        "translated": TRANSLATED,
        "usual_notes": USUAL_NOTES,
        "currency": list_currency(),
        "logo_lost": bool(request.FILES or unsent.get("logo")) and "logo" not in entries.faults,
    }
    status = 409 if refusal else 422 if entries.faults else 200
    return render(request, "sales/site.html", context, status=status)


def _entries_of(site: Site) -> Entries:
    entries = Entries({})
    entries.kept |= {name: getattr(site, name) for name in (*rules.WORDS, "offers")}
    entries.kept |= {name: spell(getattr(site, name)) for name in rules.FIGURES}
    entries.kept |= {name: "yes" if getattr(site, name) else "no" for name in _FLAGS}
    for language, texts in site.translations.items():
        entries.kept |= {f"{name}_{language}": words for name, words in texts.items()}
    return entries


def _read(entries: Entries, lines: list[str]) -> dict[str, Any]:
    changes: dict[str, Any] = {n: read_words(entries, n, rule) for n, rule in rules.WORDS.items()}
    for name, figure in rules.FIGURES.items():
        if name == "tax_percent":
            rate = read_percent(entries, name, figure)
            changes[name] = None if rate is None else rate.normalize()
        else:
            changes[name] = read_decimal(entries, name, 0, figure.high, figure.places)
    changes["accent"] = rules.accent_of(changes["accent"])
    changes["offers"] = entries.choice("offers", OFFERS, OFFERS[0], Text("Offers"))
    changes |= {name: entries.flag(name) for name in _FLAGS}
    changes["country"] = entries.kept["country"] = changes["country"].upper()
    if entries.text("remove_logo"):
        changes["logo"] = ""
    try:
        changes["lines_on_sale"] = rules.lines_to_sell(store.current(), lines)
    except Refused as refused:
        refuse(entries, "lines_on_sale", refused.message)
    return changes


def _read_abroad(entries: Entries, instant: list[str]) -> dict[str, Any]:
    given = {
        language: {n: read_words(entries, f"{n}_{language}", rules.WORDS[n]) for n in TRANSLATED}
        for language, _ in settings.LANGUAGES
    }
    changes: dict[str, Any] = {"translations": rules.translations_of(given)}
    try:
        changes["instant_countries"] = rules.countries_of(instant)
    except Refused as refused:
        refuse(entries, "instant_countries", refused.message)
    return changes


def _logo(request: HttpRequest, entries: Entries) -> bytes:
    file = request.FILES.get("logo")
    try:
        return logo.logo_png(file.read(logo.MOST_BYTES + 1)) if file is not None else b""
    except Refused as refused:
        refuse(entries, "logo", refused.message)
        return b""
