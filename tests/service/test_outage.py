"""A real server whose PostgreSQL, a throwaway cluster, goes away."""

import logging
import os
import signal
import socket
import sqlite3
import subprocess
from concurrent.futures import ThreadPoolExecutor
from itertools import count

import psycopg
import pytest
from django.contrib.sessions.backends.db import SessionStore
from django.db import IntegrityError, OperationalError

from benchmarks.server import HOST
from configurator.serving.outage import Quiet, is_outage
from configurator.serving.postgresql import ping
from configurator.serving.postgresql.breaker import Breaker
from drills.client import Browser, api, send, wait_until
from drills.cluster import programs, throwaway_cluster
from drills.shop import CODE, LIFE, WITHOUT_DATABASE, Shop, is_clear_503, new_site

serials = count()


def wrapped(cause, kind=OperationalError):
    error = kind(str(cause))
    error.__cause__ = cause
    return error


def quotes_at_once(shop, port):
    with ThreadPoolExecutor(8) as pool:
        return list(pool.map(shop.request_quote, [port] * 8, [next(serials) for _ in range(8)]))


def resumes(shop, port):
    wait_until(lambda: send(port, "/readyz").status == 200, "the service to resume")
    return {reply.status for reply in quotes_at_once(shop, port)} == {201}


def processes_of(cluster):
    postmaster = int((cluster.folder / "data" / "postmaster.pid").read_text().split()[0])
    table = subprocess.check_output(["ps", "-A", "-o", "ppid=,pid="], text=True)
    rows = (map(int, line.split()) for line in table.splitlines())
    return [postmaster, *(pid for parent, pid in rows if parent == postmaster)]


@pytest.mark.skipif(not programs(), reason="PostgreSQL's initdb is not installed")
def test_a_crash_a_restart_and_a_freeze():
    """One test, since parallel runs would start a cluster and a server for each."""
    with (
        throwaway_cluster() as cluster,
        new_site(cluster.url, rate_limits=True) as site,
        site.serve() as server,
    ):
        shop = Shop(site, site.run("create_token", "ada").stdout.splitlines()[-1], password="")
        port, visitor = server.port, Browser(server.port)
        visitor.open("/basket/")
        assert visitor.open("/basket/", {"new": CODE}).status == 302
        assert resumes(shop, port)

        with cluster.down():
            assert all(is_clear_503(reply) for reply in quotes_at_once(shop, port))
            for path in ("/basket/", "/sales/", "/admin/", "/quote/anything/"):
                page = visitor.open(path)
                assert (page.status, page.headers["Retry-After"]) == (503, "5"), path
                assert "The database cannot be reached" in page.text
            for path in (*WITHOUT_DATABASE, "/livez"):
                assert visitor.open(path).status == 200, path
            assert api(port, "life/", LIFE).status == 200
            assert send(port, "/readyz").status == 503
        assert resumes(shop, port)
        assert CODE in visitor.open("/basket/").text

        with cluster.down():
            pass  # Unnoticed by any request, this leaves the pool full of dead connections.
        assert resumes(shop, port)

        frozen = processes_of(cluster)
        try:
            for pid in frozen:
                os.kill(pid, signal.SIGSTOP)
            assert all(is_clear_503(reply) for reply in quotes_at_once(shop, port))
        finally:
            for pid in frozen:
                os.kill(pid, signal.SIGCONT)
        assert resumes(shop, port)

        assert "The database is unavailable" in server.log()
        assert "Traceback" not in server.log()
        assert "Service Unavailable" not in server.log()


def test_a_pooler_that_takes_logins_but_answers_no_query_keeps_the_breaker_open(monkeypatch):
    monkeypatch.setattr("configurator.serving.postgresql.breaker.RETRY_S", 0)
    logged_in, ready = b"R\0\0\0\x08\0\0\0\0", b"Z\0\0\0\x05I"
    no_rows = b"T\0\0\0\x06\0\0C\0\0\0\x0dSELECT 0\0"
    breaker = Breaker()

    def probed(answer):
        link, _ = pooler.accept()
        with link:
            link.recv(1000)
            monkeypatch.setattr(ping, "CONNECT_TIMEOUT_S", 30 if answer else 0.01)
            link.sendall(logged_in + ready)
            assert b"SELECT" in link.recv(1000)
            with pytest.raises(psycopg.OperationalError):
                breaker.require_closed()
            link.sendall(answer)
            link.recv(1000)

    with socket.create_server((HOST, 0)) as pooler:
        pooler.settimeout(30)
        address = {"host": HOST, "port": pooler.getsockname()[1]}
        breaker.trip(address | {"sslmode": "disable", "gssencmode": "disable"}, lambda: None)
        probed(b"")
        probed(no_rows + ready)
    wait_until(lambda: not breaker._tripped.locked(), "the breaker to close")


@pytest.mark.django_db
def test_a_session_that_cannot_be_saved_is_a_503(client, monkeypatch):
    def fail(*args, **kwargs):
        raise wrapped(psycopg.errors.AdminShutdown())

    monkeypatch.setattr(SessionStore, "save", fail)
    client.raise_request_exception = False
    response = client.post("/basket/", {"new": CODE})
    assert (response.status_code, response["Retry-After"]) == (503, "5")
    assert "no-store" in response["Cache-Control"]
    assert "send your entries again" in response.text


def test_the_schema_has_the_503_where_it_can_happen(client):
    paths = client.get("/api/v1/schema/?format=json").json()["paths"]
    assert "503" in paths["/api/v1/quotes/"]["post"]["responses"]
    assert "503" not in paths["/api/v1/life/"]["post"]["responses"]


def test_a_locked_sqlite_is_an_outage_but_a_missing_table_is_a_fault(tmp_path):
    holder, waiter = (sqlite3.connect(tmp_path / "db", timeout=0) for _ in range(2))
    with pytest.raises(sqlite3.OperationalError) as missing:
        waiter.execute("SELECT * FROM nothing_here")
    holder.execute("BEGIN IMMEDIATE")
    with pytest.raises(sqlite3.OperationalError) as locked:
        waiter.execute("BEGIN IMMEDIATE")
    holder.close()
    waiter.close()
    assert is_outage(wrapped(locked.value))
    assert not is_outage(wrapped(missing.value))


@pytest.mark.parametrize(
    "error",
    [
        wrapped(psycopg.errors.DeadlockDetected()),
        wrapped(psycopg.errors.UniqueViolation(), IntegrityError),
        ZeroDivisionError(),
    ],
)
def test_other_faults_keep_their_traceback(error):
    assert Quiet().filter(logging.makeLogRecord({"exc_info": (type(error), error, None)}))
