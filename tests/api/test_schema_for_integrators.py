"""What the schema says is what the routes do, and it says enough to use them."""

import json
import re

import pytest

from catalog import store
from configurator.web.inputs import INPUTS
from tests.pages.test_being_found import LINES
from tests.quotes.samples import Api

UNITS = {
    "_mm": "mm", "_km": "km", "_m_s": "m/s", "_m_s2": "m/s²", "kg": "kg", "_n": "N", "_nm": "N·m",
    "_n_um": "N/µm", "_c": "°C", "_h": "h", "dwell_s": "s", "duration_s": "s", "_percent": "%",
}  # fmt: skip
PLACED = {"at_mm", "to_mm", "drive_at_mm", "n", "nm", "gravity", "by_mm", "xyz_mm", "position_mm"}


@pytest.fixture
def schema(client):
    return client.get("/api/v1/schema/", {"format": "json"}).json()


def operations(schema):
    return [(m, path, op) for path, each in schema["paths"].items() for m, op in each.items()]


def axis_fields(schema):
    """Every field that the routes for an axis or a machine take or give."""
    routes = [op for _, path, op in operations(schema) if re.search("/(axis|machines)/", path)]
    waiting = [[op.get("requestBody"), op["responses"]["200"]] for op in routes]
    seen = set()
    while waiting:
        for name in set(re.findall(r'schemas/(\w+)"', json.dumps(waiting.pop()))) - seen:
            seen.add(name)
            waiting.append(component := schema["components"]["schemas"][name])
            yield from ((name, *field) for field in component.get("properties", {}).items())


def test_no_field_of_an_axis_or_a_machine_has_a_bare_label(schema):
    labels = {f"{each.label}." for each in INPUTS.values()}
    fields, lacking = list(axis_fields(schema)), []
    for owner, name, field in fields:
        said = re.sub(r"(?m)^\* .*$", "", field.get("description", "")).strip()
        unit = next((unit for end, unit in UNITS.items() if f"_{name}".endswith(end)), "")
        if (
            len(said.split()) < 3
            or said in labels
            or (unit and not re.search(rf"\b[Ii]n {re.escape(unit)}(?![\w/·])", said))
            or (name in PLACED and "frame" not in said)
            or field.get("items", {}).get("description") in labels
        ):
            lacking.append(f"{owner}.{name}: {said}")
    assert len(fields) > 200
    assert lacking == []


def test_each_list_declares_its_paging(schema, db):
    erp, lists = Api("erp", "sales"), 0
    for _, path, operation in operations(schema):
        paging = {n["name"]: n["schema"] for n in operation["parameters"]}
        is_list = "Paginated" in json.dumps(operation["responses"])
        assert is_list == ({"limit", "offset"} <= set(paging)), path
        if is_list:
            route, most = path.replace("{model}", "NSW28-3"), paging["limit"]["maximum"]
            answers = [erp.client.get(route, {"limit": n, "offset": 1}) for n in (most, most + 1)]
            assert [answer.status_code for answer in answers] == [200, 400]
            lists += 1
    assert lists >= 4


def test_406_and_the_language_are_declared_where_they_hold(schema, db):
    erp = Api("erp", "sales")
    for method, path, operation in operations(schema):
        route = re.sub(r"\{\w+\}", "00000000-0000-0000-0000-000000000000", path)
        headers = {"Accept": "application/xml", "Accept-Language": "de-CH, en;q=0.5"}
        answer = erp.client.generic(method, route, headers=headers)
        assert (answer.status_code == 406) == ("406" in operation["responses"]), path
        if answer.status_code == 406:
            assert answer["Content-Type"] in operation["responses"]["406"]["content"]
        assert answer["Content-Language"] == "de"
        assert "Accept-Language" in [each["name"] for each in operation["parameters"]]


@pytest.mark.parametrize("line", LINES)
def test_every_example_can_be_sent_whatever_line_is_on_sale(client, schema, db, line):
    erp = Api("erp", "sales")
    erp("PATCH", "site/", {"lines_on_sale": [line]})
    assert list(store.current().on_sale) == [line]
    offered = client.get("/api/v1/schema/", {"format": "json"}).json()
    quote = {}
    for method, path, operation in operations(offered):
        body = operation.get("requestBody", {}).get("content", {}).get("application/json", {})
        for example in body.get("examples", {}).values():
            if "{" in path and "{id}" not in path:
                continue
            route, value = path.removeprefix("/api/v1/").format(**quote), example["value"]
            if "revise" in route:  # This site has no price list.
                value["lines"][0]["unit_price"] = "1"
            answer = erp.send(method, route, value)
            assert answer.status_code in (200, 201), (path, answer.content)
            if answer["Content-Type"] == "application/json":
                reply = answer.json()
                quote = reply if route == "quotes/" else quote
                assert b"line-not-on-sale" not in answer.content, path
                assert False not in (reply.get("valid"), reply.get("complete")), path
                assert reply.get("verdict") != "fail" or route != "life/"
    assert quote
