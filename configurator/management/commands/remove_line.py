from argparse import ArgumentParser
from typing import Any

from django.core.management import BaseCommand

from catalog.importing import remove_line
from configurator.management.line_folders import refusals
from configurator.quotes.site.store import stored_site
from configurator.serving import database


class Command(BaseCommand):
    help = "Remove an added product line. Its quotes stay as they were issued."
    requires_system_checks = ()

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("line", metavar="ID")

    def handle(self, *args: Any, line: str, **options: Any) -> None:
        database.prepare()
        with refusals():
            remove_line(line)
        self.stdout.write(f"Removed {line}.")
        if list(stored_site().lines_on_sale) == [line]:
            self.stdout.write("It was the only line on sale, so now all are. Check the settings.")
