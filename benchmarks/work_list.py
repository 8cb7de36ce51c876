"""How much slower the work list is with 100,000 quotes than with 1,000."""

from collections.abc import Iterator
from statistics import median

from benchmarks.case import Case, Request
from benchmarks.measure import medians_ms
from benchmarks.server import Server, running_server

NAME = "work list"
FEW, MANY = 1_000, 100_000
TIMES = 2
# The query, the rows that it must find, and whether TIMES is its target.
_LISTS = {
    "all": ("", 25, True),
    "far page": ("before=500", 25, True),
    "requested": ("status=requested", 25, True),
    "offered": ("status=offered", 25, True),
    "expired": ("status=expired", 25, True),
    "mine": ("assignee=me", 25, True),
    "nobody's": ("assignee=nobody", 25, True),
    "flagged": ("flagged=yes", 25, True),
    "mine, offered": ("assignee=me&status=offered", 25, True),
    "flagged, requested": ("flagged=yes&status=requested", 25, True),
    "by number": ("q=Q2020-00007", 1, True),
    "common word": ("q=nsw28", 25, True),
    "rare word": ("q=buyer7@example.com", 1, False),
}


def _case(name: str, session: str) -> Case:
    query, rows, _ = _LISTS[name]
    request = Request("GET", f"/sales/?{query}", headers={"Cookie": f"sessionid={session}"})
    return Case(
        name,
        TIMES,
        lambda _: request,
        lambda _, body: body.count(b'href="/sales/quotes/') == rows,
        per_round=2,
    )


def _cases(server: Server, count: int) -> list[Case]:
    code = f"from benchmarks.quote_rows import fill; print(fill({count}))"
    session = server.run("shell", "-c", code).stdout.split()[-1]
    return [_case(name, session) for name in _LISTS]


def slowdowns(rounds: int) -> Iterator[tuple[str, float, float, bool]]:
    """Each list's name, its median in ms among many, that over its median among few, and
    whether TIMES is its target."""
    env = {"RAILWRIGHT_RATE_LIMITS": "off"}
    with running_server(env=env) as small, running_server(env=env) as large:
        pairs = [(small, _cases(small, FEW)), (large, _cases(large, MANY))]
        turns = [[medians_ms(*pair, 1) for pair in pairs] for _ in range(-(-rounds // 4))]
    for name, (_, _, bound) in _LISTS.items():
        few_ms, many_ms = (median(turn[side][name] for turn in turns) for side in (0, 1))
        yield name, many_ms, many_ms / few_ms, bound
