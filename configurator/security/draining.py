"""Many clients read no answer until they have sent everything, and would miss a 413."""

from collections.abc import Iterable, Iterator
from contextlib import suppress
from typing import Any
from wsgiref.types import InputStream, StartResponse, WSGIApplication, WSGIEnvironment

_CHUNK_BYTES = 100_000
_MOST_DRAINED_BYTES = 100_000_000


def drain_refused_bodies(application: WSGIApplication) -> WSGIApplication:
    def draining(environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        stream, status = environ["wsgi.input"], ""

        def noting(line: str, *more: Any) -> Any:
            nonlocal status
            status = line
            return start_response(line, *more)

        response = application(environ, noting)
        return _answer_then_drain(response, stream) if status.startswith("413") else response

    return draining


def _answer_then_drain(response: Iterable[bytes], stream: InputStream) -> Iterator[bytes]:
    try:
        yield from response
    finally:
        if close := getattr(response, "close", None):
            close()
    with suppress(OSError, RuntimeError):  # The client has read the answer and left.
        for _ in range(_MOST_DRAINED_BYTES // _CHUNK_BYTES):
            if not stream.read(_CHUNK_BYTES):
                break
