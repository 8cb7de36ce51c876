import io
import re
from concurrent.futures import ThreadPoolExecutor

import pytest
from django.core.management import CommandError, call_command
from django.db import IntegrityError, connection, transaction

from benchmarks.server import installation
from calculations.ratings import BallRatings
from calculations.text import Text
from catalog import models
from catalog.importing import InvalidCatalogError, import_catalog, import_if_changed, read_catalog
from catalog.loading import load_catalog
from tests.catalog.sample_catalog import Sample

BLOCKS = "balls/ball_blocks.csv"
SLIDERS = "compact-rail/roller_sliders.csv"


@pytest.fixture
def sample(tmp_path):
    return Sample(tmp_path / "fixtures")


def problems(sample):
    with pytest.raises(InvalidCatalogError) as caught:
        read_catalog(sample.path)
    return caught.value.problems


def places(sample):
    return [
        (p.path.relative_to(sample.path).as_posix(), p.line, p.column) for p in problems(sample)
    ]


def contents(catalog):
    return repr(catalog.lines)


def balls(sample):
    return read_catalog(sample.path).lines["balls"]


def test_ball_ratings_are_converted_without_float_noise(sample):
    blocks = balls(sample).slider_by_model
    assert blocks["B20"].ratings == BallRatings(16100, 32300, 270, 200, 200)
    assert blocks["B15"].ratings.c_n == 8335.6525


def test_corrections_change_units_and_withdraw_figures(sample):
    blocks = balls(sample).slider_by_model
    assert blocks["B7"].ratings == BallRatings(980, 1240, 4.7, None, None)
    assert [str(c.used) for c in blocks["B7"].corrections] == ["N", "Nm"]
    assert blocks["B15"].ratings.mz_nm is None
    assert blocks["B20"].corrections == ()


def test_lines_follow_their_position_and_rows_their_file(sample):
    assert [block.model for block in balls(sample).sliders] == ["B20", "B15", "B7"]
    sample.edit("balls/line.csv", 2, position="99")
    assert list(read_catalog(sample.path).lines) == ["compact-rail", "balls"]


def test_lists_texts_and_specs_are_typed(sample):
    line = balls(sample)
    block, option = line.sliders[0], line.options[-1]
    assert (line.successor, line.summary) == ("compact-rail", Text("Ball guides"))
    assert (option.sizes, option.standard_with) == ((15, 20), ("accuracy", "P"))
    tolerance = line.spec("height_tolerance_mm", block, "N")
    assert (tolerance.text, tolerance.value) == ("±0.1", 0)
    assert [band.value for band in line.bands("running_parallelism_um", block, "N")] == [12, 17]


def test_the_version_follows_the_files_but_not_clutter(sample):
    version = read_catalog(sample.path).version
    assert re.fullmatch("[0-9a-f]{12}", version)
    for name in (".DS_Store", "~$limits.csv", "README.md"):
        (sample.path / "balls" / name).write_text("x")
    assert read_catalog(sample.path).version == version
    sample.edit(BLOCKS, 2, c="16")
    assert read_catalog(sample.path).version != version


BAD_CELLS = [
    *((BLOCKS, 2, "c", cell, "not a number") for cell in ("nan", "inf", "1e999", "1_0", "16 kN")),
    (BLOCKS, 2, "c", "", "empty"),
    (BLOCKS, 2, "c", "0", "more than 0"),
    (BLOCKS, 2, "c", "1,610", "two ways"),
    (BLOCKS, 2, "mass_kg", "-1", "more than 0"),
    (BLOCKS, 2, "force_unit", "lbf", "N, kN, kgf"),
    (BLOCKS, 2, "body_length_mm", "80", "at most length_mm (77)"),
    (BLOCKS, 2, "series", "X", "series.csv"),
    (BLOCKS, 2, "rail_family", "R99", "ball_rails.csv"),
    (BLOCKS, 2, "rail_family", "R15", "size 15"),
    (BLOCKS, 2, "model", "B" * 41, "too long"),
    ("balls/ball_rails.csv", 2, "max_length_mm", "4.000", "whole number"),
    ("balls/ball_rails.csv", 2, "max_length_mm", "9999999999", "whole number"),
    ("balls/line.csv", 2, "id", "other", "'balls'"),
    ("balls/line.csv", 2, "kind", "needle", "ball, roller"),
    ("balls/line.csv", 2, "successor", "gone", "compact-rail"),
    ("balls/line.csv", 2, "successor", "balls", "another line"),
    ("balls/line.csv", 2, "ordering_key", "acme", "no ordering key"),
    ("balls/line.csv", 2, "ordering_key", "../rollon", "no ordering key"),
    ("balls/line.csv", 2, "summary", "For {size}", "Braces"),
    ("balls/options.csv", 2, "default", "", "no default for B 20, B 15, B 7"),
    ("balls/options.csv", 5, "default", "yes", "more than one default for B 20, B 15."),
    ("balls/options.csv", 3, "on_request", "maybe", "not a flag"),
    ("balls/options.csv", 3, "environments", "space", "indoor"),
    ("balls/options.csv", 5, "sizes", "15,20", "not a size"),
    ("balls/options.csv", 5, "sizes", "51", "not a size of this line"),
    ("balls/options.csv", 5, "series", "Q", "series.csv"),
    ("balls/options.csv", 5, "value", "5", "fraction"),
    ("balls/options.csv", 5, "standard_with", "accuracy UP", "N, P"),
    ("balls/options.csv", 5, "standard_with", "seal UU", "Name a group"),
    ("balls/factors.csv", 2, "value", "fifty", "not a number"),
    ("balls/factors.csv", 2, "value", "0", "more than 0"),
    ("balls/factors.csv", 2, "bound", "1", "no bound"),
    ("balls/limits.csv", 2, "value", "", "empty"),
    ("balls/limits.csv", 2, "value", "}", "Braces"),
    ("balls/limits.csv", 2, "key", "H", "N, P"),
    ("balls/limits.csv", 3, "bound", "", "banded"),
    ("balls/limits.csv", 3, "name", "running_paralelism_um", "'running_parallelism_um'?"),
    ("balls/limits.csv", 3, "name", "twist_mrad", "not a spec of a ball line"),
    ("balls/corrections.csv", 2, "models", "B8", "ball_blocks.csv"),
    ("balls/corrections.csv", 2, "models", "", "No slider"),
    ("balls/corrections.csv", 2, "field", "colour", "slider column"),
    ("balls/corrections.csv", 2, "used", "kN", "raises a rating"),
    ("balls/corrections.csv", 2, "used", "lbf", "not allowed"),
    ("balls/corrections.csv", 2, "used", "unpublished", "cannot do without"),
    ("balls/corrections.csv", 4, "printed", "6.9", "B15 has 6.8"),
    ("balls/corrections.csv", 4, "used", "6.9", "raises a rating"),
    ("balls/corrections.csv", 4, "used", "-1", "more than 0"),
    ("balls/corrections.csv", 4, "used", "", "empty"),
    (SLIDERS, 2, "body", "NSW18-33", "'NSW18-3'?"),
    (SLIDERS, 2, "series", "NSA", "No rail takes this slider"),
    (SLIDERS, 2, "strong_rollers", "3", "less than rollers"),
    (SLIDERS, 2, "strong_rollers", "1", "weak side"),
    ("compact-rail/roller_bodies.csv", 2, "holes_mm", "10,20", "not a hole"),
    ("compact-rail/roller_bodies.csv", 2, "holes_mm", "10 nan", "not a number"),
    ("compact-rail/roller_rails.csv", 2, "min_length_mm", "9600", "at most max_length_mm"),
    ("compact-rail/tracks.csv", 3, "profile", "X", "K, T, U"),
    ("compact-rail/systems.csv", 2, "second", "X", "tracks.csv"),
]


@pytest.mark.parametrize(("name", "line", "column", "cell", "words"), BAD_CELLS)
def test_a_bad_cell_is_reported_once_where_it_is(sample, name, line, column, cell, words):
    sample.edit(name, line, **{column: cell})
    [problem] = problems(sample)
    assert str(problem).startswith(f"{sample.path / name}, line {line}, column {column}: ")
    assert words in problem.message


def test_every_fault_is_reported_in_one_run(sample):
    sample.edit(BLOCKS, 2, c="x", shape="round")
    sample.edit(BLOCKS, 3, series="X")
    sample.edit(SLIDERS, 9, body="none")
    (sample.path / "balls/options.csv").rename(sample.path / "balls/option.csv")
    assert places(sample) == [
        (BLOCKS, 2, "c"),
        (BLOCKS, 2, "shape"),
        (BLOCKS, 3, "series"),
        ("balls/option.csv", 0, ""),
        ("balls/options.csv", 0, ""),
        (SLIDERS, 9, "body"),
    ]


def test_a_model_name_is_unique_over_all_lines_in_any_case(sample):
    sample.edit(BLOCKS, 2, model="nsw18-3")
    assert places(sample) == [(SLIDERS, 2, "model")]


@pytest.mark.parametrize(
    "name", ["series.csv", "ball_rails.csv", "options.csv", "limits.csv", "corrections.csv"]
)
def test_a_repeated_row_is_refused(sample, name):
    rows = sample.rows(f"balls/{name}")
    sample.write(f"balls/{name}", [*rows, rows[1]])
    assert [place[:2] for place in places(sample)] == [(f"balls/{name}", len(rows) + 1)]


def test_a_correction_cannot_supply_an_unpublished_rating(sample):
    sample.edit("balls/corrections.csv", 4, models="B7", printed="unpublished", used="2")
    assert places(sample) == [("balls/corrections.csv", 4, "used")]


def test_required_specs_must_cover_every_slider(sample):
    sample.edit("balls/factors.csv", 5, sizes="15 20")
    [problem] = problems(sample)
    assert "service with the key harsh is missing for B 7" in problem.message


def test_a_misspelt_column_is_reported_at_the_header(sample):
    sample.edit(BLOCKS, 1, mass_kg="mass")
    assert places(sample) == [(BLOCKS, 1, "mass"), (BLOCKS, 1, "mass_kg")]


def test_optional_files_may_be_absent(sample):
    for name in ("corrections.csv", "accessories.csv", "mounting.csv"):
        (sample.path / "compact-rail" / name).unlink()
    line = read_catalog(sample.path).lines["compact-rail"]
    assert (line.corrections, line.accessories, len(line.sliders)) == ((), (), 58)


@pytest.mark.parametrize("name", ["missing", "balls", "balls/line.csv"])
def test_a_path_that_is_no_catalogue_is_refused(sample, name):
    with pytest.raises(InvalidCatalogError) as caught:
        read_catalog(sample.path / name)
    assert [problem.path for problem in caught.value.problems] == [sample.path / name]


def decimal_commas(rows):
    return [[re.sub(r"^(\d+)\.(\d+)$", r"\1,\2", cell) for cell in row] for row in rows]


SPREADSHEETS = {
    "byte-order mark": (list, {"encoding": "utf-8-sig"}),
    "UTF-16 with tabs": (list, {"encoding": "utf-16", "delimiter": "\t"}),
    "semicolons": (list, {"delimiter": ";"}),
    "decimal commas": (decimal_commas, {"delimiter": ";"}),
    "carriage returns": (list, {"lineterminator": "\r"}),
    "blank rows": (lambda rows: [[], rows[0], [""] * 3, *rows[1:], []], {}),
    "padded cells": (lambda rows: [[f" {cell}\xa0" for cell in row] for row in rows], {}),
    "header case": (lambda rows: [[name.upper() for name in rows[0]], *rows[1:]], {}),
    "empty last column": (lambda rows: [[*row, ""] for row in rows], {}),
    "columns reversed": (lambda rows: [row[::-1] for row in rows], {}),
}


@pytest.mark.parametrize("form", SPREADSHEETS)
def test_files_saved_by_a_spreadsheet_read_the_same(sample, form):
    expected = contents(read_catalog(sample.path))
    change, dialect = SPREADSHEETS[form]
    for name in [*sample.path.glob("balls/*.csv"), SLIDERS]:
        if form != "decimal commas" or "corrections" not in str(name):  # these quote the print
            sample.write(name, change(sample.rows(name)), **dialect)
    assert contents(read_catalog(sample.path)) == expected


def test_a_point_among_decimal_commas_may_group_thousands(sample):
    sample.edit(BLOCKS, 3, c0="GROUPED")
    rows = decimal_commas(sample.rows(BLOCKS))
    rows[2][rows[2].index("GROUPED")] = "1.350"
    sample.write(BLOCKS, rows, delimiter=";")
    assert places(sample) == [(BLOCKS, 3, "c0")]


@pytest.mark.parametrize(
    ("old", "new", "line", "words"),
    [
        (b"16.1", b"16,1", 2, "25 cells and the header 24"),
        (b"B15,", b'"B15,', 3, "quoted cell"),
        (b"M2", b"M\xe92", 4, "CSV UTF-8"),
        (b"model,", b"Ball blocks\nmodel,", 1, "header is missing"),
    ],
)
def test_a_damaged_file_is_refused_at_its_line(sample, old, new, line, words):
    path = sample.path / BLOCKS
    path.write_bytes(path.read_bytes().replace(old, new))
    [problem] = problems(sample)
    assert problem.line == line
    assert words in problem.message


def test_the_database_gives_back_what_the_files_hold(db, sample, catalog):
    for directory, expected in ((sample.path, read_catalog(sample.path)), (None, catalog)):
        import_catalog(directory)
        loaded = load_catalog()
        assert (loaded.version, contents(loaded)) == (expected.version, contents(expected))


def test_tables_keep_the_printed_values(db, sample):
    import_catalog(sample.path)
    assert models.RollerSlider.objects.get(model="NSD43-5A").c0_radial_n == 9540
    assert models.BallBlock.objects.get(model="B7").force_unit == "kgf"


def test_importing_twice_changes_nothing(db, sample):
    first = import_catalog(sample.path)
    import_catalog(sample.path)
    assert contents(load_catalog()) == contents(first)
    assert models.Slider.objects.count() == 61


def test_a_failure_while_writing_leaves_the_old_catalogue(db, sample, monkeypatch):
    old = import_catalog(sample.path)
    sample.edit(BLOCKS, 2, c="16")
    monkeypatch.setattr(models.BallBlock, "save", lambda *args, **kwargs: 1 / 0)
    with pytest.raises(ZeroDivisionError):
        import_catalog(sample.path)
    assert (load_catalog().version, contents(load_catalog())) == (old.version, contents(old))


@pytest.mark.parametrize(
    ("table", "change"),
    [
        (models.RollerSlider, {"c_n": 0}),
        (models.RollerSlider, {"body_id": 10**6}),
        (models.RollerRail, {"min_length_mm": 10**6}),
        (models.BallBlock, {"force_unit": "lbf"}),
        (models.BallBlock, {"model": "NSW18-3"}),
        (models.Spec, {"name": "service", "key": "normal"}),
        (models.Line, {"successor_id": "gone"}),
    ],
)
def test_the_database_itself_refuses_bad_rows(db, sample, table, change):
    import_catalog(sample.path)

    @transaction.atomic
    def write():
        table.objects.filter(pk=table.objects.first().pk).update(**change)
        connection.check_constraints()

    with pytest.raises(IntegrityError):
        write()


def test_import_if_changed_follows_the_bundled_fixtures(db, sample, settings):
    settings.CATALOG_FIXTURES = sample.path
    assert [import_if_changed(), import_if_changed()] == [True, False]
    sample.edit(BLOCKS, 2, c="16")
    assert import_if_changed()
    assert load_catalog().sliders["B20"].ratings.c_n == 16000


def test_import_if_changed_leaves_a_custom_catalogue_alone(db, sample):
    custom = import_catalog(sample.path)
    assert not import_if_changed()
    assert load_catalog().version == custom.version
    import_catalog()
    assert models.CatalogVersion.objects.get().bundled


def test_the_command_says_what_it_imported(db, sample):
    output = io.StringIO()
    call_command("import_catalog", str(sample.path), stdout=output)
    assert "balls: 3 sliders, 3 rails" in output.getvalue()
    assert load_catalog().version in output.getvalue()


def test_the_command_lists_the_faults_and_changes_nothing(db, sample):
    old = import_catalog(sample.path)
    sample.edit(BLOCKS, 2, c="x", c0="y")
    with pytest.raises(CommandError, match=r"(?s)Nothing was imported.*2 problems.*column c0"):
        call_command("import_catalog", str(sample.path))
    assert load_catalog().version == old.version


def test_simultaneous_imports_queue_on_sqlite(sample):
    """They are the first imports, so there is no version yet for them to lock."""
    with installation({"DATABASE_URL": ""}) as site, ThreadPoolExecutor(3) as pool:
        site.run("shell", "-c", "for m in Line, CatalogVersion: m.objects.all().delete()")
        runs = [pool.submit(site.run, "import_catalog", sample.path, check=False) for _ in range(3)]
        assert [(run.result().returncode, run.result().stderr) for run in runs] == [(0, "")] * 3


@pytest.mark.skipif(connection.vendor != "postgresql", reason="needs DATABASE_URL")
def test_simultaneous_imports_queue_on_postgresql(transactional_db, sample):
    def run(directory):
        try:
            return contents(import_catalog(directory))
        finally:
            connection.close()

    with ThreadPoolExecutor(3) as pool:
        imported = set(pool.map(run, [sample.path, None] * 3))
    assert contents(load_catalog()) in imported
