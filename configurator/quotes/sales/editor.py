"""The form in which a draft is edited."""

import hashlib
import json
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from decimal import Decimal
from functools import cached_property

from babel.numbers import get_currency_precision

from calculations.text import Text
from catalog.joints import read_composition, write_composition
from catalog.snapshot import Catalog
from configurator.engine.line_request import MOST_LINES, MOST_QUANTITY, LineRequest
from configurator.quotes.drafting import InvalidLines, draft_lines
from configurator.quotes.editing import QuoteDraft, draft_of, with_fitting_note
from configurator.quotes.lines import (
    DELIVERY_RULE,
    TERMS_RULE,
    TEXT_RULE,
    QuoteLine,
    dump_line,
    text_line,
)
from configurator.quotes.models import Quote
from configurator.quotes.prices.lists import Prices
from configurator.quotes.sales.kits import broken_kits, in_place_of, kit_key
from configurator.quotes.sales.typed import (
    plain,
    read_decimal,
    read_percent,
    read_words,
    refuse,
    spell,
)
from configurator.quotes.site.rules import TAX_NOTE_RULE, TAX_PERCENT
from configurator.web.entries import Entries
from configurator.web.money import HIGHEST_PRICE, is_known_currency
from configurator.web.numbers import with_mark

LONGEST_TERMS = TERMS_RULE.longest
MOST_DAYS = 3650
_PRODUCT = ("code", "preload", "arrangement", "pieces")
_FIELD_OF_NOTICE = {"preload": "preload", "arrangement": "arrangement", "pieces_mm": "pieces"}


def line_key(line: QuoteLine) -> str:
    """Finds a row's line again even after a colleague has moved or repriced it."""
    bare = replace(line, quantity=1, delivery_time="", timed_in="", items=(), parts=())
    bare = bare.priced(None, Decimal(0), "")
    return hashlib.sha256(json.dumps(dump_line(bare), sort_keys=True).encode()).hexdigest()[:16]


def stated_pieces(line: QuoteLine) -> str:
    """Empty for one standard piece, which the code alone says."""
    special = any(notice.rule == "piece-on-request" for notice in line.notices)
    return write_composition(line.pieces_mm) if special or len(line.pieces_mm) > 1 else ""


def _product(line: QuoteLine) -> tuple[str, ...]:
    return line.code, line.preload, line.arrangement, stated_pieces(line)


def fields_of(draft: QuoteDraft) -> dict[str, str]:
    fields = {"currency": draft.currency, "valid_days": str(draft.valid_days), "terms": draft.terms}
    fields |= {"tax_percent": spell(draft.tax_percent), "tax_note": draft.tax_note}
    fields["waives_minimum"] = "yes" if draft.waives_minimum else ""
    for number, line in enumerate(draft.lines, 1):
        discount = spell(line.discount_percent) if line.discount_percent else ""
        row = dict(zip(_PRODUCT, _product(line), strict=True))
        row |= {"quantity": str(line.quantity), "price": spell(line.unit_price)}
        row |= {"text": line.text, "delivery": line.delivery_time}
        # One field, to keep a long quote's form small.
        row |= {"discount": discount, "was": f"{line_key(line)}:{row['price']}"}
        fields |= {f"{name}{number}": value for name, value in row.items()}
    return fields


@dataclass
class Editor:
    """`lines` holds what each row came to, by its number; `warnings` what saving it would drop."""

    quote: Quote
    saved: QuoteDraft
    entries: Entries
    terms: str
    lines: dict[int, QuoteLine] = field(default_factory=dict)
    warnings: list[Text] = field(default_factory=list)
    draft: QuoteDraft | None = None
    unknown_codes: set[int] = field(default_factory=set)

    @classmethod
    def of(cls, quote: Quote, posted: Mapping[str, object] | None = None) -> "Editor":
        saved = draft_of(quote)
        given = fields_of(saved) if posted is None else posted
        fields = {name: plain(str(given[name])) for name in given}
        editor = cls(quote, saved, Entries(fields), fields.get("terms", ""))
        if posted is None:
            editor.lines, editor.draft = dict(enumerate(saved.lines, 1)), saved
        return editor

    def typed(self, name: str, number: int | str = "") -> str:
        return self.entries.typed.get(f"{name}{number}", "")

    @cached_property
    def _used_rows(self) -> list[int]:
        names = (*_PRODUCT, "text", "quantity", "price", "discount", "delivery", "was")
        return [n for n in range(1, MOST_LINES + 1) if any(self.typed(name, n) for name in names)]

    def rows(self, spare: int) -> range:
        return range(1, min(max(self._used_rows, default=0) + spare, MOST_LINES) + 1)

    def spare_rows(self) -> int:
        """How many empty rows the posted form had after its last line."""
        shown = sum(f"quantity{n}" in self.entries for n in range(1, MOST_LINES + 1))
        return max(shown - max(self._used_rows, default=0), 1)

    @cached_property
    def _known(self) -> dict[str, QuoteLine]:
        return {line_key(line): line for line in (*self.quote.latest().lines, *self.saved.lines)}

    @cached_property
    def _twins(self) -> dict[tuple[str, str], QuoteLine]:
        """Lines of one product share a key, and may differ in their delivery time."""
        return {(line_key(line), line.delivery_time): line for line in self.saved.lines}

    def line_before(self, number: int) -> QuoteLine | None:
        """What the row held when the form was drawn."""
        key = self.typed("was", number).partition(":")[0]
        return self._twins.get((key, self.typed("delivery", number))) or self._known.get(key)

    def read(self, catalog: Catalog) -> QuoteDraft | None:
        """None if any field is at fault."""
        currency, days = self._currency(), self._days()
        rows = [number for number in self._used_rows if not self.typed("remove", number)]
        for number in rows:
            if line := self._read_line(catalog, number, currency):
                self.lines[number] = line
        if not rows:
            refuse(self.entries, "code1", Text("Keep or add at least one line."))
        if len(self.terms) > LONGEST_TERMS:
            message = Text("Shorten this to {most} characters.", most=LONGEST_TERMS)
            refuse(self.entries, "terms", message)
        rate = read_percent(self.entries, "tax_percent", TAX_PERCENT)
        note = read_words(self.entries, "tax_note", TAX_NOTE_RULE)
        if self.entries.faults:
            return None
        self._drop_verdicts_of_broken_kits()
        lines = tuple(self.lines.values())
        draft = replace(
            self.saved,
            lines=lines,
            currency=currency,
            valid_days=days,
            terms=self.terms,
            tax_percent=None if rate is None else rate.normalize(),
            waives_minimum=bool(self.typed("waives_minimum")),
            tax_note=note if "tax_note" in self.entries else self.saved.tax_note,
        )
        self.draft = with_fitting_note(self.quote, self.saved, draft)
        return self.draft

    def _drop_verdicts_of_broken_kits(self) -> None:
        broken = broken_kits(self.saved.lines, self.lines.values(), line_key)
        for number, line in self.lines.items():
            if kit_key(line) in broken:
                self.lines[number] = line.with_calculation(None)
            if kit_key(line) in broken and line.calculation:
                message = Text(
                    "{code} was calculated as part of a kit that has now changed, so its "
                    "calculation no longer applies.",
                    code=line.code,
                )
                self.warnings.append(message)

    def keeps_old_prices(self) -> bool:
        return any(
            line.unit_price is not None and self._has_old_price(number)
            for number, line in self.lines.items()
        )

    def require_prices(self) -> None:
        for number, line in self.lines.items():
            if line.unit_price is None:
                refuse(self.entries, f"price{number}", Text("Enter a price before you issue."))

    def _currency(self) -> str:
        currency = self.typed("currency").upper()
        if is_known_currency(currency):
            return currency
        refuse(self.entries, "currency", Text("Enter a currency code, such as EUR or USD."))
        return self.saved.currency

    def _days(self) -> int:
        fewest = min(self.saved.valid_days, 1)  # None is left on an offer's last day.
        days = read_decimal(self.entries, "valid_days", fewest, MOST_DAYS)
        if days is None:
            refuse(self.entries, "valid_days", Text("Enter how many days the offer holds."))
        return int(days or 0)

    def _read_line(self, catalog: Catalog, number: int, currency: str) -> QuoteLine | None:
        is_text = bool(self.typed("text", number))
        line = self._read_text(number) if is_text else self._read_product(catalog, number)
        delivery = read_words(self.entries, f"delivery{number}", DELIVERY_RULE)
        places = get_currency_precision(currency)
        quantity = read_decimal(self.entries, f"quantity{number}", 1, MOST_QUANTITY)
        price = read_decimal(self.entries, f"price{number}", 0, HIGHEST_PRICE, places)
        discount = read_percent(self.entries, f"discount{number}") or Decimal(0)
        if is_text and not self.typed("quantity", number):
            quantity = Decimal(1)
        if quantity is None:
            refuse(self.entries, f"quantity{number}", Text("Enter a quantity."))
        if line is None or quantity is None:
            return None
        line = replace(line, quantity=int(quantity), delivery_time=delivery)
        return line.priced(price, discount.normalize(), currency)

    def _read_text(self, number: int) -> QuoteLine:
        text = read_words(self.entries, f"text{number}", TEXT_RULE)
        if self.typed("code", number) == text:  # Moved there by the button under a refused code.
            self.entries.typed[f"code{number}"] = ""
        if self.typed("code", number):
            refuse(
                self.entries, f"text{number}", Text("Give an order code or free text, not both.")
            )
        return text_line(text)

    def _read_product(self, catalog: Catalog, number: int) -> QuoteLine | None:
        key = self.typed("was", number).partition(":")[0]
        old = self._known.get(key)
        if old and _product(old) == tuple(self.typed(name, number) for name in _PRODUCT):
            return old
        new = self._check_product(catalog, number, old.note if old else "")
        if new and old and _product(new) == _product(old):
            return old
        if new and old:
            self._drop_price(number, key)
            changed = Text(
                "{code} is a different product from the line it replaces, "
                "so the old calculation and price no longer apply.",
                code=new.code,
            )
            self.warnings.append(changed)
            return in_place_of(old, new)
        if new and key:
            gone = Text(
                "{code} was changed or removed by someone else. "
                "It counts as a new line, without its calculation or note. Check its price.",
                code=new.code,
            )
            self.warnings.append(gone)
        return new

    def _has_old_price(self, number: int) -> bool:
        """The two may have been written in different languages."""
        old = self.typed("was", number).partition(":")[2]
        return with_mark(self.typed("price", number), ".") == with_mark(old, ".")

    def _drop_price(self, number: int, key: str) -> None:
        """A price that was typed together with the new product stays."""
        if self._has_old_price(number):
            self.entries.typed |= {f"price{number}": "", f"was{number}": key}

    def _check_product(self, catalog: Catalog, number: int, note: str) -> QuoteLine | None:
        code, preload, arrangement, pieces = (self.typed(name, number) for name in _PRODUCT)
        if not code:
            message = Text("Enter an order code or free text, or tick Remove.")
            refuse(self.entries, f"code{number}", message)
            return None
        pieces_mm = read_composition(pieces) if pieces else ()
        if pieces_mm is None:
            message = Text("Write the pieces in millimetres, like 3280+1280 or 1x880+2x2400.")
            refuse(self.entries, f"pieces{number}", message)
            return None
        request = LineRequest(code, 1, preload, arrangement, pieces_mm, note)
        try:
            return draft_lines(catalog, [request], Prices(self.saved.currency))[0]
        except InvalidLines as invalid:
            for notice in invalid.notices:
                name = _FIELD_OF_NOTICE.get(notice.field.partition(".")[2], "code")
                if notice.rule == "code-unknown":
                    self.unknown_codes.add(number)
                refuse(self.entries, f"{name}{number}", notice.message)
            return None
