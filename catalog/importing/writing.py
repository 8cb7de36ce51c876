"""Folders for a person to edit: a starter line, and the added lines as they were given."""

import csv
import io
import re
from pathlib import Path

from catalog.importing.files import Files

_STARTER = Path(__file__).parents[1] / "starter"


def starter_files(line_id: str, decimal_comma: bool = False) -> dict[str, bytes]:
    files = {"README.md": (_STARTER / "README.md").read_bytes()}
    for path in sorted(_STARTER.glob("*.csv")):
        rows = list(csv.reader(path.read_text(encoding="utf-8").splitlines()))
        if path.name == "line.csv":
            rows[1][0] = line_id
        if decimal_comma:
            rows = [[re.sub(r"^([0-9]+)\.([0-9]+)$", r"\1,\2", c) for c in row] for row in rows]
        text = io.StringIO()
        csv.writer(text, delimiter=";" if decimal_comma else ",").writerows(rows)
        files[path.name] = text.getvalue().encode("utf-8-sig")  # The mark tells Excel it is UTF-8.
    return files


def write_folders(files: Files) -> None:
    """Raises `FileExistsError`, before it writes anything, rather than replace someone's work."""
    for path in map(files.path_of, files.folders):
        if path.exists() and any(path.iterdir()):
            raise FileExistsError(0, "The folder is not empty", str(path))
    for folder, contents in files.folders.items():
        files.path_of(folder).mkdir(parents=True, exist_ok=True)
        for name, data in contents.items():
            (files.path_of(folder) / name).write_bytes(data)
