from datetime import date
from decimal import Decimal

import pytest

from configurator.importing.prices.file import read_prices
from configurator.importing.tables.sheets import UnreadableFile
from tests.importing.workbooks import workbook

HEADING = ["item", "unit", "price"]
PRICES = {"TLC43-N": Decimal(1450), "ZK-WNS28": Decimal("7.5"), "joint": Decimal(30)}
SAME_LIST = {
    "clean": b"item,price\nTLC43-N,1450.00\nZK-WNS28,7.5\njoint,30\nzk-wns28,7.50",
    "italian": "Listino;\n;\nCodice;Prezzo unitario (€)\ntlc43-n;€ 1.450/m\nZK-WNS28 ;7,50 €\n"
    "giunto;30,-".encode("cp1252"),
    "french": "Article\tUnité\tPrix HT\nTLC43-N\tmètre\t1\u202f450,00 EUR\nZK-WNS28\tpièce\t7,5\n"
    "Joint\t\t30".encode("utf-16"),
    "russian": "Артикул;Ед. изм.;Цена, евро\nТLС43-N;пог. м;1 450\nZK-WNS28;шт.;7,50\n"
    "стык;шт;30".encode("cp1251"),
    "quoted": b'Item,Net price\nTLC43-N,"1,450"\nZK-WNS28,7.50\njoint,30\n',
    "workbook": workbook(
        [HEADING, ["TLC43-N", "m", 1450], ["ZK-WNS28", None, 7.5], ["joint", "each", "30"]]
    ),
}


def faults(catalog, content, mark=""):
    with pytest.raises(UnreadableFile) as refused:
        read_prices(catalog, content, "EUR", mark)
    return [
        (notice.rule, str(notice.message).partition(":")[0]) for notice in refused.value.notices
    ]


@pytest.mark.parametrize("form", SAME_LIST)
def test_every_form_gives_the_same_prices(catalog, form):
    assert read_prices(catalog, SAME_LIST[form], "EUR").amounts == PRICES


def test_a_price_with_two_meanings_is_a_question(catalog):
    content = b"item;price\nTLC43;1.210\njoint;30"
    assert faults(catalog, content) == [("number-ambiguous", "Row 2")]
    assert read_prices(catalog, content, "EUR", ",").amounts["TLC43"] == 1210
    assert read_prices(catalog, content, "EUR", ".").amounts["TLC43"] == Decimal("1.21")
    assert faults(catalog, content + b",5\nTLC28;1.5") == [("number-ambiguous", "Row 2")]
    assert faults(catalog, content + b",5", ".") == [("decimal-mark-conflict", "Row 3")]


def test_a_stored_number_is_exact_but_settles_no_text(catalog):
    rows = [HEADING, ["TLC43", "m", 1.215], ["joint", "", 0.1 + 0.2]]
    amounts = read_prices(catalog, workbook(rows), "EUR", ",").amounts
    assert amounts == {"TLC43": Decimal("1.215"), "joint": Decimal("0.3")}
    assert faults(catalog, workbook([*rows, ["TLC28", "m", "1.210"]])) == [
        ("number-ambiguous", "Row 4")
    ]


def test_every_bad_row_is_reported(catalog):
    bad = [
        (["TLC28", "m", "$ 5"], "currency-conflict"),
        (["TLC28", "m", "5 руб."], "currency-conflict"),
        (["TLC28", "pz", 5], "unit-conflict"),
        (["ZK-WNS28", None, "5 €/m"], "unit-conflict"),
        (["ZK-WNS28", "100 pcs", 5], "unit-conflict"),
        (["TLC28", "ft", 5], "unit-unknown"),
        (["TLC28", "m", "5k"], "unit-unknown"),
        (["joint", "each", 31], "price-conflict"),
        (["TLC28", "m", 0], "out-of-range"),
        (["TLC28", "m", "−5"], "out-of-range"),
        (["TLC28", "m", "(5)"], "not-a-number"),
        (["TLC28", "m", "on request"], "not-a-number"),
        (["TLC28", "m", 5.12345], "price-too-fine"),
        (["TLC28"], "price-missing"),
        (["TLC28", "m", "=C2*2"], "formula-not-calculated"),
        (["TLC28", "m", date(2026, 12, 5)], "cell-is-date"),
        (["TLC29", "m", 5], "item-unknown"),
        ([None, None, 5], "item-missing"),
    ]
    content = workbook([HEADING, ["joint", "each", 30], *(row for row, _ in bad)])
    assert faults(catalog, content) == [(rule, f"Row {n}") for n, (_, rule) in enumerate(bad, 3)]


@pytest.mark.parametrize(
    ("text", "rule"),
    [
        ("item;list price;net price\nTLC28;5;4", "column-ambiguous"),
        ("item;price (USD)\nTLC28;5", "currency-conflict"),
        ("Prices in £\nitem;price\nTLC28;5", "currency-conflict"),
        ("item;price;currency\nTLC28;5;CHF", "currency-conflict"),
        ("item;price\n;(USD)\nTLC28;5", "currency-conflict"),
        ("item;prix TTC\nTLC28;5", "price-includes-tax"),
        ("item;price per 100\njoint;5", "unit-conflict"),
        ("item;price per m\njoint;5", "unit-conflict"),
        ("item;qty;price\njoint;10;5", "unit-conflict"),
        ("item,price\nTLC28,61,35", "number-ambiguous"),
        ("item,price,note\nTLC28,61,35", "number-ambiguous"),
        ("item,price\nTLC28,5\njoint;25", "item-unknown"),
        ("TLC28;5", "heading-missing"),
        ("item;price", "file-empty"),
    ],
)
def test_what_the_rest_of_the_file_says_counts(catalog, text, rule):
    assert faults(catalog, text.encode())[0][0] == rule


@pytest.mark.parametrize("number_format", ['"$"#,##0.00', "[$$-409]0.00", "0.00\\ [$USD]"])
def test_a_currency_in_a_number_format_counts(catalog, number_format):
    def formatted(book):
        book.active["C2"].number_format = number_format

    content = workbook([HEADING, ["TLC28", "m", 5]], edit=formatted)
    assert faults(catalog, content) == [("currency-conflict", "Row 2")]
    assert read_prices(catalog, content, "USD").amounts == {"TLC28": 5}


def test_a_section_title_is_left_out_and_said_so(catalog):
    prices = read_prices(catalog, b"item,price\nRails,\nTLC28,5", "EUR")
    assert (prices.amounts, [n.rule for n in prices.notices]) == ({"TLC28": 5}, ["row-skipped"])
