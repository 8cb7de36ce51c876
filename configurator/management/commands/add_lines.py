from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.core.management import BaseCommand

from catalog.codes.keys import write_order_code
from catalog.equivalents import example_of
from catalog.importing import add_lines, check_lines
from catalog.snapshot import Line
from configurator.management.line_folders import refusals
from configurator.quotes.site.store import stored_site
from configurator.serving import database


class Command(BaseCommand):
    help = "Add product lines beside the bundled ones, or replace those added under the same ids."
    requires_system_checks = ()

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument(
            "folder", type=Path, metavar="DIR", help="a line's folder, or a folder of several"
        )
        parser.add_argument(
            "--check",
            action="store_true",
            help="only try them beside the bundled lines; needs no database",
        )

    def handle(self, *args: Any, folder: Path, check: bool, **options: Any) -> None:
        if not check:
            database.prepare()
        with refusals():
            lines = check_lines(folder) if check else add_lines(folder)
        on_sale = () if check else stored_site().lines_on_sale
        for line in lines:
            self.stdout.write(f"{'Checked' if check else 'Added'} {_summary(line)}")
            if on_sale and line.id not in on_sale and not line.is_reference:
                self.stdout.write(
                    "The site sells only chosen lines. Tick this one in its settings."
                )


def _summary(line: Line) -> str:
    counts = f"{line.id}: {len(line.sliders)} sliders, {len(line.rails)} rails"
    if line.is_reference:
        return f"{counts}, as a reference."
    return f"{counts}, with codes like {write_order_code(example_of(line, line.sliders[0]))}."
