"""The rows of a price list, each as a price per metre or per piece."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from decimal import Decimal
from itertools import pairwise

from calculations.notices import Notice, error, info, warning
from calculations.text import Text
from catalog.codes.mentions import holds_a_code
from catalog.codes.recognition import names_of
from catalog.snapshot import Catalog
from catalog.spares.prose.subject import is_filler
from configurator.importing.parts.cells import length_mm
from configurator.importing.prices import marks
from configurator.importing.prices.breaks import break_in, clear_break
from configurator.importing.prices.columns import COST, is_template
from configurator.importing.prices.examples import example_items
from configurator.importing.prices.items import CUT, JOINT, Item, read_item, read_surcharge
from configurator.importing.prices.needed import needed_item
from configurator.importing.prices.supplies import UNSTATED, Supply, read_article, read_lead_days
from configurator.importing.prices.tiers import tier_name, tiers_of
from configurator.importing.tables.choices import Choices
from configurator.importing.tables.columns import Reading, was_read_as
from configurator.importing.tables.numbers import (
    BadCell,
    column_mark,
    read_number,
    usable,
)
from configurator.importing.tables.rows import Row, on_row, shown
from configurator.importing.tables.table import split_number
from configurator.importing.tables.words import fold, key, names
from configurator.web.money import HIGHEST_PRICE, PRICE_PLACES, rounded

_JOINTS = names("joint, joints, giunto, giunzione, jonction, стык, stoß, schienenstoß")
_CUTS = names("cut, cuts, cutting, cut charge, taglio, coupe, рез, резка, schnitt, zuschnitt")
_LIKE_A_CODE = re.compile(r"[^\W\d][\w -]{0,9}[0-9]{2}(?![0-9]{2}\b)|[A-Z]+-[A-Z]")
_REMEDY = Text("Choose the file's decimal mark, or write the price with two or four decimals.")
_STRUCK = Text("A part of this row is struck through. Confirm what is meant.")
_NO_PRICE = ("", "-", "–")
_MOST_MINIMUM = 10_000_000
_USUAL_PRICE_UNITS = (1, 10, 100, 1000)


class NothingOfOurs(BadCell):
    """A row that a raw export has, and that is left out once the user agrees."""


@dataclass
class ItemFinder:
    catalog: Catalog
    _found: dict[str, Item | None] = field(default_factory=dict)

    def find(self, typed: str) -> Item | None:
        """It may follow a maker's name or a word such as "slider"."""
        if typed not in self._found:
            self._found[typed] = self._find(typed)
        return self._found[typed]

    def _find(self, typed: str) -> Item | None:
        if key(typed) in _JOINTS:
            return read_item(self.catalog, JOINT)
        if key(typed) in _CUTS:
            return read_item(self.catalog, CUT)
        if surcharge := read_surcharge(self.catalog, typed):
            return surcharge
        if len(typed) > 80:
            return None
        if needed := needed_item(self.catalog, typed):
            return needed
        if typed.isascii() and not self.is_near(typed):
            return None
        words = typed.split()
        while not (item := read_item(self.catalog, " ".join(words))) and len(words) > 1:
            if not is_filler(words.pop(0)):
                break
        return item

    def is_near(self, typed: str) -> bool:
        return holds_a_code(names_of(self.catalog), typed)


@dataclass
class PriceRows:
    """`skippable` has the rows that `Choices.skip` leaves out, and `bad` all other faulty ones."""

    reading: Reading
    finder: ItemFinder
    currency: str
    choices: Choices
    found: dict[str, tuple[Decimal, int]] = field(default_factory=dict)
    notices: list[Notice] = field(default_factory=list)
    skippable: dict[int, Notice] = field(default_factory=dict)
    bad: dict[int, Notice] = field(default_factory=dict)
    asks_per: bool = False
    supplies: dict[str, Supply] = field(default_factory=dict)

    def __post_init__(self) -> None:
        self.table = table = self.reading.table
        self.mark = self.choices.decimal_mark or column_mark(
            table.cell(r, "price") for r in table.rows
        )
        self.heading = self.reading.title(table.columns["price"])
        self.price_columns = [table.columns["price"], *self.reading.having("break")]
        aside = self.reading.ignored + self.reading.having("note")
        self.side_columns = [at for at in aside if at not in self.reading.chosen]
        self._is_template, self._unpriced = is_template(self.reading), set[str]()

    def read(self) -> None:
        for row in self.table.titles:
            self._check_remark(row, " ".join(map(str, row.cells)))
        if heading := self.table.heading:
            self._check_heading(heading)
        for row in self.table.rows:
            if row.number in self.choices.left_out:
                self._leave_out(
                    row,
                    "row-skipped",
                    Text("“{words}” was left out, as you chose.", words=self._label(row)),
                )
            elif row.struck.get(self.table.columns["item"], 0) > 0.9:
                self._leave_out(
                    row,
                    "row-struck",
                    Text("“{words}” is struck through, and was left out.", words=self._label(row)),
                )
            elif remark := self._remark(row):
                self._check_remark(row, remark)
                self._leave_out(
                    row,
                    "row-skipped",
                    Text("“{words}” is not an item, and was left out.", words=shown(remark)),
                )
            else:
                self._read_row(row)
        self._settle_tiers()
        if unpriced := self._unpriced.difference(self.found, (JOINT, CUT)):
            message = Text(
                "Items whose price is empty: {count}. Sales price those by hand.",
                count=len(unpriced),
            )
            self.notices.append(info("prices-empty", "price", message))

    def _settle_tiers(self) -> None:
        """A lowest break of 1 is the plain price, and holds for a rail under a metre too."""
        for item, tiers in tiers_of({n: price for n, (price, _) in self.found.items()}).items():
            ones = tier_name(item, Decimal(1))
            if min(tiers) == 1:
                self.found[item] = self.found.pop(ones)
            elif 1 in tiers and 0 in tiers and self.finder.find(item) != Item(item, "m"):
                price, number = self.found.pop(ones)
                with self._noting(row := Row(number, ()), "price"):
                    self._keep(row, item, price)
            for low, high in pairwise(sorted(tiers)):
                if tiers[high] > tiers[low] and high > 1:
                    message = Text(
                        "{item} costs more from {minimum:figures} on than below. Check that each "
                        "price is for one metre or piece.",
                        item=item,
                        minimum=f"{high:f}",
                    )
                    self.notices.append(warning("price-rises", "price", message))

    def _label(self, row: Row) -> str:
        return shown(self.table.cell(row, "item") or next(cell for cell in row.cells if cell != ""))

    def _leave_out(self, row: Row, rule: str, message: Text) -> None:
        self.notices.append(warning(rule, "item", on_row(row.number, message)))

    def _check_heading(self, heading: Row) -> None:
        try:
            for title in map(self.reading.title, self.price_columns):
                marks.check_currency_in(title, self.currency)
                marks.check_net(title)
                if not self.choices.per:
                    marks.check_basis(title)
        except BadCell as bad:
            self.asks_per = bad.rule == "unit-conflict"
            self.notices.append(error(bad.rule, "price", on_row(heading.number, bad.message)))

    @contextmanager
    def _noting(self, row: Row, name: str) -> Iterator[None]:
        try:
            yield
        except BadCell as bad:
            notice = error(bad.rule, name, on_row(row.number, bad.message))
            if isinstance(bad, NothingOfOurs):
                self.skippable[row.number] = notice
            else:
                self.bad.setdefault(row.number, notice)
            if row.number in self.skippable and self.choices.skip:
                self._leave_out(row, "row-skipped", self._why_skipped(row, bad.rule))
            else:
                self.notices.append(notice)

    def _why_skipped(self, row: Row, rule: str) -> Text:
        words = self._label(row)
        if not rule.startswith("item-"):
            return Text(
                "“{words}” was left out, as it has no price for a single unit.", words=words
            )
        if self.finder.is_near(words):
            return Text(
                "“{words}” was left out. It looks like one of ours: check its spelling.",
                words=words,
            )
        return Text("“{words}” is not an item, and was left out.", words=words)

    def _remark(self, row: Row) -> str:
        """A section's title or a footnote."""
        filled = [cell for cell in row.cells if cell != ""]
        if len(filled) > 1 or not isinstance(filled[0], str):
            return ""
        priced = self.table.cell(row, "price") != "" and self.table.columns["price"] > 0
        first, find = re.split(r"[\s;,|]", filled[0])[0], self.finder.find
        return (
            ""
            if priced or find(filled[0]) or find(first) or _LIKE_A_CODE.match(first)
            else filled[0]
        )

    def _check_remark(self, row: Row, words: str) -> None:
        if row.number not in self.choices.left_out:
            with self._noting(row, "price"):
                marks.check_currency_in(words, self.currency)
                marks.check_net(words)
                if not self.choices.per and marks.speaks_of_packs(words):
                    self.asks_per = True
                    marks.check_basis(words)

    def _read_row(self, row: Row) -> None:
        item = None
        with self._noting(row, "item"):
            item = self._item(row)
        if item is None:
            return
        # A row may have a price only from some quantity on, or for none but the first.
        filled = [at for at in self.price_columns if row.at(at) not in _NO_PRICE]
        self._read_supply(row, item)
        if self._is_template and not filled:
            self._unpriced.add(item.name)
            return
        for column in filled or self.price_columns[:1]:
            stated = None
            with self._noting(row, "price"):
                minimum = self._minimum(row, item, column)
                stated = self._stated(row, item, column)
            if stated:
                with self._noting(row, "unit"):
                    price = self._for_one(row, item, *stated)
                    self._keep(row, tier_name(item.name, minimum), price)

    def _read_supply(self, row: Row, item: Item) -> None:
        """It may stand in any of the item's rows, also in one without a price."""
        column = self.table.columns.get("article", -1)
        with self._noting(row, "article"):
            cell = self.table.cell(row, "article")
            if article := read_article(cell, row.formats.get(column, "")):
                self._supply(row, item, "article", Supply(article=article))
                if self.reading.unsure_words(article):
                    message = on_row(row.number, was_read_as(article))
                    self.notices.append(warning("encoding-guessed", "article", message))
        with self._noting(row, "lead_days"):
            if (days := read_lead_days(self.table.cell(row, "lead_days"))) is not None:
                self._supply(row, item, "lead_days", Supply(lead_days=days))

    def _supply(self, row: Row, item: Item, role: str, stated: Supply) -> None:
        if self.table.columns[role] in row.struck:
            raise BadCell("cell-struck", _STRUCK)
        known = self.supplies.get(item.name, UNSTATED)
        first, value = getattr(known, role), getattr(stated, role)
        if first not in ("", None, value):
            message = Text(
                "{item} has “{value}” here but “{first}” in an earlier row. Keep one of the two.",
                item=item.name,
                value=str(value),
                first=str(first),
            )
            raise BadCell("supply-conflict", message)
        self.supplies[item.name] = replace(known, **{role: value})

    def _item(self, row: Row) -> Item:
        typed = str(usable(self.table.cell(row, "item")))
        if not typed:
            raise NothingOfOurs(
                "item-missing", Text("The item is missing. Name it, or delete the row.")
            )
        if item := self.finder.find(typed):
            return item
        message = Text(
            "“{item}” is not an item. Name a rail without its length ({rails}), "
            "a slider or accessory by its code, a surcharge ({surcharge}), “joint” or “cut”.",
            item=shown(typed),
            **example_items(self.finder.catalog),
        )
        raise NothingOfOurs("item-unknown", message)

    def _stated(self, row: Row, item: Item, column: int) -> tuple[Decimal, str]:
        """The price as it stands, and the words beside it."""
        cell = row.at(column)
        if cell == "":
            raise NothingOfOurs(
                "price-missing", Text("The price is missing. Give it, or delete the row.")
            )
        if isinstance(usable(cell), str) and not re.search("[0-9]", str(cell)):
            message = Text(
                "“{value}” is no price, so {item} would be priced by sales. Agree to leave it out.",
                value=shown(cell),
                item=item.name,
            )
            raise NothingOfOurs("not-a-number", message)
        if row.struck.keys() & {column, *self.table.columns.values()}:
            raise BadCell("cell-struck", _STRUCK)
        self.table.check_unsplit(row, "price")
        if len(self.price_columns) > 1:
            replace(self.table, columns={"last": max(self.price_columns)}).check_unsplit(
                row, "last"
            )
        after = str(row.at(column + 1))
        is_unread = self.table.separator == "," and self.table.columns.get("note") == column + 1
        if is_unread and str(cell).isdigit() and after.isdigit():
            raise split_number(str(cell), after)
        price, words = read_number(cell, self.mark, _REMEDY, bool(self.choices.decimal_mark))
        marks.check_currency_in(row.formats.get(column, ""), self.currency)
        if not 0 < price <= HIGHEST_PRICE and not (item.may_be_free and price == 0):
            message = Text(
                "“{value}” is not a price. Give one above 0 and up to {most}, or delete the row.",
                value=shown(cell),
                most=int(HIGHEST_PRICE),
            )
            raise (BadCell if price else NothingOfOurs)("out-of-range", message)
        if price != round(price, PRICE_PLACES):
            message = Text(
                "“{value}” has more than {most} decimals. Round it.",
                value=shown(cell),
                most=PRICE_PLACES,
            )
            raise BadCell("price-too-fine", message)
        return price, words

    def _minimum(self, row: Row, item: Item, column: int) -> Decimal:
        """The least quantity that this column's price holds for, in metres for a rail."""
        title, cell = self.reading.title(column), self.table.cell(row, "minimum")
        named = clear_break(title) if column == self.price_columns[0] else (break_in(title), "")
        headed = (named and named[0]) or Decimal(0)
        if cell in _NO_PRICE:
            return headed
        remedy = Text("Write it without a point or comma.")
        minimum, words = read_number(cell, self.mark, remedy, bool(self.choices.decimal_mark))
        beside = words.strip("+ ")
        stated = marks.stated_unit(beside)
        unit = stated or marks.stated_unit(self.reading.title(self.table.columns["minimum"]))
        is_whole = item.unit == "m" or minimum == int(minimum)
        is_plain = not beside or stated
        if not (0 <= minimum <= _MOST_MINIMUM and is_whole and is_plain) or (
            minimum > 1 and unit not in ("", item.unit)
        ):
            message = Text(
                "“{value}” is no minimum quantity of {item}. Give metres for a rail, "
                "and whole pieces for anything else.",
                value=shown(cell),
                item=item.name,
            )
            raise BadCell("minimum-invalid", message)
        if (
            minimum > 1
            and item.unit == "m"
            and self._bar_m(row, item, marks.stated_unit(self._unit_words(row)))
        ):
            message = Text(
                "Is this minimum of {item} in bars or in metres? Price the rail per metre.",
                item=item.name,
            )
            raise BadCell("unit-conflict", message)
        return max(minimum, headed)

    def _unit_words(self, row: Row) -> str:
        return str(usable(self.table.cell(row, "unit"))) or marks.unit_in(self.heading)

    def _for_one(self, row: Row, item: Item, price: Decimal, words: str) -> Decimal:
        unit, currency = self._unit_words(row), str(usable(self.table.cell(row, "currency")))
        bar_m = self._bar_m(row, item, marks.stated_unit(unit, words))
        for text in (words, "" if key(unit) in marks.BAR and bar_m else unit, currency):
            marks.check_beside(text, None if bar_m else item, self.currency)
        count = self._count(row) * (bar_m or 1)
        if count == 1:
            self._check_asides(row, item, is_unit_said=bool(marks.stated_unit(unit, words)))
            return price
        each = (
            rounded(price / count, self.currency) if bar_m else round(price / count, PRICE_PLACES)
        )
        if not 0 < each <= HIGHEST_PRICE:
            raise BadCell(
                "out-of-range",
                Text("This comes to {price} for one unit. Check it.", price=f"{each:f}"),
            )
        message = Text(
            "{item} costs {price} ÷ {count} = {each} {unit}.",
            item=item.name,
            price=f"{price:f}",
            count=f"{count.normalize():f}",
            each=f"{each:.2f}" if each == round(each, 2) else f"{each:f}",
            unit=Text("per metre") if item.unit == "m" else Text("per piece"),
        )
        self.notices.append(info("price-converted", "price", on_row(row.number, message)))
        return each

    def _check_asides(self, row: Row, item: Item, is_unit_said: bool) -> None:
        reading = self.reading
        for at in self.side_columns:
            words = cell if isinstance(cell := row.at(at), str) else ""
            is_cost = len(words) < 20 and COST.match(fold(words))
            if is_cost or marks.changes_the_basis(
                words, Item("", "each") if is_unit_said else item
            ):
                message = Text(
                    "{name} says “{words}”. If this is still the selling price of one metre or "
                    "piece, ignore that column; otherwise leave the row out.",
                    name=reading.quoted([at]),
                    words=shown(words),
                )
                reading.doubted.add(at)
                raise BadCell("price-unconfirmed", message)

    def _bar_m(self, row: Row, item: Item, unit: str) -> Decimal | None:
        """The length that a rail's price is for, unless that is a metre."""
        column = self.table.columns.get("length")
        if column is None or item.unit != "m" or unit == "m":
            return None
        length = length_mm(row.at(column), self.reading.title(column))
        is_said = unit or column in self.reading.chosen or marks.stated_unit(self.heading)
        if length and length != 1000 and not is_said and column not in self.reading.doubted:
            message = Text(
                "Is a rail's price for the length in {name}, or for a metre? "
                "Take the column as that length, or ignore it.",
                name=self.reading.quoted([column]),
            )
            self.reading.ask("unit-conflict", message, [column])
        return length and length / 1000

    def _count(self, row: Row) -> Decimal:
        column, cell = self.table.columns.get("per"), self.table.cell(row, "per")
        if cell == "":
            return Decimal(self.choices.per or 1)
        count = read_number(cell, self.mark, Text("Write it without a point or comma."))[0]
        # Some formats number their price units 0 to 3.
        if count < 1 or (count not in _USUAL_PRICE_UNITS and column not in self.reading.chosen):
            message = Text(
                "“{value}” is an unusual price unit. If the price is for that many, choose the "
                "column as such; otherwise ignore it.",
                value=shown(cell),
            )
            self.reading.doubted.add(column or 0)
            raise BadCell("unit-conflict", message)
        return count

    def _keep(self, row: Row, name: str, price: Decimal) -> None:
        first, first_row = self.found.setdefault(name, (price, row.number))
        if first != price:
            message = Text(
                "{item} costs {price} here but {first} in row {row}. Keep one of the two.",
                item=name,
                price=f"{price:f}",
                first=f"{first:f}",
                row=str(first_row),
            )
            self.bad.setdefault(
                first_row,
                info(
                    "price-conflict",
                    "price",
                    on_row(
                        first_row,
                        Text("{item} costs {price} here.", item=name, price=f"{first:f}"),
                    ),
                ),
            )
            raise BadCell("price-conflict", message)
