"""Starts the real `railwright serve` on throwaway data, for benchmarks and tests."""

import atexit
import os
import secrets
import shlex
import shutil
import socket
import subprocess
import sys
import time
from collections.abc import Iterator, Mapping, Sequence
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path
from tempfile import NamedTemporaryFile, TemporaryDirectory
from urllib.parse import urlsplit

import psycopg
from psycopg import sql

HOST = "127.0.0.1"
RAILWRIGHT = (sys.executable, str(Path(__file__).resolve().parents[2] / "manage.py"))
TIMEOUT_S = 120
# May name a folder in which several processes share one ready SQLite database.
SHARED_FOLDER = "READY_DATABASE_FOLDER"
# May hold a command line that starts sooner than `RAILWRIGHT`, and then stands in for it.
STAND_IN = "READY_COMMAND"
# The limiter does all of its work, but never refuses.
UNREACHABLE_LIMITS = {"RAILWRIGHT_RATE_LIMIT_PERCENT": "1000000"}
# As in production. Other servers skip the warm-up, which takes seconds.
WARMED_UP = UNREACHABLE_LIMITS | {"RAILWRIGHT_WARM_UP": "on"}


@dataclass(frozen=True)
class Installation:
    """A data folder and a database of its own, and the `railwright` command that uses them."""

    env: Mapping[str, str]
    command: Sequence[str] = RAILWRIGHT

    @property
    def data_dir(self) -> Path:
        return Path(self.env["RAILWRIGHT_DATA_DIR"])

    def run(self, *arguments: str | Path, check: bool = True) -> subprocess.CompletedProcess[str]:
        result = subprocess.run(
            [*self.command, *arguments],
            env=self.env,
            capture_output=True,
            text=True,
            timeout=TIMEOUT_S,
            check=False,
        )
        if check and result.returncode:
            raise RuntimeError(f"railwright {arguments[0]} failed:\n{result.stdout}{result.stderr}")
        return result

    @contextmanager
    def serve(self, *arguments: str, port: int | None = None) -> Iterator["Server"]:
        """A server that is ready for requests. Several may share one installation."""
        port = port or free_port()
        command = [*self.command, "serve", "--port", str(port), *arguments]
        with NamedTemporaryFile(prefix="railwright-", suffix=".log") as log:
            process = subprocess.Popen(command, env=self.env, stdout=log, stderr=log)
            try:
                server = Server(self, process, port, Path(log.name))
                _wait_until_serving(server)
                yield server
            finally:
                _stop(process)


@dataclass(frozen=True)
class Server:
    installation: Installation
    process: subprocess.Popen[bytes]
    port: int
    log_path: Path

    @property
    def url(self) -> str:
        """Without a trailing slash."""
        return f"http://{HOST}:{self.port}"

    @property
    def pid(self) -> int:
        return self.process.pid

    @property
    def env(self) -> Mapping[str, str]:
        return self.installation.env

    def run(self, *arguments: str | Path, check: bool = True) -> subprocess.CompletedProcess[str]:
        """Run a `railwright` command on this server's data."""
        return self.installation.run(*arguments, check=check)

    def log(self) -> str:
        return self.log_path.read_text(encoding="utf-8", errors="replace")

    def workers(self) -> dict[int, float]:
        """The resident megabytes of each worker, by process id."""
        table = subprocess.check_output(["ps", "-A", "-o", "ppid=,pid=,rss="], text=True)  # noqa: S607
        rows = (map(int, line.split()) for line in table.splitlines())
        return {pid: kib * 1024 / 1e6 for parent, pid, kib in rows if parent == self.pid}


@contextmanager
def running_server(*arguments: str, env: Mapping[str, str] | None = None) -> Iterator[Server]:
    """`railwright serve ARGUMENTS` on a free port of a new installation."""
    with installation(env) as fresh, fresh.serve(*arguments) as server:
        yield server


@contextmanager
def installation(
    env: Mapping[str, str] | None = None, command: Sequence[str] = (), empty: bool = False
) -> Iterator[Installation]:
    """On SQLite, unless DATABASE_URL names a PostgreSQL server to make a database on.

    Unless it is to be `empty`, the database is a copy of one that is migrated and imported.
    """
    merged = {k: v for k, v in os.environ.items() if not k.startswith("RAILWRIGHT_")}
    merged |= {"RAILWRIGHT_WARM_UP": "off", **(env or {})}
    url = merged.pop("DATABASE_URL", "")
    url = url if url.startswith(("postgres://", "postgresql://")) else ""
    ready = None if empty else _ready(url)
    with ExitStack() as stack:
        folder = stack.enter_context(TemporaryDirectory(prefix="railwright-"))
        merged["RAILWRIGHT_DATA_DIR"] = folder
        if url:
            merged["DATABASE_URL"] = stack.enter_context(_throwaway_database(url, ready))
        elif ready:
            for file in ready.data_dir.glob("*.sqlite3*"):
                shutil.copy(file, folder)
        yield Installation(merged, command or shlex.split(os.getenv(STAND_IN, "")) or RAILWRIGHT)


@cache
def _ready(url: str) -> Installation:
    """Made once for each process and database server, and removed when the process ends."""
    stack = ExitStack()
    atexit.register(stack.close)
    ready = stack.enter_context(installation({"DATABASE_URL": url}, empty=True))
    if not url and (shared := os.environ.get(SHARED_FOLDER)):
        # Preparing takes a lock, so the processes that come later find the work done.
        ready = replace(ready, env={**ready.env, "RAILWRIGHT_DATA_DIR": shared})
    ready.run("shell", "-c", "from configurator.serving.database import prepare; prepare()")
    return ready


def free_port() -> int:
    with socket.create_server((HOST, 0)) as probe:
        return int(probe.getsockname()[1])


@contextmanager
def _throwaway_database(url: str, ready: Installation | None) -> Iterator[str]:
    name = f"railwright_tmp_{secrets.token_hex(6)}"
    maintenance = _with_database(url, "postgres")
    template = urlsplit(ready.env["DATABASE_URL"]).path[1:] if ready else "template1"
    create = sql.SQL("CREATE DATABASE {} TEMPLATE {}")
    _execute(maintenance, create.format(sql.Identifier(name), sql.Identifier(template)))
    try:
        yield _with_database(url, name)
    finally:
        drop = sql.SQL("DROP DATABASE IF EXISTS {} WITH (FORCE)")
        _execute(maintenance, drop.format(sql.Identifier(name)))


def _with_database(url: str, name: str) -> str:
    parts = urlsplit(url)
    return f"{parts.scheme}://{parts.netloc}/{name}" + (f"?{parts.query}" if parts.query else "")


def _execute(url: str, statement: sql.Composed) -> None:
    with psycopg.connect(url, autocommit=True) as connection:
        connection.execute(statement)


def _wait_until_serving(server: Server) -> None:
    deadline = time.monotonic() + TIMEOUT_S
    while "is serving at" not in server.log():
        if server.process.poll() is not None or time.monotonic() > deadline:
            raise RuntimeError(f"The server did not start:\n{server.log()}")
        time.sleep(0.02)


def _stop(process: subprocess.Popen[bytes]) -> None:
    process.terminate()
    try:
        process.wait(TIMEOUT_S)
    except subprocess.TimeoutExpired:
        process.kill()
        process.wait()
