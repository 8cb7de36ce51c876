from argparse import ArgumentParser
from dataclasses import replace
from pathlib import Path
from typing import Any

from django.core.management import BaseCommand

from catalog.importing.added import added_files
from catalog.importing.writing import write_folders
from configurator.management.line_folders import refusals
from configurator.serving import database


class Command(BaseCommand):
    help = "Write the folders of the added product lines, as they were added."
    requires_system_checks = ()

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("folder", type=Path, metavar="DIR")

    def handle(self, *args: Any, folder: Path, **options: Any) -> None:
        database.prepare()
        files = replace(added_files(), directory=folder)
        with refusals():
            write_folders(files)
        written = [f"Wrote {files.path_of(name)}." for name in files.folders]
        self.stdout.write("\n".join(written) or "No line has been added.")
