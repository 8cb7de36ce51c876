import pytest

from calculations.duty import Required
from configurator.engine.facts import key_facts
from configurator.engine.lives import shown_years
from tests.engine.cases import facts_of, report_on

CODE = "TLC-02640/2/NSW43-3-2Z"


def figures(report):
    return {str(fact.label): " ".join(str(fact.value).split()) for fact in key_facts(report)}


def test_hours_and_cycles_stop_where_the_distance_does(catalog):
    report = report_on(catalog, CODE, radial_n=50, cycles_per_min=10)
    shown = figures(report)
    assert "lasts more than 100,000 km" in str(report.headline)
    assert shown["Cycles"] == "more than 50,000,000"  # 100,000 km at 2 m a cycle
    assert shown["Running time"] == "more than 83,300 h"
    assert "At this duty" not in shown
    assert facts_of(report)["99 % of sliders reach"] == "more than 100,000 km"
    assert next(step.value for step in report.steps if step.symbol == "L") > 1e6


def test_a_pass_never_shows_fewer_hours_than_were_required(catalog):
    report = report_on(catalog, CODE, radial_n=50, cycles_per_min=10, required=Required(life_h=2e5))
    assert figures(report)["Running time"] == "more than 200,000 h"


def test_years_are_shown_where_the_duty_speaks_of_them(catalog):
    duty = {"cycles_per_min": 10, "required": Required(life_years=5, hours_per_year=4000)}
    report = report_on(catalog, CODE, radial_n=50, **duty)
    assert figures(report)["At this duty"] == "more than 30 years"
    assert "(more than 30 years at this duty)" in str(report.headline)
    (years,) = (step.value for step in report.steps if step.symbol == "L_y")
    assert years == pytest.approx(report.life_km / 1.2 / 4000)  # 1.2 km an hour


@pytest.mark.parametrize(
    ("years", "words"), [(0.01, "less than a month"), (1.02, "1 year"), (12.4, "12 years")]
)
def test_years_are_rounded(years, words):
    assert str(shown_years(years)) == words


def test_a_life_that_falls_short_names_the_years_asked_for(catalog):
    duty = {"cycles_per_min": 10, "required": Required(life_years=5, hours_per_year=4000)}
    report = report_on(catalog, CODE, radial_n=2000, **duty)
    assert "short of the 20,000 h in a 5-year duty" in str(report.headline)
