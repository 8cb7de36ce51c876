"""Which column of a price list is which. One that could change a price is used or asked about."""

import re
from collections.abc import Callable, Sequence
from decimal import Decimal

from calculations.text import Text
from configurator.importing.prices import marks
from configurator.importing.prices.breaks import break_in, clear_break
from configurator.importing.prices.items import Item
from configurator.importing.tables.choices import IGNORE, Choices
from configurator.importing.tables.columns import Reading, is_number
from configurator.importing.tables.finding import find_reading
from configurator.importing.tables.numbers import rough_number
from configurator.importing.tables.rows import Row, on_row, shown
from configurator.importing.tables.sheets import read_sheets
from configurator.importing.tables.table import Column, Layout
from configurator.importing.tables.words import (
    CODE,
    HARMLESS,
    LENGTH,
    MAYBE_CODE,
    NOTE,
    POSITION,
    UNIT,
    any_word,
    fold,
    key,
    names,
)

FindItem = Callable[[str], Item | None]

ROLES = {
    "item": Text("Item"),
    "price": Text("Selling price"),
    "unit": Text("Unit"),
    "per": Text("Units that the price is for"),
    "length": Text("Length that the price is for"),
    "minimum": Text("Minimum quantity"),
    "break": Text("Price from the quantity in its heading"),
    "currency": Text("Currency"),
    "article": Text("Article number"),
    "lead_days": Text("Lead time, days"),
    "note": Text("Note"),
}
LAYOUT = Layout(
    {
        "item": Column(CODE | names("item"), MAYBE_CODE),
        "unit": Column(UNIT),
        "per": Column(
            names(
                "pe, preiseinheit, preismenge, pro, price per, price qty, price quantity, "
                "price base"
            )
        ),
        "minimum": Column(
            names("from, ab, da, от"),
            pattern=any_word(
                "min, minimum, minim*, moq, mindest*, staffel*menge, from qty, from quantity, "
                "ab menge, мин*"
            ),
        ),
        "currency": Column(
            names("currency, curr, crcy, valuta, divisa, devise, monnaie, валюта, währung, whg")
        ),
        "price": Column(
            names("unitprice, listprice, netprice"),
            names(
                "cost, rate, listino, importo, tarif, pu, pu ht, стоимость, eur, euro, amount, "
                "betrag"
            ),
            words=names("price, prices, prezzo, prezzi, prix, цена, цены"),
            pattern=any_word(
                "*preis, *preise, sell, selling, sale, sales, retail, rrp, msrp, list, net, "
                "netto, vk*, verkauf*, vendita, vente"
            ),
        ),
        "length": Column(pattern=LENGTH),
        "note": Column(NOTE),
        "break": Column(),
        "article": Column(),
        "lead_days": Column(),
    },
    code="item",
    figure="price",
)

COST = any_word(
    "*kostenpreis, herstell*preis, gleitend*, bestellpreis, paid, po, fornitore, acq, fournisseur,"
    "поставщик*, входн*, учетн*,"
    "cost, costs, costing, purchas*, buy, buying, landed, cogs, supplier price, vendor price,"
    "moving, average, valuation, ek, ekp, ek*preis, einkauf*, einstand*, *kosten, bezugspreis,"
    "lieferantenpreis, costo, costi, acquisto, coût, coûts, achat, revient, закуп*, себестоимость"
)
# A heading with any other word may be a cost, a total, or a price in cents.
_PLAIN = any_word(
    "price, prices, unitprice, listprice, netprice, unit, list, net, sell, selling, sale, sales,"
    "retail, rrp, msrp, our, new, rate, amount, per, in, ex, excl*, incl*, vat, tax, preis, preise,"
    "vk*, verkauf*, listenpreis, nettopreis, einzelpreis, stückpreis, meterpreis, katalogpreis,"
    "netto, brutto*, betrag, pro, je, ohne, zzgl, inkl, mwst, einheit, prezzo, prezzi, listino,"
    "importo, unitario, di, al, vendita, iva, escl*, con, prix, tarif, pu, ht, ttc, de, vente, par,"
    "unitaire, цена, цены, стоимость, за, без, с, ндс, продажи, отпускная, розничная, 19*, 20*, 10*"
)
_QUANTITY = any_word(
    "quantity, qty, quantità, qtà, quantité, qté, количество, кол во, *menge, pack*, vpe"
)
_ALTERS = any_word(
    "discount*, rebate, surcharge*, markup, factor, multiplier, *rabatt*, *zuschlag, faktor,"
    "sconto, remise, скидка, наценка"
)
_SIZE = any_word("size, größe, grösse, taglia, taille, размер")
_MARGIN = any_word("margin*, profit, marge, *spanne, маржа")
_BREAK = re.compile(
    r"[0-9] ?\+|[≥>]=? ?[0-9]|[0-9] ?[-–] ?[0-9]{1,3}\b|^[0-9]{1,3}$"
    r"|\b(?:from|ab|da|от|qty|over) ?[0-9]{1,3}\b|^[0-9]+ ?(?:pcs|stk|pz|шт)",
    re.IGNORECASE,
)
_OF_A_MINIMUM = any_word(
    "min, minimum, minima, minimale, moq, qty, quantity, order, from, break, ab, menge, da, от,"
    "mindestmenge, mindestbestellmenge, mindestabnahme, staffelmenge, staffelabmenge, quantità,"
    "qtà, quantité, qté, ordine, commande, di, de, мин, минимальное, минимальная, количество,"
    "кол во, партия, заказ"
)
_PACKS = {10, 100, 1000}
# These reach customers, so a column with any other heading has to be chosen.
_SUPPLY_ROLES = {key(role): role for role in ("article", "lead_days")}


def price_reading(content: bytes, find_item: FindItem, choices: Choices) -> Reading:
    def is_item(text: str) -> bool:
        return bool(find_item(text))

    reading = find_reading(read_sheets(content, LAYOUT.merit), LAYOUT, is_item, choices)
    holding, headed = reading.holding(is_item), reading.headed(LAYOUT)
    # An ERP export has its own numbers in the column that is called the item.
    most = {at: headed["item"].get(at, 0) for at in holding if holding[at] == max(holding.values())}
    reading.take_best("item", most or dict(list(headed["item"].items())[:1]), ROLES["item"])
    items = reading.having("item")
    ours = [row for row in reading.rows if any(is_item(str(row.at(at))) for at in items)]
    ours = ours or reading.rows
    _find_supplies(reading)
    _beside_the_price(reading, ours)
    _find_price(reading, ours)
    _find_breaks(reading, ours)
    _ask_about_the_rest(reading, ours)
    for role in ROLES.keys() - {"note", "break"}:
        if len(several := reading.having(role)) > 1:
            reading.ask_which(several, ROLES[role])
    if not reading.questions and not (items and reading.having("price")):
        message = Text("Choose the columns that hold the item and its selling price.")
        reading.ask("heading-missing", message)
    _check_titles(reading, is_item)
    reading.ask_about_headings()
    return reading


def is_template(reading: Reading) -> bool:
    """It has a row for every item, so an empty price is no oversight."""
    (item,) = reading.having("item")
    others = {key(reading.title(at)) for at in reading.filled if at != item}
    return key(reading.title(item)) == "item" and not others.isdisjoint(_SUPPLY_ROLES)


def _find_supplies(reading: Reading) -> None:
    chosen = set(reading.roles.values())
    for at in reading.free:
        if (role := _SUPPLY_ROLES.get(key(reading.title(at)))) and role not in chosen:
            reading.roles[at] = role


def _figures(rows: Sequence[Row], column: int) -> list[Decimal]:
    cells = (row.at(column) for row in rows)
    return [n for cell in cells if is_number(cell) and (n := rough_number(cell)) is not None]


def _beside_the_price(reading: Reading, ours: Sequence[Row]) -> None:
    headed = reading.headed(LAYOUT)
    # SAP's "price unit" and "per" hold a number.
    for at in list(headed["unit"]):
        if all(re.fullmatch("[0-9.,]*", str(row.at(at))) for row in ours) and _figures(ours, at):
            headed["per"][at] = headed["unit"].pop(at)
        elif all(re.fullmatch("EUR|USD|CHF|GBP|RUB", str(row.at(at))) for row in ours):
            headed["currency"][at] = headed["unit"].pop(at)
    for role in ("unit", "per", "minimum", "currency", "length"):
        ranks = {at: rank for at, rank in headed[role].items() if reading.filled[at]}
        reading.take_best(role, ranks, ROLES[role])
    reading.roles |= dict.fromkeys(headed["note"], "note")
    for at in set(reading.having("minimum")) - reading.chosen:
        others = _OF_A_MINIMUM.sub("", fold(reading.title(at))).split()
        is_plain = all(marks.stated_unit(word) for word in others)
        if not is_plain and max(_figures(ours, at), default=0) > 1:
            message = Text(
                "Is {name} the quantity from which a price holds? Choose it as such, or ignore it.",
                name=reading.quoted([at]),
            )
            reading.ask("column-unsettled", message, [at])


def _find_price(reading: Reading, ours: Sequence[Row]) -> None:
    costs = [at for at in reading.filled if reading.says(at, COST) and _figures(ours, at)]
    if chosen := [at for at in reading.having("price") if at in costs]:
        _refuse_costs(reading, chosen)
    headed = reading.headed(LAYOUT)["price"]
    breaks = _plain_breaks(reading)
    headed = {at: rank for at, rank in headed.items() if at not in breaks}
    ranks = {at: rank for at, rank in headed.items() if at not in costs}
    if breaks and not ranks and not reading.having("price"):
        ranks = {min(breaks, key=breaks.__getitem__): 1}
    filled = {at for at in ranks if _figures(ours, at)}
    net = {at for at in ranks if not marks.includes_tax(reading.title(at))}
    plain = {
        at
        for at in ranks
        if not reading.says(at, HARMLESS) or marks.excludes_tax(reading.title(at))
    }
    for better in (filled, net, plain):
        ranks = {at: rank for at, rank in ranks.items() if at in better} or ranks
    if reading.having("price"):
        # The choice of one price settles the others.
        reading.roles |= dict.fromkeys(headed.keys() - reading.roles.keys(), IGNORE)
    elif ranks:
        reading.take_best("price", dict.fromkeys(ranks, 1), ROLES["price"])
        _confirm_unusual(reading)
    elif unknown := [at for at in reading.free if at not in costs and _figures(ours, at)]:
        message = Text(
            "Which column holds the selling price: {names}? Choose it.",
            names=reading.quoted(unknown),
        )
        reading.ask("heading-missing", message, unknown)
    elif costs:
        _refuse_costs(reading, costs)
    settled = [at for at in reading.free if at in costs or marks.includes_tax(reading.title(at))]
    reading.roles |= dict.fromkeys(settled, IGNORE)


def _unusual_words(heading: str) -> list[str]:
    return [w for w in _PLAIN.sub("", fold(heading)).split() if not marks.is_unit_or_currency(w)]


def _plain_breaks(reading: Reading) -> dict[int, Decimal]:
    """Free columns whose heading names a least quantity and nothing doubtful."""
    found = {at: clear_break(reading.title(at)) for at in reading.free}
    return {
        at: each[0]
        for at, each in found.items()
        if each and not _unusual_words(each[1]) and "%" not in each[1]
    }


def _find_breaks(reading: Reading, ours: Sequence[Row]) -> None:
    """Figures far from the price may be discounts or totals, and are asked about."""
    for price_at in reading.having("price")[:1]:
        for at in _plain_breaks(reading):
            pairs = [(_figures([row], price_at), _figures([row], at)) for row in ours]
            if not any("%" in row.formats.get(at, "") + str(row.at(at)) for row in ours) and all(
                full[0] / 2 <= less[0] <= full[0] for full, less in pairs if full and less
            ):
                reading.roles[at] = "break"
    for at in reading.having("break"):
        if break_in(reading.title(at)) is None:
            message = Text(
                "{name} names no quantity. Head the column like “10+”, or ignore it.",
                name=reading.quoted([at]),
            )
            reading.ask("price-breaks", message, [at])
        elif reading.says(at, COST):
            _refuse_costs(reading, [at])


def _confirm_unusual(reading: Reading) -> None:
    titles = (reading.sheet.name, *(" ".join(map(str, row.cells)) for row in reading.titles))
    for at in reading.having("price"):
        unusual = _unusual_words(reading.title(at))
        odd = [title for title in titles if COST.search(fold(title)) or _is_unread(reading, title)]
        is_odd = unusual and not _BREAK.search(reading.title(at))
        if odd or is_odd or _may_hide_a_currency(reading, reading.title(at)):
            message = Text(
                "The list says “{words}”. If {name} holds the selling price of one metre or "
                "piece, choose it as such.",
                words=shown(odd[0] if odd else reading.title(at)),
                name=reading.quoted([at]),
            )
            reading.ask("price-unconfirmed", message, [at])


def _is_unread(reading: Reading, title: str) -> bool:
    """Read in the wrong encoding, it may hide a currency or a tax."""
    return not all(
        marks.is_unit_or_currency(word) or HARMLESS.search(fold(word))
        for word in reading.unsure_words(title)
    )


def _may_hide_a_currency(reading: Reading, heading: str) -> bool:
    """In another code page, a pound sign is a degree sign or a lone letter."""
    signs = {word for word in heading.split() if len(word) == 1 and not word.isascii()}
    return reading.sheet.encoding_guessed and bool(signs - {"€"})


def _refuse_costs(reading: Reading, columns: Sequence[int]) -> None:
    message = Text(
        "{names} is what you pay, and is never offered to customers. "
        "Give a column of selling prices.",
        names=reading.quoted(columns),
    )
    reading.ask("price-is-cost", message, columns)


def _ask_about_the_rest(reading: Reading, ours: Sequence[Row]) -> None:
    prices = [n for at in reading.having("price") for n in _figures(ours, at)]
    unknown = []
    for at in [at for at in reading.having("price") if at not in reading.chosen] + reading.free:
        figures, is_price = set(_figures(ours, at)) - {0}, at in reading.roles
        # Between commas, an unnamed cell after a price may be its decimals, which its row asks.
        is_split = reading.sheet.separator == "," and not reading.title(at)
        if (
            at in reading.doubted
            or not figures
            or (is_split and reading.roles.get(at - 1) == "price")
        ):
            continue
        if _BREAK.search(reading.title(at)) and not (is_price and clear_break(reading.title(at))):
            message = Text(
                "Does {name} hold the price of one metre or piece from that quantity on? "
                "Choose it as such, or ignore it.",
                name=reading.quoted([at]),
            )
            reading.ask("price-breaks", message, [at])
        elif is_price:
            continue
        elif reading.says(at, _QUANTITY) and not reading.says(at, HARMLESS):
            if figures != {1}:
                message = Text(
                    "Is {name} the number of units that the price is for, "
                    "or a minimum quantity? Choose.",
                    name=reading.quoted([at]),
                )
                reading.ask("unit-conflict", message, [at])
        elif reading.says(at, _ALTERS) or _may_matter(reading, at, figures, prices):
            message = Text(
                "{name} could change the prices. Choose what it holds, or ignore it.",
                name=reading.quoted([at]),
            )
            reading.ask("column-unsettled", message, [at])
        elif not _is_known(reading, at):
            unknown.append(at)
    reading.point_out(unknown)


def _is_known(reading: Reading, column: int) -> bool:
    is_name = bool(reading.heading) and column in LAYOUT.candidates(
        reading.heading or Row(0, ())
    ).get("item", ())
    return is_name or any(reading.says(column, words) for words in (HARMLESS, POSITION, _MARGIN))


def _may_matter(
    reading: Reading, column: int, figures: set[Decimal], prices: Sequence[Decimal]
) -> bool:
    """It looks like a second price, a price unit or a length."""
    if reading.says(column, _SIZE) and min(figures) >= 400:
        return True
    if _is_known(reading, column) or not prices:
        return False
    is_money = any(n % 1 for n in figures) or min(prices) / 3 <= max(figures) <= 3 * max(prices)
    return is_money or bool(figures & _PACKS) or all(n % 80 == 0 for n in figures)


def _check_titles(reading: Reading, is_item: Callable[[str], bool]) -> None:
    for row in reading.titles:
        if any(is_item(str(cell)) for cell in row.cells) and any(map(is_number, row.cells)):
            message = Text("This line stands above the heading. Move the heading to the top.")
            reading.ask("heading-misplaced", on_row(row.number, message))
