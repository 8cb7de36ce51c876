"""A list in any encoding gives its codes and quantities, or a question. None is lost unsaid."""

import re
from decimal import Decimal
from unicodedata import normalize

import pytest

from configurator.importing.parts.file import read_parts, read_parts_list
from configurator.importing.prices.file import preview_prices, read_prices
from configurator.importing.tables.choices import Choices
from configurator.importing.tables.rows import UnreadableFile

RAIL, WIPER, SLIDER = "TLC-01040/1/NSW28-3-2Z", "ZK-WNS28", "NSW28-4B-2Z-N"
UNICODE = ("utf-8", "utf-8-sig", "utf-16", "utf-32")
CYRILLIC = ("cp1251", "cp866", "koi8-r")
UNDECLARED = ("utf-16-le", "utf-16-be", "cp1252", "cp850", "mac-roman", "iso8859-15", *CYRILLIC)
# A heading, two rows, and the second row's quantity. The first is always 3 of RAIL.
PARTS = {
    "en dashes": ("code,qty", f"{RAIL.replace('-', '–')},3\nZK–WNS28,12", 12),
    "times": ("code;qty", f"{RAIL};3×\n{WIPER};12 ×", 12),
    "times in a mail": ("", f"3 × {RAIL}\n12× {WIPER}", 12),
    "no-break space": ("code;qty", f"{RAIL};3\xa0pcs\n{WIPER};1\xa0200", 1200),
    "look-alikes": ("code,qty", "ТLС-01040/1/NSW28-3-2Z,3\nZК-WNS28,12", 12),
    "Russian": ("Поз;Артикул;Кол-во, шт.", f"5;{RAIL};3 шт.\n2;{WIPER};12", 12),
    "Russian capitals": ("АРТИКУЛ;КОЛИЧЕСТВО", f"{RAIL};3\n{WIPER};12", 12),
    "Russian bracket": (
        "code;description;qty",
        f"1001;{RAIL};3\n1002;Кронштейн для {SLIDER};4\n1003;{WIPER};12",
        12,
    ),
    "German": ("Artikelnummer;Größe;Stück", f"{RAIL};28;3\n{WIPER};28;12", 12),
    "French": ("Référence;Qté;Désignation", f"{RAIL};3 pièces;côté gauche\n{WIPER};12;", 12),
    "Italian": ("Codice;Quantità;Unità", f"{RAIL};3;pz\n{WIPER};12;pz", 12),
}
PRICES = {
    "euros": (f"Référence;Prix;Unité\n{SLIDER};1\xa0090,00\xa0€;pièce", 1090),
    "no-break space": (f"item;price\n{SLIDER};1\xa0090,00", 1090),
    "dashes": ("Artikel;Einheit;Preis\nNSW28–4B–2Z–N;Stück;90,–", 90),
    "Russian": ("Артикул;Ед.;Цена\nNSW28-4В-2Z-N;шт;1\xa0090,00", 1090),
}


def files(text, encodings):
    """In each of these that can hold it."""
    for encoding in encodings:
        content = text.replace("\n", "\r\n").encode(encoding, "replace")
        if "?" not in content.decode(encoding):
            yield encoding, content


def ordered(catalog, content):
    """None stands for a row that is asked about."""
    rows = [row for row in read_parts(catalog, content) if row.kind == "product"]
    return [(row.code, row.quantity) if row.valid else None for row in rows]


def assert_right_or_asked(catalog, content, lines):
    try:
        found = ordered(catalog, content)
    except UnreadableFile:
        return
    assert len(found) >= len(lines), content
    assert set(found) <= {*lines, None}, content


@pytest.mark.parametrize("times", [1, 40])
@pytest.mark.parametrize("name", PARTS)
def test_a_parts_list_is_right_or_asked_about(catalog, name, times):
    heading, rows, quantity = PARTS[name]
    text = f"{heading}\n" + f"{rows}\n" * times
    lines = [(RAIL, 3), (WIPER, quantity)] * times
    for _, content in files(text, UNICODE):
        assert ordered(catalog, content) == lines
    for _, content in files(text, UNDECLARED):
        assert_right_or_asked(catalog, content, lines)


@pytest.mark.parametrize(
    ("name", "encoding"),
    [
        *[("Russian", each) for each in CYRILLIC],
        *[("French", each) for each in ("cp1252", "cp850", "mac-roman", "utf-16-le", "utf-16-be")],
        *[(each, "cp1252") for each in ("German", "Italian", "en dashes")],
    ],
)
def test_an_everyday_list_needs_no_question(catalog, name, encoding):
    heading, rows, quantity = PARTS[name]
    content = f"{heading}\n{rows}\n".encode(encoding)
    assert ordered(catalog, content) == [(RAIL, 3), (WIPER, quantity)]


@pytest.mark.parametrize("form", ["code,qty\n{},3\nNSW28-3-2Z,1", "3 pcs {}\n1 pcs NSW28-3-2Z"])
@pytest.mark.parametrize("code", [RAIL, WIPER, SLIDER, "AT28", "BR 25 HA 2 L500 P Z1 II"])
def test_no_look_alike_loses_its_row(catalog, code, form):
    look_alikes = str.maketrans("ABCEHKMOPTX", "АВСЕНКМОРТХ")
    places = [letter.start() for letter in re.finditer("[ABCEHKMOPTX]", code)]
    typed = [code[:at] + code[at].translate(look_alikes) + code[at + 1 :] for at in places]
    for each in (*typed, code.translate(look_alikes)):
        lines = ordered(catalog, form.format(code))
        assert [quantity for _, quantity in lines] == [3, 1]
        for _, content in files(form.format(each), CYRILLIC):
            assert_right_or_asked(catalog, content, lines)


@pytest.mark.parametrize("encoding", CYRILLIC)
def test_a_preload_in_cyrillic_is_not_lost(catalog, encoding):
    (row,) = read_parts(catalog, f"code,qty,description\n{RAIL},3,К2".encode(encoding))
    assert not row.valid or row.request.preload == "K2"


@pytest.mark.parametrize("name", PRICES)
def test_a_price_list_is_right_or_asked_about(catalog, name):
    text, price = PRICES[name]
    for encoding, content in files(text, UNICODE + UNDECLARED):
        try:
            amounts = read_prices(catalog, content, "EUR").amounts
        except UnreadableFile:
            assert encoding in UNDECLARED
        else:
            assert amounts == {SLIDER: Decimal(price)}


@pytest.mark.parametrize("times", [1, 40])
@pytest.mark.parametrize(
    "heading", ["item;price £", "item;price, руб", "item;price с НДС", "Prices in £\nitem;price"]
)
def test_no_code_page_hides_a_currency_or_a_tax(catalog, heading, times):
    for _, content in files(heading + f"\n{SLIDER};90" * times, UNICODE + UNDECLARED):
        with pytest.raises(UnreadableFile):
            read_prices(catalog, content, "EUR")


def test_choosing_a_misread_column_answers_its_question(catalog):
    content = f"code;Ilość\n{WIPER};12".encode("cp1250")
    assert read_parts_list(catalog, content).reading.questions
    parts = read_parts_list(catalog, content, Choices(columns=(("quantity", "B"),)))
    assert (parts.reading.questions, parts.rows[0].request.quantity) == ([], 12)


def test_a_misread_title_is_answered_by_choosing_the_price(catalog):
    content = f"价格表\nitem;price\n{SLIDER};90".encode("gbk")
    (question,) = preview_prices(catalog, content, "EUR", Choices()).faults
    assert question.rule == "price-unconfirmed"
    preview = preview_prices(catalog, content, "EUR", Choices(columns=(("price", "B"),)))
    assert preview.prices().amounts == {SLIDER: Decimal(90)}


@pytest.mark.parametrize(
    ("heading", "other", "encoding"),
    [
        ("Обозначение;Наименование;Кол.", "АБВГ.301234.001;Корпус сварной", "cp1251"),
        ("Artikelnummer;Bezeichnung;Menge", "100234;Gehäuse Ø120 × 40 für Tür", "cp1252"),
    ],
)
def test_other_parts_are_not_asked_about(catalog, heading, other, encoding):
    content = f"{heading}\n{other};1\n100235;{RAIL};3".encode(encoding)
    assert ordered(catalog, content) == [(RAIL, 3)]


def test_an_accent_stored_apart_from_its_letter_is_read(catalog):
    assert ordered(catalog, normalize("NFD", f"12 Stück {WIPER}").encode()) == [(WIPER, 12)]


@pytest.mark.parametrize("end", [b"\x1a", b"\x00" * 100])
def test_padding_at_the_end_is_passed_over(catalog, end):
    assert ordered(catalog, f"code,qty\r\n{WIPER},12\r\n".encode() + end) == [(WIPER, 12)]
