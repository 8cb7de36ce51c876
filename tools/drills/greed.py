"""One anonymous client sends the costliest requests as fast as it may, and others carry on."""

import os
import time
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from functools import partial
from itertools import count, cycle, islice
from pathlib import Path
from threading import Event
from urllib.parse import urlsplit

from benchmarks.case import Request, post_json
from benchmarks.cases import sizing
from benchmarks.server import Server
from drills.client import Browser, Reply, api, latency, send
from drills.costly import NEAR_MISSES, busiest_axis, costly_requests, largest_machine
from drills.findings import Findings
from drills.shop import CODE, SQLITE, link_path, new_site

MOST_WAIT_S, MOST_WORK_S, MOST_OF_A_CORE = 2, 2, 0.55
_CONNECTIONS, _OFFICE_PAGES, _LONGEST_FLOOD_S = 12, 600, 120
_QUOTE = "The PDF of a quote of 500 lines"
_MACHINE_ZIP = "The ZIP of the six stacked axes"
# These may take longer than MOST_WORK_S, and are only charged for.
_LONG = (NEAR_MISSES, _QUOTE, _MACHINE_ZIP)


def run(findings: Findings) -> None:
    settings = {"RAILWRIGHT_TRUSTED_PROXIES": "1", "RAILWRIGHT_WARM_UP": "on"}
    with new_site(SQLITE, True, **settings) as site, site.serve() as server:
        token = site.run("create_token", "ada").stdout.splitlines()[-1]
        requests = costly_requests() | _with_links(server, token)
        _each_alone(findings, server, requests)
        _preview(findings, server, requests[NEAR_MISSES])
        _office(findings, server)
        _flood(findings, server, list(requests.values()))
        findings.equal("Tracebacks logged", server.log().count("Traceback"), 0)


def _as(client: int) -> dict[str, str]:
    """The drill is the trusted proxy, and names its clients from the range for documentation."""
    return {"X-Forwarded-For": f"192.0.2.{client}"}


def _ask(server: Server, client: int, request: Request) -> Reply:
    return send(server.port, request.path, request.body, {**request.headers, **_as(client)})


def _worked_s(server: Server) -> float:
    """By the workers and their children, as Linux counts it."""
    stats = (Path(f"/proc/{pid}/stat").read_text() for pid in server.workers())
    ticks = sum(int(n) for stat in stats for n in stat.rpartition(")")[2].split()[11:15])
    return ticks / os.sysconf("SC_CLK_TCK")


def _measured(server: Server, ask: Callable[[], Reply]) -> tuple[Reply, float]:
    before_s = _worked_s(server)
    return ask(), _worked_s(server) - before_s


def _with_links(server: Server, token: str) -> dict[str, Request]:
    lines = [{"code": CODE, "quantity": n + 1, "note": f"Hall {n}"} for n in range(500)]
    customer = {"name": "Ada", "email": "ada@example.com"}
    quote = api(server.port, "quotes/", {"customer": customer, "lines": lines}, token).json
    hopeless = post_json("/api/v1/axis/select/", {"axis": busiest_axis(9000)})
    machine = _page_of(server, largest_machine())
    return {
        _QUOTE: Request("GET", f"{link_path(quote)}1/quote.pdf"),
        "The page of the busiest axis, with no recommendation": _page_of(server, hopeless),
        "The page of the six stacked axes": machine,
        _MACHINE_ZIP: Request("GET", machine.path.replace("/machine/", "/machine.zip", 1)),
    }


def _page_of(server: Server, request: Request) -> Request:
    page = urlsplit(_ask(server, 9, request).json["url"])
    return Request("GET", f"{page.path}?{page.query}")


def _each_alone(findings: Findings, server: Server, requests: dict[str, Request]) -> None:
    for client, (name, request) in enumerate(requests.items(), 10):
        reply, work_s = _measured(server, partial(_ask, server, client, request))
        holds = reply.status == 200 and (work_s < MOST_WORK_S or name in _LONG)
        findings.check(name, f"{reply.status} after {work_s:.2f} s of work", holds)


def _preview(findings: Findings, server: Server, upload: Request) -> None:
    browser = Browser(server.port, _as(4))
    browser.open("/basket/")
    rows = "\n".join((upload.body or b"").decode().splitlines()[3:-1])
    path = browser.open("/basket/", {"do": "preview", "pasted": rows}).headers["Location"]
    reply, work_s = _measured(server, partial(browser.open, path))
    holds = reply.status == 200 and work_s < 0.5
    findings.check("A view of that list's preview", f"{work_s:.2f} s of work", holds)


def _office(findings: Findings, server: Server) -> None:
    """As many entries as 30 people type in a minute, sent without a pause."""
    pages = map(sizing.CASES[0].request, range(_OFFICE_PAGES))
    before_s = _worked_s(server)
    with ThreadPoolExecutor(6) as pool:
        replies = list(pool.map(partial(_ask, server, 3), pages))
    findings.note(
        f"An office's {_OFFICE_PAGES} sizing pages", f"{_worked_s(server) - before_s:.1f} s"
    )
    findings.none("  refused", [reply.status for reply in replies if reply.status != 200])


@contextmanager
def _repeating(ask: Callable[[int], Reply]) -> Iterator[list[Reply]]:
    replies, done = list[Reply](), Event()

    def repeat() -> None:
        for serial in count():
            replies.append(ask(serial))
            if done.wait(0.5):
                return

    with ThreadPoolExecutor(1) as thread:
        asking = thread.submit(repeat)
        try:
            yield replies
        finally:
            done.set()
        asking.result()


def _flood(findings: Findings, server: Server, requests: list[Request]) -> None:
    started_s, before_s = time.monotonic(), _worked_s(server)

    def until_refused(first: int) -> Reply:
        for request in islice(cycle(requests), first, None):
            reply = _ask(server, 1, request)
            if reply.status == 429 or time.monotonic() - started_s > _LONGEST_FLOOD_S:
                break
        return reply

    with (
        _repeating(lambda serial: _ask(server, 2, sizing.CASES[0].request(serial))) as pages,
        _repeating(lambda _: _ask(server, 1, Request("GET", "/livez"))) as probes,
        ThreadPoolExecutor(_CONNECTIONS) as pool,
    ):
        statuses = {reply.status for reply in pool.map(until_refused, range(_CONNECTIONS))}
    work_s, took_s = _worked_s(server) - before_s, time.monotonic() - started_s
    findings.equal(f"The last answers on {_CONNECTIONS} greedy connections", statuses, {429})
    wait_s = int(_ask(server, 1, requests[0]).headers.get("Retry-After", 0))
    share = work_s / (took_s + wait_s)
    figure = f"{share:.2f}: {work_s:.0f} s of work in {took_s:.0f} s, then {wait_s} s refused"
    findings.check("Their share of a core", figure, share < MOST_OF_A_CORE)
    for label, replies in (("Another's sizing pages", pages), ("/livez", probes)):
        in_time = all(each.status == 200 and each.seconds < MOST_WAIT_S for each in replies)
        findings.check(f"{label} meanwhile", latency(replies), in_time)
