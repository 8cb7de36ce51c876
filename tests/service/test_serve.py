import json
import os
import signal
import socket
import sys
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, closing
from dataclasses import replace
from http.client import HTTPConnection

import pytest

from benchmarks.server import (
    HOST,
    RAILWRIGHT,
    Installation,
    free_port,
    installation,
    running_server,
)
from configurator.management.commands.serve import advice
from configurator.serving.address import Address
from configurator.serving.workers import GRACE_S, _Server
from drills.stalls import HALF_SENT, stalled


@pytest.fixture
def _with_terminal():
    """Servers inherit an ignored SIGHUP, as when the tests themselves run under nohup."""
    before = signal.signal(signal.SIGHUP, signal.SIG_DFL)
    yield
    signal.signal(signal.SIGHUP, before)


@pytest.fixture(scope="module")
def shared():
    with installation(command=RAILWRIGHT) as shared:
        yield shared


@pytest.fixture(scope="module")
def server():
    hosts = {"RAILWRIGHT_ALLOWED_HOSTS": "rails.example, .shop.example"}
    with running_server(env=hosts) as server:
        yield server


def ask(server, path, body=None, **headers):
    with closing(HTTPConnection(HOST, server.port, timeout=30)) as client:
        headers["Content-Type"] = "application/json"
        client.request("POST" if body else "GET", path, body, headers)
        response = client.getresponse()
        return response.status, response.read()


def refusal(shared, *arguments, **env):
    """The one line that a server which cannot start prints."""
    changed = replace(shared, env={**shared.env, **env})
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


@pytest.mark.parametrize("kind", HALF_SENT)
def test_half_sent_requests_hold_up_nobody_else(server, kind):
    with stalled(server.port, HALF_SENT[kind], 12):
        for _ in range(3):
            assert ask(server, "/livez")[0] == 200
            assert ask(server, "/api/v1/codes/check/", '{"code": "NSW28-4B-2Z"}')[0] == 200


def test_a_half_sent_request_can_be_finished(server):
    with stalled(server.port, HALF_SENT["plain"], 1) as [link]:
        assert ask(server, "/livez")[0] == 200
        link.sendall(
            b'"code": "NSW28-4B-2Z", "stroke_mm": 2000, "loads": {"radial_n": 9}}'.ljust(99)
        )
        assert link.recv(12) == b"HTTP/1.1 200"


def test_a_request_that_is_cut_short_is_not_acted_on(server):
    with stalled(server.port, HALF_SENT["plain"] + b"}", 1) as [link]:
        link.shutdown(socket.SHUT_WR)
        answer = link.makefile("rb").read()
    assert answer.startswith(b"HTTP/1.1 400")
    assert b"request-incomplete" in answer


def test_a_start_on_loopback_gives_no_warning(server):
    assert "is serving at" in server.log().splitlines()[0]


@pytest.mark.parametrize(
    ("ip", "proxies", "advised"), [("0.0.0.0", 0, True), ("0.0.0.0", 1, False), ("::1", 0, False)]
)
def test_a_public_address_is_advised_to_have_a_proxy(settings, ip, proxies, advised):
    settings.TRUSTED_PROXIES = proxies
    assert ("buffering proxy" in " ".join(advice(Address(ip, ip, 8000)))) == advised


def test_a_mail_server_without_a_sender_is_pointed_out(settings):
    settings.EMAIL_HOST = HOST
    [line] = advice(Address(HOST, HOST, 8000))
    assert "RAILWRIGHT_MAIL_FROM" in line


def test_under_nohup_it_outlives_its_terminal(shared):
    with Installation(shared.env, ("nohup", *shared.command)).serve() as server:
        workers = server.workers().keys()
        for pid in (server.pid, *workers):
            os.kill(pid, signal.SIGHUP)
        assert {ask(server, "/readyz")[0] for _ in range(50)} == {200}
        assert server.workers().keys() == workers


@pytest.mark.parametrize("stop", [signal.SIGTERM, signal.SIGINT, signal.SIGHUP])
@pytest.mark.usefixtures("_with_terminal")
def test_stops_cleanly_with_an_idle_client_connected(shared, stop):
    with (
        shared.serve("--workers", "2") as server,
        closing(HTTPConnection(HOST, server.port)) as client,
    ):
        client.request("GET", "/readyz")
        client.getresponse().read()
        eventually(lambda: len(server.workers()) >= 2)
        # A terminal sends its signals to the workers as well.
        for pid in [server.pid, *(server.workers() if stop != signal.SIGTERM else ())]:
            os.kill(pid, stop)
        assert server.process.wait(GRACE_S - 1) == 0
        assert "Traceback" not in server.log()
        Address.resolve(HOST, server.port).require_free()


def test_a_second_signal_during_the_first_does_not_hang_the_server():
    """`make` passes on a signal that its whole process group has just had."""
    server = object.__new__(_Server)
    server.main_loop_interrupt = threading.Event()
    with ThreadPoolExecutor() as pool, server.main_loop_interrupt._cond:
        pool.submit(server.signal_handler_interrupt).result(timeout=GRACE_S)
    assert server.interrupt_signal
    assert server.main_loop_interrupt.wait(GRACE_S)


def test_workers_do_not_outlive_a_killed_server(shared):
    with shared.serve("--workers", "2") as server:
        server.process.kill()
        eventually(lambda: not Address.resolve(HOST, server.port).is_listening())


def test_a_dead_worker_is_replaced_however_often_it_dies(shared):
    with shared.serve() as server:
        dead = set()
        for _ in range(7):
            dead.add(worker := max(server.workers().keys() - dead))
            os.kill(worker, signal.SIGKILL)
            eventually(lambda: server.workers().keys() - dead)
        eventually(Address.resolve(HOST, server.port).is_listening)
        assert ask(server, "/readyz")[0] == 200


def test_a_worker_that_cannot_start_stops_the_server(shared):
    broken = "import sys; sys.modules['configurator.wsgi'] = None; import configurator.cli as c"
    failing = replace(shared, command=(sys.executable, "-c", f"{broken}; c.main()"))
    result = failing.run("serve", "--port", str(free_port()), check=False)
    assert (result.returncode, result.stderr.count("Unexpected exit from worker")) == (1, 6)


def test_two_servers_start_at_once_on_an_empty_database():
    with installation(empty=True) as fresh, ExitStack() as stack, ThreadPoolExecutor() as pool:
        servers = list(pool.map(stack.enter_context, [fresh.serve(), fresh.serve()]))
        assert [ask(server, "/readyz")[0] for server in servers] == [200, 200]


def test_the_port_of_another_railwright_is_refused(server):
    line = refusal(server.installation, "--port", str(server.port))
    assert f"Port {server.port} is in use" in line


def test_an_unreachable_database(server):
    with socket.socket() as not_listening:
        not_listening.bind((HOST, 0))
        url = f"postgresql://ann:hush@{HOST}:{not_listening.getsockname()[1]}/rails"
        line = refusal(server.installation, DATABASE_URL=url)
    assert "Cannot use the database rails" in line
    assert "hush" not in line


def test_a_bad_sender(shared):
    assert "RAILWRIGHT_MAIL_FROM must be" in refusal(shared, RAILWRIGHT_MAIL_FROM="Example Rails")


def test_a_bad_database_url(shared):
    assert "DATABASE_URL must look like" in refusal(shared, DATABASE_URL="rails.db")


def test_an_unwritable_data_folder(shared, tmp_path):
    (tmp_path / "file").touch()
    line = refusal(shared, RAILWRIGHT_DATA_DIR=str(tmp_path / "file" / "data"))
    assert "Cannot use the data folder" in line


@pytest.mark.parametrize(("option", "value"), [("--port", "70000"), ("--workers", "0")])
def test_an_option_out_of_range(server, option, value):
    assert f"{option} must be" in refusal(server.installation, option, value)
