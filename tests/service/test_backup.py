"""The real commands. With DATABASE_URL set, the data goes from SQLite to PostgreSQL and back."""

import gzip
import json
import sqlite3
import stat
from contextlib import closing

import pytest
from django.core.management import CommandError, call_command

from benchmarks.server import installation
from configurator.backups import archive

MOMENT = "2026-03-04 05:06:07.000891"
NEXT_QUOTE = """
from tests.quotes.samples import ask_for
print(ask_for().quote.number)
"""
SAVE_A_MACHINE = """
from catalog.importing import read_catalog
from configurator.engine.projects.pictures import pictured
from configurator.engine.projects.sizing import size_project
from configurator.projects.revisions import save
save(size_project(read_catalog(), pictured("xy", "Inspection table")), "a browser")
"""


def tables_in(file):
    return gzip.decompress(file.read_bytes()).decode().splitlines()[1:]


def test_a_backup_restores_exactly_and_overwrites_nothing(tmp_path):
    first, second = tmp_path / "first", tmp_path / "second"
    with installation({"DATABASE_URL": ""}) as source, installation(empty=True) as target:
        source.run("demo")
        source.run("shell", "-c", SAVE_A_MACHINE)
        with closing(sqlite3.connect(source.data_dir / "railwright.sqlite3")) as database:
            database.execute("UPDATE quotes_quote SET created_at = ?", [MOMENT])
            database.execute("INSERT INTO quotes_webhookreceiver VALUES (1, ?, ?)", [MOMENT] * 2)
            supplies = json.dumps({"TLC28": ["R-0028", 10]})
            database.execute("UPDATE quotes_pricelist SET stored_supplies = ?", [supplies])
            # As if the program were a version older.
            database.execute("DELETE FROM django_migrations WHERE name = '0002_search_index'")
            database.commit()
        assert "quotes: 6, price lists: 1, users: 1" in source.run("backup", first).stdout
        assert stat.S_IMODE(first.stat().st_mode) == 0o600

        assert "saved machines: 1" in target.run("restore", first).stdout
        refusal = target.run("restore", first, check=False)
        assert (refusal.returncode, "already has quotes" in refusal.stderr) == (1, True)

        target.run("backup", second)
        assert [*map(json.loads, tables_in(second))] == [*map(json.loads, tables_in(first))]
        assert "".join(tables_in(second)).count("2026-03-04T05:06:07.000891+00:00") == 6 + 2
        assert "R-0028" in "".join(tables_in(second))
        assert ["quotes", "0002_search_index"] in next(archive.read(second))["migrations"]
        assert target.run("shell", "-c", NEXT_QUOTE).stdout.endswith("-00007\n")


@pytest.fixture
def file(tmp_path):
    path = tmp_path / "site.backup"
    archive.write(path, {"version": "99.0", "migrations": [["quotes", "9999_later"]]}, [[1]] * 9)
    return path


@pytest.mark.parametrize(
    "damage",
    [
        lambda whole: b"",
        lambda whole: b"item,price\n",
        lambda whole: whole[:-3],
        lambda whole: whole[:-8] + bytes(8),
        lambda whole: gzip.compress(b"[]\n"),
        lambda whole: gzip.compress(gzip.decompress(whole).removesuffix(b'"end"\n')),
    ],
)
def test_a_damaged_file_is_refused_before_the_database_is_touched(file, damage):
    file.write_bytes(damage(file.read_bytes()))
    with pytest.raises(CommandError, match="damaged"):
        call_command("restore", file)


def test_a_newer_or_missing_file_is_refused(file):
    with pytest.raises(CommandError, match=r"newer Railwright \(99.0\)"):
        call_command("restore", file)
    with pytest.raises(CommandError, match="Cannot read"):
        call_command("restore", file.with_name("missing"))


def test_a_backup_never_replaces_a_file(file):
    with pytest.raises(CommandError, match="exists"):
        call_command("backup", file)


def test_a_failed_backup_leaves_no_file(tmp_path):
    with pytest.raises(TypeError):
        archive.write(tmp_path / "site.backup", {}, [[object()]])
    assert not list(tmp_path.iterdir())
