import gettext

import pytest

from translating.checking import fault_in
from translating.compiling import compile_all
from translating.extracting import extract
from translating.po_files import RETIRED, PoFile
from translating.updating import merge, untranslated, update

LONG = 'A "rail" of {length:mm}'


@pytest.fixture
def root(tmp_path):
    files = {
        RETIRED: "",
        "catalog/rule.py": """Text('A "rail" of ' '{length:mm}', length=1), Text("{a}. {b}")""",
        "configurator/chart.py": """f"{say(Text('drive'))}" """,
        "templates/page.html": """{{ _("Next {what}", what=_('step')) }} {{ _(other) }}""",
        "fixtures/x/corrections.csv": 'printed,used,source\n0.79,not used,"Tab. 1, 2, Wipers"\n',
    }
    for name, content in files.items():
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text(content)
    return tmp_path


@pytest.fixture
def po(root):
    po = PoFile("it", root / "locale")
    update([po], extract(root), root)
    return po


def test_extraction_finds_words_and_nothing_else(root):
    found = {m for m, files in extract(root).items() if files != ["calculations/units.py"]}
    assert found == {LONG, "drive", "Next {what}", "step", "not used", "Tab. {number}", "Wipers"}


@pytest.mark.parametrize(
    "words", ["", "{length}", "{length:m}", "{lunghezza:mm}", "{length:mm", "{length:mm} {x}"]
)
def test_a_translation_must_keep_the_placeholders(words):
    assert fault_in(LONG, words)


def test_merged_words_are_compiled_and_faulty_ones_left_out(root, po):
    messages = extract(root)
    (number,) = untranslated(po, messages)["catalog/rule.py"]
    faults = merge(po, messages, {number: 'Una "guida" di {length:mm}', "Next {what}": "Avanti"})
    assert faults == ["Next {what}: Its placeholders must be: {what}."]
    compile_all(po.locale_dir)
    with po.path.with_suffix(".mo").open("rb") as file:
        compiled = gettext.GNUTranslations(file)
    assert compiled.gettext(LONG) == 'Una "guida" di {length:mm}'
    assert compiled.gettext("Next {what}") == "Next {what}"


def test_a_fuzzy_entry_counts_as_untranslated(po):
    entry = 'msgid "step"\nmsgstr "'
    po.path.write_text(po.path.read_text().replace(entry, f"#, fuzzy\n{entry}passo"))
    assert po.read()["step"] == ""


def test_only_wordings_that_a_quote_may_hold_outlive_their_source(root, po):
    merge(po, extract(root), {LONG: "Guida di {length:mm}", "step": "passo"})
    for name in ("catalog/rule.py", "templates/page.html"):
        (root / name).unlink()
    update([po], extract(root), root)
    assert po.read()[LONG] == "Guida di {length:mm}"
    assert "step" not in po.read()
    (root / RETIRED).write_text("")
    update([po], extract(root), root)
    assert LONG not in po.read()
