"""What must hold for the report of every model in the catalogue."""

import pytest

from catalog.choices import Wishes, walk_guide
from configurator.engine.life import life_report
from configurator.engine.ordered import Rails
from tests.engine.cases import facts_of, load_case, report_on


def worked_out(step):
    """The printed formula with its inputs, evaluated as a reader would."""
    expression = step.formula.format_map({name: f"({v!r})" for name, v in step.inputs.items()})
    return eval(expression.replace("·", "*").replace("^", "**"))


@pytest.mark.parametrize("conditions", ["smooth", "harsh"])
def test_every_printed_step_gives_its_own_result(catalog, conditions):
    case = load_case(radial_n=300, stroke_mm=400, cycles_per_min=5, conditions=conditions)
    for model in catalog.sliders:
        walk = walk_guide(catalog, Wishes({"slider": model, "sliders_per_rail": "2"}))
        assert walk.rails[0].slider.model == model
        report = life_report(Rails(walk.rails, ()), case)
        assert {"P", "L", "L_h"} <= {step.symbol for step in report.steps}, model
        for step in report.steps:
            assert worked_out(step) == pytest.approx(step.value), (model, step.symbol)
        assert "Relubricate after" in facts_of(report)
        assert all(str(notice.message) for notice in report.notices)


@pytest.mark.parametrize(
    ("model", "load", "rating"),
    [
        ("NSD43-5B", "radial_n", 6540),
        ("RDU28G-5B", "radial_n", 3024),
        ("RDV43G-5A", "mx_nm", 73.8),
        ("RDV43G-5B", "my_nm", 95.2),
        ("NKE43L-5-B", "axial_n", 1320),
    ],
)
def test_a_misprinted_rating_reaches_the_report_corrected(catalog, model, load, rating):
    report = report_on(catalog, model, **{load: rating / 4})
    assert report.static_safety == pytest.approx(4)
    assert report.corrections
