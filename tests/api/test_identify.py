import csv
import io

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

CODE = "NGM-12 HA 1 R 400 I C Z0"


def post(client, route, **body):
    return client.post(f"/api/v1/{route}/", body, content_type="application/json")


def test_a_marking(client):
    answer = post(client, "codes/identify", text="MGN12H 400mm").json()
    promised = {"maker": "HIWIN", "model": "MGN12H", "length_mm": 400, "reference": True}
    assert answer["found"][0].items() >= promised.items()
    promised = {
        "code": CODE,
        "model": "NGM12HA",
        "scope": "guide",
        "fit": "similar",
        "bolts_on": True,
    }
    assert answer["replacements"][0].items() >= promised.items()


def test_what_is_no_guide_has_empty_lists(client):
    answer = post(client, "codes/identify", text="DIN 912 M5x20").json()
    assert (answer["found"], answer["replacements"]) == ([], [])


@pytest.mark.parametrize(
    "text", ["Rexroth runner block R165121420", "MSA25S", "HIWIN linear guide QHH25CA", "HGH65CA"]
)
def test_a_guide_that_is_not_known_leads_to_measuring(client, text):
    answer = post(client, "codes/identify", text=text).json()
    assert (answer["found"], answer["replacements"], answer["suggestions"]) == ([], [], [])
    assert "guide-not-known" in {notice["rule"] for notice in answer["notices"]}


def test_a_slip_in_our_own_code_keeps_its_suggestion(client):
    answer = post(client, "codes/identify", text="linear guide NWS43-3").json()
    assert answer["suggestions"][0] == "NSW43-3-2Z"


def test_a_measured_guide_keeps_the_numbers_of_its_text(client):
    body = {"text": "PMI MSA25S 2 rails 1000mm 4 blocks", "model": "NFL25CA"}
    answer = post(client, "codes/identify", **body, measurements={"height_mm": 36}).json()
    assert {each["scope"] for each in answer["replacements"]} == {"guide"}
    line = answer["replacements"][0]["order_line"]
    assert line == {"code": "NFL-25 CA 2 R 1000 I C Z0", "quantity": 2}


def test_a_quantity_overrules_the_text_and_says_so(client):
    answer = post(client, "codes/identify", text="MGN12H 400mm qty 3", quantity=5).json()
    assert answer["replacements"][0]["order_line"] == {"code": CODE, "quantity": 5}
    assert "marking-overruled" in {notice["rule"] for notice in answer["notices"]}


def test_a_question_is_answered_with_a_model(client):
    asked = post(client, "codes/identify", text="HGR20 1000mm").json()
    assert [(each["model"], each["length_mm"]) for each in asked["found"]] == [("HGR20R", 1000)]
    assert "HGH20CA" in asked["question"]["choices"]
    answer = post(client, "codes/identify", text="HGR20 1000mm", model="HGH20CA").json()
    assert answer["replacements"][0]["code"].startswith("NGL-20 CA 1 R 1000")


def test_an_order_line_holds_what_the_code_cannot(client):
    text = "LRC43-5040(1x2000+1x3040)/2/V43-4A-Z-DS"
    answer = post(client, "codes/identify", text=text).json()
    line = next(
        each["order_line"] for each in answer["replacements"] if each["model"] == "NSW43-4A"
    )
    assert line == {
        "code": "TLC-05040/2/NSW43-4A-2Z",
        "quantity": 1,
        "arrangement": "DS",
        "pieces_mm": [2000, 3040],
    }


@pytest.mark.parametrize(
    ("body", "field"),
    [({}, "text"), ({"measurements": {"width": 1}}, "measurements.width"), ({"text": 5}, "text")],
)
def test_bad_input_names_its_field(client, body, field):
    response = post(client, "codes/identify", **body)
    assert response.status_code == 400
    assert f'"field":"{field}"' in response.content.decode().replace(" ", "")


def test_no_reference_is_listed_or_rated(client):
    assert client.get("/api/v1/sliders/?limit=1").json()["count"] == 440
    assert client.get("/api/v1/sliders/MGN12H/").status_code == 404
    assert post(client, "life", code="MGN12H", stroke_mm=100).status_code in (400, 422)


def test_an_end_distance_reaches_the_kit_and_its_files(client):
    body = {"code": CODE, "end_mm": 10, "stroke_mm": 200, "loads": {"radial_n": 50}}
    kit = post(client, "life", **body).json()["kit"]
    assert kit["lines"][0]["code"] == f"{CODE} (E=10)"
    assert "10-15x25-15" in client.get(kit["files"]["parts_csv"]).content.decode()
    drawing = client.get("/api/v1/drawing.svg", {"code": CODE, "end_mm": "10"}).content.decode()
    assert ">10<" in drawing
    assert ">15<" in drawing


@pytest.mark.parametrize(
    ("code", "end_mm", "valid", "rule"),
    [
        (CODE, 10, True, "end-stated"),
        (CODE, 4, True, "end-on-request"),  # NITEK's least is 6 mm
        (CODE, 2.9, False, "end-not-possible"),  # the counterbore is 6 mm across
        (CODE, 40, False, "end-not-possible"),
        (f"{CODE} E=10", 12, False, "option-conflict"),
        ("TLC-02000/2/NSW28-3-2Z", 20, False, "end-not-offered"),
    ],
)
def test_the_limits_of_an_end_distance(client, code, end_mm, valid, rule):
    answer = post(client, "codes/check", code=code, end_mm=end_mm).json()
    assert (answer["valid"], answer["notices"][0]["rule"]) == (valid, rule)


def rows_of(client, *rows):
    text = io.StringIO()
    csv.writer(text).writerows(rows)
    upload = SimpleUploadedFile("list.csv", text.getvalue().encode())
    return client.post("/api/v1/boms/check/", {"file": upload}).json()["lines"]


def test_a_parts_list_gives_end_distances(client):
    lines = rows_of(
        client,
        ("Code", "Qty", "End distance", "Description"),
        (CODE, 1, "7,5", ""),
        (CODE, 1, "", "first hole at 11 mm"),
        (f"{CODE} (E=9)", 1, "", ""),
        (f"{CODE} (E=9)", 1, "10", ""),
        ("TLC-02000/2/NSW28-3-2Z", 1, "40", ""),
    )
    ends = [line["valid"] and line["code"].removeprefix(CODE) for line in lines]
    assert ends == [" (E=7.5)", " (E=11)", " (E=9)", False, "TLC-02000/2/NSW28-3-2Z"]


def test_a_parts_list_tells_other_makers_from_other_things(client):
    lines = rows_of(
        client,
        ("Part", "Description", "Qty", "Length"),
        ("1001", "Linear rail MGN12H", 3, 400),
        ("HGH20CA2R1000Z0CIV", "", 2, ""),
        ("MGN9 rail", "", 2, 300),
        ("SBR16", "", 2, 1000),
        ("1002", "Adapter plate for MGN12H", 3, ""),
        ("SHS 25x25x2", "Frame tube", 4, 900),
    )
    assert [line["kind"] for line in lines] == ["other-maker"] * 4 + ["foreign"] * 2
    assert [line["replacement"] for line in lines[:3]] == [
        {"code": CODE, "quantity": 3},
        {"code": "NGL-20 CA 2 R 1000 II C Z0 SS", "quantity": 4},
        None,
    ]
    assert not any(line["valid"] for line in lines)


def test_rails_and_blocks_in_separate_rows_are_put_together(client):
    lines = rows_of(
        client,
        ("Description", "Qty", "Length", "Preload"),
        ("HGR20 rail", 2, 1500, ""),
        ("HGR20 rail", 1, 1000, ""),
        ("HGH20CA block", 6, "", "ZA"),
    )
    assert [line["replacement"] for line in lines] == [
        {"code": "NGL-20 CA 2 R 1500 I C Z1 SS", "quantity": 2},
        {"code": "NGL-20 CA 2 R 1000 I C Z1 SS", "quantity": 1},
        None,
    ]
