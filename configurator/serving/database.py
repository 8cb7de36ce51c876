"""Brings the database up to date before any worker starts."""

import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager

import psycopg
from django.core.management import CommandError, call_command
from django.db import Error, connection
from django.db.migrations.executor import MigrationExecutor

from catalog.importing import InvalidCatalogError, import_if_changed

_ADVISORY_LOCK = int.from_bytes(b"railwrig")
_SQLITE_WAIT_S = 600


def prepare() -> None:
    """Migrate and import, one server at a time."""
    with alone():
        # With nothing to do, migrating would still build every model again, and cost memory.
        executor = MigrationExecutor(connection)
        if executor.migration_plan(executor.loader.graph.leaf_nodes()):
            call_command("migrate", interactive=False, verbosity=0)
        import_if_changed()


@contextmanager
def alone() -> Iterator[None]:
    """Keeps other servers from starting meanwhile, and turns a failure into one line."""
    lock = _postgresql_lock if connection.vendor == "postgresql" else _sqlite_lock
    try:
        with lock():
            yield
    except InvalidCatalogError as error:
        raise CommandError(str(error)) from error
    except (Error, psycopg.Error, sqlite3.Error) as error:
        raise CommandError(_describe(error)) from error
    finally:
        _disconnect()


def _describe(error: Exception) -> str:
    reason = " ".join(str(error).partition("\n")[0].split())
    return f"Cannot use the database {connection.settings_dict['NAME']}: {reason}"


@contextmanager
def _postgresql_lock() -> Iterator[None]:
    # Outside the pool, which would report any failure to connect as a timeout.
    with psycopg.connect(**connection.get_connection_params(), autocommit=True) as holder:
        holder.execute("SELECT pg_advisory_lock(%s)", [_ADVISORY_LOCK])
        yield


@contextmanager
def _sqlite_lock() -> Iterator[None]:
    # An empty database beside the real one is a file lock that works on every platform.
    path = f"{connection.settings_dict['NAME']}.lock"
    with closing(sqlite3.connect(path, timeout=_SQLITE_WAIT_S)) as holder:
        holder.execute("BEGIN EXCLUSIVE")
        yield


def _disconnect() -> None:
    """Forked workers must inherit no connection, and no pool without its threads."""
    connection.close()
    if close_pool := getattr(connection, "close_pool", None):
        close_pool()
