"""A list, a typed code and the spares page agree on the slider for a rail."""

import pytest

from catalog.codes.keys import write_order_code
from catalog.codes.reading import check_code, verdict_on
from catalog.configuration import Configuration
from catalog.products import RollerRail
from catalog.spares.enquiry import Enquiry
from catalog.spares.identify import identify
from catalog.spares.rail_names import name_of_rail
from configurator.importing.parts.answers import Answer
from configurator.importing.parts.file import read_parts, read_parts_list
from configurator.web.voice import say


def rows_of(catalog, rows):
    return read_parts(catalog, f"Part;Qty;Description\n{rows}")


@pytest.mark.parametrize(
    ("row", "code"),
    [
        ("CSW43-120 in KLC43;5", "CSW43-120-2Z-K"),
        ("CSW43-120;5;slider for KLC43 rail", "CSW43-120-2Z-K"),
        ("CSW43-120;5;for a K rail", "CSW43-120-2Z-K"),
        ("CSW43-120 in ULC43;5", "CSW43-120-2Z-U"),
        ("CSW43-120;5", "CSW43-120-2Z"),
        ("NSW43-3 in TLC43;5", "NSW43-3-2Z"),
        ("NGL20CA;5;block for NGL20 rail", "NGL20CA"),
    ],
)
def test_a_row_orders_the_slider_for_its_rail(catalog, row, code):
    (found,) = rows_of(catalog, row)
    assert (found.order_code, found.request.quantity) == (code, 5)
    assert write_order_code(found.request.check(catalog).configuration) == code


@pytest.mark.parametrize(
    ("row", "offered"),
    [
        ("NSW43-3 in KLC43;5", ("NSA43-3-2Z",)),
        ("NSW43-3;5;Curseur dans rail KLC43", ("NSA43-3-2Z",)),
        ("NGL20CA;5;block for HIWIN HGR20 rail", ()),
        ("NGL20CA;5;block for Rexroth rail", ()),
    ],
)
def test_a_slider_is_refused_for_a_rail_that_it_does_not_run_in(catalog, row, offered):
    (found,) = rows_of(catalog, row)
    assert (found.valid, found.quantity, found.suggestions) == (False, 5, offered)
    assert found.notices[0].rule == "slider-rail-mismatch"


def test_each_slider_of_a_sentence_has_its_own_rail(catalog):
    rows = read_parts(catalog, "Please send 2x CSW43-120 in KLC43 and 3x NSW43-3 in TLC43")
    assert [(r.order_code, r.quantity) for r in rows] == [("CSW43-120-2Z-K", 2), ("NSW43-3-2Z", 3)]


def test_no_slider_is_ordered_for_a_rail_that_it_does_not_run_in(catalog):
    lines = [line for line in catalog.lines.values() if line.kind == "roller"]
    rails = {name_of_rail(r) for n in lines for r in n.rails if isinstance(r, RollerRail)}
    codes = [
        write_order_code(Configuration(line, "slider", slider.size, slider=slider))
        for line in lines
        for slider in line.sliders
    ]
    pairs = [(code, rail) for code in codes for rail in sorted(rails) if rail[-2:] in code]
    rows = rows_of(catalog, "\n".join(f"{code};1;for {rail}" for code, rail in pairs))
    assert 100 < sum(row.valid for row in rows) < len(rows)
    for row, (_, rail) in zip(rows, pairs, strict=True):
        if row.valid:
            product = verdict_on(catalog, row.order_code).configuration
            assert rail in map(name_of_rail, product.line.rails_for(product.slider))


def test_a_bare_marking_is_asked_about_beside_a_rail_that_takes_another(catalog):
    text = "Part;Qty\nKLC-43-02000;1\nCSW43-120;5"
    _, asked = read_parts(catalog, text)
    assert (asked.valid, asked.suggestions) == (False, ("CSW43-120-2Z-K", "CSW43-120-2Z"))
    for code in asked.suggestions:
        answered = read_parts_list(catalog, text, answers={asked.key: Answer(code)}).rows[1]
        assert (answered.order_code, answered.request.quantity) == (code, 5)


def test_our_block_is_warned_of_beside_another_makers_bare_rail(catalog):
    block = rows_of(catalog, "HGR20 1000mm;2\nNGL20CA;4")[1]
    assert "NGL20CA is not the slider for HGR20" in say(block.notices[0].message)


def test_a_pair_with_a_slider_for_each_rail_is_not_asked_about(catalog):
    rows = rows_of(catalog, "CSW43-120;2\nTLC-43-02000;1\nCSW43-120-2Z-K;2\nKLC-43-02000;1")
    assert [row.valid for row in rows] == [True] * 4


@pytest.mark.parametrize(
    ("text", "code"), [("CSW43-120 in KLC43", "CSW43-120-2Z-K"), ("NSW43-3 in KLC43", "NSA43-3-2Z")]
)
def test_a_typed_code_is_offered_the_slider_for_its_rail(catalog, text, code):
    checked = check_code(catalog, text)
    assert checked.suggestions == (code,)
    assert "Remove" not in say(checked.notices[0].message)


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("TLC-0456O/2/NSW28-4B-2RS-KB", "TLC-04560/2/NSW28-4B-2RS-KB"),
        ("TLC-O4560/2/NSW28-4B-2RS-KB", "TLC-04560/2/NSW28-4B-2RS-KB"),
        ("TLC-04560/2/NSW28-4B-22-N", "TLC-04560/2/NSW28-4B-2Z-N"),
        ("LRV28-960/1/V28-3-2-DS W.P.", "LRV28-960/2/V28-3-Z-DS W.P."),
    ],
)
def test_a_slip_keeps_the_rest_of_the_code(catalog, typed, meant):
    (row,) = rows_of(catalog, f"{typed};1")
    assert meant in row.suggestions
    assert not any("Remove it" in say(notice.message) for notice in row.notices)


@pytest.mark.parametrize(
    ("text", "kind"),
    [
        ("SKF LLTHC25A", "other-maker"),
        ("CPC MR12MN", "other-maker"),
        ("Igus drylin TW-01-20", "other-maker"),
        ("Schneeberger MNN 12-G3", "other-maker"),
        ("HGR20 rail 1000mm with caps", "other-maker"),
        ("SKF 6204-2RS", "foreign"),
        ("Bearing MR105ZZ", "foreign"),
        ("Rail caps for HGR20", "foreign"),
        ("HGR20 rail caps", "foreign"),
        ("Rail clamp for HGR20", "foreign"),
    ],
)
def test_guides_are_told_from_what_goes_on_them(catalog, text, kind):
    assert [row.kind for row in rows_of(catalog, f"{text};50\nNSW28-3;1")][:1] == [kind]


@pytest.mark.parametrize(
    "text", ["MGN12H 350mm (pack of 2)", "MGN12H 350mm 2-pack", "NSW43-3 (2er Pack)"]
)
def test_packs_are_asked_about(catalog, text):
    (row,) = rows_of(catalog, f"{text};3")
    assert row.quantity is None
    assert "quantity-conflict" in [notice.rule for notice in row.notices]


@pytest.mark.parametrize("words", ["2 rails 4 blocks", "4 blocks 2 rails", "2 rails, 4 blocks"])
def test_numbers_need_no_comma_between_them(catalog, words):
    found = identify(catalog, Enquiry(f"HGH20CA 1000mm {words}"))
    assert (found.quantity, found.parts[0].count) == (2, 2)


@pytest.mark.parametrize(
    ("text", "code", "fit"),
    [
        ("NSW43-3-2Z nickel plated in TLC43", "NSW43-3-2Z-N", "drop-in"),
        ("NSW43-3-2Z vernickelt", "NSW43-3-2Z-N", "drop-in"),
        ("NSW43-3-2Z-N nickel plated", "NSW43-3-2Z-N", "drop-in"),
        ("NSW43-3-2Z stainless", "NSW43-3-2Z", "similar"),
        ("NSW43-3-2Z-KB nickel plated", "NSW43-3-2Z-KB", "similar"),
    ],
)
def test_a_finish_in_words_is_kept_or_is_no_drop_in(catalog, text, code, fit):
    best = identify(catalog, Enquiry(text)).replacements[0]
    assert (write_order_code(best.product), best.equivalent.fit) == (code, fit)
