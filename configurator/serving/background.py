"""Work that each process does on a thread of its own, and how long to wait after a failure."""

import logging
import threading
from collections.abc import Callable
from datetime import timedelta

from django.db import connection

_FIRST_DELAY = timedelta(seconds=5)
_LONGEST_DELAY = timedelta(hours=1)

logger = logging.getLogger(__name__)


def delay_after(attempts: int) -> timedelta:
    delay: timedelta = _FIRST_DELAY * 2 ** min(attempts - 1, 12)
    return min(delay, _LONGEST_DELAY)


def release_connection() -> None:
    """Back to the pool, however long another server takes."""
    if not connection.in_atomic_block:
        connection.close()


def repeat(name: str, work: Callable[[], object], wake: threading.Event, seconds: float) -> None:
    """Every so many seconds, and whenever `wake` is set."""

    def forever() -> None:
        failing = False
        while True:
            wake.wait(seconds)
            wake.clear()
            try:
                work()
                failing = False
            except Exception:
                if not failing:
                    logger.exception("Cannot read the %s; will keep trying", name)
                failing = True
            finally:
                connection.close()

    threading.Thread(target=forever, name=name, daemon=True).start()
