import errno
import os
import stat
import tempfile
from concurrent.futures import ThreadPoolExecutor

import pytest
from django.conf import settings
from django.core.exceptions import ImproperlyConfigured
from django.core.management import call_command

from configurator import environment, mail_settings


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


def failing(code):
    def fail(*args):
        raise OSError(code, os.strerror(code))

    return fail


def test_the_first_run_needs_no_hard_links(tmp_path, monkeypatch):
    monkeypatch.setattr(os, "link", failing(errno.EPERM))
    assert len(environment.secret_key(tmp_path)) >= 50


def test_a_full_disk_leaves_no_broken_key(tmp_path, monkeypatch):
    monkeypatch.setattr(os, "fsync", failing(errno.ENOSPC))
    with pytest.raises(ImproperlyConfigured, match="No space left"):
        environment.secret_key(tmp_path)
    assert not list(tmp_path.iterdir())


def test_each_installation_has_its_own_key(tmp_path):
    assert environment.secret_key(tmp_path / "a") != environment.secret_key(tmp_path / "b")


def test_an_empty_key_file_is_refused(tmp_path):
    (tmp_path / "secret_key").touch()
    os.utime(tmp_path / "secret_key", (0, 0))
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
    users = [*range(environment.THREADS_PER_WORKER), "outbox", "webhooks", "rate limits"]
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


@pytest.mark.parametrize(
    ("typed", "used"),
    [
        ("", ""),
        ("root@host", "root@host"),
        ("Rails S.p.A. <a@example.com>", '"Rails S.p.A." <a@example.com>'),
        ("Zoë <a@Straße.example>", "Zoë <a@xn--strae-oqa.example>"),
    ],
)
def test_a_sender(typed, used, monkeypatch):
    monkeypatch.setenv("RAILWRIGHT_MAIL_FROM", typed)
    assert mail_settings.address("RAILWRIGHT_MAIL_FROM") == used


@pytest.mark.parametrize(
    "typed",
    [
        "sales",
        "a@",
        "@b.it",
        "a@b.it, c@d.it",
        "A, B <a@b.it>",
        "A <a@b.it",
        "é@b.it",
        "a@b.it\nX: y",
    ],
)
def test_a_sender_that_cannot_work_is_refused(typed, monkeypatch):
    monkeypatch.setenv("RAILWRIGHT_MAIL_FROM", typed)
    with pytest.raises(ImproperlyConfigured, match="RAILWRIGHT_MAIL_FROM must be one address"):
        mail_settings.address("RAILWRIGHT_MAIL_FROM")


def test_the_mail_servers_name_keeps_its_sharp_s(monkeypatch):
    monkeypatch.setenv("RAILWRIGHT_SMTP_URL", "smtps://mail.straße.example")
    assert mail_settings.smtp().host == "mail.xn--strae-oqa.example"
