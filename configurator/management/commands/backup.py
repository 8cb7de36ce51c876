from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.core.management import BaseCommand

from configurator.backups.saving import back_up
from configurator.backups.tables import summary


class Command(BaseCommand):
    help = (
        "Write quotes, prices, logins, tokens and the catalogue to a new file. Safe while serving."
    )
    requires_system_checks = []  # They would load every page's code.

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file", type=Path, metavar="FILE")

    def handle(self, *args: Any, file: Path, **options: Any) -> None:
        self.stdout.write(f"Wrote {file} ({summary(back_up(file))}).")
