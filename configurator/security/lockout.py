"""The parts that django-axes leaves to the project."""

from typing import Any

from axes.backends import AxesStandaloneBackend
from django.conf import settings
from django.http import HttpRequest, HttpResponse

from calculations.text import Text
from configurator.web.errors import error_page


class LockoutBackend(AxesStandaloneBackend):
    def authenticate(self, request: HttpRequest | None, *args: Any, **credentials: Any) -> None:
        """Code that checks a password outside any request has no client to lock out."""
        if request is not None:
            super().authenticate(request, *args, **credentials)


def locked_out(request: HttpRequest, *details: object) -> HttpResponse:
    """The same page whether or not the user name exists."""
    wait_s = int(settings.AXES_COOLOFF_TIME.total_seconds())
    remedy = Text(
        "There were too many wrong passwords for this user name from your network. "
        "Try again in {minutes} min, or ask your administrator to unlock it now.",
        minutes=wait_s // 60,
    )
    response = error_page(request, 429, "locked-out", Text("This login is paused"), remedy)
    response["Retry-After"] = wait_s
    response["Cache-Control"] = "no-store"
    return response
