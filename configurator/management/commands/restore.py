from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.core.management import BaseCommand

from configurator.backups.restoring import restore
from configurator.backups.tables import summary


class Command(BaseCommand):
    help = "Load a backup into a new SQLite or PostgreSQL database. It refuses one that is in use."
    requires_system_checks = []  # They would load every page's code.

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file", type=Path, metavar="FILE")

    def handle(self, *args: Any, file: Path, **options: Any) -> None:
        self.stdout.write(f"Restored {file} ({summary(restore(file))}).")
