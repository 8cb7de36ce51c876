import json
from math import inf, nan

import pytest
from django.test import Client
from hypothesis import given, settings
from hypothesis import strategies as st

from configurator.api.building import BuildInput
from configurator.api.life import LifeInput

ROUTES = ["codes/check/", "codes/build/", "life/"]


def with_value(body, path, value):
    head, _, rest = path.partition(".")
    return body | {head: with_value(body.get(head, {}), rest, value) if rest else value}


@pytest.mark.parametrize(
    ("path", "value", "rule"),
    [
        *[("stroke_mm", v, "out-of-range") for v in (-1, 0, 1e99, 10**400, nan, inf)],
        *[("stroke_mm", v, "wrong-type") for v in ("2000", True, [], {})],
        ("stroke_mm", None, "field-required"),
        ("loads.radial_n", nan, "out-of-range"),
        ("loads.mz_nm", -inf, "out-of-range"),
        ("loads.radial", 400, "field-unknown"),
        ("loads.mz_sense", "up", "choice-unknown"),
        ("loads", [400], "wrong-type"),
        ("cycles_per_min", 0, "out-of-range"),
        ("conditions", ["normal"], "choice-unknown"),
        ("factors.service", 0, "out-of-range"),
        ("factors.contact", 2, "out-of-range"),
        ("required.life_km", -1, "out-of-range"),
        ("required.life", 1, "field-unknown"),
        ("vertical", "no", "wrong-type"),
        ("colour", "red", "field-unknown"),
        ("code", 4560, "wrong-type"),
        ("code", " ", "field-required"),
        ("code", "T" * 10_000, "out-of-range"),
        ("pieces_mm", "3280+1280", "wrong-type"),
        ("pieces_mm", [80] * 10_000, "out-of-range"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_a_bad_value_is_refused_by_name(post, faults, reference, path, value, rule):
    assert faults(post("life/", with_value(reference, path, value))) == {path: rule}


def test_every_missing_field_is_named_at_once(post, faults):
    assert set(faults(post("life/", {}))) == {"code", "loads", "stroke_mm"}


def test_a_life_in_hours_needs_the_cycles(post, faults, reference):
    del reference["cycles_per_min"]
    response = post("life/", reference | {"required": {"life_h": 100}})
    assert faults(response) == {"cycles_per_min": "field-required"}


def test_a_bad_piece_is_named_by_its_place(post, faults):
    response = post("codes/check/", {"code": "TLC-28-04560", "pieces_mm": [3280, -1280]})
    assert faults(response) == {"pieces_mm[1]": "out-of-range"}


@pytest.mark.parametrize("length_mm", [-80, 0, 10**9, 960.5, nan, "960"])
def test_a_bad_length_is_not_built(post, faults, length_mm):
    assert list(faults(post("codes/build/", {"length_mm": length_mm}))) == ["length_mm"]


@pytest.mark.parametrize("route", ROUTES)
@pytest.mark.parametrize(
    "body",
    [
        "{",
        "null",
        "[]",
        '"TLC"',
        b"\xff\xfe\xfd",
        "[" * 100_000,
        '{"size": ' + "9" * 5000 + "}",
        '{"\\ud800": 1}',
        '{"code": "\\ud800"}',
        '{"code": "\\u0000"}',
    ],
    ids=lambda body: ascii(body[:18]),
)
def test_a_malformed_body_is_a_problem(post, faults, route, body):
    assert faults(post(route, body))


def test_a_huge_body_is_a_problem(post, faults):
    assert faults(post("codes/check/", {"code": "T" * 6_000_000}), 413)


@pytest.mark.parametrize("route", ROUTES)
def test_the_wrong_method_or_media_type_is_a_problem(client, faults, route):
    response = client.get(f"/api/v1/{route}")
    assert faults(response, 405)
    assert "POST" in response["Allow"]
    assert faults(client.post(f"/api/v1/{route}", {"code": "AT28"}), 415)


def test_an_unknown_route_is_a_problem(client, faults):
    assert faults(client.get("/api/v1/nothing/"), 404) == {"": "not-found"}


def test_a_post_without_the_closing_slash_is_not_turned_into_a_get(post):
    response = post("life", {})
    assert (response.status_code, response["Location"]) == (308, "/api/v1/life/")


def values_for(field, words):
    """Mostly in range, so that the calculation is reached, and often at the very ends."""
    if hasattr(field, "fields"):
        return bodies(field, words)
    if hasattr(field, "child"):
        return st.lists(values_for(field.child, words), max_size=3)
    if hasattr(field, "choices"):
        return st.sampled_from(list(field.choices))
    if spec := getattr(field, "spec", None):
        if spec.whole:
            return st.integers(spec.low, spec.high)
        return st.floats(spec.low, spec.high) | st.sampled_from([spec.low, spec.high])
    return words.get(field.field_name, st.booleans())


def bodies(serializer, words):
    each = {field: values_for(field, words) for field in serializer.fields.values()}
    needed = {f.field_name: values for f, values in each.items() if f.required is True}
    others = {f.field_name: values for f, values in each.items() if f.required is not True}
    return st.tuples(
        st.fixed_dictionaries(needed), st.lists(st.sampled_from(sorted(others) or [""]), max_size=5)
    ).flatmap(
        lambda drawn: st.fixed_dictionaries({name: others[name] for name in drawn[1] if name}).map(
            lambda chosen: drawn[0] | chosen
        )
    )


def answer_to(route, body):
    response = Client().post(f"/api/v1/{route}", body, content_type="application/json")
    assert response.status_code in (200, 400)
    return json.loads(response.content, parse_constant=pytest.fail)


@pytest.fixture(scope="module")
def life_questions(catalog):
    models = st.sampled_from(sorted(catalog.sliders))
    words = {
        "code": models | st.sampled_from(["TLC-04560/9/NSW28-4B", "KLC-00960/1/NSA43-3"]),
        "second_code": models | st.just("ULC-04560/2/NSW28-4B"),
        "preload": st.sampled_from(["K1", "K2"]),
        "arrangement": st.sampled_from(["DA", "DS", "DD"]),
    }
    return bodies(LifeInput(), words)


@settings(max_examples=150, deadline=None, derandomize=True)
@given(data=st.data())
def test_any_life_question_fails_exactly_when_it_has_an_error(life_questions, data):
    answer = answer_to("life/", data.draw(life_questions))
    if "verdict" in answer:
        severities = {notice["severity"] for notice in answer["notices"]}
        assert (answer["verdict"] == "fail") == ("error" in severities)


@pytest.fixture(scope="module")
def choices(catalog):
    options = {option.code for line in catalog.lines.values() for option in line.options}
    words = dict.fromkeys(BuildInput().fields, st.sampled_from(sorted(options | {"T+U", "C"})))
    words["line"] = st.sampled_from(sorted(catalog.lines))
    words["rail"] = st.sampled_from(["TLC", "ULV", "KLC", "TGV", "TMGC", "LRC", "TRC"])
    return bodies(BuildInput(), words)


@settings(max_examples=150, deadline=None, derandomize=True)
@given(data=st.data())
def test_any_choices_build_valid_codes_or_say_why_not(catalog, choices, data):
    usual = {
        "slider": data.draw(st.sampled_from(sorted(catalog.sliders))),
        "sliders_per_rail": 1,
        "stroke_mm": 500,
    }
    answer = answer_to("codes/build/", usual | data.draw(choices))
    if "codes" in answer:
        assert answer["codes"] or answer["missing"] or answer["notices"]
        for code in [*answer["codes"], *answer["suggestions"]]:
            assert answer_to("codes/check/", {"code": code})["valid"], code
