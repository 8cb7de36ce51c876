import json
import os
import signal
import socket
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, closing
from http.client import HTTPConnection

import pytest

from benchmarks.server import HOST, Installation, free_port, installation
from configurator.serving.address import Address
from configurator.serving.workers import GRACE_S


@pytest.fixture(scope="module")
def shared():
    with installation({"RAILWRIGHT_ALLOWED_HOSTS": "rails.example, .shop.example"}) as shared:
        yield shared


@pytest.fixture(scope="module")
def server(shared):
    with shared.serve() as server:
        yield server


def ask(server, path, body=None, **headers):
    with closing(HTTPConnection(HOST, server.port, timeout=30)) as client:
        headers["Content-Type"] = "application/json"
        client.request("POST" if body else "GET", path, body, headers)
        response = client.getresponse()
        return response.status, response.read()


def refusal(shared, *arguments, **env):
    """The one line that a server which cannot start prints."""
    changed = Installation({**shared.env, **env})
    result = changed.run("serve", "--port", str(free_port()), *arguments, check=False)
    assert result.returncode == 1
    [line] = result.stderr.splitlines()
    return line


def eventually(condition):
    deadline = time.monotonic() + 30
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.05)


def test_prints_its_url(server):
    assert f"{server.url}/" in server.log()


def test_debug_is_off(server):
    status, body = ask(server, "/no-such-page/")
    assert status == 404
    assert b"URLconf" not in body


@pytest.mark.parametrize(
    ("host", "status"), [("rails.example", 200), ("eu.shop.example", 200), ("other.example", 400)]
)
def test_allowed_hosts(server, host, status):
    assert ask(server, "/livez", Host=host)[0] == status


def test_reads_a_chunked_body(server):
    chunks = iter([b" " * 200_000, b'{"code": ', b'"NSW28-4B-2Z"}'])
    status, body = ask(server, "/api/v1/codes/check/", chunks)
    assert (status, json.loads(body)["valid"]) == (200, True)


@pytest.mark.parametrize("stop", [signal.SIGTERM, signal.SIGINT])
def test_stops_cleanly_with_an_idle_client_connected(shared, stop):
    with (
        shared.serve("--workers", "2") as server,
        closing(HTTPConnection(HOST, server.port)) as client,
    ):
        client.request("GET", "/readyz")
        client.getresponse().read()
        eventually(lambda: len(server.workers()) >= 2)
        # A terminal sends Ctrl-C to the workers as well.
        for pid in [server.pid, *(server.workers() if stop == signal.SIGINT else ())]:
            os.kill(pid, stop)
        assert server.process.wait(GRACE_S - 1) == 0
        assert "Traceback" not in server.log()
        Address.resolve(HOST, server.port).require_free()


def test_workers_do_not_outlive_a_killed_server(shared):
    with shared.serve("--workers", "2") as server:
        server.process.kill()
        eventually(lambda: not Address.resolve(HOST, server.port).is_listening())


def test_a_dead_worker_is_replaced(shared):
    with shared.serve() as server:
        worker = max(server.workers())
        os.kill(worker, signal.SIGKILL)
        eventually(lambda: server.workers().keys() - {worker})
        eventually(Address.resolve(HOST, server.port).is_listening)
        assert ask(server, "/readyz")[0] == 200


def test_two_servers_start_at_once_on_an_empty_database():
    with installation(empty=True) as fresh, ExitStack() as stack, ThreadPoolExecutor() as pool:
        servers = list(pool.map(stack.enter_context, [fresh.serve(), fresh.serve()]))
        assert [ask(server, "/readyz")[0] for server in servers] == [200, 200]


def test_the_port_of_another_railwright_is_refused(shared, server):
    assert f"Port {server.port} is in use" in refusal(shared, "--port", str(server.port))


def test_an_unreachable_database(shared):
    with socket.socket() as not_listening:
        not_listening.bind((HOST, 0))
        url = f"postgresql://ann:hush@{HOST}:{not_listening.getsockname()[1]}/rails"
        line = refusal(shared, DATABASE_URL=url)
    assert "Cannot use the database rails" in line
    assert "hush" not in line


def test_a_bad_database_url(shared):
    assert "DATABASE_URL must look like" in refusal(shared, DATABASE_URL="rails.db")


def test_an_unwritable_data_folder(shared, tmp_path):
    (tmp_path / "file").touch()
    line = refusal(shared, RAILWRIGHT_DATA_DIR=str(tmp_path / "file" / "data"))
    assert "Cannot use the data folder" in line


@pytest.mark.parametrize(("option", "value"), [("--port", "70000"), ("--workers", "0")])
def test_an_option_out_of_range(shared, option, value):
    assert f"{option} must be" in refusal(shared, option, value)
