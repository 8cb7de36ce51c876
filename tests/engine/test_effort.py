"""No valid machine takes long to size, or to advise on."""

from unittest.mock import Mock
from urllib.parse import urlsplit

import pytest

from configurator.engine.design.faults import states_to_rate
from configurator.engine.projects.as_json import project_from_json
from configurator.engine.selection import screening
from drills.costly import axis, busiest_axis, stack

pytestmark = pytest.mark.usefixtures("catalog")


def post(client, route, body):
    return client.post(f"/api/v1/{route}/", body, "application/json")


def test_the_states_are_counted_without_making_them():
    project = project_from_json(stack([axis(2, 1, 10)] * 3, {1: 0, 2: 1}))
    for design in map(project.design_of, "012"):
        made = design.case.axis
        at_rest = sum(len(each.flat) for each in made.static_states)
        assert states_to_rate(design) == len(made.states.flat) + at_rest // 2


@pytest.mark.parametrize(
    ("body", "words"),
    [
        (stack([axis(2, 2, 10)] * 3, {1: 0, 2: 1}), "With the other axes"),
        (stack([busiest_axis()] * 6, {}), "Together the axes"),
    ],
)
def test_load_cases_and_separate_axes_count_towards_the_most_states(client, body, words):
    (fault, *_) = post(client, "machines/size", body).json()["errors"]
    assert (fault["rule"], fault["field"]) == ("stack-too-large", "axes[0].axis")
    assert words in fault["message"]


def test_a_busy_axis_is_not_rated_again_and_again_and_claims_no_full_search(client, monkeypatch):
    monkeypatch.setattr(screening, "_rate", rate := Mock(wraps=screening._rate))
    answer = post(client, "axis/select", {"axis": busiest_axis(kg=90_000)}).json()
    assert (answer["count"], answer["recommendation"]) == (0, None)
    assert rate.call_count <= 4
    assert "No single change" not in answer["advice"][0]["message"]
    page = client.get(f"/size/?{urlsplit(answer['url']).query}")
    assert "too many moves and load cases to try every change" in page.text
