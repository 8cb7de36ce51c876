"""The process's snapshot of the catalogue, and the thread that keeps it current."""

# ruff: noqa: PLW0603 (this module is the process's state)

import logging
import os
import threading
from collections.abc import Callable, Collection

from django.db import DEFAULT_DB_ALIAS, connection, connections

from catalog.loading import CatalogMissing, load_catalog
from catalog.models import CatalogVersion
from catalog.snapshot import Catalog

__all__ = ["CatalogMissing", "current", "install", "refresh", "sell_only", "watch"]

POLL_SECONDS = 1.0

logger = logging.getLogger(__name__)

_snapshot: Catalog | None = None
_on_sale: Collection[str] = ()
_watcher: "Watcher | None" = None
_also_refreshed: tuple[Callable[[], object], ...] = ()
# Held from load to install, so that a slow load never replaces a later one. Readers don't take it.
_loading = threading.Lock()
_starting = threading.Lock()


def current() -> Catalog:
    """The catalogue. Take it once per request: the next call may return a newer one."""
    return _snapshot or refresh()


def install(catalog: Catalog) -> None:
    global _snapshot
    _snapshot = catalog.selling(_on_sale)


def sell_only(line_ids: Collection[str]) -> None:
    """Holds for this snapshot and every later one. Without ids, all lines are on sale."""
    global _on_sale
    with _loading:
        _on_sale = line_ids
        if _snapshot is not None:
            install(_snapshot)


def refresh() -> Catalog:
    """Load the database's catalogue, unless the process has that version already."""
    with _loading:
        if _snapshot is None or _is_stale(_snapshot):
            install(load_catalog())
        assert _snapshot is not None
        return _snapshot


def _is_stale(catalog: Catalog) -> bool:
    stored = CatalogVersion.objects.first()
    return stored is not None and stored.version != catalog.version


def watch(*also: Callable[[], object]) -> None:
    """Follow other processes' imports from now on, here and in any fork of this process.

    `also` are called with each look, to keep other snapshots current.
    """
    global _watcher, _also_refreshed
    with _starting:
        _also_refreshed += also
        if _watcher is None:
            _watcher = Watcher()
            _watcher.start()


class Watcher(threading.Thread):
    def __init__(self) -> None:
        super().__init__(name="catalog-watcher", daemon=True)
        self._stopping = threading.Event()
        self._failing = False

    def run(self) -> None:
        _use_own_connection()
        while not self._stopping.wait(POLL_SECONDS):
            self._poll()
        connection.close()

    def stop(self) -> None:
        self._stopping.set()
        self.join()

    def _poll(self) -> None:
        try:
            for refresh_other in _also_refreshed:
                refresh_other()
            refresh()
        except CatalogMissing:
            pass
        except Exception:
            if not self._failing:
                logger.exception("Cannot check for a new catalogue; serving the last one")
            self._failing = True
        else:
            self._failing = False
        # A broken connection must be replaced, and an SQLite one must not be open across a fork.
        if self._failing or connection.vendor == "sqlite":
            connection.close()


def _use_own_connection() -> None:
    """Stay out of the pool: its slots are for requests, and a fork must not inherit it open."""
    own = connection.copy()
    options = own.settings_dict["OPTIONS"]
    options.pop("pool", None)
    if own.vendor == "postgresql":
        options.setdefault("connect_timeout", 5)
    connections[DEFAULT_DB_ALIAS] = own


def _after_fork() -> None:
    """A child has none of its parent's threads, but may have the locks they held."""
    global _loading, _starting, _watcher
    _loading, _starting = threading.Lock(), threading.Lock()
    if _watcher is not None:
        _watcher = None
        watch()


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_after_fork)
