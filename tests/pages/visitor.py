"""A visitor who follows links and sends forms, as a browser without JavaScript does."""

import html
import re
from html.parser import HTMLParser
from urllib.parse import parse_qsl, urlsplit

from django.test import Client

from configurator.engine.design.as_json import design_json
from configurator.pages.sizing.forms import read_design
from configurator.web.entries import Entries


class _Forms(HTMLParser):
    def __init__(self, page):
        super().__init__()
        self.fields, self._form, self._select = {}, "", ""
        self.feed(page)

    def handle_starttag(self, tag, attrs):
        given = dict(attrs)
        if tag == "form":
            self._form = given.get("id", "")
        fields = self.fields.setdefault(given.get("form", self._form), {})
        is_sent = given.get("type") not in ("radio", "checkbox") or "checked" in given
        if tag == "input" and is_sent and "disabled" not in given:
            fields[given["name"]] = given.get("value") or ""
        elif tag == "select":
            self._select = given["name"]
        elif tag == "option" and ("selected" in given or self._select not in fields):
            fields[self._select] = given["value"]


class Visitor:
    def __init__(self, url, query=None):
        self.client = Client()
        self.go(url, query)

    def go(self, url, query=None):
        return self._show(self.client.get(url, query, follow=True))

    def _show(self, response):
        self.status, self.html, self.path = (
            response.status_code,
            response.text,
            response.request["PATH_INFO"],
        )
        self.url = f"{self.path}?{response.request['QUERY_STRING']}"
        return self

    @property
    def words(self):
        return " ".join(html.unescape(re.sub(r"<[^>]*>", " ", self.html)).split())

    @property
    def verdict(self):
        return re.search(r'class="verdict (pass|fail)', self.html)[1]

    @property
    def form(self):
        return _Forms(self.html).fields[
            {"/size/": "sizing", "/machine/": "machine"}.get(self.path, "guide")
        ]

    def marked(self, name):
        found = re.findall(rf"data-{name}>(?:<small>)?([^<]*)", self.html)
        return [html.unescape(text).strip() for text in found]

    def links(self, *starts):
        found = map(html.unescape, re.findall(r'<a [^>]*href="([^"]*)"', self.html))
        return [url for url in dict.fromkeys(found) if url.startswith(starts)]

    def link(self, words):
        pattern = rf'<a [^>]*href="([^"]*)"[^>]*>\s*{re.escape(words)}'
        return html.unescape(re.search(pattern, self.html)[1])

    def click(self, words):
        return self.go(self.link(words))

    def send(self, **typed):
        """A field in the reader's units has more to its name."""
        form = self.form
        names = {name.partition(".")[0]: name for name in form}
        return self.go(self.path, form | {names.get(n, n): value for n, value in typed.items()})

    def switch(self, choice):
        button = re.search(rf'<button name="switch" value="{choice}"[^>]*>', self.html)[0]
        action = re.search(r'formaction="([^"]*)"', button)
        form = re.search(r' form="([^"]*)"', button)
        target = html.unescape(action[1]) if action else "/preferences/"
        fields = _Forms(self.html).fields[form[1] if form else "preferences"]
        return self._show(self.client.post(target, fields | {"switch": choice}, follow=True))

    def add_to_basket(self):
        link = html.unescape(re.search(r'name="link" value="([^"]*)"', self.html)[1])
        return self._show(self.client.post("/basket/add/", {"link": link}, follow=True))


def fields_in(url):
    return dict(parse_qsl(urlsplit(url).query))


def design_in(url):
    """The JSON of the design that a link holds, without its guide."""
    entries = Entries(fields_in(url))
    design = read_design(entries)
    assert not entries.faults
    return design_json(design)
