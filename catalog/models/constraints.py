"""Database constraints. Each check is one comparison, so the importer can test it on a file too."""

from collections.abc import Iterable

from django.db.models import CheckConstraint, F, Q, UniqueConstraint


def _check(column: str, lookup: str, limit: object) -> CheckConstraint:
    condition = Q((f"{column}__{lookup}", limit))
    return CheckConstraint(condition=condition, name=f"%(class)s_{column}_{lookup}")


def positive(*columns: str) -> list[CheckConstraint]:
    return [_check(column, "gt", 0) for column in columns]


def not_negative(*columns: str) -> list[CheckConstraint]:
    return [_check(column, "gte", 0) for column in columns]


def at_most(column: str, other: str) -> CheckConstraint:
    return _check(column, "lte", F(other))


def below(column: str, other: str) -> CheckConstraint:
    return _check(column, "lt", F(other))


def one_of(column: str, values: Iterable[str]) -> CheckConstraint:
    return _check(column, "in", list(values))


def unique_in_line(*columns: str) -> UniqueConstraint:
    return UniqueConstraint(fields=["line", *columns], name="%(class)s_unique")
