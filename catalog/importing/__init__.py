"""Fixtures in, catalogue out. The format is in docs/adding-a-catalogue.md."""

from pathlib import Path

from django.conf import settings
from django.db import transaction

from catalog.importing.files import Files
from catalog.importing.problems import InvalidCatalogError, Problem
from catalog.importing.reading import read_records
from catalog.importing.saving import lock_version, replace_tables
from catalog.loading import build_catalog
from catalog.snapshot import Catalog

__all__ = ["InvalidCatalogError", "Problem", "import_catalog", "import_if_changed", "read_catalog"]


def read_catalog(directory: Path | None = None) -> Catalog:
    """Check the fixtures and build their snapshot, without a database."""
    files = Files.read(directory or settings.CATALOG_FIXTURES)
    return build_catalog(files.digest, read_records(files))


def import_catalog(directory: Path | None = None) -> Catalog:
    """Replace the stored catalogue, or raise `InvalidCatalogError` and change nothing."""
    files = Files.read(directory or settings.CATALOG_FIXTURES)
    records = read_records(files)
    catalog = build_catalog(files.digest, records)
    bundled = files.directory.resolve() == settings.CATALOG_FIXTURES.resolve()
    with transaction.atomic():
        replace_tables(lock_version(), records, files.digest, bundled=bundled)
    return catalog


def import_if_changed() -> bool:
    """Import the bundled fixtures unless they or a custom catalogue are stored. Say if it did."""
    files = Files.read(settings.CATALOG_FIXTURES)
    with transaction.atomic():
        version = lock_version()
        if not version.bundled or version.digest == files.digest:
            return False
        replace_tables(version, read_records(files), files.digest, bundled=True)
    return True
