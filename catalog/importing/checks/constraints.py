"""The models' database constraints, tested on the files so that a breach names its row."""

import operator
from collections.abc import Iterable, Iterator
from functools import cache
from typing import Any, cast

from django.db.models import CheckConstraint, F, Model, Q, UniqueConstraint

from catalog.importing.folders import Folder
from catalog.importing.problems import choose_from
from catalog.importing.tables import Row

_COMPARISONS = {
    "gt": (operator.gt, "more than"),
    "gte": (operator.ge, "at least"),
    "lt": (operator.lt, "less than"),
    "lte": (operator.le, "at most"),
}


def check_rows(folder: Folder) -> None:
    for table in folder.tables.values():
        for row in table.rows:
            for column, message in breaches(row.record, row.bad):
                row.report(column, message)


def breaches(record: Model, bad: set[str]) -> Iterator[tuple[str, str]]:
    """The column and message of each failed check that involves no bad cell."""
    for column, lookup, limit in _checks(type(record)):
        value, other = getattr(record, column), getattr(limit, "name", "")
        if value is None or column in bad or other in bad:
            continue
        if lookup == "in":
            if value not in limit:
                yield column, f"'{value}' is not allowed. {choose_from(value, limit)}"
            continue
        holds, words = _COMPARISONS[lookup]
        bound = getattr(record, other) if isinstance(limit, F) else limit
        if not holds(value, bound):
            shown = f"{other} ({bound:g})" if other else bound
            yield column, f"{value:g} is out of range. Give a value that is {words} {shown}."


@cache
def _checks(table: type[Model]) -> list[tuple[str, str, Any]]:
    checks = []
    for model in (table, *table._meta.parents):
        for constraint in model._meta.constraints:
            if isinstance(constraint, CheckConstraint) and isinstance(constraint.condition, Q):
                path, limit = cast("tuple[str, Any]", constraint.condition.children[0])
                column, lookup = path.split("__")
                checks.append((column, lookup, limit))
    return checks


def check_duplicates(folder: Folder) -> None:
    for table in folder.tables.values():
        for constraint in table.model._meta.constraints:
            if isinstance(constraint, UniqueConstraint) and constraint.fields:
                columns = [column for column in constraint.fields if column != "line"]
                report_repeats(table.having(*columns), columns)


def report_repeats(rows: Iterable[Row[Model]], columns: list[str]) -> None:
    """Letter case makes no difference, because it makes none in an order code."""
    seen: dict[tuple[str, ...], Row[Model]] = {}
    for row in rows:
        key = tuple(str(getattr(row.record, column)).upper() for column in columns)
        if (first := seen.setdefault(key, row)) is not row:
            row.report(
                columns[0],
                f"Line {first.line} of {first.path.parent.name}/{first.path.name} has the same "
                f"{', '.join(columns)}. Change or remove one of them.",
            )
