"""Lets a few requests at a time into Django, however many threads the server has."""

from collections import Counter, deque
from collections.abc import Callable, Iterable
from threading import Lock
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment

from configurator.environment import THREADS_PER_WORKER

PROBES = ("/livez", "/readyz")
CROWDED = "railwright.crowded"
_TURNS_OF_A_CLIENT = THREADS_PER_WORKER // 2
_MOST_WAITING_OF_A_CLIENT = 256  # A quarter of a worker's connections.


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


class _Lanes:
    """Each client queues by itself first, so that it never has more than its share of the turns."""

    def __init__(self) -> None:
        self._lanes: dict[str, _Turns] = {}
        self._present, self._guard = Counter[str](), Lock()

    def join(self, client: str) -> _Turns | None:
        """None if its queue is full."""
        with self._guard:
            if not (present := self._present[client]):
                self._lanes[client] = _Turns(_TURNS_OF_A_CLIENT)
            elif present >= _TURNS_OF_A_CLIENT + _MOST_WAITING_OF_A_CLIENT:
                return None
            self._present[client] = present + 1
            return self._lanes[client]

    def leave(self, client: str) -> None:
        with self._guard:
            self._present[client] -= 1
            if not self._present[client]:
                self._present.pop(client)
                del self._lanes[client]


def take_turns(
    application: WSGIApplication,
    limited_client: Callable[[WSGIEnvironment], str | None] = lambda _: None,
) -> WSGIApplication:
    turns, lanes = _Turns(THREADS_PER_WORKER), _Lanes()

    def answer(environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        # The whole answer is made here, so that a client that is slow to read holds no turn.
        response = application(environ, start_response)
        try:
            return [b"".join(response)]
        finally:
            if close := getattr(response, "close", None):
                close()  # Django gives its database connection back.

    def in_turn(environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        path = environ.get("PATH_INFO")
        if path == "/livez" and environ["REQUEST_METHOD"] in ("GET", "HEAD"):
            return answer(environ, start_response)  # A busy worker must not pass for a dead one.
        client = None if path in PROBES else limited_client(environ)
        if client and (lane := lanes.join(client)):
            try:
                with lane, turns:
                    return answer(environ, start_response)
            finally:
                lanes.leave(client)
        environ[CROWDED] = bool(client)  # The rate limits then refuse it.
        with turns:
            return answer(environ, start_response)

    return in_turn
