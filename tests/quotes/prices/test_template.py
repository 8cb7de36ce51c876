"""The template goes out, through a spreadsheet program, and in again."""

import csv
import io
from decimal import Decimal

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.core.management import call_command
from openpyxl import load_workbook

from configurator.importing.prices.file import preview_prices, read_prices
from configurator.importing.prices.needed import needed_on_sale
from configurator.importing.prices.supplies import Supply
from configurator.importing.tables.choices import Choices
from configurator.quotes.models import PriceList
from configurator.quotes.prices.lists import activate, current_prices, store_list
from configurator.quotes.site.store import change_site
from tests.importing.workbooks import workbook

AMOUNTS = {
    name: Decimal(price)
    for name, price in {
        "joint": "12.05",
        "cut": "0",
        "TLC28-N": "1061.35",
        "TLC28-N ≥ 2.5": "1058.10",
        "TLC28-N ≥ 1000": "1000",
        "NSW28-4B-2Z-N ≥ 10": "80",
        "PUSH PULL TORX M5x10": "0.1234",
        "BR25 accuracy P": "0",
        "BR25HA-Z1": "71",
        "BR25 rail accuracy P": "4",
    }.items()
}
SUPPLIES = {
    "TLC28-N": Supply("R-0028", 10),
    "joint": Supply("-J"),
    "ZK-WNS28": Supply("TLC43", 0),
    "BR25": Supply(lead_days=35),
}
EXCEL = {"en": "cp1252", "de": "cp1252", "it": "cp1252", "fr": "cp1252", "ru": "cp1251"}


@pytest.fixture
def listed(db):
    price_list = store_list("old", "EUR", AMOUNTS, "", supplies=SUPPLIES)
    activate(price_list, "")
    return price_list


def template(client, kind, language="en"):
    response = client.get(f"/sales/prices/template.{kind}", headers={"Accept-Language": language})
    return response.content


def read(catalog, content):
    prices = read_prices(catalog, content, "EUR")
    assert {notice.severity for notice in prices.notices} <= {"info"}
    return prices.amounts, prices.supplies


@pytest.mark.parametrize("language", EXCEL)
def test_it_imports_unchanged_and_as_excel_saves_it(anna, listed, catalog, language):
    book = template(anna, "xlsx", language)
    files = [book, template(anna, "csv", language)]
    mark, separator = ".," if language == "en" else ",;"
    rows = [
        [str(cell).replace(".", mark) if isinstance(cell, float) else cell for cell in row]
        for row in load_workbook(io.BytesIO(book)).active.values
    ]
    assert files[1].decode("utf-8-sig").startswith(f"item{separator}description")
    for encoding, between in ((EXCEL[language], separator), ("utf-16", "\t")):
        csv.writer(text := io.StringIO(), delimiter=between).writerows(rows)
        files.append(text.getvalue().encode(encoding, "replace"))
    for content in files:
        assert read(catalog, content) == (AMOUNTS, SUPPLIES)


def test_it_keeps_the_prices_of_lines_that_are_off_sale(anna, listed, catalog):
    change_site({"lines_on_sale": ("sefra-br",)}, "anna")
    content = template(anna, "csv")
    assert b"TLC35" not in content
    assert read(catalog, content) == (AMOUNTS, SUPPLIES)


@pytest.mark.parametrize("kind", ["csv", "xlsx"])
def test_an_export_has_the_articles_too(anna, listed, catalog, kind):
    export = anna.get(f"/sales/prices/{listed.pk}/export.{kind}")
    assert read(catalog, export.content) == (AMOUNTS, SUPPLIES)


def test_half_filled_in_it_loads_and_says_what_is_left(anna, catalog, tmp_path):
    book = load_workbook(io.BytesIO(template(anna, "xlsx")))
    rows = list(book.active.iter_rows(min_row=2))
    for row in rows[::2]:
        row[3].value, row[6].value = 12.5, "007"
    assert rows[1][6].number_format == "@"
    book.save(path := tmp_path / "half.xlsx")
    call_command("import_prices", path, currency="EUR", stdout=(out := io.StringIO()))
    names = list(needed_on_sale(catalog))
    assert current_prices().amounts == dict.fromkeys(names[::2], Decimal("12.5"))
    assert current_prices().supplies == dict.fromkeys(names[::2], Supply("007"))
    left = len(set(names[1::2]) - {"cut"})  # That one is free.
    assert f"Items whose price is empty: {left}." in out.getvalue().replace(",", "")


def outcome(catalog, content, **choices):
    content = content.encode() if isinstance(content, str) else content
    preview = preview_prices(catalog, content, "EUR", Choices(**choices))
    return [(n.rule, n.field) for n in preview.faults] or preview.prices().supplies


@pytest.mark.parametrize(
    ("cells", "expected"),
    [
        ("A 1;14 Tage", {"TLC28": Supply("A 1", 14)}),
        ("-;0", {"TLC28": Supply("", 0)}),
        *((f";{n}", [("lead-days-invalid", "lead_days")]) for n in ("3 weeks", -1, "2,5", "1.000")),
        ("4,01235E+12;", [("article-invalid", "article")]),
        ("x" * 61 + ";", [("article-invalid", "article")]),
        ("#N/A;", [("cell-error", "article")]),
        ("A;5\nTLC28;5;B;5", [("supply-conflict", "article")]),
        ("A;5\nTLC28;5;A;6", [("supply-conflict", "lead_days")]),
        ("A;\nTLC28;5;;6", {"TLC28": Supply("A", 6)}),
    ],
)
def test_articles_and_lead_times_are_read_or_refused(catalog, cells, expected):
    assert outcome(catalog, f"item;price;article;lead_days\nTLC28;5;{cells}") == expected


def test_an_article_number_is_as_the_workbook_shows_it(catalog):
    def padded(book):
        book.active["C2"].number_format = "000000"

    rows = [["item", "price", "article"], ["TLC28", 5, 123], ["cut", 1, 4012345678901]]
    assert outcome(catalog, workbook(rows, edit=padded)) == {
        "TLC28": Supply("000123"),
        "cut": Supply("4012345678901"),
    }


def test_other_headings_count_once_they_are_chosen(catalog):
    text = "Artikelnummer;Bezeichnung;Preis;Lieferzeit\n100200;TLC28;70;14"
    assert outcome(catalog, text) == {}
    chosen = [("article", "A"), ("lead_days", "D")]
    assert outcome(catalog, text, columns=chosen) == {"TLC28": Supply("100200", 14)}


def test_a_column_can_be_chosen_as_a_break(catalog):
    choices = Choices(columns=[("break", "C")])
    preview = preview_prices(catalog, b"item;price;50 pcs\nAT28;70;60", "EUR", choices)
    assert preview.prices().amounts == {"AT28": 70, "AT28 ≥ 50": 60}


def upload(client, text, once):
    file = SimpleUploadedFile("new.csv", text.encode())
    return client.post("/sales/prices/", {"file": file, "currency": "EUR", "once": once})


def test_a_preview_that_is_stored_twice_makes_one_list(anna):
    page = upload(anna, "item;price\nTLC28;1.210", "a").text
    action = page.split('id="preview"')[1].split('action="')[1].split('"')[0]
    sent = {"do": "store", "currency": "EUR", "decimal_mark": "comma"}
    assert anna.post(action, sent).url == anna.post(action, sent).url
    assert PriceList.objects.get().amounts == {"TLC28": 1210}
    anna.post(action, sent | {"decimal_mark": "point"})
    assert PriceList.objects.latest("pk").amounts == {"TLC28": Decimal("1.21")}


def test_an_upload_that_arrives_twice_makes_one_list(anna):
    first, again, later = (upload(anna, "item;price\nTLC28;5", once).url for once in "aab")
    assert (first == again, first == later, PriceList.objects.count()) == (True, False, 2)


def test_changed_articles_are_shown_before_activating(anna, listed):
    page = anna.get(upload(anna, "item,price,article,lead_days\nTLC28-N,5,R-28,12", "a").url).text
    assert ("R-0028 → R-28" in page, "10 → 12" in page) == (True, True)
