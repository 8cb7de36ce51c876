"""The glossary of docs/languages.md: each language keeps to its catalogues' own terms."""

import re
from functools import cache

import pytest

from translating.po_files import PoFile

ABOVE_OR_BELOW = "from above or below|screwed from either side"
# A language, a pattern in the English, and the pattern that its translation must then hold.
TERMS = [
    ("it", r"\bsliders?\b", "cursor[ei]"),
    ("it", r"\bblocks?\b", "pattin[oi]"),
    ("it", r"\bdrive\b", "azionamento"),
    ("it", "service factor", "coefficiente di impiego"),
    ("it", "centre to centre", "da centro a centro"),
    ("it", ABOVE_OR_BELOW, "dall.alto o dal basso"),
    ("fr", r"\bdrive\b", "entraînement"),
    ("fr", "service factor", "coefficient d.utilisation"),
    ("fr", "centre to centre", "de centre à centre"),
    ("fr", ABOVE_OR_BELOW, "par le dessus ou par le dessous"),
    ("de", r"\bsliders?\b", "läufer"),
    ("de", r"\bblocks?\b", "führungswagen"),
    ("de", r"\bdrive\b", "antrieb"),
    ("de", r"\bpreloads?\b", "vorspann"),
    ("de", "service factor", "verwendungsbeiwert"),
    ("de", "centre to centre", "mitte zu mitte"),
    ("de", ABOVE_OR_BELOW, "von oben oder unten"),
    ("ru", "floating", "компенсирующ"),
    ("ru", "service factor", "условий эксплуатации"),
    ("ru", "centre to centre", "между центрами"),
    ("ru", ABOVE_OR_BELOW, "сверху или снизу"),
]
RIVALS = {
    "it": "traino|forza motrice|forza di spinta",
    "fr": "(coefficient|facteur)s? de service",
    "ru": "плавающ|условий работы",
}


@cache
def entries(language):
    """Without the placeholders, whose names are English."""
    pairs = PoFile(language).read().items()
    return [tuple(re.sub(r"\{.*?\}", "", words.lower()) for words in pair) for pair in pairs]


@pytest.mark.parametrize(("language", "english", "term"), TERMS)
def test_a_term_has_one_translation(language, english, term):
    said = [words for source, words in entries(language) if re.search(english, source)]
    assert [words for words in said if not re.search(term, words)] == []


@pytest.mark.parametrize("language", RIVALS)
def test_no_rival_term_is_used(language):
    assert [words for _, words in entries(language) if re.search(RIVALS[language], words)] == []


def test_carrello_is_only_the_basket():
    sources = [source for source, words in entries("it") if "carrell" in words]
    assert sources
    assert [source for source in sources if "basket" not in source] == []
