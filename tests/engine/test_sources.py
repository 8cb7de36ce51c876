from configurator.engine.facts import sections
from tests.engine.cases import report_on


def sources_of(report):
    facts = [fact for section in sections(report) for fact in section.facts]
    return {str(fact.label): str(fact.source) for fact in facts}


def test_each_fact_cites_the_one_table_that_prints_it(catalog):
    report = report_on(catalog, "TLC-04560/2/NSW28-4B-2Z-N", radial_n=400)
    cited = sources_of(report)
    assert cited["Rail"] == "Tab. 37"
    assert cited["Slider fixing holes"] == "Tab. 39"
    assert cited["Rail screws"] == "Tab. 49"
    assert cited["Rail screw torque"] == "Tab. 69"
    assert cited["From a joint to the extra hole on each side"] == "Tab. 72"
    assert [str(step.source)[-8:] for step in report.steps[:3]] == [
        "Fig. 189",
        "Fig. 172",
        "Fig. 188",
    ]


def test_no_line_cites_a_list_for_one_fact(catalog):
    codes = ["TGV-03600/2/RV43G-4A-N", "CS28-100-2RS-B", "BR 25 HA 2 L500 P Z1 II"]
    for code in [*codes, "NFL-25 CA 2 T 1800 II P Z1", "NMRN 15 N 2 L500 N Z0 II"]:
        cited = sources_of(report_on(catalog, code, radial_n=300))
        assert cited
        assert [source for source in cited.values() if "," in source] == []
