"""The files of added lines. They live in the database, so every server and backup has them."""

from base64 import b64decode, b64encode
from collections.abc import Iterable
from pathlib import Path

from catalog.importing.files import Files
from catalog.models import AddedFile

# Stands for their folder in a message.
_PLACE = Path("(added lines)")


def added_files() -> Files:
    folders: dict[str, dict[str, bytes]] = {}
    for folder, name, data in sorted(AddedFile.objects.values_list("folder", "name", "base64")):
        folders.setdefault(folder, {})[name] = b64decode(data)
    return Files(_PLACE, folders, [])


def keep(files: Files) -> None:
    forget(files.folders)
    AddedFile.objects.bulk_create(
        AddedFile(folder=folder, name=name, base64=b64encode(data).decode())
        for folder, contents in files.folders.items()
        for name, data in contents.items()
    )


def forget(line_ids: Iterable[str]) -> None:
    AddedFile.objects.filter(folder__in=list(line_ids)).delete()
