"""Runs a system's daemon as a throwaway process of the drill's own."""

import os
import shutil
import subprocess
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory

from benchmarks.server import HOST, TIMEOUT_S
from configurator.serving.address import Address
from drills.client import wait_until


def find(name: str) -> str | None:
    """Debian keeps daemons off an ordinary user's PATH."""
    return shutil.which(name) or shutil.which(name, path="/usr/sbin")


@contextmanager
def own_folder() -> Iterator[Path]:
    with TemporaryDirectory(prefix="railwright-daemon-") as folder:
        if user := _user():
            shutil.chown(folder, user)
        yield Path(folder)


@contextmanager
def running(name: str, *arguments: str | Path, folder: Path, port: int) -> Iterator[None]:
    if not (program := find(name)):
        raise RuntimeError(f"This drill needs {name} on the PATH.")
    address, log = Address(HOST, HOST, port), folder / "output"
    with log.open("w") as output:
        process = subprocess.Popen(
            [program, *arguments], cwd=folder, user=_user(), stdout=output, stderr=output
        )
    try:
        wait_until(lambda: process.poll() is not None or address.is_listening(), name)
        if process.poll() is not None:
            raise RuntimeError(f"{name} did not start:\n{log.read_text()}")
        yield
    finally:
        process.terminate()
        process.wait(TIMEOUT_S)


def _user() -> str | None:
    """PgBouncer refuses to run as root."""
    return "nobody" if os.geteuid() == 0 else None
