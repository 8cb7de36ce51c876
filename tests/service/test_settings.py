import stat
import tempfile
from concurrent.futures import ThreadPoolExecutor

import pytest
from django.conf import settings
from django.core.exceptions import ImproperlyConfigured
from django.core.management import call_command

from configurator import environment


def test_tests_use_a_temporary_data_folder():
    assert settings.DATA_DIR.is_relative_to(tempfile.gettempdir())


@pytest.mark.django_db
def test_no_migration_is_missing():
    call_command("makemigrations", check=True, dry_run=True)


def test_racing_starts_share_one_private_key(tmp_path):
    folder = tmp_path / "new"
    with ThreadPoolExecutor(16) as pool:
        [key] = set(pool.map(environment.secret_key, [folder] * 16))
    [file] = folder.iterdir()
    assert len(key) >= 50
    assert stat.S_IMODE(file.stat().st_mode) == 0o600


def test_each_installation_has_its_own_key(tmp_path):
    assert environment.secret_key(tmp_path / "a") != environment.secret_key(tmp_path / "b")


def test_an_empty_key_file_is_refused(tmp_path):
    (tmp_path / "secret_key").touch()
    with pytest.raises(ImproperlyConfigured, match="is empty"):
        environment.secret_key(tmp_path)


def test_a_given_key_and_postgresql_need_no_data_folder(tmp_path, monkeypatch):
    monkeypatch.setenv("RAILWRIGHT_SECRET_KEY", "given")
    monkeypatch.setenv("DATABASE_URL", "postgresql://localhost/rails")
    assert environment.secret_key(tmp_path / "data") == "given"
    environment.database(tmp_path / "data")
    assert not list(tmp_path.iterdir())


def test_sqlite_is_the_default(tmp_path, monkeypatch):
    monkeypatch.delenv("DATABASE_URL", raising=False)
    database = environment.database(tmp_path)
    assert database["NAME"] == str(tmp_path / "railwright.sqlite3")
    assert database["OPTIONS"]["transaction_mode"] == "IMMEDIATE"


def test_postgresql_is_pooled_and_keeps_the_options_of_its_url(tmp_path, monkeypatch):
    monkeypatch.setenv("DATABASE_URL", "postgres://ann:p%40ss@localhost/rails?sslmode=require")
    database = environment.database(tmp_path)
    assert (database["NAME"], database["PASSWORD"]) == ("rails", "p@ss")
    assert database["OPTIONS"]["sslmode"] == "require"
    users = [*range(environment.THREADS_PER_WORKER), "outbox", "rate limits"]
    assert database["OPTIONS"]["pool"]["max_size"] == len(users)


@pytest.mark.parametrize(
    "url",
    [
        "nonsense",
        "mysql://ann:hush@localhost/rails",
        "postgresql://ann:hush@localhost",
        "postgresql://ann:hush@localhost:port/rails",
        "postgresql://ann:hush@[localhost/rails",
        "sqlite://:memory:",
    ],
)
def test_a_bad_database_url_is_refused_without_being_shown(url, tmp_path, monkeypatch):
    monkeypatch.setenv("DATABASE_URL", url)
    with pytest.raises(ImproperlyConfigured, match="DATABASE_URL must look like") as refusal:
        environment.database(tmp_path)
    assert "hush" not in str(refusal.value)


@pytest.mark.parametrize(("value", "expected"), [("", True), ("OFF", False), ("0", False)])
def test_switch(value, expected, monkeypatch):
    monkeypatch.setenv("RAILWRIGHT_RATE_LIMITS", value)
    assert environment.switch("RAILWRIGHT_RATE_LIMITS", default=True) is expected


def test_a_mistyped_switch_is_refused(monkeypatch):
    monkeypatch.setenv("RAILWRIGHT_DEBUG", "of")
    with pytest.raises(ImproperlyConfigured, match="must be on or off"):
        environment.switch("RAILWRIGHT_DEBUG", default=False)
