"""Requests to a real server."""

import time
from contextlib import closing
from http.client import HTTPConnection

from benchmarks.server import HOST


def send(server, path, body=None, headers=None):
    with closing(HTTPConnection(HOST, server.port, timeout=30)) as client:
        client.request("GET" if body is None else "POST", path, body, headers or {})
        response = client.getresponse()
        response.body = response.read()
        return response


def eventually(condition):
    deadline = time.monotonic() + 30
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.05)
