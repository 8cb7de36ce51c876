"""The shipped translations are whole. `make translations` and docs/languages.md mend a failure."""

import gettext

import pytest
from django.conf import settings

from translating.checking import fault_in
from translating.po_files import LANGUAGES, PoFile
from translating.updating import number_of

each_language = pytest.mark.parametrize("po", list(map(PoFile, LANGUAGES)), ids=LANGUAGES)


def test_every_language_on_offer_has_a_file():
    assert {"en", *LANGUAGES} == set(dict(settings.LANGUAGES))


@each_language
def test_the_entries_are_those_of_the_source(po, messages):
    assert sorted(po.read().keys() ^ messages.keys()) == [], "Run `make translations`."


@each_language
def test_every_entry_is_translated_with_the_same_placeholders(po):
    faults = [(english, fault_in(english, words)) for english, words in po.read().items()]
    assert [fault for fault in faults if fault[1]][:20] == []


@each_language
def test_the_compiled_file_says_the_same(po):
    compiled = gettext.translation("railwright", po.locale_dir, [po.language])
    assert [m for m, words in po.read().items() if compiled.gettext(m) != (words or m)] == []


def test_no_two_messages_share_a_number(messages):
    assert len(set(map(number_of, messages))) == len(messages)
