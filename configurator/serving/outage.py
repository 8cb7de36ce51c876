"""Tells a database that is away from a fault in the program, and keeps the log short meanwhile."""

import errno
import logging
import sqlite3
import time

import psycopg
from django.db import Error

RETRY_AFTER_S = 5
_REPORT_EVERY_S = 10
# Connection lost; out of disk, memory or connections; shutting down or starting; a standby.
_POSTGRESQL_STATES = ("08", "53", "57P", "25006")
_SQLITE_CODES = (
    sqlite3.SQLITE_BUSY,
    sqlite3.SQLITE_CANTOPEN,
    sqlite3.SQLITE_FULL,
    sqlite3.SQLITE_IOERR,
)

logger = logging.getLogger(__name__)
_next_report = 0.0


def is_outage(error: BaseException | None) -> bool:
    cause = error.__cause__ if isinstance(error, Error) else None
    if isinstance(cause, psycopg.Error) and cause.sqlstate:
        return cause.sqlstate.startswith(_POSTGRESQL_STATES)
    if isinstance(cause, sqlite3.Error):
        return getattr(cause, "sqlite_errorcode", 0) & 0xFF in _SQLITE_CODES
    return isinstance(cause, psycopg.OperationalError)


def is_out_of_room(error: BaseException | None) -> bool:
    """`tempfile` takes a folder that is full from the start for one that is not there."""
    if not isinstance(error, OSError):
        return False
    return error.errno in (errno.ENOSPC, errno.EDQUOT) or "No usable temporary" in str(error)


def report(error: BaseException | None) -> None:
    global _next_report  # noqa: PLW0603
    if (now := time.monotonic()) >= _next_report:
        _next_report = now + _REPORT_EVERY_S
        logger.warning("The database is unavailable: %s", str(error).partition("\n")[0])


class Quiet(logging.Filter):
    """Replaces an outage's tracebacks and its line for each 503 with an occasional report."""

    def filter(self, record: logging.LogRecord) -> bool:
        error = record.exc_info[1] if record.exc_info else None
        if is_outage(error):
            report(error)
            return False
        return getattr(record, "status_code", None) != 503
