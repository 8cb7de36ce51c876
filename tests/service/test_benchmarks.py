from dataclasses import replace

import pytest

from benchmarks import imports
from benchmarks.__main__ import report
from benchmarks.case import BASELINE, discover
from benchmarks.measure import WARM_UP_ROUNDS, WrongAnswer, medians_ms
from benchmarks.server import running_server


@pytest.fixture(scope="module")
def server():
    with running_server(env={"RAILWRIGHT_RATE_LIMITS": "off"}) as server:
        yield server


@pytest.mark.parametrize("case", discover(), ids=lambda case: case.name)
def test_each_case_gets_right_answers(server, case):
    assert medians_ms(server, [case], rounds=1)[case.name] > 0


@pytest.mark.parametrize("case", discover(), ids=lambda case: case.name)
def test_a_run_asks_no_question_twice(case):
    requests = [case.request(serial) for serial in range((WARM_UP_ROUNDS + 40) * case.per_round)]
    assert len({(request.path, request.body) for request in requests}) == len(requests)


def test_a_worker_is_measured_after_each_import():
    (size_mb,) = imports.memory_mb(1)
    assert size_mb > 50


def test_a_kept_megabyte_for_each_import_is_growth_but_a_sawtooth_is_not():
    assert imports.growth([200 + n for n in range(50)]) > imports.MOST_GROWTH
    assert imports.growth([200 + 5 * (n % 7) for n in range(50)]) <= imports.MOST_GROWTH


def test_a_wrong_answer_stops_the_run(server):
    with pytest.raises(WrongAnswer):
        medians_ms(server, [replace(BASELINE, is_right=lambda *_: False)], rounds=1)


@pytest.mark.parametrize(
    ("median_ms", "memory_mb", "met"), [(2.0, 299, True), (2.1, 299, False), (2.0, 300, False)]
)
def test_a_miss_fails_the_run(median_ms, memory_mb, met):
    case = replace(BASELINE, name="case", target=4)
    assert report([case], {"livez": 0.5, "case": median_ms}, memory_mb) is met
