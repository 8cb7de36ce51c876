"""Lines that are added beside the bundled ones, and what they outlive."""

import io
import shutil
import time
from urllib.error import HTTPError
from urllib.request import urlopen

import pytest
from django.core.management import CommandError, call_command

from benchmarks.server import installation
from catalog.importing import (
    InvalidCatalogError,
    add_lines,
    check_lines,
    import_catalog,
    import_if_changed,
    remove_line,
)
from catalog.loading import load_catalog
from catalog.models import AddedFile
from tests.catalog.added_lines import CODE, HIWIN, Copy
from tests.catalog.sample_catalog import Sample


@pytest.fixture
def bundled(db, tmp_path, settings):
    """A small bundled catalogue, which a test edits as an upgrade would."""
    sample = Sample(tmp_path / "bundled")
    shutil.copytree(settings.CATALOG_FIXTURES / "reference-hiwin", sample.path / "reference-hiwin")
    settings.CATALOG_FIXTURES = sample.path
    import_catalog()
    return sample


def run(*arguments):
    output = io.StringIO()
    call_command(*map(str, arguments), stdout=output)
    return output.getvalue()


def references():
    return load_catalog().references["reference-hiwin"].slider_by_model


def test_it_takes_the_place_of_its_references_until_it_is_removed(bundled):
    before = load_catalog().version
    add_lines(HIWIN.parent)
    assert load_catalog().sliders["HGH25CA"].line_id == "hiwin-hg"
    assert ("HGH25CA" in references(), "HGH30CA" in references()) == (False, True)
    assert len(references()) == 109 - 18
    remove_line("hiwin-hg")
    assert (len(references()), load_catalog().version) == (109, before)
    assert not AddedFile.objects.exists()


def test_it_outlives_its_folder_a_restart_and_an_upgrade(bundled, tmp_path):
    add_lines(folder := Copy(tmp_path).path)
    shutil.rmtree(folder)
    assert not import_if_changed()
    bundled.edit("balls/ball_blocks.csv", 2, c="16")
    assert import_if_changed()
    sliders = load_catalog().sliders
    assert (sliders["B20"].ratings.c_n, sliders["HGH25CA"].ratings.c_n) == (16000, 34900)


def test_adding_it_again_replaces_it_unless_it_is_faulty(bundled, tmp_path):
    add_lines(HIWIN)
    folder = Copy(tmp_path)
    folder.keep_blocks("HGH25CA", "HGH20CA")
    (folder.path / "dimensions.csv").unlink()
    add_lines(folder.path)
    folder.edit("ball_blocks.csv", 2, c="x")
    with pytest.raises(InvalidCatalogError, match=r"ball_blocks\.csv, line 2, column c"):
        add_lines(folder.path)
    assert len(import_catalog().lines["hiwin-hg"].sliders) == 2
    assert not AddedFile.objects.filter(name="dimensions.csv").exists()


def test_an_upgrade_that_refuses_it_still_starts_and_keeps_its_files(bundled, caplog):
    add_lines(HIWIN)
    bundled.edit("balls/ball_blocks.csv", 2, model="HGH25CA")
    assert [import_if_changed(), import_if_changed()] == [True, False]
    assert load_catalog().sliders["HGH25CA"].line_id == "balls"
    assert caplog.text.count("Added lines are left out: hiwin-hg") == 2
    assert "hiwin-hg/ball_blocks.csv, line 4, column model" in caplog.text
    bundled.edit("balls/ball_blocks.csv", 2, model="B20")
    assert import_if_changed()
    assert "hiwin-hg" in load_catalog().lines


def test_a_bundled_line_cannot_be_replaced_or_removed(bundled):
    with pytest.raises(InvalidCatalogError, match="A bundled line has this id"):
        add_lines(bundled.path / "balls")
    with pytest.raises(InvalidCatalogError, match="'balls' is not an added line"):
        remove_line("balls")


def test_it_rests_while_a_catalogue_of_ones_own_is_in_use(bundled, tmp_path):
    add_lines(HIWIN)
    output = run("import_catalog", Sample(tmp_path / "own").path)
    assert "kept but not in use: hiwin-hg" in output
    with pytest.raises(InvalidCatalogError, match="a folder of your own"):
        add_lines(HIWIN)
    assert "hiwin-hg" in import_catalog().lines


@pytest.mark.parametrize("options", [[], ["--decimal-comma"]])
def test_the_starter_imports_as_it_is(tmp_path, options, monkeypatch):
    run("start_line", tmp_path / "acme-ex", *options)
    monkeypatch.chdir(tmp_path / "acme-ex")
    assert "acme-ex: 3 sliders, 2 rails" in run("add_lines", "--check", ".")
    assert check_lines(tmp_path)[0].slider_by_model["EXH20HA"].ratings.c_n == 12500


def test_the_starter_overwrites_nothing(tmp_path):
    with pytest.raises(CommandError, match="not empty"):
        run("start_line", Copy(tmp_path).path)
    with pytest.raises(CommandError, match="lower-case"):
        run("start_line", tmp_path / "My Line")


def test_a_folder_without_a_line_is_refused(tmp_path):
    for folder, words in ((tmp_path, "no line here"), (tmp_path / "gone", "Check the path")):
        with pytest.raises(CommandError, match=words):
            run("add_lines", "--check", folder)


def wait_for(server, status):
    """Each worker follows an import by itself, so many answers in a row must agree."""

    def ask():
        try:
            with urlopen(f"{server.url}/api/v1/sliders/HGH25CA/") as response:
                return response.status
        except HTTPError as error:
            return error.code

    deadline = time.monotonic() + 20
    while any(ask() != status for _ in range(20)):
        assert time.monotonic() < deadline, server.log()
        time.sleep(0.2)


def test_running_servers_follow_and_a_backup_keeps_it(tmp_path):
    """With DATABASE_URL set, the servers share one PostgreSQL."""
    backup, quiet = tmp_path / "backup", {"RAILWRIGHT_RATE_LIMITS": "off"}
    with installation(quiet) as site, site.serve("--workers", "2") as one, site.serve() as other:
        assert CODE[:3] in site.run("add_lines", HIWIN).stdout
        for server in (one, other):
            wait_for(server, 200)
        site.run("backup", backup)
        site.run("remove_line", "hiwin-hg")
        for server in (one, other):
            wait_for(server, 404)
    with installation(quiet) as restored:
        restored.run("restore", backup)
        with restored.serve() as server:
            wait_for(server, 200)
        restored.run("export_lines", tmp_path)
    for file in HIWIN.iterdir():
        assert (tmp_path / HIWIN.name / file.name).read_bytes() == file.read_bytes()
