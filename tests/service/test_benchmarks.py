from dataclasses import replace

import pytest

from benchmarks.__main__ import report
from benchmarks.case import BASELINE, discover
from benchmarks.measure import WrongAnswer, medians_ms
from benchmarks.server import running_server


@pytest.fixture(scope="module")
def server():
    with running_server(env={"RAILWRIGHT_RATE_LIMITS": "off"}) as server:
        yield server


@pytest.mark.parametrize("case", discover(), ids=lambda case: case.name)
def test_each_case_gets_right_answers(server, case):
    assert medians_ms(server, [case], rounds=1)[case.name] > 0


def test_a_wrong_answer_stops_the_run(server):
    with pytest.raises(WrongAnswer):
        medians_ms(server, [replace(BASELINE, is_right=lambda *_: False)], rounds=1)


@pytest.mark.parametrize(
    ("median_ms", "memory_mb", "met"), [(2.0, 199, True), (2.1, 199, False), (2.0, 200, False)]
)
def test_a_miss_fails_the_run(median_ms, memory_mb, met):
    case = replace(BASELINE, name="case", target=4)
    assert report([case], {"livez": 0.5, "case": median_ms}, memory_mb) is met
