"""Clients stop half way through their requests, and others are served as before."""

import socket
import sys
import time
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, closing, contextmanager
from http.client import HTTPConnection
from statistics import median

from benchmarks.case import BASELINE, Case
from benchmarks.cases import codes, life
from benchmarks.server import HOST, UNREACHABLE_LIMITS, Installation, Server, installation
from drills.client import TIMEOUT_S, api, latency
from drills.findings import Findings
from drills.shop import LIFE, SQLITE

STALLED = 500
LEAST_SPEED = 0.8
_ROUNDS, _REQUESTS = 11, 96
_HEAD = b"POST /api/v1/life/ HTTP/1.1\r\nHost: localhost\r\nContent-Type: application/json\r\n"
HALF_SENT = {
    "plain": _HEAD + b"Content-Length: 100\r\n\r\n{",
    "chunked": _HEAD + b"Transfer-Encoding: chunked\r\n\r\n1\r\n{\r\n",
    "too large": _HEAD + b"Content-Length: 4000000\r\n\r\n{",
}


@contextmanager
def stalled(port: int, request: bytes, count: int) -> Iterator[list[socket.socket]]:
    with ExitStack() as stack:
        links = []
        for _ in range(count):
            links.append(stack.enter_context(socket.create_connection((HOST, port), TIMEOUT_S)))
            links[-1].sendall(request)
        yield links


def run(findings: Findings) -> None:
    with (
        installation(UNREACHABLE_LIMITS | {"DATABASE_URL": SQLITE}) as site,
        site.serve() as server,
    ):
        with Installation(site.env, (sys.executable, "-m", "drills.unguarded")).serve() as bare:
            for case in (BASELINE, codes.CASES[0], life.CASES[0]):
                for clients in (1, 16):
                    speed = median(
                        _seconds(bare, case, clients) / _seconds(server, case, clients)
                        for _ in range(_ROUNDS)
                    )
                    label = f"Speed with the guard over without: {case.name}, clients: {clients}"
                    findings.check(label, f"{speed:.2f}", speed >= LEAST_SPEED)
        for kind, request in HALF_SENT.items():
            with stalled(server.port, request, STALLED):
                replies = [api(server.port, "life/", LIFE) for _ in range(50)]
                label = f"Calculations beside {STALLED} half-sent POSTs, {kind}"
                findings.check(label, latency(replies), {r.status for r in replies} == {200})
                findings.note("  the worker's memory", f"{max(server.workers().values()):.0f} MB")
        findings.equal("Tracebacks logged", server.log().count("Traceback"), 0)


def _seconds(server: Server, case: Case, clients: int) -> float:
    def ask(_: int) -> None:
        with closing(HTTPConnection(HOST, server.port, timeout=TIMEOUT_S)) as client:
            for serial in range(_REQUESTS // clients):
                request = case.request(serial)
                client.request(request.method, request.path, request.body, request.headers)
                if not case.is_right(serial, client.getresponse().read()):
                    raise RuntimeError(f"A wrong answer to {request}")

    started = time.perf_counter()
    with ThreadPoolExecutor(clients) as pool:
        list(pool.map(ask, range(clients)))
    return time.perf_counter() - started
