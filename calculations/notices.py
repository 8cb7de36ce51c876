"""Findings that travel with a result."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal

from calculations.text import Text

Severity = Literal["error", "warning", "info"]
_URGENCY = {"error": 0, "warning": 1, "info": 2}


@dataclass(frozen=True, slots=True)
class Notice:
    """`rule` is stable for programs; `field` names the input to change."""

    rule: str
    severity: Severity
    field: str
    message: Text


def error(rule: str, field: str, message: Text) -> Notice:
    return Notice(rule, "error", field, message)


def warning(rule: str, field: str, message: Text) -> Notice:
    return Notice(rule, "warning", field, message)


def info(rule: str, field: str, message: Text) -> Notice:
    return Notice(rule, "info", field, message)


def errors_in(notices: Iterable[Notice]) -> list[Notice]:
    return [notice for notice in notices if notice.severity == "error"]


def by_urgency(notices: Iterable[Notice]) -> tuple[Notice, ...]:
    """Errors first, and each notice once."""
    unique: list[Notice] = []
    for notice in notices:
        if notice not in unique:
            unique.append(notice)
    return tuple(sorted(unique, key=lambda notice: _URGENCY[notice.severity]))
