from pathlib import Path
from typing import Any

from django.core.management.base import BaseCommand, CommandError, CommandParser
from django.db import DatabaseError

from catalog.importing import InvalidCatalogError, import_catalog
from catalog.importing.added import added_files


class Command(BaseCommand):
    help = "Replace the catalogue with a folder of fixtures, unless any row in them is bad."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument(
            "directory",
            nargs="?",
            type=Path,
            metavar="DIR",
            help="a folder that holds one folder per product line (default: the bundled catalogue)",
        )

    def handle(self, *args: Any, directory: Path | None, **options: Any) -> None:
        try:
            catalog = import_catalog(directory)
        except InvalidCatalogError as error:
            raise CommandError(f"Nothing was imported. {error}") from error
        except DatabaseError as error:
            raise CommandError(
                f"Nothing was imported. The database says: {str(error).strip()}\n"
                "Check that it is running and that `railwright migrate` has been run."
            ) from error
        if options["verbosity"]:
            for line in catalog.lines.values():
                self.stdout.write(
                    f"{line.id}: {len(line.sliders)} sliders, {len(line.rails)} rails"
                )
            used = {*catalog.lines, *catalog.references}
            if resting := sorted(added_files().folders.keys() - used):
                self.stdout.write(
                    f"Added lines that are kept but not in use: {', '.join(resting)}."
                )
            self.stdout.write(self.style.SUCCESS(f"Imported catalogue {catalog.version}."))
