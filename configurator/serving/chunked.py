"""Django reads a body without Content-Length as empty, and many HTTP clients stream JSON so."""

from collections.abc import Iterable
from io import BytesIO
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment

from configurator.security.sizes import most_bytes


def accept_chunked_bodies(application: WSGIApplication) -> WSGIApplication:
    def buffered(environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        if "HTTP_TRANSFER_ENCODING" in environ and not environ.get("CONTENT_LENGTH"):
            # One byte over the limit is enough to have the request refused.
            body = environ["wsgi.input"].read(most_bytes(environ.get("CONTENT_TYPE", "")) + 1)
            environ.update({"wsgi.input": BytesIO(body), "CONTENT_LENGTH": str(len(body))})
        return application(environ, start_response)

    return buffered
