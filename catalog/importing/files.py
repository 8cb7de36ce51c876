"""The bytes of a catalogue folder, read once so that the digest is of what was imported."""

import hashlib
from collections.abc import Collection, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from pathlib import Path

from catalog.importing.problems import InvalidCatalogError, Problem


@dataclass(frozen=True)
class Files:
    directory: Path
    folders: dict[str, dict[str, bytes]]
    strays: list[Path]  # CSV files outside any line's folder
    elsewhere: dict[str, Path] = field(default_factory=dict)  # folders outside the directory

    @classmethod
    def read(cls, directory: Path) -> "Files":
        with _readable(directory):
            entries = _entries(directory)
            folders = {path.name: _contents(path) for path in entries if path.is_dir()}
        return cls(directory, folders, [path for path in entries if path.suffix.lower() == ".csv"])

    @classmethod
    def of_lines(cls, directory: Path) -> "Files":
        """One line's folder, or a folder that holds several."""
        files = cls.read(directory)
        if files.folders and not any(path.name == "line.csv" for path in files.strays):
            return files
        if not files.strays:
            message = "There is no line here. Name a folder that holds line.csv."
            raise InvalidCatalogError([Problem(directory, 0, "", message)])
        name = directory.resolve().name
        with _readable(directory):
            return cls(directory.parent, {name: _contents(directory)}, [], {name: directory})

    def path_of(self, folder: str) -> Path:
        return self.elsewhere.get(folder) or self.directory / folder

    def with_lines(self, other: "Files") -> "Files":
        message = "A bundled line has this id. Rename the folder, and the id in its line.csv."
        if taken := [other.path_of(name) for name in other.folders if name in self.folders]:
            raise InvalidCatalogError(Problem(path, 0, "", message) for path in taken)
        elsewhere = self.elsewhere | {name: other.path_of(name) for name in other.folders}
        folders, strays = self.folders | other.folders, self.strays + other.strays
        return Files(self.directory, folders, strays, elsewhere)

    def without(self, names: Collection[str]) -> "Files":
        return replace(self, folders={n: c for n, c in self.folders.items() if n not in names})

    @property
    def digest(self) -> str:
        digest = hashlib.sha256()
        for folder, contents in sorted(self.folders.items()):
            for name, data in sorted(contents.items()):
                digest.update(f"{folder}/{name}\0{len(data)}\0".encode(errors="replace") + data)
        return digest.hexdigest()


@contextmanager
def _readable(directory: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        message = f"{error.strerror}. Check the path and its permissions."
        problem = Problem(Path(error.filename or directory), 0, "", message)
        raise InvalidCatalogError([problem]) from error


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
