"""Times cases over one keep-alive connection."""

import time
from collections import defaultdict
from collections.abc import Iterator, Sequence
from contextlib import closing
from http.client import HTTPConnection
from itertools import count, islice
from statistics import median

from benchmarks.case import Case
from benchmarks.server import HOST, TIMEOUT_S, Server

WARM_UP_ROUNDS = 1
# By case. They go on from one measurement to the next, so no question is asked twice.
_serials: defaultdict[str, Iterator[int]] = defaultdict(count)


class WrongAnswer(Exception):
    pass


def medians_ms(server: Server, cases: Sequence[Case], rounds: int) -> dict[str, float]:
    """The cases take turns, so that a busy moment on the machine slows them all alike."""
    for case in cases:
        if case.prepare:
            case.prepare(server)
    samples: dict[str, list[float]] = {case.name: [] for case in cases}
    with closing(HTTPConnection(HOST, server.port, timeout=TIMEOUT_S)) as client:
        for number in range(WARM_UP_ROUNDS + rounds):
            for case in cases:
                times = round_ms(client, case)
                if number >= WARM_UP_ROUNDS:
                    samples[case.name] += times
    return {name: median(times) for name, times in samples.items()}


def round_ms(client: HTTPConnection, case: Case) -> list[float]:
    return [time_ms(client, case, serial) for serial in islice(_serials[case.name], case.per_round)]


def time_ms(client: HTTPConnection, case: Case, serial: int) -> float:
    request = case.request(serial)
    started = time.perf_counter()
    client.request(request.method, request.path, request.body, request.headers)
    response = client.getresponse()
    body = response.read()
    elapsed_ms = (time.perf_counter() - started) * 1000
    if response.status != case.status or not case.is_right(serial, body):
        raise WrongAnswer(f"{case.name}: {request} got {response.status} {body[:600]!r}")
    return elapsed_ms
