"""A first run. RAILWRIGHT_TEST_COMMAND names a `railwright` to try instead of the checkout's."""

import os
from http.client import HTTPConnection

import pytest
from django.conf import settings

from benchmarks.server import HOST, RAILWRIGHT, installation
from configurator import VERSION


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    installed = os.environ.get("RAILWRIGHT_TEST_COMMAND")
    with pytest.MonkeyPatch.context() as patch:
        patch.chdir(tmp_path_factory.mktemp("elsewhere"))
        command = [installed] if installed else RAILWRIGHT
        with installation(command=command, empty=True) as fresh, fresh.serve() as server:
            yield server


def get(server, path, language="en"):
    client = HTTPConnection(HOST, server.port, timeout=30)
    client.request("GET", path, headers={"Accept-Language": language})
    with client.getresponse() as response:
        answer = response.status, response.read()
    client.close()
    return answer


@pytest.mark.parametrize(
    "path",
    [
        "/livez",
        "/readyz",
        "/",
        "/configure/",
        "/api/v1/sliders/",
        "/api/v1/schema/",
        "/api/v1/docs/",
        "/admin/login/",
        "/static/admin/css/base.css",
    ],
)
def test_answers(server, path):
    assert get(server, path)[0] == 200, server.log()


def test_serves_every_static_file(server):
    root = settings.RESOURCES / "static"
    for file in root.rglob("[!.]*.*"):
        path = f"/static/{file.relative_to(root).as_posix()}"
        assert get(server, path) == (200, file.read_bytes())


def test_has_the_whole_catalogue(server, catalog):
    assert catalog.version.encode() in get(server, "/readyz")[1]


def test_speaks_italian(server):
    status, page = get(server, "/", "it")
    assert status == 200
    assert b'<html lang="it">' in page
    assert b">Catalogo<" in page


def test_prints_its_version(server):
    assert server.run("--version").stdout == f"{VERSION}\n"
