"""Moves from a table or a trace, in any of the usual units."""

import re

import numpy as np
import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from configurator.importing.cycles.file import read_cycle
from configurator.importing.tables.rows import UnreadableFile

# Distance in mm, speed in m/s, acceleration in m/s² and dwell in s.
MOVES = [(400, 1.0, 8, 0.3), (100, 0.4, 5, 0.25), (-500, 1.2, 4, 0.3)]


def sampled(moves, step_s):
    """Times and positions in mm, from the trapezoids' own kinematics."""
    knots, speeds, time_s = [0.0], [0.0], 0.0
    for by_mm, speed, rate, dwell_s in moves:
        ramp_s, top = speed / rate, np.sign(by_mm) * speed * 1000
        run_s = abs(by_mm) / 1000 / speed - ramp_s
        for lasts_s, end in ((ramp_s, top), (run_s, top), (ramp_s, 0), (dwell_s, 0)):
            knots.append(time_s := time_s + lasts_s)
            speeds.append(end)
    fine = np.linspace(0, time_s, 400_001)
    speed_at = np.interp(fine, knots, speeds)
    places = np.append(0, np.cumsum((speed_at[1:] + speed_at[:-1]) / 2 * np.diff(fine)))
    times = np.arange(0, time_s + step_s, step_s)
    return times, np.interp(times, fine, places)


def text_of(heading, times, places, digits=3):
    return "\n".join(
        [heading, *(f"{t:.6f},{x:.{digits}f}" for t, x in zip(times, places, strict=True))]
    )


def figures(read):
    return [(m.by_mm, m.speed_m_s, m.acceleration_m_s2, m.dwell_s) for m in read.moves]


def assert_near(read, moves):
    assert len(read.moves) == len(moves), figures(read)
    for found, true in zip(figures(read), moves, strict=True):
        assert found[0] == pytest.approx(true[0], abs=1)
        assert found[1:3] == pytest.approx(true[1:3], rel=0.15)
        assert found[3] == pytest.approx(true[3], abs=0.05)


@pytest.mark.parametrize("step_s", [0.00025, 0.001, 0.004, 0.02])
@pytest.mark.parametrize(
    ("digits", "noise_mm"), [(6, 0), (3, 0), (2, 0), (1, 0), (3, 0.003), (3, 0.02)]
)
def test_rounding_and_noise_are_no_acceleration(step_s, digits, noise_mm):
    times, places = sampled(MOVES, step_s)
    places = 1234 + places + np.random.default_rng(1).normal(0, noise_mm, len(places))
    read = read_cycle(text_of("Time [s],Position [mm]", times, places, digits))
    assert_near(read, MOVES)
    assert read.notices == ()


@pytest.mark.parametrize("noise_mm", [0, 0.005, 0.05])
@pytest.mark.parametrize("step_s", [0.001, 0.004, 0.01])
@pytest.mark.parametrize(
    "move", [(3, 0.1, 20), (3, 0.2, 20), (200, 0.05, 2), (200, 0.2, 2), (500, 0.5, 30), (50, 1, 40)]
)
def test_a_short_ramp_is_read_or_warned_of(move, step_s, noise_mm):
    by_mm, speed, rate = move
    times, places = sampled([(by_mm, speed, rate, 0.3), (-by_mm, speed, rate, 0.3)], step_s)
    places = places + np.random.default_rng(2).normal(0, noise_mm, len(places))
    read = read_cycle(text_of("t [s],x [mm]", times, places, 5))
    is_warned = {"ramps-blurred", "ramps-assumed"} & {notice.rule for notice in read.notices}
    assert is_warned or min(each.acceleration_m_s2 for each in read.moves) > 0.85 * rate


def test_a_stop_without_a_dwell_and_a_slow_feed_are_moves_of_their_own():
    moves = [(300, 0.5, 3, 0), (200, 0.5, 3, 0.1), (20, 0.01, 1, 0), (-520, 1, 5, 0.2)]
    read = read_cycle(text_of("t_s,x_mm", *sampled(moves, 0.001), digits=4))
    assert_near(read, moves)


@pytest.mark.parametrize(
    ("heading", "per_s", "per_mm"),
    [
        ("Zeit (ms),Istposition (µm)", 1000, 1000),
        ("time_s,pos_m", 1, 0.001),
        ("Time / s,Position / in", 1, 1 / 25.4),
        ("Scope 1\nВремя [мс],Положение [мм]", 1000, 1),
        ("Time,Position\nms,cm", 1000, 0.1),
    ],
)
def test_a_trace_in_other_units(heading, per_s, per_mm):
    times, places = sampled(MOVES, 0.002)
    assert_near(read_cycle(text_of(heading, times * per_s, places * per_mm, 6).encode()), MOVES)


def test_waypoints_get_a_third_of_their_time_for_each_phase():
    read = read_cycle("t_s,x_mm\n0,0\n0.6,300\n1.0,300\n1.9,0\n2.4,0")
    assert figures(read) == [(300, 0.75, 3.75, 0.4), (-300, 0.5, 1.67, 0.5)]
    assert [notice.rule for notice in read.notices] == ["ramps-assumed"]


def test_a_hundred_thousand_samples_are_read():
    times, places = sampled(MOVES, 0.000023)
    assert len(times) > 100_000
    assert_near(read_cycle(text_of("t [s],x [mm]", times, places)), MOVES)


def test_many_like_steps_become_a_repeat():
    steps = [(10, 0.1, 4, 0.1)] * 60 + [(-600, 1, 4, 0.1)]
    read = read_cycle(text_of("t [s],x [mm]", *sampled(steps, 0.002)))
    assert [(round(move.by_mm), move.repeat) for move in read.moves] == [(10, 60), (-600, 1)]


@pytest.mark.parametrize(
    "table",
    [
        (
            "Name\tDistance [mm]\tSpeed [m/s]\tAcceleration [m/s²]\tDwell [s]\n"
            "A\t254\t0.5\t2\t0.2\nB\t-254\t0.5\t2"
        ),
        (
            "Weg (m);Geschwindigkeit (m/min);Beschleunigung (mm/s^2);Pause (ms)\n"
            "0,254;30;2000;200\n-0,254;30;2000;0"
        ),
        "by_mm,speed_m_s,acceleration_m_s2,dwell_s\n254,0.5,2,0.2\n-254,0.5,2,",
        "Position (in),Velocity (mm/s),Accel (m/s/s),Wait (s)\n10,500,2,0.2\n0,500,2,0",
        (
            "Distance\tSpeed\tAcceleration\tDwell\n"
            "10 in\t30 m/min\t2 m/s²\t200 ms\n-254 mm\t0.5 m/s\t2 m/s2\t"
        ),
    ],
)
def test_a_table_of_moves(table):
    read = read_cycle(table)
    assert (figures(read), read.notices) == ([(254, 0.5, 2, 0.2), (-254, 0.5, 2, 0)], ())


def test_a_unit_that_is_not_named_is_assumed_aloud_or_chosen():
    text = "Time,Position\n0,0\n600,30\n1200,0"
    assert [n.rule for n in read_cycle("Time,Position\n0,0\n1,30\n2,0").notices].count(
        "unit-assumed"
    ) == 2
    assert figures(read_cycle(text, "cm", "ms"))[0] == (300, 0.75, 3.75, 0)


@pytest.mark.parametrize(
    ("text", "rule", "words"),
    [
        ("", "file-empty", "empty"),
        ("t [s],x [mm]", "cycle-empty", "Nothing moves"),
        ("t [s],x [mm]\n0,5\n1,5", "cycle-empty", "Nothing moves"),
        ("t [s],x [mm]\n0,0\n2,5\n1,0", "time-not-rising", "Row 4"),
        ("t [s],x [mm]\n0,0\n1,n/a", "not-a-number", "Row 3"),
        ("t [s],x [mm]\n0,0\n1,\n2,5", "not-a-number", "Row 3: Column x [mm] is empty"),
        ("t [s],x [counts]\n0,0\n1,5", "unit-unknown", "counts"),
        ("a,b,c,d\n1,2,3,4", "heading-missing", "Head the columns"),
        ("by_mm,speed_m_s,acceleration_m_s2\n5,0,1", "out-of-range", "Row 2: Speed"),
        ("t [s],x [mm]\n" + "".join(f"{n},{n % 2}\n" for n in range(60)), "too-many-moves", "50"),
        ("t [s],x [mm]\n" + "0,0\n" * 121_000, "file-too-many-rows", "120,000"),
    ],
    ids=lambda value: value[:20],
)
def test_a_bad_file_is_refused_with_its_cause(text, rule, words):
    with pytest.raises(UnreadableFile) as refused:
        read_cycle(text)
    (notice,) = refused.value.notices
    assert (notice.rule, words in str(notice.message)) == (rule, True)


def test_the_api_gives_moves_and_warns_of_an_open_cycle(client):
    file = SimpleUploadedFile("trace.csv", b"t_s,x_mm\n0,0\n0.6,300\n1.0,300")
    answer = client.post("/api/v1/cycles/read/", {"file": file}).json()
    assert answer["moves"] == [
        {"by_mm": 300, "speed_m_s": 0.75, "acceleration_m_s2": 3.75, "dwell_s": 0.4, "repeat": 1}
    ]
    assert "cycle-open" in {notice["rule"] for notice in answer["notices"]}


def test_a_column_of_figures_that_is_not_read_is_named():
    heading = "Distance [mm];Speed [m/s];Acceleration [m/s²];Retardation [m/s²];Qty;Payload\n"
    read = read_cycle(heading + "200;1;5;30;2;7\n-400;1;5;30;1;0")
    assert [(move.braking_m_s2, move.repeat) for move in read.moves] == [(30, 2), (30, 1)]
    assert [(n.rule, "Payload" in str(n.message)) for n in read.notices] == [
        ("columns-not-read", True)
    ]


def test_blurred_accelerations_are_asked_for(client):
    text = text_of("t [s],x [mm]", *sampled([(500, 0.5, 50, 0.3), (-500, 0.5, 50, 0.3)], 0.01))
    page = client.post("/size/moves/", {"text": text}).text
    link = re.search(r'class="button primary" href="([^"]*)', page)[1]
    assert "m1_by=500" in link
    assert "m1_a=" not in link
