"""The bytes of a catalogue folder, read once so that the digest is of what was imported."""

import hashlib
from dataclasses import dataclass
from pathlib import Path

from catalog.importing.problems import InvalidCatalogError, Problem


@dataclass(frozen=True)
class Files:
    directory: Path
    folders: dict[str, dict[str, bytes]]
    strays: list[Path]  # CSV files outside any line's folder

    @classmethod
    def read(cls, directory: Path) -> "Files":
        try:
            entries = _entries(directory)
            folders = {path.name: _contents(path) for path in entries if path.is_dir()}
        except OSError as error:
            message = f"{error.strerror}. Check the path and its permissions."
            problem = Problem(Path(error.filename or directory), 0, "", message)
            raise InvalidCatalogError([problem]) from error
        return cls(directory, folders, [path for path in entries if path.suffix.lower() == ".csv"])

    @property
    def digest(self) -> str:
        digest = hashlib.sha256()
        for folder, contents in self.folders.items():
            for name, data in contents.items():
                digest.update(f"{folder}/{name}\0{len(data)}\0".encode(errors="replace") + data)
        return digest.hexdigest()


def _contents(folder: Path) -> dict[str, bytes]:
    return {path.name: path.read_bytes() for path in _entries(folder) if path.is_file()}


def _entries(folder: Path) -> list[Path]:
    entries = (path for path in folder.iterdir() if not _is_clutter(path.name))
    return sorted(entries, key=lambda path: path.name)


def _is_clutter(name: str) -> bool:
    """Notes, and what editors, spreadsheets and file managers leave behind."""
    return name.startswith((".", "~$", "__")) or name.lower().endswith(
        (".md", "~", "thumbs.db", "desktop.ini")
    )
