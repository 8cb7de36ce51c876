"""line.csv, and what must hold between lines."""

import re
from importlib.util import find_spec

from django.db.models import Model

from catalog.codes.patterns import PatternError, is_pattern, places_of
from catalog.codes.spelling import normalise, squeeze
from catalog.importing.checks.constraints import report_repeats
from catalog.importing.folders import Folder
from catalog.importing.tables import Row
from catalog.models import Accessory, BallBlock, BallRail, Line

LINE_ID = "[a-z0-9]+(-[a-z0-9]+)*"


def check_identity(folder: Folder) -> None:
    for row in folder[Line].rows[1:]:
        row.report("id", "A folder holds one line. Move this row to a folder of its own.")
    for row in folder[Line].having("id"):
        if row.record.id != folder.name:
            row.report("id", f"The id must be the folder's name. Write '{folder.name}'.")
        elif not re.fullmatch(LINE_ID, row.record.id):
            row.report("id", "The id goes into URLs. Use lower-case letters, digits and hyphens.")


def check_ordering_key(folder: Folder) -> None:
    for row in folder[Line].having("ordering_key"):
        name = row.record.ordering_key
        if folder.is_reference:
            if folder.kind != "ball":
                row.report("kind", "Only ball guides can be references. Name an ordering key.")
        elif is_pattern(name):
            _check_pattern(folder, row)
        elif not _is_ordering_key(name):
            row.report(
                "ordering_key",
                f"There is no ordering key '{name}'. Name a module of catalog/codes/keys or, for "
                "a ball line, write a pattern such as {model}{count}R{length}{preload}.",
            )


def _check_pattern(folder: Folder, row: Row[Line]) -> None:
    if folder.kind != "ball":
        row.report("ordering_key", "Only a ball line's key can be a pattern. Name an ordering key.")
    try:
        places_of(row.record.ordering_key)
    except PatternError as error:
        row.report("ordering_key", str(error))
    for block in folder[BallBlock].having("model"):
        if not re.fullmatch("[A-Za-z0-9]+([- .][A-Za-z0-9]+)*", block.record.model):
            block.report("model", "A model goes into URLs. Use Latin letters, digits and hyphens.")


def _is_ordering_key(name: str) -> bool:
    if not name.isidentifier() or name.startswith("_"):
        return False
    try:
        return find_spec(f"catalog.codes.keys.{name}") is not None
    except ModuleNotFoundError:
        return False


def link_successors(folders: list[Folder]) -> None:
    ids = {folder.name for folder in folders if not folder.is_reference}
    for folder in folders:
        for row in folder[Line].rows:
            if successor := row.cells["successor"]:
                row.check_known("successor", successor, ids - {folder.name}, "another line")
                row.record.successor_id = successor


def check_model_names(folders: list[Folder]) -> None:
    """A line on sale may have a reference's model, which it then replaces."""
    for are_references in (False, True):
        alike = (folder for folder in folders if folder.is_reference == are_references)
        report_repeats((row for each in alike for row in each.sliders.having("model")), ["model"])


def replaced_references(folders: list[Folder]) -> list[Row[Model]]:
    rows = [(each.is_reference, row) for each in folders for row in each.sliders.rows]
    sold = {_spelled(row.record.model) for is_reference, row in rows if not is_reference}
    return [
        row for is_reference, row in rows if is_reference and _spelled(row.record.model) in sold
    ]


def check_item_names(folders: list[Folder]) -> None:
    """A price list knows a rail or an accessory only by its name, so a name is one product's.

    A maker's lines may share a rail, and roller lines their accessories.
    """
    seen: dict[str, tuple[Row[Model], tuple[str, int]]] = {}
    for folder in (folder for folder in folders if not folder.is_reference):
        maker = next((row.cells["maker"].casefold() for row in folder[Line].rows), "")
        for row in (
            *folder.rails.having("code", "size"),
            *folder[Accessory].having("code", "size"),
        ):
            code, size = row.cells["code"], row.record.size
            has_size = isinstance(row.record, BallRail | Accessory)
            name = _spelled(code if has_size else f"{code}{size}")
            first, whose = seen.setdefault(name, (row, (maker, size)))
            if folder.kind == "ball" and whose != (maker, size):
                row.report(
                    "code",
                    f"Line {first.line} of {first.path.parent.name}/{first.path.name} has this "
                    "name too, and a price list could not tell them apart. Give it a code of its "
                    "own, with its size in it.",
                )


def _spelled(name: str) -> str:
    return squeeze(normalise(name))
