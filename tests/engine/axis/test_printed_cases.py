"""The makers' closed-form load cases against the one solver.

Rollon prints the same cases in both editions; figures are numbered Compact Rail / classic.
"""

import math

import numpy as np
import pytest

from calculations.axis import Axis, Force, Layout, Mass
from calculations.distribution import distribute
from calculations.motion import Motion
from catalog.capacity import CARRIED

G = 9.80665
F, KG, A1, A3 = 1000.0, 70.0, 5.0, 3.0
ALONG, ACROSS = 400.0, 650.0
ACCELERATE, RUN, BRAKE = range(3)
RADIAL, SIDE, MX, MY, MZ = range(5)

ONE_SLIDER = Layout(("side",), 1)
ONE_RAIL = Layout(("side",), 2, 0, ALONG)
TWO_RAILS = Layout(("side", "side"), 2, ACROSS, ALONG)


def solve(
    layout,
    *,
    force=None,
    at=(0, 0, 0),
    mass=None,
    gravity=(0, 0, -1),
    roles=None,
    balls=False,
    phase=RUN,
    drive=(0, 0),
):
    """Loads by kind, then slider: rail 1 from −x to +x, then rail 2."""
    axis = Axis(
        layout,
        Motion(3000, 1, A1, A3),
        gravity,
        masses=(Mass(mass, at),) if mass else (),
        forces=(Force(force, at),) if force else (),
        drive_at_mm=drive,
    )
    carried = tuple(CARRIED[role] for role in roles or ["guiding"] * layout.rails)
    distribution = distribute(axis, carried, balls)
    assert not distribution.uncarried
    return distribution.loads[:, :, phase].reshape(-1, 5).T


def expect(loads, printed):
    """By magnitude; a kind of load that is not printed must be zero."""
    for kind, found in enumerate(loads):
        wanted = np.broadcast_to(printed.get(kind, 0), found.shape)
        assert np.abs(found) == pytest.approx(np.abs(wanted)), kind


class TestRollonAndPushPull:
    def test_load_between_two_sliders_and_beside_the_rail(self):
        """Fig. 176 / 77."""
        a, b, c = 150, 250, 60
        p1 = F * b / (a + b)
        loads = solve(ONE_RAIL, force=(0, 0, -F), at=(a - ALONG / 2, c, 0))
        expect(loads, {RADIAL: [p1, F - p1], MX: F / 2 * c / 1000})

    def test_overhung_load_on_two_rails_one_above_the_other(self):
        """Fig. 177 / 79: the weight is shared, and its moment is an axial couple."""
        a, b = 220, ACROSS
        loads = solve(Layout(("flat", "flat"), 1, b), force=(0, -F, 0), at=(0, 0, a))
        expect(loads, {RADIAL: F / 2, SIDE: F * a / b})

    def test_load_beyond_the_sliders(self):
        """Fig. 178 / 81."""
        a, b = 300, ALONG
        p2 = F * a / b
        expect(solve(ONE_RAIL, force=(0, 0, -F), at=(-b / 2 - a, 0, 0)), {RADIAL: [p2 + F, p2]})

    @pytest.mark.parametrize("second", ["guiding", "floating"])
    def test_table_on_four_sliders(self, second):
        """Fig. 182 / 83. PUSH PULL's P3 and P4 repeat P1 and P2, which does not add up to F."""
        a, b, c, d = 70, 110, ACROSS, ALONG
        p1 = F / 4 - F / 2 * b / c - F / 2 * a / d
        p2 = F / 4 - F / 2 * b / c + F / 2 * a / d
        p3 = F / 4 + F / 2 * b / c - F / 2 * a / d
        p4 = F / 4 + F / 2 * b / c + F / 2 * a / d
        loads = solve(TWO_RAILS, force=(0, 0, -F), at=(a, b, 0), roles=("guiding", second))
        expect(loads, {RADIAL: [p3, p4, p1, p2]})

    def test_vertical_rail(self):
        """Fig. 183 / 85."""
        a, b = 180, ALONG
        expect(solve(ONE_RAIL, force=(-F, 0, 0), at=(0, 0, a)), {RADIAL: F * a / b})

    def test_single_slider(self):
        """Fig. 184 / 87: M2 is My, so P1 is along the rollers' axis."""
        a = 90
        expect(solve(ONE_SLIDER, force=(0, F, 0), at=(a, 0, 0)), {SIDE: F, MY: F * a / 1000})

    def test_single_slider_turned_about_its_rollers_axis(self):
        expect(solve(ONE_SLIDER, force=(0, 0, F), at=(90, 0, 0)), {RADIAL: F, MZ: F * 0.09})

    def test_reversal(self):
        """Fig. 186 / 89."""
        height, inertia, weight = 240, KG * A1, KG * G
        shift = inertia * height / ALONG
        loads = solve(ONE_RAIL, mass=KG, at=(0, 0, height), phase=ACCELERATE)
        expect(loads, {RADIAL: [shift + weight / 2, weight / 2 - shift]})


@pytest.mark.parametrize(("fx", "fy", "fz"), [(300, -500, 700), (-980, 0, 0), (40, 900, -200)])
def test_sefra_general_case(fx, fy, fz):
    """Blocks 1 and 4 are at −x, 1 and 2 at −y. The print's S1 to S4 put block 1 at +x."""
    px, py, pz = 80, 250, 280
    roll, pitch = (fz * py - fy * pz) / (2 * ACROSS), (fx * pz - fz * px) / (2 * ALONG)
    r1, r2 = -fz / 4 + roll - pitch, -fz / 4 + roll + pitch
    r3, r4 = -fz / 4 - roll + pitch, -fz / 4 - roll - pitch
    yaw = (fy * px - fx * py) / (2 * ALONG)
    s1, s2 = fy / 4 + yaw, fy / 4 - yaw
    loads = solve(TWO_RAILS, force=(fx, fy, fz), at=(px, py, pz), balls=True)
    expect(loads, {RADIAL: [r4, r3, r1, r2], SIDE: [s2, s1, s2, s1]})


class TestNitek:
    """Blocks 1 and 4 are at −x, 1 and 2 at +y, as in the catalogue's example."""

    l1, l2, l3, l4, h1 = ALONG, ACROSS, 120, 50, 210
    sin, cos = math.sin(0.4), math.cos(0.4)

    def blocks(self, **load):
        return solve(TWO_RAILS, balls=True, **load)[:, [0, 1, 3, 2]]

    def test_horizontal(self):
        x, y = F * self.l3 / (2 * self.l1), F * self.l4 / (2 * self.l2)
        loads = self.blocks(force=(0, 0, -F), at=(-self.l3, -self.l4, 0))
        expect(loads, {RADIAL: F / 4 + np.array([x - y, -x - y, -x + y, x + y])})

    def test_overhung(self):
        l3, l4 = 500, 450
        x, y = F * l3 / (2 * self.l1), F * l4 / (2 * self.l2)
        loads = self.blocks(force=(0, 0, -F), at=(-l3, l4, 0))
        expect(loads, {RADIAL: F / 4 + np.array([x + y, -x + y, -x - y, x - y])})

    def test_vertical(self):
        loads = self.blocks(force=(-F, 0, 0), at=(0, self.l4, self.l3))
        expect(loads, {RADIAL: F * self.l3 / (2 * self.l1), SIDE: F * self.l4 / (2 * self.l1)})

    def test_wall(self):
        x = F * self.l3 / (2 * self.l1)
        loads = self.blocks(mass=F / G, gravity=(0, -1, 0), at=(-self.l3, 0, self.l4))
        expect(loads, {RADIAL: F * self.l4 / (2 * self.l2), SIDE: F / 4 + np.array([x, -x, -x, x])})

    def level_part(self):
        x, y = F * self.l3 / (2 * self.l1), F * self.l4 / (2 * self.l2)
        return self.cos * (F / 4 + np.array([x - y, -x - y, -x + y, x + y]))

    def test_inclined_sideways(self):
        tip = F * self.sin * self.h1 / (2 * self.l2) * np.array([1, 1, -1, -1])
        side = F * self.sin * (1 / 4 + self.l3 / (2 * self.l1) * np.array([1, -1, -1, 1]))
        at = (-self.l3, -self.l4, self.h1)
        loads = self.blocks(mass=F / G, gravity=(0, self.sin, -self.cos), at=at)
        expect(loads, {RADIAL: self.level_part() + tip, SIDE: side})

    def test_inclined_lengthways(self):
        tip = F * self.sin * self.h1 / (2 * self.l1) * np.array([1, -1, -1, 1])
        at = (-self.l3, -self.l4, self.h1)
        loads = self.blocks(mass=F / G, gravity=(-self.sin, 0, -self.cos), at=at)
        expect(
            loads, {RADIAL: self.level_part() + tip, SIDE: F * self.sin * self.l4 / (2 * self.l1)}
        )

    @pytest.mark.parametrize(("phase", "a"), [(ACCELERATE, A1), (RUN, 0), (BRAKE, -A3)])
    def test_horizontal_with_inertia(self, phase, a):
        """Toward −x, with l4 to the drive. The print calls the running mg/4 lateral."""
        tip = KG * a * self.l3 / (2 * self.l1) * np.array([-1, 1, 1, -1])
        loads = self.blocks(mass=KG, at=(0, 0, self.l3), drive=(self.l4, 0), phase=phase + 3)
        expect(loads, {RADIAL: KG * G / 4 + tip, SIDE: KG * a * self.l4 / (2 * self.l1)})

    @pytest.mark.parametrize(("phase", "a"), [(ACCELERATE, A1), (RUN, 0), (BRAKE, -A3)])
    def test_vertical_with_inertia(self, phase, a):
        per_mm = KG * (G + a) / (2 * self.l1)
        loads = self.blocks(mass=KG, gravity=(-1, 0, 0), at=(0, self.l4, self.l3), phase=phase)
        expect(loads, {RADIAL: per_mm * self.l3, SIDE: per_mm * self.l4})
