import re
from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.core.management import BaseCommand, CommandError

from catalog.importing.checks.lines import LINE_ID
from catalog.importing.files import Files
from catalog.importing.writing import starter_files, write_folders
from configurator.management.line_folders import refusals


class Command(BaseCommand):
    help = "Write the folder of a made-up line of ball guides, to fill with a maker's figures."
    requires_system_checks = ()

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("folder", type=Path, metavar="DIR", help="its name is the line's id")
        parser.add_argument(
            "--decimal-comma",
            action="store_true",
            help="write 0,05 and semicolons, for a spreadsheet that is set that way",
        )

    def handle(self, *args: Any, folder: Path, decimal_comma: bool, **options: Any) -> None:
        line_id = folder.resolve().name
        if not re.fullmatch(LINE_ID, line_id):
            raise CommandError(
                f"'{line_id}' cannot be a line's id. Name the folder in lower-case letters, digits "
                "and hyphens, such as acme-hg."
            )
        files = {line_id: starter_files(line_id, decimal_comma)}
        with refusals():
            write_folders(Files(folder.resolve().parent, files, []))
        self.stdout.write(
            f"Wrote {folder}. Replace its made-up figures, and run `railwright add_lines {folder}`."
        )
