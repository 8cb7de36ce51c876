import gc
import json
import weakref
from contextlib import closing
from http.client import HTTPConnection

import pytest

from benchmarks.server import HOST, RAILWRIGHT, UNREACHABLE_LIMITS, installation
from configurator.serving.receiving import RECEIVED_BYTES
from configurator.serving.sweeping import sweep_by_size

MEGABYTE = 1_000_000


class Request:
    def __init__(self):
        self.cycle = self


@pytest.fixture(autouse=True)
def only_our_collections():
    gc.disable()
    yield
    gc.enable()


def most_left_over(requests, environ, answered=0, meanwhile=lambda: None):
    alive, counts = weakref.WeakSet(), []

    def application(environ, start_response):
        alive.add(request := Request())
        meanwhile()
        del request
        return [bytes(answered)]

    swept = sweep_by_size(application)
    for _ in range(requests):
        assert swept(environ, None) == [bytes(answered)]
        counts.append(len(alive))
    return max(counts)


@pytest.mark.parametrize(
    ("environ", "answered"),
    [({RECEIVED_BYTES: MEGABYTE}, 0), ({"QUERY_STRING": "x" * MEGABYTE}, 0), ({}, MEGABYTE)],
    ids=["body", "address", "answer"],
)
def test_two_megabytes_of_finished_requests_wait_at_most(environ, answered):
    assert most_left_over(12, environ, answered) == 2


def test_a_body_that_was_refused_unread_costs_no_sweep():
    assert most_left_over(3, {"CONTENT_LENGTH": str(50 * MEGABYTE)}) == 3


def test_requests_that_another_threads_sweep_has_aged_are_freed_too():
    assert most_left_over(8, {RECEIVED_BYTES: 4 * MEGABYTE}, meanwhile=lambda: gc.collect(1)) == 5


def test_large_requests_do_not_pile_up_in_a_worker():
    body = json.dumps({"code": "x" * 2 * MEGABYTE})
    with (
        installation(UNREACHABLE_LIMITS, command=RAILWRIGHT) as site,
        site.serve() as server,
        closing(HTTPConnection(HOST, server.port)) as client,
    ):
        held_mb = []
        for count in (2, 20):
            for _ in range(count):
                client.request(
                    "POST", "/api/v1/codes/check/", body, {"Content-Type": "application/json"}
                )
                response = client.getresponse()
                assert (response.status, b"code" in response.read()) == (400, True)
            held_mb.append(max(server.workers().values()))
    assert held_mb[1] - held_mb[0] < 40  # What the bodies alone weigh.
