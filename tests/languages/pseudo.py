"""A language that turns every Latin letter into я, so that any word which bypasses it shows."""

import re
from html.parser import HTMLParser
from string import Formatter

from translating.extracting import has_words

_SPOKEN_ATTRIBUTES = {"alt", "aria-label", "placeholder", "title", "data-label", "data-done"}


def _disguised(words):
    return re.sub("[A-Za-z]", "я", re.sub(r"(?<=\d)\.(?=\d)", ",", words))


class Pseudo:
    def __init__(self, messages):
        self.messages, self.unextracted = messages, set()

    def gettext(self, template):
        if has_words(template) and template not in self.messages:
            self.unextracted.add(template)
        return "".join(
            _disguised(words) + ("" if name is None else f"{{{name}:{unit}}}")
            for words, name, unit, _ in Formatter().parse(template)
        )


class Shown(HTMLParser):
    """Everything on a page that is seen or read aloud."""

    def __init__(self, html):
        super().__init__()
        self.pieces, self._hidden = [], False
        self.feed(html)

    def handle_starttag(self, tag, attrs):
        self._hidden = tag in ("script", "style")
        self.pieces += [value for name, value in attrs if name in _SPOKEN_ATTRIBUTES and value]

    def handle_endtag(self, tag):
        self._hidden = False

    def handle_data(self, data):
        if not self._hidden:
            self.pieces.append(data)
