from pathlib import Path
from typing import Any

from django.core.management.base import BaseCommand, CommandError, CommandParser
from django.db import DatabaseError

from catalog import store
from configurator.importing.prices.columns import ROLES
from configurator.importing.prices.file import PricePreview, preview_prices, spell_price
from configurator.importing.tables.choices import (
    DECIMAL_MARKS,
    IGNORE,
    Choices,
    column_choices,
)
from configurator.importing.tables.sheets import MOST_BYTES, UnreadableFile
from configurator.quotes.prices.importing import import_list
from configurator.quotes.uploads import reading_lines
from configurator.web.money import is_known_currency

_BY = "import_prices"


class Command(BaseCommand):
    help = "Import a price list and make it the current one, unless anything in it is unsettled."
    requires_system_checks = ()

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("file", type=Path, metavar="FILE", help="CSV, XLSX, XLS or ODS")
        parser.add_argument("--currency", required=True, help="an ISO 4217 code, such as EUR")
        parser.add_argument(
            "--decimal-mark",
            choices=list(DECIMAL_MARKS),
            help="settles prices such as 1.210 (default: what the other prices show)",
        )
        parser.add_argument("--sheet", default="", help="the sheet's name")
        parser.add_argument(
            "--column",
            action="append",
            default=[],
            metavar="ROLE=COLUMN",
            help=f"a column by its heading or letter; the roles are {', '.join([*ROLES, IGNORE])}",
        )
        parser.add_argument("--per", type=int, metavar="N", help="every price is for N units")
        parser.add_argument(
            "--skip", action="store_true", help="leave out rows that are not ours or have no price"
        )
        parser.add_argument("--skip-row", type=int, action="append", default=[], metavar="ROW")
        parser.add_argument("--dry-run", action="store_true", help="only show what would be read")

    def handle(self, *args: Any, file: Path, currency: str, **options: Any) -> None:
        currency = currency.strip().upper()
        if not is_known_currency(currency):
            raise CommandError(f"--currency: “{currency}” is unknown. Give a code such as EUR.")
        if options["per"] is not None and options["per"] < 1:
            raise CommandError("--per must be 1 or more.")
        try:
            with file.open("rb") as opened:
                content = opened.read(MOST_BYTES + 1)
            preview = preview_prices(store.current(), content, currency, _choices(options))
            report = [str(line) for line in reading_lines(preview.reading, ROLES)]
            if preview.faults:
                faults = (str(notice.message) for notice in preview.faults)
                raise CommandError(
                    "\n".join(["Nothing was imported.", *report, *faults, *_flags(preview)])
                )
            report += _import(file.name, currency, preview, options["dry_run"])
        except OSError as error:
            raise CommandError(f"Cannot read {file}: {error.strerror}.") from error
        except UnreadableFile as error:
            raise CommandError(f"Nothing was imported.\n{error.notices[0].message}") from error
        except DatabaseError as error:
            raise CommandError(
                f"Nothing was imported. The database says: {str(error).strip()}\n"
                "Check that it is running and that `railwright migrate` has been run."
            ) from error
        if options["verbosity"]:
            self.stdout.write("\n".join(report))


def _choices(options: dict[str, Any]) -> Choices:
    return Choices(
        options["sheet"],
        column_choices(options["column"]),
        DECIMAL_MARKS.get(options["decimal_mark"], ""),
        frozenset(options["skip_row"]),
        skip=options["skip"],
        per=options["per"],
    )


def _flags(preview: PricePreview) -> list[str]:
    """Those that settle what is open."""
    rules, rows = {notice.rule for notice in preview.faults}, preview.rows
    hints = {
        "To choose the sheet, add --sheet NAME.": "sheet-ambiguous" in rules,
        f"To settle a column, add --column ROLE=HEADING. Roles: {', '.join([*ROLES, IGNORE])}.": (
            preview.reading.doubted or "heading-missing" in rules
        ),
        "To choose the decimal mark, add --decimal-mark point or comma.": "number-ambiguous"
        in rules,
        "To say how many units a price is for, add --per N.": rows and rows.asks_per,
        "To leave out the rows that are not ours or have no price, add --skip.": (
            rows and rows.skippable and not rows.choices.skip
        ),
        "To leave out a row, add --skip-row ROW.": rows and rows.bad,
    }
    return [hint for hint, applies in hints.items() if applies]


def _import(name: str, currency: str, preview: PricePreview, is_dry: bool) -> list[str]:
    prices = preview.prices()
    report = [str(notice.message) for notice in prices.notices]
    if is_dry:
        report += [f"{item} {spell_price(price)}" for item, price in prices.amounts.items()]
        return [*report, f"Read {len(prices.amounts)} items in {currency}, and imported none."]
    name = name.encode(errors="replace").decode()
    found = import_list(name, currency, prices.amounts, _BY, prices.supplies)
    summary = (
        f"Imported {len(prices.amounts)} items in {currency}: {len(found.added)} added, "
        f"{len(found.changed)} changed, {len(found.removed)} removed."
    )
    return [*report, summary]
