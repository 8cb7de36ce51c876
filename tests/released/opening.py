"""Opens a link as its reader would, and reads what comes back."""

import html
import io
import re
from zipfile import ZipFile

from pypdfium2 import PdfDocument

from configurator.quotes.models import Revision

_BUYER = {"name": "Test Buyer", "email": "ada@example.com"}


def words_of(content):
    """The words of a page or a file, whatever its kind, with single spaces between them."""
    if content.startswith(b"PK"):
        with ZipFile(io.BytesIO(content)) as archive:
            return " ".join(words_of(archive.read(name)) for name in archive.namelist())
    if content.startswith(b"%PDF"):
        with PdfDocument(content) as pages:
            text = " ".join(page.get_textpage().get_text_range() for page in pages)
    else:
        text = content.decode(errors="replace")
        if text.lstrip().startswith("<"):
            text = html.unescape(re.sub(r"<[^>]*>", " ", text))
    return " ".join(text.split())


def has(words, phrase):
    """Lines break anywhere, and a figure is no match for a part of a longer one."""
    letters = r"[\s\u200b]*".join(map(re.escape, "".join(phrase.split())))
    return bool(re.search(rf"(?<!\d)(?<!\d[,.]){letters}(?!\.?\d|,\d{{3}})", words))


def verdict_of(page):
    found = re.search(r'class="verdict\b[^>]*>\s*<strong>(Passes|Fails)', page)
    return found and found[1]


def basket_link(page):
    """What the page's first "Add to basket" sends."""
    found = re.search(r'name="link" value="([^"]*)"', page)
    return found and html.unescape(found[1])


def ordered_by(client, link):
    """The lines of the quote that a visitor gets who adds this link to an empty basket."""
    assert client.post("/basket/add/", {"link": link}).status_code == 302
    inputs = re.findall(
        r'<input[^>]* name="([^"]+)"[^>]* value="([^"]*)"', client.get("/basket/").text
    )
    form = {name: html.unescape(value) for name, value in inputs}
    assert client.post("/basket/", form | _BUYER | {"do": "send"}).status_code == 302
    return [_ordered(line) for line in Revision.objects.latest("quote_id").lines]


def _ordered(line):
    rated = line.calculation
    return {
        "code": line.code,
        "quantity": line.quantity,
        "preload": line.preload,
        "arrangement": line.arrangement,
        "pieces_mm": list(line.pieces_mm),
        "passes": rated and rated.passes,
        "life_km": rated and rated.life_km and float(f"{rated.life_km:.5g}"),
    }
