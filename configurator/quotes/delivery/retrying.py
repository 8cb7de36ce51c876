"""The loop that sends what is due, and tries it again until it goes.

It is safe in many processes at once. Only the loop's own thread uses the database.
"""

import threading
from collections.abc import Callable, Mapping
from concurrent.futures import FIRST_COMPLETED, Future, wait
from dataclasses import dataclass, field
from datetime import datetime, timedelta
from typing import Generic, TypeVar

from django.db.models import QuerySet
from django.utils import timezone

from configurator.quotes.models import Email, Webhook
from configurator.serving.background import delay_after, release_connection

_MOST_COUNTED = 32_767  # What the smaller column holds.

_Message = TypeVar("_Message", Email, Webhook)
_Failure = TypeVar("_Failure")


@dataclass(frozen=True)
class Channel(Generic[_Message, _Failure]):
    """What differs between mail and webhooks."""

    # The messages that may go once they are due.
    ready: Callable[[], QuerySet[_Message]]
    # None if it went. It must not use the database.
    attempt: Callable[[_Message], _Failure | None]
    # Given the number of attempts and the usual time of the next, the fields to store.
    after_failure: Callable[[_Failure, int, datetime], Mapping[str, object]]
    after_success: Mapping[str, object]
    # A sender that dies while it holds a message loses it to another after this long.
    lease: timedelta
    wake: threading.Event
    # How many go side by side. Retries get half, so that those that hang leave room for the rest.
    lanes: int = 1


@dataclass
class Sender(Generic[_Message, _Failure]):
    channel: Channel[_Message, _Failure]
    _under_way: dict[Future[_Failure | None], _Message] = field(default_factory=dict, init=False)

    def advance(self) -> int:
        """Starts what is due and notes what has ended. Returns how many went."""
        now, sent = timezone.now(), self._note_ended()
        while message := self._claim(now):
            release_connection()
            self._start(message)
            sent += self._note_ended()
        return sent

    def finish(self) -> int:
        """Advances until nothing is under way."""
        sent = self.advance()
        while self._under_way:
            release_connection()
            wait(self._under_way, return_when=FIRST_COMPLETED)
            sent += self.advance()
        return sent

    def _claim(self, now: datetime) -> _Message | None:
        """Its `due_at` becomes the end of the lease."""
        busy, lanes = self._under_way.values(), self.channel.lanes
        if len(busy) >= lanes:
            return None
        due = self.channel.ready().filter(due_at__lte=now).exclude(pk__in=[m.pk for m in busy])
        if sum(message.attempts > 0 for message in busy) >= lanes / 2:
            due = due.filter(attempts=0)
        while message := due.order_by("due_at", "pk").first():
            lease = timezone.now() + self.channel.lease
            if _row(message).filter(due_at=message.due_at).update(due_at=lease):
                message.due_at = lease
                return message
        return None

    def _start(self, message: _Message) -> None:
        outcome: Future[_Failure | None] = Future()

        def attempt() -> None:
            try:
                outcome.set_result(self.channel.attempt(message))
            except Exception as error:  # noqa: BLE001 - The loop raises it.
                outcome.set_exception(error)

        if self.channel.lanes == 1:
            attempt()
        else:
            outcome.add_done_callback(lambda _: self.channel.wake.set())
            # Not a pool's thread, for which a stopping server would wait.
            threading.Thread(target=attempt, name="delivery", daemon=True).start()
        self._under_way[outcome] = message

    def _note_ended(self) -> int:
        """An outcome is kept until the database has taken it."""
        sent = 0
        for outcome in [each for each in self._under_way if each.done()]:
            if error := outcome.exception():
                del self._under_way[outcome]
                raise error
            self._note(self._under_way[outcome], outcome.result())
            del self._under_way[outcome]
            sent += outcome.result() is None
        return sent

    def _note(self, message: _Message, failure: _Failure | None) -> None:
        now, attempts = timezone.now(), min(message.attempts + 1, _MOST_COUNTED)
        if failure is None:
            done = {"sent_at": now, "due_at": None, "last_error": "", **self.channel.after_success}
            _row(message).update(attempts=attempts, **done)
        else:
            fields = self.channel.after_failure(failure, attempts, now + delay_after(attempts))
            # Unless sales have meanwhile dropped it, or asked for it again.
            _row(message).filter(due_at=message.due_at).update(attempts=attempts, **fields)


def _row(message: _Message) -> QuerySet[_Message]:
    return type(message).objects.filter(pk=message.pk)
