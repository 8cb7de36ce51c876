import math
from fractions import Fraction

import pytest

from calculations.mean_load import Profile
from configurator.documents.pdf.formulas import formula_tree
from tests.engine.cases import report_on


def value_of(node):
    """The typeset formula, worked out as a reader would."""
    kind, *parts = node
    if kind == "number":
        return float(parts[0])
    if kind == "power":
        return value_of(parts[0]) ** float(Fraction(parts[1]))
    values = [value_of(part) for part in parts]
    if kind == "fraction":
        return values[0] / values[1]
    return math.prod(values) if kind == "product" else sum(values)


@pytest.mark.parametrize(
    "profile",
    [
        Profile(),
        Profile("linear", (0.2, 1)),
        Profile("sinusoidal"),
        Profile.stepped([(1, 100), (0.5, 300)]),
        Profile.stepped([(n / 10, 10 * n) for n in range(1, 8)]),
    ],
)
@pytest.mark.parametrize(
    "code", ["TLC-04560/2/NSW28-4B-2Z-N", "BR 25 HA 2 L500 P Z1 II", "NFL-25 CA 2 R 1800 II P Z1"]
)
def test_each_typeset_formula_gives_its_steps_result(catalog, code, profile):
    report = report_on(catalog, code, radial_n=400, mx_nm=1, cycles_per_min=5, profile=profile)
    assert len(report.steps) >= 5
    for step in report.steps:
        numbers = {name: repr(value) for name, value in step.inputs.items()}
        assert value_of(formula_tree(step.formula, numbers)) == pytest.approx(step.value)


def test_a_fraction_drops_its_brackets_and_constants_take_the_decimal_mark():
    above = ("sum", ("symbol", "C", "0rad"), ("number", "1,5"))
    assert formula_tree("({C_0rad} + 1.5) / {P}", None, ",") == (
        "fraction",
        above,
        ("symbol", "P", ""),
    )


@pytest.mark.parametrize("formula", ["{a} − {b}", "({a} + {b}", "sqrt({a})"])
def test_an_unknown_notation_is_refused_rather_than_misprinted(formula):
    with pytest.raises(ValueError, match=r"formula|Cannot read"):
        formula_tree(formula)
