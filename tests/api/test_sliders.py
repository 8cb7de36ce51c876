import pytest

LIST = "/api/v1/sliders/"
MODELS_BY_LINE = {
    "compact-rail": 58,
    "compact-rail-plus": 104,
    "compact-rail-classic": 90,
    "pushpull-compact": 46,
    "sefra-br": 42,
    "nitek": 62,
    "nitek-nsr": 33,
    "nitek-nmr": 5,
}


def test_a_roller_slider_has_its_corrected_ratings(client):
    slider = client.get(f"{LIST}NSD43-5A/").json()
    assert (slider["model"], slider["line"], slider["size"]) == ("NSD43-5A", "compact-rail", 43)
    assert slider["ratings"] == {
        "c_n": 14675,
        "c0_radial_n": 6540,
        "c0_axial_n": 2215,
        "mx_nm": 43.6,
        "my_nm": 108.6,
        "mzd_nm": 313.5,
        "mzs_nm": 313.5,
    }
    assert "Tab." in slider["source"]
    assert ("9540", "6540") in [(c["printed"], c["used"]) for c in slider["corrections"]]


def test_a_model_is_found_in_any_letter_case(client):
    assert client.get(f"{LIST}nsw28-4b/").json()["model"] == "NSW28-4B"


@pytest.mark.parametrize(("line", "count"), MODELS_BY_LINE.items())
def test_each_line_lists_all_its_models(client, line, count):
    page = client.get(LIST, {"line": line, "limit": 500}).json()
    assert page["count"] == len(page["results"]) == count
    assert {slider["line"] for slider in page["results"]} == {line}


def test_the_pages_hold_every_model_once(client):
    page = client.get(LIST, {"limit": 70}).json()
    assert set(page) == {"count", "next", "previous", "results"}
    assert page["previous"] is None
    models = [slider["model"] for slider in page["results"]]
    while page["next"]:
        page = client.get(page["next"]).json()
        models += [slider["model"] for slider in page["results"]]
    assert len(models) == len(set(models)) == page["count"] == 440


def test_the_size_filters(client):
    sliders = client.get(LIST, {"line": "compact-rail", "size": 63}).json()["results"]
    assert {slider["size"] for slider in sliders} == {63}


@pytest.mark.parametrize("query", [{"size": 29}, {"offset": 9999}])
def test_no_match_is_an_empty_list(client, query):
    assert client.get(LIST, query).json()["results"] == []


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("limit", "501"),
        ("limit", "0"),
        ("offset", "-1"),
        ("offset", "9" * 5000),
        ("size", "NaN"),
        ("size", "²"),
        ("line", "compact"),
        ("line", "\0"),
        ("colour", "red"),
    ],
    ids=lambda text: text[:10],
)
def test_a_bad_parameter_is_named(client, faults, name, value):
    assert list(faults(client.get(LIST, {name: value}))) == [name]


@pytest.mark.parametrize("model", ["NSW29-3", "%00", "x" * 10_000], ids=len)
def test_an_unknown_model_is_not_found(client, faults, model):
    assert faults(client.get(f"{LIST}{model}/"), 404) == {"model": "slider-unknown"}
