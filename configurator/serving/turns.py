"""Lets a few requests at a time into Django, however many threads the server has."""

from collections import deque
from collections.abc import Iterable
from threading import Lock
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment

from configurator.environment import THREADS_PER_WORKER


class _Turns:
    """A semaphore that serves in order. Python's own lets newcomers overtake those who wait."""

    def __init__(self, count: int) -> None:
        self._free, self._guard = count, Lock()
        self._waiting: deque[Lock] = deque()

    def __enter__(self) -> None:
        with self._guard:
            if self._free:
                self._free -= 1
                return
            called = Lock()
            called.acquire()
            self._waiting.append(called)
        called.acquire()

    def __exit__(self, *error: object) -> None:
        with self._guard:
            if self._waiting:
                self._waiting.popleft().release()
            else:
                self._free += 1


def take_turns(application: WSGIApplication) -> WSGIApplication:
    turns = _Turns(THREADS_PER_WORKER)

    def in_turn(environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        # The whole answer is made here, so that a client that is slow to read holds no turn.
        with turns:
            response = application(environ, start_response)
            try:
                return [b"".join(response)]
            finally:
                if close := getattr(response, "close", None):
                    close()  # Django gives its database connection back.

    return in_turn
