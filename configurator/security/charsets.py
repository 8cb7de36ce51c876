"""Every request is read as UTF-8.

Django honours any codec that a Content-Type names, before any middleware runs. Some raise, and
UTF-7 can spell lone surrogates.
"""

import re
from collections.abc import Iterable
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment

_BOUNDARY = re.compile(r';\s*boundary=(?:"[^"\\;]*"|[^"\\;]*)', re.IGNORECASE)


def ignore_charsets(application: WSGIApplication) -> WSGIApplication:
    def plain(environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        if ";" in (content_type := environ.get("CONTENT_TYPE", "")):
            environ["CONTENT_TYPE"] = _without_charsets(content_type)
        return application(environ, start_response)

    return plain


def _without_charsets(content_type: str) -> str:
    media_type = content_type.partition(";")[0].strip().lower()
    boundary = _BOUNDARY.search(content_type)
    is_upload = media_type == "multipart/form-data"
    return media_type + boundary[0] if is_upload and boundary else media_type
