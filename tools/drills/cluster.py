"""A PostgreSQL cluster of the drill's own, in a temporary folder and on a free loopback port."""

import os
import secrets
import shutil
import subprocess
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryDirectory

from benchmarks.server import HOST, TIMEOUT_S, free_port


def programs() -> Path | None:
    """PostgreSQL's folder of server programs, which Debian keeps off the PATH."""
    if initdb := shutil.which("initdb"):
        return Path(initdb).resolve().parent
    found = Path("/usr/lib/postgresql").glob("*/bin/initdb")
    return max((path.parent for path in found), key=lambda p: float(p.parent.name), default=None)


@dataclass(frozen=True)
class Cluster:
    folder: Path
    port: int
    password: str

    @property
    def url(self) -> str:
        return f"postgresql://drill:{self.password}@{HOST}:{self.port}/postgres"

    def create(self) -> None:
        (self.folder / "password").write_text(self.password)
        if owner := _owner():
            for path in (self.folder, self.folder / "password"):
                shutil.chown(path, owner)
        login = ("--username=drill", "--pwfile=password", "--auth=scram-sha-256")
        self._run("initdb", *login, "--encoding=UTF8", "--no-locale", "--no-sync")
        with (self.folder / "data" / "postgresql.conf").open("a") as settings:
            settings.write(f"listen_addresses = '{HOST}'\nport = {self.port}\n")
            settings.write("unix_socket_directories = ''\n")

    def start(self) -> None:
        self._run("pg_ctl", "start", "--wait", "--log=log")

    def crash(self) -> None:
        """With no checkpoint, so that the next start must recover from the write-ahead log."""
        if (self.folder / "data" / "postmaster.pid").exists():
            self._run("pg_ctl", "stop", "--wait", "--mode=immediate")

    @contextmanager
    def down(self) -> Iterator[None]:
        self.crash()
        try:
            yield
        finally:
            self.start()

    def _run(self, program: str, *arguments: str) -> None:
        if (folder := programs()) is None:
            raise RuntimeError("This drill needs PostgreSQL's initdb and pg_ctl on the PATH.")
        result = subprocess.run(
            [folder / program, "--pgdata", self.folder / "data", *arguments],
            cwd=self.folder,
            env={name: value for name, value in os.environ.items() if not name.startswith("PG")},
            user=_owner(),
            capture_output=True,
            text=True,
            timeout=TIMEOUT_S,
            check=False,
        )
        if result.returncode:
            raise RuntimeError(f"{program} failed:\n{result.stdout}{result.stderr}")


def _owner() -> str | None:
    """PostgreSQL refuses to run as root."""
    return "postgres" if os.geteuid() == 0 else None


@contextmanager
def throwaway_cluster() -> Iterator[Cluster]:
    with TemporaryDirectory(prefix="railwright-cluster-") as folder:
        cluster = Cluster(Path(folder), free_port(), secrets.token_hex(16))
        cluster.create()
        try:
            cluster.start()
            yield cluster
        finally:
            cluster.crash()
