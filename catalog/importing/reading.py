"""From files to checked records."""

from catalog.importing.checks import check_folders
from catalog.importing.files import Files
from catalog.importing.folders import Folder
from catalog.importing.problems import InvalidCatalogError, Problem
from catalog.loading import Record
from catalog.models import LineRow


def read_records(files: Files) -> list[Record]:
    """Every row as an unsaved record, or `InvalidCatalogError` with all that is wrong."""
    problems = _layout_problems(files)
    folders = [Folder(files.directory / name, problems) for name in files.folders]
    for folder in folders:
        folder.read(files.folders[folder.path.name])
    records = _numbered(folders)
    check_folders(folders)
    if problems:
        raise InvalidCatalogError(problems)
    return records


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
                row.record.id, row.record.line_id = len(records), folder.path.name
    return records
