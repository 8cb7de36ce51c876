"""Receives a request's whole body before Django sees any of it.

A client that is slow to send then holds none of the worker's turns. A chunked body gets the
Content-Length without which Django would read it as empty.

There is no time-out. Granian's read cannot be interrupted, and to answer while another thread is
still in that read freezes the whole worker.
"""

from collections.abc import Iterable, Iterator
from contextlib import suppress
from tempfile import SpooledTemporaryFile
from wsgiref.types import InputStream, StartResponse, WSGIApplication, WSGIEnvironment

from configurator.security.sizes import most_bytes

INCOMPLETE = "railwright.body_incomplete"
_MOST_BYTES_IN_MEMORY = 250_000
_PIECE_BYTES = 64_000


def receive_bodies(application: WSGIApplication) -> WSGIApplication:
    def receiving(environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        declared = _declared_bytes(environ)
        if declared == 0:
            return application(environ, start_response)
        most = most_bytes(environ.get("CONTENT_TYPE", ""))
        if declared and declared > most:
            return application(environ, start_response)  # Which refuses it unread.
        with SpooledTemporaryFile(_MOST_BYTES_IN_MEMORY) as body:
            # One byte over the limit is enough to have a chunked body refused.
            for piece in _pieces(environ["wsgi.input"], declared or most + 1):
                body.write(piece)
            environ[INCOMPLETE] = body.tell() < (declared or 0)
            environ.update({"wsgi.input": body, "CONTENT_LENGTH": str(body.tell())})
            body.seek(0)
            return application(environ, start_response)

    return receiving


def _pieces(stream: InputStream, left: int) -> Iterator[bytes]:
    with suppress(OSError, RuntimeError):  # The client has left.
        while left and (piece := stream.read(min(left, _PIECE_BYTES))):
            left -= len(piece)
            yield piece


def _declared_bytes(environ: WSGIEnvironment) -> int | None:
    """None for a chunked body."""
    length = str(environ.get("CONTENT_LENGTH", ""))
    if length.isdecimal():
        return int(length[:20])
    return None if "HTTP_TRANSFER_ENCODING" in environ else 0
