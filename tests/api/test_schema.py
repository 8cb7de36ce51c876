import re
from io import StringIO

import pytest
from django.core.management import call_command

from configurator.api.building import BuildShape
from configurator.api.codes import CheckShape
from configurator.api.results import ReportShape
from configurator.api.sliders import SliderShape


@pytest.fixture
def schema(client):
    return client.get("/api/v1/schema/", {"format": "json"}).json()


def test_the_schema_is_valid_and_generates_without_warnings():
    written = StringIO()
    call_command("spectacular", "--validate", "--fail-on-warn", stdout=written)
    assert written.getvalue().startswith("openapi: 3")


def test_the_schema_has_the_promised_routes(schema):
    routes = ["sliders/", "sliders/{model}/", "codes/check/", "codes/build/", "life/"]
    assert set(schema["paths"]) >= {f"/api/v1/{route}" for route in routes}


def test_the_schema_requires_only_code_loads_and_stroke(schema):
    life = schema["components"]["schemas"]["LifeInput"]
    assert set(life["required"]) == {"code", "loads", "stroke_mm"}
    assert life["additionalProperties"] is False


def test_replies_have_the_fields_that_the_schema_describes(client, ask, reference):
    replies = {
        SliderShape: client.get("/api/v1/sliders/NSD43-5A/").json(),
        CheckShape: ask("codes/check/", {"code": "?"}),
        BuildShape: ask("codes/build/", {}),
        ReportShape: ask("life/", reference),
    }
    for shape, reply in replies.items():
        assert set(reply) == set(shape().fields)
        assert shape(data=reply).is_valid(raise_exception=True)


def test_the_schemas_browser_loads_only_from_this_server(client):
    html = client.get("/api/v1/docs/").content.decode()
    addresses = re.findall(r'(?:src|href)="([^"]+)"', html)
    assert addresses
    for address in addresses:
        assert re.match("/[a-z]", address)
        assert client.get(address).status_code == 200


@pytest.mark.parametrize("query", [{}, {"format": "json"}])
def test_a_kept_schema_is_the_one_written_afresh(client, monkeypatch, query):
    monkeypatch.setattr("configurator.api.openapi._written", {})
    first, kept = (client.get("/api/v1/schema/", query) for _ in range(2))
    assert (kept.content, kept.headers) == (first.content, first.headers)
    assert kept.text.startswith("{" if query else "openapi: 3")


def test_a_kept_schema_is_not_given_for_another_version(client, schema):
    other = client.get("/api/v1/schema/", {"format": "json", "version": "7"}).json()
    assert other["info"]["version"] == schema["info"]["version"] + " (7)"
