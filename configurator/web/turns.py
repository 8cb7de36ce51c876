"""Posts that change one session take turns, across processes, so that none overwrites another.

The lock is a row among the sessions. A transaction would hold up all of SQLite's writers while a
list is read.
"""

import hashlib
import time
from collections.abc import Callable
from datetime import timedelta
from functools import partial, wraps
from typing import Any

from django.conf import settings
from django.contrib.sessions.middleware import SessionMiddleware
from django.contrib.sessions.models import Session
from django.db import IntegrityError, transaction
from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse
from django.utils import timezone

from calculations.text import Text
from configurator.web.errors import error_page

_LEASE = timedelta(seconds=30)  # After which a dead process's turn is over.
_LONGEST_WAIT_S = 5.0
_PAUSE_S = 0.02
_View = Callable[..., HttpResponse]


def in_turn(view: _View) -> _View:
    @wraps(view)
    def waiting(request: HttpRequest, **arguments: Any) -> HttpResponse:
        session_key = request.COOKIES.get(settings.SESSION_COOKIE_NAME)
        if request.method != "POST" or not session_key:
            return view(request, **arguments)
        if (turn := _wait_for_turn(session_key)) is None:
            return _busy(request)
        try:
            # The session is read and saved within the turn, and not again after it.
            response: Any = SessionMiddleware(partial(view, **arguments))(request)
            request.session.modified = False
        finally:
            turn.delete()
        return response  # type: ignore[no-any-return]

    return waiting


def _wait_for_turn(session_key: str) -> QuerySet[Session] | None:
    name = "turn:" + hashlib.sha256(session_key.encode()).hexdigest()[:32]
    lock, deadline = Session.objects.filter(pk=name), time.monotonic() + _LONGEST_WAIT_S
    while time.monotonic() < deadline:
        now = timezone.now()
        if (held_until := lock.values_list("expire_date", flat=True).first()) is None:
            try:
                with transaction.atomic():
                    Session.objects.create(session_key=name, expire_date=now + _LEASE)
            except IntegrityError:
                continue
            return lock.filter(expire_date=now + _LEASE)
        if held_until < now:
            lock.filter(expire_date=held_until).delete()
        time.sleep(_PAUSE_S)
    return None


def _busy(request: HttpRequest) -> HttpResponse:
    remedy = Text(
        "Another change to your basket is still under way, so this one was not made. "
        "Reload this page in a few seconds to send it again."
    )
    response = error_page(request, 503, "basket-busy", Text("Back in a moment"), remedy)
    response["Retry-After"] = int(_LONGEST_WAIT_S)
    return response
