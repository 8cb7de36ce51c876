"""Fixtures in, catalogue out. The format is in docs/adding-a-catalogue.md."""

import logging
from collections.abc import Collection
from pathlib import Path

from django.conf import settings
from django.db import transaction

from catalog import models
from catalog.importing import added
from catalog.importing.files import Files
from catalog.importing.problems import InvalidCatalogError, Problem, choose_from
from catalog.importing.reading import Checked, read_checked, read_records
from catalog.importing.saving import lock_version, replace_tables
from catalog.loading import build_catalog
from catalog.snapshot import Catalog, Line

__all__ = [
    "InvalidCatalogError",
    "Problem",
    "add_lines",
    "check_lines",
    "import_catalog",
    "import_if_changed",
    "read_catalog",
    "remove_line",
]

logger = logging.getLogger(__name__)


def read_catalog(directory: Path | None = None) -> Catalog:
    """Check the fixtures' rows and build their snapshot, without a database."""
    files = Files.read(directory or settings.CATALOG_FIXTURES)
    return build_catalog(files.digest, read_records(files))


def import_catalog(directory: Path | None = None) -> Catalog:
    """Replace the stored catalogue, or raise `InvalidCatalogError` and change nothing.

    Added lines go with the bundled catalogue, and rest while another is in use.
    """
    if directory is None or directory.resolve() == settings.CATALOG_FIXTURES.resolve():
        with transaction.atomic():
            return _save(lock_version(), _beside_bundled(added.added_files()))
    checked = read_checked(Files.read(directory))
    with transaction.atomic():
        return _save(lock_version(), checked, bundled=False)


@transaction.atomic
def import_if_changed() -> bool:
    """Import the bundled fixtures unless they or a custom catalogue are stored. Say if it did."""
    version, kept = lock_version(), added.added_files()
    bundled = Files.read(settings.CATALOG_FIXTURES)
    is_apart = kept.folders.keys().isdisjoint(bundled.folders)
    if not version.bundled or (is_apart and version.digest == bundled.with_lines(kept).digest):
        return False
    checked = _beside_bundled(kept)
    if changed := checked.digest != version.digest:
        _save(version, checked)
    return changed


def check_lines(directory: Path) -> list[Line]:
    """As `add_lines` would on a new site, without a database."""
    new = Files.of_lines(directory)
    return _lines_of(_beside_bundled(new, needed=new.folders).catalog, new)


@transaction.atomic
def add_lines(directory: Path) -> list[Line]:
    """Add a line's folder, or a folder of them, in place of any added under the same ids."""
    new, version = Files.of_lines(directory), lock_version()
    if not version.bundled:
        message = (
            "The site's catalogue came from a folder of your own. Put the line there and import "
            "that again, or first run `railwright import_catalog` to return to the bundled one."
        )
        raise InvalidCatalogError([Problem(directory, 0, "", message)])
    lines = added.added_files().without(new.folders).with_lines(new)
    catalog = _save(version, _beside_bundled(lines, needed={*_stored_lines(), *new.folders}))
    added.keep(new)
    return _lines_of(catalog, new)


@transaction.atomic
def remove_line(line_id: str) -> None:
    version, kept = lock_version(), added.added_files()
    if line_id not in kept.folders:
        remedy = choose_from(line_id, kept.folders) if kept.folders else "None has been added."
        message = f"'{line_id}' is not an added line. {remedy}"
        raise InvalidCatalogError([Problem(kept.directory, 0, "", message)])
    if version.bundled:
        _save(version, _beside_bundled(kept.without([line_id]), needed=_stored_lines()))
    added.forget([line_id])


def _lines_of(catalog: Catalog, files: Files) -> list[Line]:
    return [catalog.lines.get(name) or catalog.references[name] for name in files.folders]


def _stored_lines() -> set[str]:
    return set(models.Line.objects.values_list("id", flat=True))


def _beside_bundled(lines: Files, needed: Collection[str] = ()) -> Checked:
    """An added line that a new version refuses is left out, so that the site still starts."""
    try:
        return read_checked(Files.read(settings.CATALOG_FIXTURES).with_lines(lines))
    except InvalidCatalogError as error:
        places = {place for p in error.problems for place in (p.path, p.path.parent)}
        faulty = [n for n in lines.folders if n not in needed and lines.path_of(n) in places]
        if not faulty:
            raise
        logger.warning(
            "Added lines are left out: %s. Get their files with `railwright export_lines`, mend "
            "them and add them again, or remove them. %s",
            ", ".join(faulty),
            error,
        )
    return _beside_bundled(lines.without(faulty), needed)


def _save(version: models.CatalogVersion, checked: Checked, bundled: bool = True) -> Catalog:
    replace_tables(version, checked.records, checked.digest, bundled=bundled)
    return checked.catalog
