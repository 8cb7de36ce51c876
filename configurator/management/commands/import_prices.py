from pathlib import Path
from typing import Any

from django.core.management.base import BaseCommand, CommandError, CommandParser
from django.db import DatabaseError, transaction

from catalog import store
from configurator.documents.spreadsheets.reading.sheets import MOST_BYTES, UnreadableFile
from configurator.quotes.money import is_known_currency
from configurator.quotes.prices.changes import changes
from configurator.quotes.prices.file import read_prices
from configurator.quotes.prices.lists import activate, current_list, store_list

_MARKS = {"point": ".", "comma": ",", None: ""}
_BY = "import_prices"


class Command(BaseCommand):
    help = "Import a CSV or XLSX price list and make it the current one, unless any row is bad."
    requires_system_checks = ()

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("file", type=Path, metavar="FILE")
        parser.add_argument("--currency", required=True, help="an ISO 4217 code, such as EUR")
        parser.add_argument(
            "--decimal-mark",
            choices=["point", "comma"],
            help="settles prices such as 1.210 (default: what the other prices show)",
        )

    def handle(self, *args: Any, file: Path, currency: str, **options: Any) -> None:
        currency = currency.strip().upper()
        if not is_known_currency(currency):
            raise CommandError(f"--currency: “{currency}” is unknown. Give a code such as EUR.")
        try:
            report = _import(file, currency, _MARKS[options["decimal_mark"]])
        except OSError as error:
            raise CommandError(f"Cannot read {file}: {error.strerror}.") from error
        except UnreadableFile as error:
            lines = ["Nothing was imported.", *(str(notice.message) for notice in error.notices)]
            if any(notice.rule == "number-ambiguous" for notice in error.notices):
                lines.append("To choose the decimal mark, add --decimal-mark point or comma.")
            raise CommandError("\n".join(lines)) from error
        except DatabaseError as error:
            raise CommandError(
                f"Nothing was imported. The database says: {str(error).strip()}\n"
                "Check that it is running and that `railwright migrate` has been run."
            ) from error
        if options["verbosity"]:
            self.stdout.write("\n".join(report))


def _import(path: Path, currency: str, decimal_mark: str) -> list[str]:
    with path.open("rb") as file:
        prices = read_prices(store.current(), file.read(MOST_BYTES + 1), currency, decimal_mark)
    name = path.name.encode(errors="replace").decode()
    with transaction.atomic():
        before, price_list = current_list(), store_list(name, currency, prices.amounts, _BY)
        activate(price_list, _BY)
    found = changes(before, price_list)
    summary = (
        f"Imported {len(prices.amounts)} items in {currency}: {len(found.added)} added, "
        f"{len(found.changed)} changed, {len(found.removed)} removed."
    )
    return [*(str(notice.message) for notice in prices.notices), summary]
