from html.parser import HTMLParser
from urllib.parse import parse_qsl, urlsplit

import pytest


class Page(HTMLParser):
    """A response as its reader sees it: the words, the links and what its form would send."""

    def __init__(self, response):
        super().__init__()
        self.status, self.words, self.links, self.codes, self.form = (
            response.status_code,
            [],
            [],
            [],
            {},
        )
        self.fixes, self._select, self._in_code = [], "", False
        self.feed(response.content.decode())
        self.text = " ".join(" ".join(self.words).split())

    def handle_starttag(self, tag, attrs):
        given = dict(attrs)
        self._in_code = "data-code" in given
        if tag == "a":
            self.links.append(given["href"])
        elif tag == "input" and (given["type"] != "radio" or "checked" in given):
            self.form[given["name"]] = given.get("value", "")
        elif tag == "select":
            self._select = given["name"]
        elif tag == "option" and "selected" in given:
            self.form[self._select] = given["value"]
        elif tag == "button" and given.get("name") == "set":
            self.fixes.append(given["value"])

    def handle_data(self, data):
        self.words.append(data)
        if self._in_code:
            self.codes.append(data)
            self._in_code = False

    def query_of(self, start):
        return dict(parse_qsl(urlsplit(next(a for a in self.links if a.startswith(start))).query))


@pytest.fixture
def visit(client):
    return lambda path, query=None: Page(client.get(path, query, follow=True))


@pytest.fixture
def reference():
    return {
        "code": "TLC-04560/2/NSW28-4B-2Z-N",
        "radial_n": "400",
        "axial_n": "20",
        "mz_nm": "2",
        "stroke_mm": "2000",
        "cycles_per_min": "10",
        "service_factor": "1.5",
    }
