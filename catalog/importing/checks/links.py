"""Cells that name a row of another table."""

from django.db.models import Model

from catalog.importing.folders import Folder
from catalog.importing.tables import Table
from catalog.models import (
    Accessory,
    Correction,
    Option,
    RollerBody,
    RollerRail,
    RollerSlider,
    Series,
    Spec,
    Special,
    System,
    Track,
)


def link_series(folder: Folder) -> None:
    _link(folder.sliders, "series", folder[Series])


def link_bodies(folder: Folder) -> None:
    _link(folder[RollerSlider], "body", folder[RollerBody])


def link_tracks(folder: Folder) -> None:
    _link(folder[System], "first", folder[Track])
    _link(folder[System], "second", folder[Track])


def _link(table: Table[Model], column: str, target: Table[Model]) -> None:
    records = {row.cells["code"]: row.record for row in target.whole()}
    for row in table.having(column):
        if code := row.cells[column]:
            row.check_known(column, code, records, f"in {target.path.name}")
            setattr(row.record, column, records.get(code))


def check_series_lists(folder: Folder) -> None:
    known = folder[Series].values("code")
    for table in (folder[Track], folder[Option], folder[Accessory], folder[Spec], folder[Special]):
        _check_words(table, "series", known, "in series.csv")


def check_sizes(folder: Folder) -> None:
    known = folder.sliders.values("size") | folder.rails.values("size")
    _check_words(folder[Option], "sizes", known, "a size of this line")
    _check_words(folder[Spec], "sizes", known, "a size of this line")
    _check_words(folder[Special], "sizes", known, "a size of this line")
    _check_words(folder[Accessory], "size", known, "a size of this line")


def check_profiles(folder: Folder) -> None:
    known = folder[RollerRail].values("profile")
    _check_words(folder[Track], "profile", known, "a profile in roller_rails.csv")
    _check_words(folder[Accessory], "profiles", known, "a profile in roller_rails.csv")


def check_noted_accessories(folder: Folder) -> None:
    # The file is optional, and its notes may outlive it.
    if known := folder[Accessory].values("code"):
        _check_words(folder[Correction], "accessories", known, "in accessories.csv")


def _check_words(table: Table[Model], column: str, known: set[str], what: str) -> None:
    for row in table.having(column):
        for word in str(getattr(row.record, column)).split():
            row.check_known(column, word, known, what)
