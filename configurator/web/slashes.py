"""Adding an address's closing slash."""

from django.http import HttpResponsePermanentRedirect
from django.middleware.common import CommonMiddleware


class _SameMethodRedirect(HttpResponsePermanentRedirect):
    status_code = 308


class ClosingSlashMiddleware(CommonMiddleware):
    """After Django's own 301, a client would repeat its POST as a GET without the body."""

    response_redirect_class = _SameMethodRedirect
