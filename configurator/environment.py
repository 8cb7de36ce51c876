"""Turns environment variables into settings, or says in one line what is wrong with them."""

import os
import secrets
import tempfile
import time
from contextlib import suppress
from pathlib import Path
from typing import Any

import dj_database_url
import platformdirs
from babel.numbers import is_currency
from django.core.exceptions import ImproperlyConfigured

POSTGRESQL = "django.db.backends.postgresql"
SQLITE = "django.db.backends.sqlite3"
LOOPBACK_HOSTS = ("localhost", "127.0.0.1", "[::1]")
THREADS_PER_WORKER = 4
CONNECT_TIMEOUT_S = 3

_KEY_WAIT_S = 5
_SWITCH = {"1": True, "on": True, "true": True, "0": False, "off": False, "false": False}
_SQLITE_OPTIONS = {
    "init_command": "PRAGMA journal_mode=WAL",
    # A deferred transaction that turns to writing fails at once instead of waiting its turn.
    "transaction_mode": "IMMEDIATE",
    "timeout": 60,
}
_POSTGRESQL_OPTIONS = {
    "connect_timeout": CONNECT_TIMEOUT_S,
    # A query to a machine that has vanished would otherwise hold its thread for hours.
    "keepalives_idle": 2,
    "keepalives_interval": 1,
    "tcp_user_timeout": 5000,
    # A slot for each request, mail, webhooks and the rate limits: a wait looks like an outage.
    "pool": {"min_size": 1, "max_size": THREADS_PER_WORKER + 3, "timeout": CONNECT_TIMEOUT_S},
}


def switch(name: str, *, default: bool) -> bool:
    value = os.environ.get(name, "").strip().lower()
    if value and value not in _SWITCH:
        raise ImproperlyConfigured(f"{name} must be on or off, not {value!r}.")
    return _SWITCH.get(value, default)


def text(name: str) -> str:
    return os.environ.get(name, "").strip()


def whole(name: str, *, default: int, low: int, high: int) -> int:
    value = text(name) or str(default)
    if not (value.isascii() and value.isdigit() and low <= int(value[:12]) <= high):
        raise ImproperlyConfigured(f"{name} must be a whole number from {low} to {high}.")
    return int(value)


def currency(name: str, *, default: str) -> str:
    code = text(name).upper() or default
    if code != default and not is_currency(code):
        raise ImproperlyConfigured(f"{name} must be a currency code such as EUR, not {code!r}.")
    return code


def names(name: str) -> list[str]:
    return os.environ.get(name, "").replace(",", " ").split()


def data_dir() -> Path:
    chosen = os.environ.get("RAILWRIGHT_DATA_DIR")
    if chosen:
        return Path(chosen).expanduser().absolute()
    return platformdirs.user_data_path("railwright", appauthor=False)


def secret_key(folder: Path) -> str:
    return os.environ.get("RAILWRIGHT_SECRET_KEY") or _stored_key(folder / "secret_key")


def database(folder: Path) -> dict[str, Any]:
    url = os.environ.get("DATABASE_URL", "").strip()
    config = _parse(url) if url else _default_database(folder)
    if config["ENGINE"] == SQLITE:
        return config | {"OPTIONS": _SQLITE_OPTIONS | config.get("OPTIONS", {})}
    options = _POSTGRESQL_OPTIONS | config.get("OPTIONS", {})
    return config | {"OPTIONS": options, "ENGINE": "configurator.serving.postgresql"}


def _default_database(folder: Path) -> dict[str, Any]:
    _require_writable(folder)
    return {"ENGINE": SQLITE, "NAME": str(folder / "railwright.sqlite3")}


def _parse(url: str) -> dict[str, Any]:
    # The message never repeats the URL, which may hold a password.
    with suppress(ValueError):
        config = dict(dj_database_url.parse(url))
        if config["ENGINE"] in (POSTGRESQL, SQLITE) and config["NAME"] not in ("", ":memory:"):
            return config
    raise ImproperlyConfigured(
        "DATABASE_URL must look like postgresql://USER:PASSWORD@HOST:5432/NAME, "
        "with special characters percent-encoded. Leave it unset to use SQLite."
    )


def _stored_key(path: Path) -> str:
    try:
        if not path.exists():
            _create_key(path)
        key = _read_key(path)
    except OSError as error:
        raise _unusable(path.parent, error) from error
    if not key:
        raise ImproperlyConfigured(f"{path} is empty. Delete it to have a new key generated.")
    return key


def _create_key(path: Path) -> None:
    """Of racing processes, one makes the file. This needs no hard links, which some disks lack."""
    _require_writable(path.parent)
    with suppress(FileExistsError), open(path, "xb", buffering=0, opener=_private) as file:
        try:
            file.write(secrets.token_urlsafe(50).encode())
            os.fsync(file.fileno())
        except OSError:
            path.unlink()
            raise


def _private(path: str, flags: int) -> int:
    return os.open(path, flags, 0o600)


def _read_key(path: Path) -> str:
    """A new file is empty until the process that made it has written."""
    while not (found := path.stat()).st_size and abs(time.time() - found.st_mtime) < _KEY_WAIT_S:
        time.sleep(0.01)
    return path.read_text(encoding="utf-8", errors="replace").strip()


def _require_writable(folder: Path) -> None:
    try:
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
        tempfile.TemporaryFile(dir=folder).close()
    except OSError as error:
        raise _unusable(folder, error) from error


def _unusable(folder: Path, error: OSError) -> ImproperlyConfigured:
    return ImproperlyConfigured(
        f"Cannot use the data folder {folder}: {error.strerror}. "
        "Set RAILWRIGHT_DATA_DIR to a folder that you can write to."
    )
