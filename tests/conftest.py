import gc
import os
from tempfile import TemporaryDirectory

import pytest

from benchmarks.server import SHARED_FOLDER
from catalog import store
from catalog.importing import read_catalog
from configurator.quotes.site import store as site_store
from configurator.quotes.site.values import Site

# With the whole suite in memory, the default threshold spends much of the run collecting.
gc.set_threshold(500_000)
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # As the `railwright` command does.
SLOW_FIRST = (
    "browser",
    "service",
    "axis",
    "quotes",
    "released",
    "sales",
    "api",
    "files",
    "drawings",
)


@pytest.fixture(scope="session")
def catalog():
    """The shipped catalogue, read straight from its fixtures."""
    return read_catalog()


@pytest.fixture(autouse=True)
def _installed_catalog(catalog):
    """Pages and the API read the snapshot, so their tests need no database."""
    site_store.install(Site())
    store.install(catalog)


def pytest_xdist_auto_num_workers():
    """One more than the cores, as browser and server tests spend much of their time waiting."""
    return (os.cpu_count() or 1) + 1


def pytest_configure(config):
    if SHARED_FOLDER not in os.environ:
        folder = TemporaryDirectory(prefix="railwright-ready-")
        config.add_cleanup(folder.cleanup)
        os.environ[SHARED_FOLDER] = folder.name


def pytest_collection_finish():
    gc.freeze()


@pytest.hookimpl(wrapper=True)
def pytest_collection_modifyitems(items):
    """A worker takes a whole file, and one takes all browser tests, so that they share servers.

    The slow folders start first, and the quick ones fill the end.
    """
    for item in items:
        folder = item.path.parent.name
        item.add_marker(pytest.mark.xdist_group(folder if folder == "browser" else _name(item)))
    yield
    items.sort(key=lambda item: (_rank(item), _name(item)))


def _name(item):
    return f"{item.path.parent.name}.{item.path.stem}"


def _rank(item):
    folder = item.path.parent.name
    return SLOW_FIRST.index(folder) if folder in SLOW_FIRST else len(SLOW_FIRST)
