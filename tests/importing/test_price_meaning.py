"""What the columns of a price list mean."""

from decimal import Decimal

import pytest

from configurator.importing.prices.file import preview_prices
from configurator.importing.tables.choices import Choices

SLIDER = "NSW28-3-2Z"


def read(catalog, text, **choices):
    """The prices, or the rules of what is asked."""
    preview = preview_prices(catalog, text.encode(), "EUR", Choices(**choices))
    if preview.faults:
        return [notice.rule for notice in preview.faults]
    return {item: str(price) for item, price in preview.prices().amounts.items()}


@pytest.mark.parametrize(
    "text",
    [
        f"item,cost,sell\n{SLIDER},40,70",
        f"item,Price (purchase),Sales price,Margin %\n{SLIDER},40,70,43",
        f"Artikelnummer;EK-Preis;VK netto;VK brutto;MwSt\n{SLIDER};40,00;70,00;83,30;19",
        f"Codice;Prezzo di acquisto;Prezzo\n{SLIDER};40;70",
        f"item;price;PE\n{SLIDER};7000,00;100",
        f"Material;Price;Price unit;Unit\n{SLIDER};700;10;PC",
        f"Item no.;Description;Price;Weight;Stock\n100200;Rollon slider {SLIDER};70;0,3;55",
        f"item,min qty,price,qty\n{SLIDER},1,70,1",
    ],
)
def test_the_selling_price_of_one_piece_is_found(catalog, text):
    assert read(catalog, text) == {SLIDER: "70.00"}


@pytest.mark.parametrize(
    "heading",
    [
        "cost",
        "Unit cost",
        "Purchase price",
        "EK",
        "Einkaufspreis",
        "Prix d'achat",
        "Закупочная цена",
    ],
)
def test_a_cost_is_never_a_price(catalog, heading):
    text = f"item;{heading}\n{SLIDER};40"
    assert read(catalog, text) == read(catalog, text, columns=[("price", "B")]) == ["price-is-cost"]


@pytest.mark.parametrize(
    ("heading", "cell", "rule"),
    [
        ("10+", "6", "price-breaks"),
        ("50 pcs", "60", "price-breaks"),
        ("Dealer", "55.50", "column-unsettled"),
        ("Discount %", "12", "column-unsettled"),
        ("Basis", "100", "column-unsettled"),
        ("Qty", "25", "unit-conflict"),
        ("PE", "2", "unit-conflict"),
        ("Net price", "60", "column-ambiguous"),
    ],
)
def test_a_column_that_could_change_the_price_is_asked_about(catalog, heading, cell, rule):
    text = f"item;price;{heading}\n{SLIDER};70;{cell}"
    assert read(catalog, text) == [rule]
    assert read(catalog, text, columns=[("ignore", heading)]) == {SLIDER: "70.00"}


def test_a_price_for_a_bar_becomes_one_for_a_metre(catalog):
    text = "item,length,price,unit\nTLC28,3200,196.32,"
    assert read(catalog, text) == ["unit-conflict"]
    assert read(catalog, text, columns=[("length", "B")]) == {"TLC28": "61.35"}
    assert read(catalog, text + "each") == {"TLC28": "61.35"}
    assert read(catalog, text + "m") == {"TLC28": "196.32"}


@pytest.mark.parametrize("start", ["item;price per 100", "Preise je 100 Stück\nitem;price"])
def test_a_price_unit_in_words_is_asked_for(catalog, start):
    assert read(catalog, f"{start}\n{SLIDER};7012") == ["unit-conflict"]
    assert read(catalog, f"{start}\n{SLIDER};7012", per=100) == {SLIDER: "70.12"}


def test_a_raw_export_loads_once_its_other_rows_may_be_skipped(catalog):
    text = (
        f"item;unit;price\n{SLIDER};pc;70\n6204-2Z;box;3\nTLC43;m;on request\nTLC29;m;5\nAT28;pc;0"
    )
    assert read(catalog, text) == ["item-unknown", "not-a-number", "item-unknown", "out-of-range"]
    prices = preview_prices(catalog, text.encode(), "EUR", Choices(skip=True)).prices()
    assert prices.amounts == {SLIDER: Decimal(70)}
    assert [str(n.message)[:5] for n in prices.notices] == [f"Row {n}" for n in (3, 4, 5, 6)]
    assert "check its spelling" in str(prices.notices[2].message)


def test_skipping_hides_no_wrong_price_of_ours(catalog):
    text = f"item;price\n{SLIDER};70\n{SLIDER};71\nAT28;$5"
    assert read(catalog, text, skip=True) == ["price-conflict", "currency-conflict"]
    assert read(catalog, text, left_out=frozenset((2, 4))) == {SLIDER: "71.00"}


@pytest.mark.parametrize(
    "text",
    [
        *(
            f"item;{heading}\nTLC28;70"
            for heading in (
                "standard_price",
                "Net weight",
                "Total price",
                "Price (cents)",
                "Old price",
                "price per bar",
                "Preis/Stück",
                "Selbstkostenpreis",
                "Prix fournisseur",
            )
        ),
        "Einkaufspreisliste\nitem;price\nTLC28;70",
        "item;price type;price\nTLC28;cost;70",
        "item;size;price\nTLC28;4080;70",
        "item;description;price\nTLC28;Rail 4080 mm;70",
        "item;note;price\nAT28;pack of 10;70",
    ],
)
def test_a_price_that_may_be_something_else_is_not_taken(catalog, text):
    assert isinstance(read(catalog, text), list)
