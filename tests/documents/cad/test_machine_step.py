"""Every place here is worked out by hand from the mounts, in the machine's upright frame."""

import pytest

from configurator.engine.projects.pictures import pictured
from tests.documents.cad.reading import read_nested_step
from tests.documents.machines import BALLS, body_of, fetched, table, troubled
from tests.engine.axis.real_machines import move
from tests.engine.projects.machines import gantry, on


def axes_in(project):
    response = fetched("machine-step", project)
    assert response.status_code == 200
    title, found = read_nested_step(response.content)
    return title, {name.split(":")[0].split(", ")[-1]: parts for name, parts in found.items()}


def box(parts, words):
    boxes = [part.box for part in parts if words in part.name]
    return [(min(b[n] for b in boxes), max(b[n + 3] for b in boxes)) for n in range(3)]


def middle(parts, words):
    return pytest.approx([sum(span) / 2 for span in box(parts, words)], abs=0.01)


# For each axis: the index of its travel, the middles of rails 1 and 2, and where its sliders are
# along its travel. A picture's lengths go with the cube root of its payload, from 1 at 20 kg.
PLACES = {
    "xy": {
        "X": (0, (0, 240, 0), (0, -240, 0), (-160, 160)),
        "Y": (1, (-145, 0, 130), (145, 0, 130), (-145, 145)),
    },
    "gantry": {
        "X": (0, (0, 850, 0), (0, -850, 0), (-210, 210)),
        "Y": (1, (0, 0, 355), (0, 0, 105), (-150, 150)),
        "Z": (2, (110, -75, 30), (110, 75, 30), (105, 355)),
    },
    "cantilever": {
        "X": (0, (0, 160, 0), (0, -160, 0), (-180, 180)),
        "Z": (2, (-70, -450, -60), (70, -450, -60), (25, 255)),
    },
    "robot": {"X": (0, (0, 300, 0), (0, -300, 0), (-350, 350))},
}


@pytest.mark.parametrize("picture", PLACES)
def test_each_picture_s_guides_stand_where_its_mounts_put_them(picture):
    title, axes = axes_in(pictured(picture, "Cell"))
    assert (title, axes.keys()) == ("Cell", PLACES[picture].keys())
    for name, (along, first, second, sliders) in PLACES[picture].items():
        parts = axes[name]
        assert all(part.is_valid and part.is_coloured for part in parts)
        assert (middle(parts, "Rail 1, piece"), middle(parts, "Rail 2, piece")) == (
            list(first),
            list(second),
        )
        spans = [box(parts, f"slider {n}")[along] for n in (1, 2)]
        assert [sum(span) / 2 for span in spans] == pytest.approx(sliders)
        lengths = [high - low for low, high in box(parts, "Rail 1, piece")]
        assert lengths.index(max(lengths)) == along


def test_blocks_face_the_way_of_their_mount():
    """NITEK's NSRS-B table: size 20 is 28 high, from its rail's foot."""
    body = gantry({"codes": ["NSR S 20 B 2 L3600 N Z0 II"]})
    _, axes = axes_in(body)
    rail = box(axes["X"], "piece")[2]
    face = 28 - (rail[1] - rail[0]) / 2
    assert box(axes["X"], "slider")[2][1] == pytest.approx(face)
    assert box(axes["Y"], "slider")[0][1] == pytest.approx(100 + face)
    assert box(axes["Z"], "slider")[0][1] == pytest.approx(200 + face)


def test_moving_rails_stand_as_at_the_start_of_their_cycle():
    """They go 100 on and then 300 back from there, so they start 100 beyond their middle."""
    ram = table("R", BALLS) | {"on": on("X", (0, 0, 500), "+y", "+z")}
    del ram["axis"]["motion"]
    moves = [move(100, 1, 2), move(-400, 1, 2), move(300, 1, 2)]
    ram["axis"] |= {"moving": "rails", "cycle": {"moves": moves}}
    parts = axes_in(body_of(table("X", BALLS), ram))[1]["R"]
    assert box(parts, "piece")[1] == pytest.approx((-700, 900))
    assert sum(box(parts, "slider")[1]) == pytest.approx(0)


def test_an_axis_on_a_wall_stands_upright():
    hoist = table("H", BALLS)
    hoist["axis"]["gravity"] = [-1, 0, 0]
    assert box(axes_in(body_of(hoist))[1]["H"], "piece")[2] == pytest.approx((-800, 800))


def test_separate_axes_stand_side_by_side_and_the_name_says_so():
    title, axes = axes_in(pictured("separate", "Cell"))
    assert title == "Cell (distance between separate axes assumed)"
    assert middle(axes["A"], "piece") == [0, 0, 0]
    assert box(axes["B"], "Rail")[1][0] - box(axes["A"], "Rail")[1][1] == pytest.approx(500)


def test_the_name_says_which_axes_are_missing():
    title, axes = axes_in(troubled() | {"name": "Zelle 'Ü'"})
    assert list(axes) == ["Good", "Weak"]
    assert title.startswith("Zelle 'Ü'")
    assert title.endswith("(without Heavy, Own, Typo)")
