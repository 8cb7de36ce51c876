"""While the database is away, one thread waits for it and no request does."""

import logging
import threading
import time
from collections.abc import Callable, Mapping
from contextlib import closing
from typing import Any

import psycopg

from configurator.serving.postgresql.ping import ping

RETRY_S = 0.5

logger = logging.getLogger(__name__)


class Breaker:
    def __init__(self) -> None:
        self._tripped = threading.Lock()
        self._reason = "no answer"

    def require_closed(self) -> None:
        if self._tripped.locked():
            raise psycopg.OperationalError(self._reason)

    def trip(self, parameters: Mapping[str, Any], release_waiters: Callable[[], None]) -> None:
        if self._tripped.acquire(blocking=False):
            arguments = (parameters, release_waiters)
            threading.Thread(target=self._wait, args=arguments, name="breaker", daemon=True).start()

    def _wait(self, parameters: Mapping[str, Any], release_waiters: Callable[[], None]) -> None:
        started = time.monotonic()
        try:
            release_waiters()
            while not self._answers(parameters):
                time.sleep(RETRY_S)
            logger.warning("The database answers again after %.0f s", time.monotonic() - started)
        finally:
            self._tripped.release()

    def _answers(self, parameters: Mapping[str, Any]) -> bool:
        """It takes a query to know, since a pooler accepts logins while its database is down."""
        try:
            with closing(psycopg.connect(**parameters)) as connection:
                ping(connection.pgconn)
        except (psycopg.Error, TimeoutError) as error:
            self._reason = " ".join(str(error).partition("\n")[0].split())
            return False
        return True
