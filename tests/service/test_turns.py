from concurrent.futures import ThreadPoolExecutor
from threading import Barrier, Event

import pytest

from configurator.environment import THREADS_PER_WORKER
from configurator.serving import turns as turns_module
from configurator.serving.turns import CROWDED, _Turns, take_turns
from drills.client import wait_until


def test_no_more_requests_hold_a_connection_than_the_pool_allows_for():
    at_work, counts, full = [], [], Barrier(THREADS_PER_WORKER, timeout=30)

    class Response(list):
        close = staticmethod(at_work.pop)

    def application(environ, start_response):
        at_work.append(environ)
        full.wait()
        counts.append(len(at_work))
        return Response([b"a", b"b"])

    guarded, requests = take_turns(application), 8 * THREADS_PER_WORKER
    with ThreadPoolExecutor(requests) as pool:
        assert (
            list(pool.map(guarded, [{} for _ in range(requests)], range(requests)))
            == [[b"ab"]] * requests
        )
    assert (max(counts), at_work) == (THREADS_PER_WORKER, [])


def test_nobody_overtakes_a_request_that_waits():
    turns, served = _Turns(1), []

    def serve(name):
        with turns:
            served.append(name)

    with ThreadPoolExecutor() as pool:
        with turns:
            pool.submit(serve, "waiting")
            wait_until(lambda: bool(turns._waiting), "the request to queue")
        serve("newcomer")
    assert served == ["waiting", "newcomer"]


def test_a_request_that_fails_gives_its_turn_back():
    guarded = take_turns(lambda environ, start_response: [b"%d" % (1 // environ["n"])])
    for _ in range(THREADS_PER_WORKER):
        with pytest.raises(ZeroDivisionError):
            guarded({"n": 0}, None)
    assert guarded({"n": 1}, None) == [b"1"]


class _Held:
    """An application that holds each request to /slow until it is let go."""

    def __init__(self):
        self.at_work, self.let_go = [], Event()
        self.guarded = take_turns(self, lambda environ: environ["client"])

    def __call__(self, environ, start_response):
        if environ["PATH_INFO"] == "/slow" and not environ.get(CROWDED):
            self.at_work.append(environ["client"])
            assert self.let_go.wait(30)
        return [b"crowded" if environ.get(CROWDED) else b"ok"]

    def ask(self, client, path="/slow"):
        return self.guarded({"client": client, "PATH_INFO": path, "REQUEST_METHOD": "GET"}, None)


def test_one_client_leaves_turns_for_others_and_cannot_queue_without_end(monkeypatch):
    monkeypatch.setattr(turns_module, "_MOST_WAITING_OF_A_CLIENT", 5)
    site = _Held()
    with ThreadPoolExecutor(10) as pool:
        asked = [pool.submit(site.ask, "greedy") for _ in range(10)]
        wait_until(lambda: sum(each.done() for each in asked) == 3, "three refusals")
        wait_until(lambda: len(site.at_work) == 2, "two at work")
        assert site.ask("other", "/") == site.ask("greedy", "/readyz") == [b"ok"]
        assert site.at_work == ["greedy"] * 2
        site.let_go.set()
    assert sorted(each.result() for each in asked) == [[b"crowded"]] * 3 + [[b"ok"]] * 7
    assert site.ask("greedy") == [b"ok"]


def test_the_unlimited_get_every_turn_and_livez_needs_none():
    site = _Held()
    with ThreadPoolExecutor(THREADS_PER_WORKER) as pool:
        for _ in range(THREADS_PER_WORKER):
            pool.submit(site.ask, None)
        wait_until(lambda: len(site.at_work) == THREADS_PER_WORKER, "all turns to be taken")
        assert site.ask(None, "/livez") == [b"ok"]
        site.let_go.set()
