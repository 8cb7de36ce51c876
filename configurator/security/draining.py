"""Many clients read no answer until they have sent everything, and would miss a 413."""

from collections.abc import Iterable, Iterator
from contextlib import closing, suppress
from typing import Any
from wsgiref.types import InputStream, StartResponse, WSGIApplication, WSGIEnvironment

_CHUNK_BYTES = 100_000
_MOST_DRAINED_BYTES = 100_000_000


def drain_refused_bodies(application: WSGIApplication) -> WSGIApplication:
    def draining(environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        stream = environ["wsgi.input"]
        response = application(environ, start_response)
        if getattr(response, "status_code", None) == 413:
            return _answer_then_drain(response, stream)
        return response

    return draining


def _answer_then_drain(response: Any, stream: InputStream) -> Iterator[bytes]:
    with closing(response):
        yield from response
    with suppress(OSError, RuntimeError):  # The client has read the answer and left.
        for _ in range(_MOST_DRAINED_BYTES // _CHUNK_BYTES):
            if not stream.read(_CHUNK_BYTES):
                break
