from concurrent.futures import ThreadPoolExecutor
from threading import Barrier

import pytest

from configurator.environment import THREADS_PER_WORKER
from configurator.serving.turns import _Turns, take_turns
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
        assert list(pool.map(guarded, range(requests), range(requests))) == [[b"ab"]] * requests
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
    guarded = take_turns(lambda environ, start_response: [b"%d" % (1 // environ)])
    for _ in range(THREADS_PER_WORKER):
        with pytest.raises(ZeroDivisionError):
            guarded(0, None)
    assert guarded(1, None) == [b"1"]
