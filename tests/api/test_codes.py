import pytest

CODE = "TLC-04560/2/NSW28-4B-2Z-N"
CHOICES = {
    "line": "compact-rail",
    "system": "T",
    "size": 28,
    "holes": "C",
    "length_mm": 4560,
    "slider": "NSW28-4B",
    "sliders_per_rail": 2,
    "seal": "2Z",
    "treatment": "N",
}


def errors(answer):
    return [(n["rule"], n["field"]) for n in answer["notices"] if n["severity"] == "error"]


def test_the_catalogues_joined_rail_example(ask):
    answer = ask("codes/check/", {"code": "tlc-4560/2/nsw28-4b-2z-n", "pieces_mm": [3280, 1280]})
    promised = {
        "valid": True,
        "code": CODE,
        "kind": "assembly",
        "line": "compact-rail",
        "size": 28,
        "length_mm": 4560,
        "slider": "NSW28-4B",
        "sliders_per_rail": 2,
        "pieces_mm": [3280, 1280],
        "hole_pattern": "40-40x80-40//40-15x80-40",
        "suggestions": [],
    }
    assert {name: answer[name] for name in promised} == promised
    assert [(n["rule"], n["severity"], n["field"]) for n in answer["notices"]] == [
        ("piece-on-request", "warning", "pieces_mm"),
        ("stainless-seal", "info", "seal"),
    ]


@pytest.mark.parametrize(
    ("code", "kind"),
    [
        ("TGV-03600/2/RV43G-4A-N", "assembly"),
        ("TLV-43-05680-N", "rail"),
        ("NSW28-4B-2RS-N", "slider"),
        ("ZK-WNS28", "accessory"),
    ],
)
def test_each_kind_reads_back(ask, code, kind):
    answer = ask("codes/check/", {"code": code})
    assert (answer["valid"], answer["code"], answer["kind"]) == (True, code, kind)


def test_a_length_off_the_pitch_is_a_no_with_both_neighbours(ask):
    answer = ask("codes/check/", {"code": "TLC-01000/1/NSW28-3-2Z"})
    assert answer["valid"] is False
    assert errors(answer) == [("length-off-pitch", "length_mm")]
    assert set(answer["suggestions"]) == {"TLC-00960/1/NSW28-3-2Z", "TLC-01040/1/NSW28-3-2Z"}


@pytest.mark.parametrize(
    "body",
    [
        {"code": "TLC--4560/-2/NSW28-4B-2Z"},
        {"code": "TLC-00000/1/NSW28-4B-2Z"},
        {"code": f"TLC-{'9' * 40}/1/NSW28-4B-2Z"},
        {"code": "TLC-04560/0/NSW28-4B-2Z"},
        {"code": "KLC-04560/2/NSW43-3-2Z"},
        {"code": "TLC-04560/2/NSW28"},
        {"code": "<script>"},
        {"code": CODE, "pieces_mm": [3200, 1280]},
        {"code": CODE, "preload": "K3"},
        {"code": CODE, "arrangement": "XX"},
    ],
)
def test_a_refusal_says_why_and_suggests_only_valid_codes(ask, body):
    answer = ask("codes/check/", body)
    assert answer["valid"] is False
    assert errors(answer)
    assert all(ask("codes/check/", {"code": code})["valid"] for code in answer["suggestions"])


def test_complete_choices_give_the_same_result_as_their_code(ask):
    stated = {"preload": "K2", "arrangement": "DA"}
    built = ask("codes/build/", CHOICES | stated)
    checked = ask("codes/check/", {"code": CODE} | stated)
    assert built["complete"]
    assert {name: built[name] for name in checked} == checked


@pytest.mark.parametrize(
    "line",
    [
        {},
        {"line": "compact-rail-classic"},
        {"line": "pushpull-compact"},
        {"line": "sefra-br"},
        {"line": "nitek"},
    ],
)
def test_following_the_open_options_ends_in_a_valid_code(ask, line):
    choices = line | {"length_mm": 960}
    while missing := (answer := ask("codes/build/", choices))["missing"]:
        assert (answer["complete"], answer["valid"], answer["code"]) == (False, False, None)
        value = next(o["value"] for o in answer["options"][missing[0]] if o["available"])
        choices[missing[0]] = int(value) if value.isdigit() else value
    assert ask("codes/check/", {"code": answer["code"]})["valid"]


def test_an_option_that_is_closed_says_why(ask):
    sizes = ask("codes/build/", {"line": "compact-rail", "system": "K+U"})["options"]["size"]
    assert [offer["value"] for offer in sizes if offer["available"]] == ["43", "63"]
    assert all(offer["reason"] for offer in sizes if not offer["available"])


def test_a_pair_gives_a_code_for_each_rail(ask):
    answer = ask("codes/build/", CHOICES | {"system": "T+U", "preload": "K2"})
    assert answer["codes"] == [CODE, "ULC-04560/2/NSW28-4A-2Z-N"]
    assert "K2" in answer["order_text"]


def test_the_stroke_gives_a_length_that_has_room_for_it(ask):
    choices = {"rail": "TLC", "slider": "NSW28-3", "sliders_per_rail": 1, "stroke_mm": 1000}
    answer = ask("codes/build/", choices)
    life = ask("life/", {"code": answer["code"], "loads": {"radial_n": 100}, "stroke_mm": 1000})
    assert answer["length_mm"] == 1120  # The next 80 mm step past the stroke and a slider.
    assert life["verdict"] == "pass"


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("length_mm", 1000),
        ("slider", "NSW43-3"),
        ("seal", "2ZR"),
        ("treatment", "GOLD"),
        ("holes", "X"),
        ("rail", "XYZ"),
        ("rail", "ULV"),
    ],
)
def test_a_choice_that_does_not_fit_is_refused_and_never_adjusted(ask, name, value):
    answer = ask("codes/build/", CHOICES | {name: value})
    assert (answer["valid"], answer["code"], answer["codes"]) == (False, None, [])
    assert name in [field for _, field in errors(answer)]
