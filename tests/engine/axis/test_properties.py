"""What must hold for any machine."""

from copy import deepcopy

import numpy as np
import pytest
from hypothesis import given, settings

from calculations.distribution import distribute
from catalog.capacity import CARRIED
from configurator.api.axis.input import case_from
from tests.engine.axis.machines import (
    ask,
    axes,
    examples,
    extreme_axes,
    extreme_constraints,
    one_of,
)

G = 9.80665
roles = one_of(*CARRIED)


def axis_of(body):
    spacings = {
        "rail_spacing_mm": body["rail_spacing_mm"] * (body["rails"] > 1),
        "slider_spacing_mm": body["slider_spacing_mm"] * (body["sliders_per_rail"] > 1),
    }
    return case_from({"axis": body | spacings}).axis


def solve(body, pair):
    return distribute(axis_of(body), tuple(CARRIED[r] for r in pair[: body["rails"]]), False)


def in_frame(loads, mounting):
    radial, side, mx, my, mz = loads
    if mounting == "side":
        return np.array([0, side, radial]), np.array([mx, mz, my])
    return np.array([0, radial, side]), np.array([mx, my, mz])


def applied(body, phase):
    """Force and moment of the loads and of the drive that holds them along x."""
    down = np.array(body["gravity"]) / np.linalg.norm(body["gravity"])
    per_kg = G * down - [phase.acceleration_m_s2, 0, 0]
    loads = [
        (per_kg * load["kg"] if "kg" in load else np.array(load["n"]), load["at_mm"])
        for load in body["masses"] + body["forces"]
        if load["during"] in ("always", phase.way)
    ]
    loads.append((np.array([-sum(n[0] for n, _ in loads), 0, 0]), [0, *body["drive_at_mm"]]))
    return sum(n for n, _ in loads), sum(np.cross(at, n) / 1000 for n, at in loads)


@examples
@given(axes, roles, roles)
def test_forces_and_moments_balance(body, first, second):
    if solve(body, (first, second)).uncarried:
        first = "guiding"
    axis, result = axis_of(body), solve(body, (first, second))
    assert not result.uncarried
    for loads, role in zip(result.loads, (first, second), strict=False):
        assert not loads[..., np.logical_not(CARRIED[role])].any()
    for index, phase in enumerate(axis.motion.phases):
        force, moment = applied(body, phase)
        for n, (x, y) in enumerate(axis.layout.positions_mm):
            rail, slider = divmod(n, body["sliders_per_rail"])
            f, m = in_frame(result.loads[rail, slider, index], body["rail_mounting"][rail])
            force, moment = force - f, moment - m - np.cross([x, y, 0], f) / 1000
        assert [*force, *moment] == pytest.approx([0] * 6, abs=1e-5)


def mirrored_in_y(body):
    body = deepcopy(body)
    vectors = [body["gravity"], *(force["n"] for force in body["forces"])]
    for vector in vectors + [load["at_mm"] for load in body["masses"] + body["forces"]]:
        vector[1] *= -1
    body["drive_at_mm"][0] *= -1
    body["rail_mounting"].reverse()
    return body


@examples
@given(axes, roles)
def test_a_mirrored_machine_has_mirrored_loads(body, second):
    pair = ("guiding", second)[: body["rails"]]
    mirror = solve(mirrored_in_y(body), pair[::-1]).loads[::-1]
    signs = {"side": [1, -1, -1, -1, 1], "flat": [-1, 1, -1, 1, -1]}
    for loads, image, mounting in zip(
        solve(body, pair).loads, mirror, body["rail_mounting"], strict=True
    ):
        assert image * signs[mounting] == pytest.approx(loads, abs=1e-5)


GUIDES = (
    ["TLC-08000/{n}/NSW43-3-2Z", "ULC-08000/{n}/NSW43-3-2Z"],
    ["TLC-08000/{n}/NSD28-5A-2Z"],
    ["TGV-08000/{n}/RV43G-4A"],
    ["BR 25 HA {n} L4000 P Z1 II"],
    ["NFL-25 CA {n} R 1800 II P Z1"],
)


def codes_for(guide, body):
    return [code.format(n=body["sliders_per_rail"]) for code in guide[: body["rails"]]]


@settings(examples, max_examples=40)
@given(axes, one_of(*GUIDES), one_of(1.01, 2, 30))
def test_more_of_every_load_never_lengthens_life(body, guide, scale):
    heavier = body | {
        "masses": [mass | {"kg": mass["kg"] * scale} for mass in body["masses"]],
        "forces": [f | {"n": [n * scale for n in f["n"]]} for f in body["forces"]],
    }
    before, after = (ask("check", codes=codes_for(guide, body), axis=b) for b in (body, heavier))
    assert before["sliders"]
    if before["life_km"] is not None:
        assert after["life_km"] == pytest.approx(before["life_km"] / scale**3)
        assert after["static_safety"] == pytest.approx(before["static_safety"] / scale)
    if before["life_with_preload_km"] is not None:
        assert after["life_with_preload_km"] <= before["life_with_preload_km"]


BLOCKS = [
    {"c_n": n, "c0_n": n, "basis_km": 1000, "mx_nm": 1e-3, "my_nm": 1e7, "mz_nm": 1}
    for n in (1, 1e8)
]


@settings(examples, max_examples=60)
@given(extreme_axes, extreme_constraints, one_of(*GUIDES, *BLOCKS))
def test_extreme_machines_get_finite_answers(body, constraints, guide):
    named = {"codes": codes_for(guide, body)} if guide in GUIDES else {"custom_block": guide}
    checked = ask("check", axis=body, **named, **constraints)
    assert checked["life_km"] is None or checked["life_km"] > 0
    selected = ask("select", axis=body, previous_generation=True, limit=5, **constraints)
    assert selected["results"] or selected["advice"]
