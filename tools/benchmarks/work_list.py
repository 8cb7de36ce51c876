"""How much slower the work list is with 100,000 quotes than with 1,000."""

from collections.abc import Iterator
from statistics import median

from benchmarks.case import Case, Request
from benchmarks.measure import medians_ms
from benchmarks.server import UNREACHABLE_LIMITS, Server, running_server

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
    "a past period": ("since=2020-01-02&until=2020-01-31", 25, True),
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
        per_round=1,
    )


def _cases(server: Server, count: int) -> list[Case]:
    code = f"from benchmarks.quote_rows import fill; print(fill({count}))"
    session = server.run("shell", "-c", code).stdout.split()[-1]
    return [_case(name, session) for name in _LISTS]


def slowdowns(rounds: int) -> Iterator[tuple[str, float, float, bool]]:
    """Each list's name, its median in ms among many, that over its median among few, and
    whether TIMES is its target."""
    with (
        running_server(env=UNREACHABLE_LIMITS) as small,
        running_server(env=UNREACHABLE_LIMITS) as large,
    ):
        for few, many in zip(_cases(small, FEW), _cases(large, MANY), strict=True):
            # The two take turns, so that a busy moment on the machine slows both alike.
            turns = [
                (medians_ms(small, [few], 2)[few.name], medians_ms(large, [many], 2)[many.name])
                for _ in range(-(-rounds // 2))
            ]
            few_ms, many_ms = (median(samples) for samples in zip(*turns, strict=True))
            yield many.name, many_ms, many_ms / few_ms, _LISTS[many.name][2]
