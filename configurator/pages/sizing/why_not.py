"""Why a guide is not on the list: a few candidates, found by name or by the limit missed."""

import math
from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass

from calculations.bounds import as_shown
from calculations.text import Text, quantity
from configurator.engine.axis.check import check_axis
from configurator.engine.ordered import Rails
from configurator.engine.selection.candidates import Candidate
from configurator.engine.selection.ranking import MISS_LABELS, Rejection, Selection
from configurator.pages.sizing.links import sizing_url

_FEW, _MOST = 5, 20


@dataclass(frozen=True, slots=True)
class Answer:
    """`missed` is None for a guide that passes; `url` is empty if it cannot be ordered."""

    candidate: Candidate
    missed: Text | None
    detail: Text
    url: str


@dataclass(frozen=True, slots=True)
class WhyNot:
    counts: list[tuple[str, Text, int]]
    answers: list[Answer]
    found: int


def why_not(selection: Selection, words: str, rule: str, machine: Mapping[str, str]) -> WhyNot:
    """Nearest misses first. A search by name also finds guides that pass."""
    candidates, wanted = selection.screening.table.rows, [_plain(word) for word in words.split()]

    def named(row: int) -> bool:
        return not wanted or _matches(candidates[row], wanted)

    rejected = [miss for miss in selection.rejections if named(miss.row)]
    counts = Counter(miss.rule for miss in rejected)
    misses = sorted((m for m in rejected if rule not in counts or m.rule == rule), key=_distance)
    passing = list(filter(named, selection.ranking)) if wanted and rule not in counts else []
    found: list[tuple[int, Rejection | None]] = [(miss.row, miss) for miss in misses]
    found += [(row, None) for row in passing]
    # The very model asked for comes before others that begin like it.
    found.sort(key=lambda item: not any(_plain(m) in wanted for m in candidates[item[0]].models))
    shown = found[: _MOST if wanted or rule in counts else _FEW]
    return WhyNot(
        [(name, MISS_LABELS[name], count) for name, count in counts.most_common()],
        [_answer(selection, row, miss, machine) for row, miss in shown],
        len(found),
    )


def _plain(words: str) -> str:
    return "".join(filter(str.isalnum, words)).upper()


def _matches(candidate: Candidate, wanted: list[str]) -> bool:
    names = [_plain(name) for name in (*candidate.models, candidate.line.title, candidate.system)]
    return all(any(word in name for name in names) for word in wanted)


def _distance(miss: Rejection) -> float:
    return abs(math.log(miss.value / miss.limit)) if miss.value and miss.limit else math.inf


def _answer(
    selection: Selection, row: int, miss: Rejection | None, machine: Mapping[str, str]
) -> Answer:
    candidate, report = selection.screening.table.rows[row], selection.report(row)
    url = sizing_url(report.kit, machine) if report.rails else ""
    if miss is None:
        return Answer(candidate, None, Text("It meets every limit."), url)
    if miss.value is not None and miss.limit is not None:
        value, limit = (quantity(figure, miss.unit) for figure in as_shown(miss.value, miss.limit))
        detail = Text("{value} against a limit of {limit}", value=value, limit=limit)
        if miss.rule == "life-too-short":
            detail = Text("A nominal {value}, where {limit} is needed", value=value, limit=limit)
    else:
        # Only the full check words the limits that belong to a whole series.
        if not report.rails:
            report = check_axis(Rails(candidate.rails, ()), selection.screening.case)
        detail = next((n.message for n in report.notices if n.rule == miss.rule), Text(""))
    return Answer(candidate, MISS_LABELS[miss.rule], detail, url)
