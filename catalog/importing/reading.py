"""From files to checked records."""

from dataclasses import dataclass

from catalog.importing.checks import check_folders
from catalog.importing.checks.codes import check_codes
from catalog.importing.checks.lines import replaced_references
from catalog.importing.files import Files
from catalog.importing.folders import Folder
from catalog.importing.problems import InvalidCatalogError, Problem
from catalog.loading import Record, build_catalog
from catalog.models import LineRow
from catalog.snapshot import Catalog


@dataclass(frozen=True)
class Checked:
    digest: str
    records: list[Record]
    catalog: Catalog


def read_checked(files: Files) -> Checked:
    """The codes are tried last, as that takes a sound catalogue."""
    folders, records = _read(files)
    digest = files.digest
    catalog = build_catalog(digest, records)
    check_codes(catalog, folders)
    if problems := folders[0].problems:
        raise InvalidCatalogError(problems)
    return Checked(digest, records, catalog)


def read_records(files: Files) -> list[Record]:
    """Every row as an unsaved record, or `InvalidCatalogError` with all that is wrong in them."""
    return _read(files)[1]


def _read(files: Files) -> tuple[list[Folder], list[Record]]:
    problems = _layout_problems(files)
    folders = [Folder(files.path_of(name), problems, name=name) for name in files.folders]
    for folder in folders:
        folder.read(files.folders[folder.name])
    records = _numbered(folders)
    check_folders(folders)
    if problems:
        raise InvalidCatalogError(problems)
    replaced = {id(row.record) for row in replaced_references(folders)}
    return folders, [record for record in records if id(record) not in replaced]


def _layout_problems(files: Files) -> list[Problem]:
    if not files.folders:
        message = "There are no product lines here. Name the folder that holds the lines' folders."
        return [Problem(files.directory, 0, "", message)]
    message = "The file belongs to no line. Move it into a line's folder."
    return [Problem(path, 0, "", message) for path in files.strays]


def _numbered(folders: list[Folder]) -> list[Record]:
    records: list[Record] = []
    for folder in folders:
        for row in (row for table in folder.tables.values() for row in table.rows):
            records.append(row.record)
            if isinstance(row.record, LineRow):
                row.record.id, row.record.line_id = len(records), folder.name
    return records
