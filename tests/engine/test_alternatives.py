import pytest

from calculations.duty import Required
from catalog.codes.keys import write_code
from configurator.engine.alternatives import nearest_passing
from configurator.engine.life import life_report
from configurator.engine.remedies import life_remedies
from tests.engine.cases import load_case, report_on


def offered(catalog, *codes, options=None, **inputs):
    report, case = report_on(catalog, *codes, options=options, **inputs), load_case(**inputs)
    others = nearest_passing(report, lambda rails: life_report(rails, case))
    written = [[write_code(rail) for rail in other.rails] for other in others]
    assert all(report_on(catalog, *codes, options=options, **inputs).passes for codes in written)
    return written


def test_a_passing_report_needs_none(catalog):
    assert offered(catalog, "TLC-02000/1/NSW28-3-2Z", radial_n=1000) == []


def test_the_lightest_of_the_same_size_and_of_the_next_keep_the_other_choices(catalog):
    # A safety of 2 needs 2400 N: three and four rollers have 2170 N, five 2580 N.
    assert offered(catalog, "TLV-02000/2/NSW28-3-2RS-N", radial_n=1200) == [
        ["TLV-02000/2/NSW28-5-2RS-N"],
        ["TLV-02000/2/NSW35-3-2RS-N"],
    ]


def test_the_preload_is_kept(catalog):
    # With K2, 1200 N is 1458 N on NSW28-5, which is more than half of 2580 N.
    codes = offered(catalog, "TLC-02000/1/NSW28-3-2Z", options={"preload": "K2"}, radial_n=1200)
    assert codes == [["TLC-02000/1/NSW35-3-2Z"]]


def test_a_remembered_search_answers_only_the_same_kit_and_load(catalog):
    def first_offer(code, radial_n, **options):
        report = report_on(catalog, code, options=options, radial_n=radial_n)
        return write_code(life_remedies(report, load_case(radial_n=radial_n)).offers[0].rails[0])

    for _ in range(2):
        assert first_offer("TLC-02000/1/NSW28-3-2Z", 1200) == "TLC-02000/1/NSW28-5-2Z"
        assert first_offer("TLV-02000/1/NSW28-3-2Z", 1200) == "TLV-02000/1/NSW28-5-2Z"
        assert first_offer("TLC-02000/1/NSW28-3-2Z", 1300) == "TLC-02000/1/NSW35-3-2Z"
        assert first_offer("TLC-02000/1/NSW28-3-2Z", 1200, preload="K2") == "TLC-02000/1/NSW35-3-2Z"


def test_both_rails_of_a_pair_change_together(catalog):
    codes = offered(catalog, "TGV-02000/1/RV28G-3", "TGV-02000/1/RP28G-3", radial_n=3000)
    assert codes == [["TGV-02000/1/RV43G-3", "TGV-02000/1/RP43G-3"]]


def test_an_axial_load_on_a_floating_rail_leads_to_the_guiding_rail(catalog):
    codes = offered(catalog, "ULC-02000/1/NSW28-3-2Z", radial_n=100, axial_n=10)
    assert codes[0] == ["TLC-02000/1/NSW28-3-2Z"]


def test_a_rail_that_is_too_short_is_lengthened(catalog):
    codes = offered(catalog, "TLC-01040/1/NSW28-3-2Z", radial_n=100)
    assert codes[0] == ["TLC-01120/1/NSW28-3-2Z"]


def test_nothing_is_offered_where_nothing_passes(catalog):
    assert offered(catalog, "TLC-02000/1/NSW28-3-2Z", radial_n=50_000) == []


def test_a_ball_block_is_replaced_by_one_of_the_same_shape_and_options(catalog):
    # A static safety of 1.5 needs 27 kN; BR20HA has 2560 kgf, which is 25.1 kN.
    codes = offered(catalog, "BR 20 HA 1 L2000 P Z1 II", radial_n=18_000)
    assert codes == [["BR 25 HA 1 L2000 P Z1 II"]]


def remedies_for(catalog, code, options=None, **inputs):
    report = report_on(catalog, code, options=options, **inputs)
    remedies = life_remedies(report, load_case(**inputs))
    return remedies, str(remedies.added_to(report).notices[0].message)


@pytest.mark.parametrize("code", ["TLC-02000/1/NSW63-6A-2ZR", "NSW63-6A-2ZR"])
def test_less_preload_is_offered_where_no_other_slider_passes(catalog, code):
    inputs = {"radial_n": 1500, "required": Required(life_km=100_000)}
    remedies, message = remedies_for(catalog, code, {"preload": "K2"}, **inputs)
    [offer] = remedies.offers
    assert message.endswith(f"This would pass: {code}, preload K1 (less stiff).")
    assert offer.life_km == report_on(catalog, code, **inputs).life_km
    assert remedies.equally_preloaded == []


def test_the_most_preload_that_passes_is_offered(catalog):
    def life_km(preload):
        return report_on(catalog, f"BR 25 SB 2 L2000 H {preload} II", radial_n=800).least_life_km

    required = Required(life_km=(life_km("Z2") + life_km("Z3")) / 2)
    remedies, _ = remedies_for(catalog, "BR 25 SB 2 L2000 H Z3 II", radial_n=800, required=required)
    assert write_code(remedies.less_preloaded.rails[0]) == "BR 25 SB 2 L2000 H Z2 II"


def test_another_slider_with_less_preload_is_the_last_resort(catalog):
    inputs = {"radial_n": 1500, "required": Required(life_km=100_000)}
    remedies, message = remedies_for(catalog, "TLC-02000/1/NSW43-3-2Z", {"preload": "K2"}, **inputs)
    assert [(o.rails[0].size, o.rails[0].option_code("preload")) for o in remedies.offers] == [
        (63, "K1")
    ]
    assert message.endswith(", preload K1 (less stiff).")
