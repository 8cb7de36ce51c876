"""The template environment."""

import hashlib
import re
from functools import cache
from pathlib import Path
from typing import Any

from django.conf import settings
from django.contrib.messages import get_messages
from django.contrib.staticfiles import finders
from django.templatetags.static import static
from django.urls import reverse
from django.utils.http import urlencode
from jinja2 import Environment, StrictUndefined
from markupsafe import Markup, escape

from calculations.steps import METRIC_WORKING
from calculations.text import Name, Text
from configurator import VERSION
from configurator.engine.axis.deflection import shown_deflection
from configurator.engine.facts import key_facts
from configurator.engine.lives import shown_life, shown_safety, shown_years
from configurator.engine.remedies import none_passes, preload_change
from configurator.engine.verdict import EXAMPLE_WORDS
from configurator.pages.reports.downloads import downloads_for
from configurator.pages.reports.examples import ANSWERS, form_state
from configurator.quotes.contact import CONTACT_RULES, ORDER_NUMBER_RULE
from configurator.quotes.kit_documents import kit_documents
from configurator.quotes.machines import machines_in
from configurator.quotes.records import STATUS_LABELS
from configurator.quotes.sales.once import once_for
from configurator.quotes.standing import MADE_UP, sum_rows
from configurator.web import formats
from configurator.web.basket_count import basket_count
from configurator.web.brand import current_brand
from configurator.web.file_links import for_people
from configurator.web.queries import path_of
from configurator.web.unsent import page_address, unsent_entries
from configurator.web.voice import current_voice, say

_SUBSCRIPT = re.compile(r"_([0-9A-Za-z]+)")
_POWER = re.compile(r"\^(?:\(([0-9/]+)\)|([0-9]))")


def environment(**options: Any) -> Environment:
    options |= {"undefined": StrictUndefined, "trim_blocks": True, "lstrip_blocks": True}
    options |= {"autoescape": True, "finalize": in_readers_words}
    env = Environment(**options)  # noqa: S701 (set above)
    env.globals |= {"_": _translate, "url": _url, "asset": _asset, "voice": current_voice}
    env.globals |= {"version": VERSION, "languages": settings.LANGUAGES}
    env.globals["downloads_for"] = downloads_for
    env.globals |= {"page_address": page_address, "unsent_entries": unsent_entries}
    env.globals["key_facts"] = key_facts
    env.globals["metric_working_words"] = METRIC_WORKING
    env.globals |= {"example_words": EXAMPLE_WORDS, "form_state": form_state}
    env.globals |= {"none_passes": none_passes, "preload_change": preload_change}
    env.globals |= {"get_messages": get_messages}
    env.globals |= {"basket_count": basket_count, "brand": current_brand}
    env.filters |= {"amount": _amount, "number": _number, "formula": _formula, "say": say}
    env.globals |= {"quote_statuses": STATUS_LABELS, "made_up_prices_words": MADE_UP}
    env.globals |= {"contact_rules": CONTACT_RULES, "countries": formats.countries}
    env.globals |= {"order_number_rule": ORDER_NUMBER_RULE, "once_for": once_for}
    env.globals |= {"sum_rows": sum_rows, "kit_documents": kit_documents}
    env.globals["machines_in"] = machines_in
    env.filters |= {"money": formats.money, "percent": formats.percent, "day": formats.day}
    env.filters |= {"short_day": formats.short_day, "life": shown_life, "years": shown_years}
    env.filters |= {"for_people": for_people, "safety": shown_safety}
    env.globals |= {"answer_names": ANSWERS, "shown_deflection": shown_deflection}
    return env


def in_readers_words(value: object) -> object:
    """Translate a text that a template prints. Jinja escapes the result."""
    if isinstance(value, Text):
        return say(value)
    return say(Text(value)) if isinstance(value, Name) else value


def _translate(template: str, /, **values: object) -> Text:
    return Text(template, **values)


def _url(name: str, /, *args: object, **query: str) -> str:
    path = reverse(name, args=args) if args else path_of(name)
    return f"{path}?{urlencode(query)}" if query else path


@cache
def _asset(name: str) -> str:
    """A static file's URL, which changes with its content."""
    digest = hashlib.sha256(Path(str(finders.find(name))).read_bytes()).hexdigest()
    return f"{static(name)}?v={digest[:8]}"


def _amount(value: float | None, unit: str = "") -> str:
    return "–" if value is None else current_voice().amount(value, unit)


def _number(value: float | None, unit: str = "") -> str:
    return "–" if value is None else current_voice().number(value, unit)


def _formula(formula: str) -> Markup:
    html = _SUBSCRIPT.sub(r"<sub>\1</sub>", str(escape(formula)))
    return Markup(_POWER.sub(r"<sup>\1\2</sup>", html))  # noqa: S704 (escaped above)
