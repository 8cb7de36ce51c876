import os
import shlex
import socket
import subprocess
import sys
from tempfile import TemporaryDirectory

import pytest

from benchmarks.server import SHARED_FOLDER, STAND_IN
from catalog import store
from catalog.importing import read_catalog
from configurator.quotes.site import store as site_store
from configurator.quotes.site.values import Site
from tests import preloaded

os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # For the workers, as `railwright` does.
SLOW_FIRST = (
    "browser",
    "axis",  # Meanwhile the first browser test prepares the database that servers start from.
    "service",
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


def pytest_configure(config):
    if SHARED_FOLDER not in os.environ:
        folder = TemporaryDirectory(prefix="railwright-ready-")
        config.add_cleanup(folder.cleanup)
        os.environ[SHARED_FOLDER] = folder.name
        if preloaded.IS_POSSIBLE:
            _start_preloading(config, f"{folder.name}/socket")


def _start_preloading(config, address):
    env = os.environ | {"DJANGO_SETTINGS_MODULE": "configurator.settings", "DATABASE_URL": ""}
    with socket.socket(socket.AF_UNIX) as listener:
        listener.bind(address)
        listener.listen()
        host = subprocess.Popen(
            [sys.executable, "-m", preloaded.__name__], stdin=listener, env=env, cwd=config.rootpath
        )
    config.add_cleanup(host.wait)
    config.add_cleanup(host.terminate)
    os.environ[STAND_IN] = shlex.join([sys.executable, "-IS", preloaded.__file__, address])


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


@pytest.fixture
def without_system_fonts(monkeypatch, settings):
    """A server that has only the fonts inside typst."""
    import typst  # noqa: PLC0415

    compiler = typst.Compiler(
        root=settings.RESOURCES / "templates" / "pdf", ignore_system_fonts=True
    )
    monkeypatch.setattr("configurator.documents.pdf.typeset._compiler", lambda: compiler)
