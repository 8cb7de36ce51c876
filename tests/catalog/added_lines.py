"""HIWIN HG 20 and 25 as a distributor's folder, to add as it is or to edit."""

import shutil
from pathlib import Path

from django.conf import settings

from catalog.importing.files import Files
from catalog.importing.reading import read_checked
from tests.catalog.sample_catalog import Sample

HIWIN = Path(__file__).parent / "lines" / "hiwin-hg"
CODE = "HGH25CA2R1200Z0C"


class Copy(Sample):
    def __init__(self, parent):
        self.path = Path(shutil.copytree(HIWIN, parent / HIWIN.name))

    def replace(self, old, new):
        for path in self.path.iterdir():
            path.write_text(path.read_text("utf-8").replace(old, new), "utf-8")

    def keep_blocks(self, *models):
        header, *rows = self.rows("ball_blocks.csv")
        self.write("ball_blocks.csv", [header, *(row for row in rows if row[0] in models)])


def catalog_with(folder):
    bundled = Files.read(settings.CATALOG_FIXTURES)
    return read_checked(bundled.with_lines(Files.of_lines(folder))).catalog
