"""Django reads a body without Content-Length as empty, and many HTTP clients stream JSON so."""

from collections.abc import Iterable
from io import BytesIO
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment

from django.conf import settings

_TOO_LONG = b"A body of this size needs a Content-Length header.\n"


def accept_chunked_bodies(application: WSGIApplication) -> WSGIApplication:
    limit = settings.DATA_UPLOAD_MAX_MEMORY_SIZE

    def buffered(environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        if "HTTP_TRANSFER_ENCODING" in environ and not environ.get("CONTENT_LENGTH"):
            body = environ["wsgi.input"].read(limit + 1)
            if len(body) > limit:
                start_response("411 Length Required", [("Content-Type", "text/plain")])
                return [_TOO_LONG]
            environ.update({"wsgi.input": BytesIO(body), "CONTENT_LENGTH": str(len(body))})
        return application(environ, start_response)

    return buffered
