"""Requests to a server on loopback, as a program or as a browser sends them."""

import json
import re
import ssl
import time
from collections.abc import Callable, Mapping
from contextlib import closing
from dataclasses import dataclass, field
from email.message import Message
from http.client import HTTPConnection, HTTPException, HTTPSConnection
from http.cookies import SimpleCookie
from typing import Any
from urllib.parse import urlencode

from benchmarks.server import HOST

TIMEOUT_S = 30
NO_REPLY = 0


@dataclass(frozen=True)
class Reply:
    status: int
    body: bytes = field(repr=False)
    headers: Message = field(repr=False)
    sent_at: float
    seconds: float

    @property
    def json(self) -> Any:
        return json.loads(self.body)

    @property
    def text(self) -> str:
        return self.body.decode(errors="replace")


def send(
    port: int,
    path: str,
    body: str | bytes | None = None,
    headers: Mapping[str, str] | None = None,
    tls: ssl.SSLContext | None = None,
) -> Reply:
    """A POST if there is a body. A refused or broken connection has the status NO_REPLY."""
    sent_at = time.monotonic()
    connection = (
        HTTPSConnection(HOST, port, timeout=TIMEOUT_S, context=tls)
        if tls
        else HTTPConnection(HOST, port, timeout=TIMEOUT_S)
    )
    try:
        with closing(connection):
            connection.request("GET" if body is None else "POST", path, body, headers or {})
            response = connection.getresponse()
            answer: tuple[int, bytes, Message] = response.status, response.read(), response.headers
    except (OSError, HTTPException):
        answer = NO_REPLY, b"", Message()
    return Reply(*answer, sent_at, time.monotonic() - sent_at)


def api(port: int, route: str, body: object = None, token: str = "", key: str = "") -> Reply:
    headers = {"Content-Type": "application/json"}
    headers |= {"Authorization": f"Bearer {token}"} if token else {}
    headers |= {"Idempotency-Key": key} if key else {}
    return send(port, f"/api/v1/{route}", None if body is None else json.dumps(body), headers)


class Browser:
    """Keeps cookies, and posts with the CSRF token of the last page that had one."""

    def __init__(self, port: int, headers: Mapping[str, str] | None = None) -> None:
        self.port, self.cookies, self._csrf = port, SimpleCookie(), ""
        self._headers = headers or {}

    def open(self, path: str, form: Mapping[str, str] | None = None) -> Reply:
        body = None if form is None else urlencode({"csrfmiddlewaretoken": self._csrf, **form})
        headers = {
            **self._headers,
            "Content-Type": "application/x-www-form-urlencoded",
            "Cookie": "; ".join(f"{name}={c.coded_value}" for name, c in self.cookies.items()),
        }
        reply = send(self.port, path, body, headers)
        for cookie in reply.headers.get_all("Set-Cookie", []):
            self.cookies.load(cookie)
        if found := re.search(r'name="csrfmiddlewaretoken" value="(\w+)"', reply.text):
            self._csrf = found[1]
        return reply


def wait_until(holds: Callable[[], bool], what: str, most_s: float = 60) -> float:
    """Returns the seconds that it took."""
    started = time.monotonic()
    while not holds():
        if time.monotonic() - started > most_s:
            raise TimeoutError(f"Waited {most_s:.0f} s for {what}.")
        time.sleep(0.05)
    return time.monotonic() - started


def latency(replies: list[Reply]) -> str:
    times_ms = sorted(reply.seconds * 1000 for reply in replies) or [0]
    return f"median {times_ms[len(times_ms) // 2]:.0f} ms, longest {times_ms[-1]:.0f} ms"
