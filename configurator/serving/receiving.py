"""Receives a request's whole body before Django sees any of it.

A client that is slow to send then holds none of the worker's turns. A chunked body gets the
Content-Length without which Django would read it as empty.

Granian ends a chunked body that broke off just as it ends a whole one, so only the body's own last
bytes tell them apart. A form without files has no such ending, and needs a Content-Length.

There is no time-out. Granian's read cannot be interrupted, and to answer while another thread is
still in that read freezes the whole worker.
"""

from collections.abc import Iterable, Iterator
from contextlib import suppress
from io import BytesIO
from tempfile import SpooledTemporaryFile
from typing import IO
from wsgiref.types import InputStream, StartResponse, WSGIApplication, WSGIEnvironment

from django.utils.http import parse_header_parameters

from configurator.security.sizes import most_bytes

INCOMPLETE = "railwright.body_incomplete"
UNMEASURED = "railwright.body_unmeasured"
NOT_STORED = "railwright.body_not_stored"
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
        # One byte over the limit is enough to have a chunked body refused.
        pieces = _pieces(environ["wsgi.input"], declared or most + 1)
        body = SpooledTemporaryFile(_MOST_BYTES_IN_MEMORY)  # noqa: SIM115 (closing can fail too)
        try:
            _store(environ, pieces, body, declared)
            return application(environ, start_response)
        finally:
            with suppress(OSError):
                body.close()

    return receiving


def _store(
    environ: WSGIEnvironment, pieces: Iterator[bytes], body: IO[bytes], declared: int | None
) -> None:
    try:
        for piece in pieces:
            body.write(piece)
        body.flush()
    except OSError as error:
        for _ in pieces:  # Many clients read no answer until they have sent everything.
            pass
        environ.update({NOT_STORED: error, "wsgi.input": BytesIO(), "CONTENT_LENGTH": "0"})
        return
    size = body.tell()
    if declared:
        environ[INCOMPLETE] = size < declared
    else:
        body.seek(max(0, size - _PIECE_BYTES))
        _check_ending(environ, body.read())
    environ.update({"wsgi.input": body, "CONTENT_LENGTH": str(size)})
    body.seek(0)


def _check_ending(environ: WSGIEnvironment, ending: bytes) -> None:
    """JSON that is cut anywhere but at its start does not parse."""
    media_type, parameters = parse_header_parameters(environ.get("CONTENT_TYPE", ""))
    if media_type == "multipart/form-data":
        last_line = f"\n--{parameters.get('boundary', '')}--".encode(errors="replace")
        environ[INCOMPLETE] = last_line not in b"\n" + ending
    elif media_type == "application/x-www-form-urlencoded":
        environ[UNMEASURED] = True
    elif media_type == "application/json":
        environ[INCOMPLETE] = not ending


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
