import gc
import os

import pytest

from catalog import store
from catalog.importing import read_catalog

# With the whole suite in memory, the default threshold spends much of the run collecting.
gc.set_threshold(50_000)


@pytest.fixture(scope="session")
def catalog():
    """The shipped catalogue, read straight from its fixtures."""
    return read_catalog()


@pytest.fixture(autouse=True)
def _installed_catalog(catalog):
    """Pages and the API read the snapshot, so their tests need no database."""
    store.install(catalog)


def pytest_xdist_auto_num_workers():
    """One more than the cores, as browser and server tests spend much of their time waiting."""
    return (os.cpu_count() or 1) + 1
