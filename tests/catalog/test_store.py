import os
import threading
import time

import pytest
from django.db import OperationalError, transaction

from catalog import loading, models, store
from catalog.importing import import_catalog
from tests.catalog.sample_catalog import Sample


@pytest.fixture
def sample(tmp_path):
    return Sample(tmp_path)


@pytest.fixture
def cold(monkeypatch):
    monkeypatch.setattr(store, "_snapshot", None)


@pytest.fixture
def watching(transactional_db, monkeypatch):
    monkeypatch.setattr(store, "POLL_SECONDS", 0.02)
    monkeypatch.setattr(store, "_watcher", None)
    yield store.watch
    store._watcher.stop()


def import_elsewhere(directory):
    """Import as another process would, without telling this one."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(transaction, "on_commit", lambda *args, **kwargs: None)
        return import_catalog(directory)


def eventually(condition):
    deadline = time.monotonic() + 10
    while not condition() and time.monotonic() < deadline:
        time.sleep(0.01)
    return condition()


def watchers():
    return [thread for thread in threading.enumerate() if isinstance(thread, store.Watcher)]


def test_without_an_import_the_catalogue_is_missing(db, cold):
    with pytest.raises(store.CatalogMissing, match="import_catalog"):
        store.current()


def test_a_warm_store_makes_no_queries(db, cold, sample, django_assert_num_queries):
    imported = import_elsewhere(sample.path)
    first = store.current()
    with django_assert_num_queries(0):
        assert store.current() is first
    assert first.version == imported.version


def test_a_load_costs_one_query_per_table(db, sample, django_assert_num_queries):
    import_catalog(sample.path)
    with django_assert_num_queries(len(models.TABLES) + 3):
        loading.load_catalog()


def test_an_import_here_takes_effect_on_commit(transactional_db, catalog, sample):
    with transaction.atomic():
        imported = import_catalog(sample.path)
        assert store.current() is catalog
    assert store.current().version == imported.version


def test_an_import_that_is_rolled_back_takes_no_effect(transactional_db, catalog, sample):
    with transaction.atomic():
        import_catalog(sample.path)
        transaction.set_rollback(True)
    assert store.current() is catalog


def test_a_load_overtaken_by_an_import_is_wholly_new(db, sample, monkeypatch):
    import_catalog()
    fetch, imported = loading._fetch, []

    def fetch_during_an_import(table):
        if table is models.Option and not imported:
            imported.append(import_catalog(sample.path))
        return fetch(table)

    monkeypatch.setattr(loading, "_fetch", fetch_during_an_import)
    assert repr(loading.load_catalog()) == repr(imported[0])


def test_the_watcher_picks_up_an_import_made_elsewhere(watching, sample):
    watching()
    imported = import_elsewhere(sample.path)
    assert eventually(lambda: store.current().version == imported.version)


def test_the_watcher_outlasts_an_outage(watching, catalog, sample, monkeypatch, caplog):
    imported, attempts = import_elsewhere(sample.path), []

    def fail(_):
        attempts.append(1)
        raise OperationalError("connection refused")

    with monkeypatch.context() as outage:
        outage.setattr(store, "_is_stale", fail)
        watching()
        assert eventually(lambda: len(attempts) > 3)
        assert store.current() is catalog
    assert eventually(lambda: store.current().version == imported.version)
    assert len(caplog.records) == 1


def test_a_process_has_one_watcher(watching):
    others = watchers()
    watching()
    watching()
    assert [thread.daemon for thread in watchers() if thread not in others] == [True]


@pytest.mark.skipif(not hasattr(os, "fork"), reason="needs fork")
@pytest.mark.filterwarnings("ignore:.*fork:DeprecationWarning")
def test_a_fork_gets_its_own_watcher_and_free_locks(watching, monkeypatch):
    monkeypatch.setattr(store, "POLL_SECONDS", 60)
    watching()
    with store._loading:
        if (child := os.fork()) == 0:
            os._exit(0 if len(watchers()) == 1 and not store._loading.locked() else 1)
    assert os.waitpid(child, 0)[1] == 0
