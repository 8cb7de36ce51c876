import pytest

KGF_N = 9.80665
# NITEK's table gives 4719 kgf for this block.
NITEK = {"code": "NFL-30 HC 2 R 1800 II P Z0", "loads": {"radial_n": 2537}, "stroke_mm": 1000}
NITEK_LIFE_KM = 50 * (4719 * KGF_N / 1.5 / 2537) ** 3


def test_a_ball_block_has_ball_ratings(client):
    ratings = client.get("/api/v1/sliders/NFL30HC/").json()["ratings"]
    assert set(ratings) == {"c_n", "c0_n", "mx_nm", "my_nm", "mz_nm"}
    assert ratings["c_n"] == pytest.approx(4719 * KGF_N)


def test_an_unpublished_rating_is_null(client):
    ratings = client.get("/api/v1/sliders/NMRN09N/").json()["ratings"]
    assert [ratings[name] for name in ("mx_nm", "my_nm", "mz_nm")] == [None] * 3


def test_sefras_example_life_from_its_mean_load(ask):
    question = {
        "code": "BR20HA 2 L=4000 H Z0",
        "loads": {"radial_n": 86.7 * KGF_N},
        "stroke_mm": 3000,
        "factors": {"service": 1.5, "contact": 1},
    }
    answer = ask("life/", question)
    assert answer["verdict"] == "pass"
    assert answer["life_km"] == pytest.approx(69_351.5, rel=2e-3)  # The load is printed rounded.


def test_radial_and_lateral_loads_add(ask):
    answer = ask("life/", NITEK | {"loads": {"radial_n": 2000, "lateral_n": -537}})
    assert answer["equivalent_load_n"] == pytest.approx(2537)
    assert answer["life_km"] == pytest.approx(NITEK_LIFE_KM)


def test_a_requirement_is_judged_with_the_codes_preload(ask):
    required = {"life_km": 0.99 * NITEK_LIFE_KM}
    answer = ask("life/", NITEK | {"code": "NFL-30 HC 2 R 1800 II P Z1", "required": required})
    assert answer["life_km"] == pytest.approx(NITEK_LIFE_KM)
    assert answer["life_with_preload_km"] < required["life_km"]
    assert answer["verdict"] == "fail"


@pytest.mark.parametrize(
    ("profile", "share"),
    [
        ({"shape": "linear", "least_percent": 40}, (0.4 + 2) / 3),
        ({"shape": "sinusoidal"}, 0.65),
        ({"shape": "half-sinusoidal"}, 0.75),
        (
            {
                "shape": "stepped",
                "steps": [
                    {"load_percent": 100, "distance_mm": 250},
                    {"load_percent": 50, "distance_mm": 750},
                ],
            },
            (0.25 + 0.75 * 0.5**3) ** (1 / 3),
        ),
    ],
)
def test_a_varying_load_enters_as_its_mean(ask, profile, share):
    answer = ask("life/", NITEK | {"profile": profile})
    assert answer["equivalent_load_n"] == pytest.approx(2537 * share)
    assert answer["peak_load_n"] == pytest.approx(2537)


@pytest.mark.parametrize("more", [{"loads": {"axial_n": 20}}, {"preload": "Z1"}, {"preload": "K2"}])
def test_what_does_not_apply_to_the_code_is_never_ignored(ask, more):
    assert ask("life/", NITEK | more)["verdict"] == "fail"


@pytest.mark.parametrize(
    ("slider", "length_mm", "accuracy", "preload", "code"),
    [
        ("BR25HA", 500, "P", "Z1", "BR 25 HA 2 L500 P Z1 II"),
        ("NFL25CA", 1800, "P", "Z1", "NFL-25 CA 2 R 1800 II P Z1"),
        ("NSRH25A", 500, "N", "Z0", "NSR H 25 A 2 L500 N Z0 II"),
        ("NMRN15N", 500, "N", "Z0", "NMRN 15 N 2 L500 N Z0 II"),
    ],
)
def test_choices_build_the_printed_examples(ask, slider, length_mm, accuracy, preload, code):
    choices = {"slider": slider, "length_mm": length_mm, "accuracy": accuracy, "preload": preload}
    assert ask("codes/build/", choices | {"sliders_per_rail": 2, "rails": "II"})["code"] == code
