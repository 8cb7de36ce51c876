"""line.csv, and what must hold between lines."""

import re
from importlib.util import find_spec

from catalog.importing.checks.constraints import report_repeats
from catalog.importing.folders import Folder
from catalog.models import Line


def check_identity(folder: Folder) -> None:
    for row in folder[Line].rows[1:]:
        row.report("id", "A folder holds one line. Move this row to a folder of its own.")
    for row in folder[Line].having("id"):
        if row.record.id != folder.path.name:
            row.report("id", f"The id must be the folder's name. Write '{folder.path.name}'.")
        elif not re.fullmatch(r"[a-z0-9]+(-[a-z0-9]+)*", row.record.id):
            row.report("id", "The id goes into URLs. Use lower-case letters, digits and hyphens.")


def check_ordering_key(folder: Folder) -> None:
    for row in folder[Line].having("ordering_key"):
        name = row.record.ordering_key
        if folder.is_reference:
            if folder.kind != "ball":
                row.report("kind", "Only ball guides can be references. Name an ordering key.")
        elif not _is_ordering_key(name):
            row.report(
                "ordering_key",
                f"There is no ordering key '{name}'. Name a module of catalog/codes/keys, "
                "or write one.",
            )


def _is_ordering_key(name: str) -> bool:
    if not name.isidentifier() or name.startswith("_"):
        return False
    try:
        return find_spec(f"catalog.codes.keys.{name}") is not None
    except ModuleNotFoundError:
        return False


def link_successors(folders: list[Folder]) -> None:
    ids = {folder.path.name for folder in folders if not folder.is_reference}
    for folder in folders:
        for row in folder[Line].rows:
            if successor := row.cells["successor"]:
                row.check_known("successor", successor, ids - {folder.path.name}, "another line")
                row.record.successor_id = successor


def check_model_names(folders: list[Folder]) -> None:
    report_repeats((row for folder in folders for row in folder.sliders.having("model")), ["model"])
