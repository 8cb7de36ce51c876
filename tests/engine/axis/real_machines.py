"""Machines with cycles, load cases and moving loads, as request bodies."""

from hypothesis import strategies as st

from tests.engine.axis.machines import one_of, questions

BLOCK = {"custom_block": {"c_n": 20000, "c0_n": 30000, "basis_km": 50}, "factors": {"service": 1.5}}
ROLLERS = {
    "codes": ["TLC-01680/2/NSW43-4A-2Z", "ULC-01680/2/NSW43-4A-2Z"],
    "factors": {"service": 2},
}


def frame(across_mm, along_mm, *masses, **more):
    spacings = {"rail_spacing_mm": across_mm, "slider_spacing_mm": along_mm}
    return {"rails": 2, "sliders_per_rail": 2, **spacings, "masses": list(masses), **more}


def mass(kg, *at_mm, **more):
    return {"kg": kg, "at_mm": list(at_mm), **more}


def move(by_mm, speed, rate, **more):
    return {"by_mm": by_mm, "speed_m_s": speed, "acceleration_m_s2": rate, **more}


def motion(stroke_mm, speed, rate):
    return {"stroke_mm": stroke_mm, "speed_m_s": speed, "acceleration_m_s2": rate}


INDEXER = frame(
    300,
    400,
    mass(40, 0, 0, 250),
    mass(25, 60, 0, 300, during=["index"]),
    cycle={
        "cycles_per_min": 10,
        "moves": [
            move(100, 1, 12, name="index", repeat=10, dwell_s=0.2),
            move(-1000, 1.5, 5, name="return"),
        ],
    },
)
_JOGS = [move(by_mm, 0.5, 10, dwell_s=0.5) for by_mm in (-100, 100, -100, 100)]
JOGGER = frame(
    300,
    400,
    mass(90, 0, 0, 250),
    cycle={"moves": [move(1000, 1, 3, dwell_s=0.5), *_JOGS, move(-1000, 1, 3, dwell_s=0.5)]},
)
ROBOT_TRACK = frame(
    600,
    700,
    mass(100, 0, 0, 80),
    mass(280, 0, 0, 780),
    motion=motion(8000, 1.5, 2),
    emergency_stop_m_s2=10,
    load_cases=[{"name": "reaching", "forces": [{"nm": [5000, 0, 0]}]}],
)
GANTRY = frame(
    1600,
    400,
    mass(60, 0, 0, 100),
    mass(135, 0, -600, 250, to_mm=[0, 600, 250]),
    drive_at_mm=[800, 0],
    motion=motion(3000, 2, 5),
)
PULL_OUT = frame(600, 300, mass(250, -250, 0, 80), moving="rails", motion=motion(900, 0.3, 0.5))
MILL = frame(
    400,
    300,
    mass(180, 0, 0, 200),
    drive_at_mm=[0, -20],
    forces=[{"n": [-1500, 1500, -800], "at_mm": [250, 0, 450], "during": ["cut"]}],
    cycle={
        "moves": [
            move(800, 0.5, 3, name="approach"),
            move(400, 0.05, 1, name="cut"),
            move(-1200, 0.5, 3, name="return"),
        ]
    },
)
TOOL = {"at_mm": [250, 0, 450]}

_place = st.lists(st.just(0) | st.integers(-200, 200), min_size=3, max_size=3)
_moves = st.builds(
    move,
    one_of(100, -40, 650, -1300, 12.5),
    one_of(0.3, 1, 2.5),
    one_of(1, 4, 9),
    repeat=one_of(1, 1, 3),
    dwell_s=one_of(0, 0.5),
)
load_cases = st.fixed_dictionaries(
    {"name": one_of("press", "reach")},
    optional={
        "forces": st.tuples(
            st.fixed_dictionaries({"n": _place, "nm": _place, "at_mm": _place})
        ).map(list),
        "masses": st.tuples(st.fixed_dictionaries({"kg": one_of(5, 400), "at_mm": _place})).map(
            list
        ),
        "static_safety": one_of(1, 4),
    },
)


@st.composite
def real_questions(draw):
    question = draw(questions())
    axis, moves = question["axis"], draw(st.lists(_moves, min_size=1, max_size=4))
    if gap_mm := sum(each["by_mm"] * each["repeat"] for each in moves):
        moves.append(move(-gap_mm, 1, 2, deceleration_m_s2=5))
    moves[0]["name"] = "first"
    if draw(one_of(True, True, False)):
        del axis["motion"]
        axis["cycle"] = {"moves": moves}
        axis["masses"][-1]["during"] = draw(one_of("always", "back", ["first"]))
    if draw(st.booleans()):
        axis["masses"][0]["to_mm"] = draw(_place)
    more = {
        "moving": st.just("rails"),
        "load_cases": st.lists(load_cases, min_size=1, max_size=2),
        "emergency_stop_m_s2": one_of(6, 25),
        "overtravel_mm": one_of(0, 35),
    }
    axis |= draw(st.fixed_dictionaries({}, optional=more))
    if draw(one_of(False, False, True)):
        question["deflection"] = {"at_mm": draw(_place)}
        question["required"] = question.get("required", {}) | draw(
            one_of({}, {"deflection_mm": 0.02})
        )
    return question
