import json

import pytest

from configurator.quotes.models import Quote
from tests.engine.axis.real_machines import BLOCK
from tests.engine.projects.machines import gantry
from tests.quotes.samples import ADA, CODE, Api

pytestmark = pytest.mark.django_db
AXIS = gantry()["axes"][0]["axis"]
PAIR = {"codes": ["TLC-08000/2/NSW43-3-2Z", "ULC-08000/2/NSW43-3-2Z"], "axis": AXIS}


@pytest.fixture
def api():
    return Api("buyer")


def test_a_design_is_quoted_as_its_kit_with_tools_and_calculation(api):
    designs = [PAIR | {"quantity": 3, "name": "Gantry X"}, PAIR]
    quote = api("POST", "quotes/", {"customer": ADA, "lines": [{"code": CODE}], "designs": designs})
    checked = api("POST", "axis/check/", PAIR)
    first, second = {"number": 1, "name": "Gantry X"}, {"number": 2, "name": ""}
    assert [(n["code"], n["quantity"], n["kit"]) for n in quote["lines"]] == [
        (CODE, 1, None),
        *((code, 3, first) for code in PAIR["codes"]),
        ("AT43", 1, first),
        *((code, 1, second) for code in PAIR["codes"]),
        ("AT43", 1, second),
    ]
    for line, rated in zip(quote["lines"][1:3], checked["kit"]["lines"], strict=True):
        assert (line["arrangement"], line["pieces_mm"]) == (
            rated["arrangement"],
            rated["pieces_mm"],
        )
        assert line["calculation"]["static_safety"] == checked["static_safety"]
    assert api.client.get(line["calculation"]["path"]).status_code == 200


def test_a_failing_design_is_quoted_with_its_verdict(api):
    design = PAIR | {"required": {"static_safety": 90}}
    quote = api("POST", "quotes/", {"customer": ADA, "designs": [design]})
    assert (quote["lines"][0]["calculation"]["passes"], Quote.objects.get().flagged) == (
        False,
        True,
    )


@pytest.mark.parametrize(
    ("design", "field"),
    [
        (PAIR | {"quantity": 0}, "designs[1].quantity"),
        (
            PAIR
            | {
                "codes": PAIR["codes"][:1],
                "arrangement": "DA",
                "second_arrangement": "DA",
                "pieces_mm": [4000, 4000],
                "second_pieces_mm": [4000, 4000],
                "quantity": 60_000,
            },
            "designs[1].quantity",
        ),
        (PAIR | {"codes": ["NOTHING"]}, "designs[1].code"),
        (PAIR | {"axis": AXIS | {"gravity": [0, 0, 0]}}, "designs[1].axis.gravity"),
        ({"axis": AXIS} | BLOCK, "designs[1].custom_block"),
        ({"axis": AXIS}, "designs[1].codes"),
        (PAIR | {"count": 2}, "designs[1].count"),
    ],
)
def test_a_bad_design_is_refused_by_its_place(api, design, field):
    faults = api.refused("POST", "quotes/", {"customer": ADA, "designs": [PAIR, design]})
    assert (list(faults), Quote.objects.count()) == ([field], 0)


def test_a_request_needs_a_line_or_a_design(api):
    assert api.refused("POST", "quotes/", {"designs": []}) == dict.fromkeys(
        ("lines", "customer"), "field-required"
    )
    assert api.refused("POST", "quotes/", {"customer": ADA, "lines": []}) == {
        "lines": "out-of-range"
    }


def test_a_key_makes_one_quote_of_the_same_designs(api):
    def post(design):
        body = json.dumps({"customer": ADA, "designs": [design]})
        key = {"Idempotency-Key": "one"}
        return api.client.post("/api/v1/quotes/", body, "application/json", headers=key)

    assert post(PAIR).json()["id"] == post(PAIR).json()["id"]
    for other in ({"quantity": 2}, {"name": "X"}, {"temperature_c": 60}):
        assert post(PAIR | other).status_code == 422
