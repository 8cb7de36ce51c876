from dataclasses import replace

import pytest

from calculations.text import ENGLISH
from catalog.differences import Comparison, obstacles
from catalog.equivalents import equivalent_of, equivalents, example_of
from catalog.shoulders import clearance_mm
from catalog.spares.enquiry import Enquiry
from catalog.spares.identify import identify
from configurator.documents.cad.parts import slider_part
from configurator.documents.drawings.model import Layer
from configurator.documents.drawings.views import drawing_of
from tests.catalog.test_equivalents import blocking, found, order, shown


def identified(client, text):
    body = client.post("/api/v1/codes/identify/", {"text": text}, "application/json").json()
    return body["replacements"]


def mounted(catalog, line, block):
    if line.is_reference:
        return identify(catalog, Enquiry(block.model)).original
    return example_of(line, block)


def example(catalog, model):
    lines = (*catalog.lines.values(), *catalog.references.values())
    line = next(line for line in lines if model in line.slider_by_model)
    return mounted(catalog, line, line.slider_by_model[model])


def without_clearances(assembly):
    specs = tuple(spec for spec in assembly.line.specs if spec.name != "block_clearance_mm")
    return replace(assembly, line=replace(assembly.line, specs=specs))


def rules(equivalent):
    return {notice.rule for notice in equivalent.warnings if notice.rule.startswith("shoulder")}


@pytest.mark.parametrize(
    ("model", "printed"),
    [
        ("BR15SBS", 4.6),
        ("BR45HA", 14),
        ("NGM12HA", 13 - 10.35),
        ("NFL45CC", 60 - 48.5),
        ("NGL20CA", 30 - 24.5),
        ("NGR20TA", 28 - 22),
        ("NSRH35A", 7.5),
        ("NMRN15N", 3.65),
        ("NMRW12S", 2.8),  # The smaller of two tables' figures.
        ("HGH20HA", 4.6),
        ("MGW9H", 2.9),
        ("SHS45LV", 8.9),
        ("SR35W", 11.5),
    ],
)
def test_a_block_has_its_printed_clearance(catalog, model, printed):
    block = example(catalog, model)
    assert clearance_mm(block.line, block.slider) == pytest.approx(printed)


def test_every_block_is_drawn_and_modelled_at_its_clearance(catalog):
    for line in (*catalog.lines.values(), *catalog.references.values()):
        for block in line.ball_blocks:
            assembly, room_mm = mounted(catalog, line, block), clearance_mm(line, block)
            section = drawing_of(assembly).section
            (outline,) = (shape for shape in section.shapes() if shape.layer == Layer.SLIDER)
            assert min(y for _, y in outline.points) == room_mm
            assert room_mm in [dimension.step_mm for dimension in section.dimensions]
            prisms = slider_part(line, assembly.rail, block).prisms
            assert {min(z for _, z in prism.outline) for prism in prisms} == {room_mm}
            shoulder = line.spec("shoulder_rail_mm", block)
            assert shoulder is None or shoulder.value < room_mm


def test_a_models_page_shows_the_clearance(client):
    page = " ".join(client.get("/catalogue/BR45HA/").text.split())
    assert "14 mm" in page.partition("Clearance under the block")[2].partition("</tr>")[0]


def test_an_unpublished_clearance_is_named_and_no_drop_in(catalog):
    old, new = example(catalog, "NSRH35A"), example(catalog, "BR35HA")
    assert "clearance_mm" not in obstacles(old, new)
    unknown = equivalent_of(Comparison(old), without_clearances(new), ())
    assert shown(unknown)["clearance_mm"] == ("7.5 mm", "not published")
    assert ("clearance_mm" in blocking(unknown), rules(unknown)) == (True, {"shoulder-unknown"})
    notes = map(ENGLISH.say, drawing_of(unknown.configuration).notes)
    assert any("clearance under the block is not published" in note for note in notes)


def test_a_block_that_hits_the_shoulder_says_what_it_clears(client):
    text = "BR 35 HA 2 L2000 H Z0"
    answer = next(each for each in identified(client, text) if each["model"] == "NSRH35A")
    (cause,) = (each for each in answer["differences"] if each["prevents_drop_in"])
    assert answer["fit"] == "similar"
    assert (cause["field"], cause["original"], cause["replacement"], cause["lost"]) == (
        "shoulder_mm",
        "8.5 mm",
        "at most 7.5 mm",
        True,
    )
    for path, query in (
        ("/spare/", {"text": text, "pick": "guide-NSRH35A"}),
        ("/catalogue/equivalents/", {"code": text}),
    ):
        assert "at most 7.5 mm, and SEFRA prescribes 8.5 mm" in client.get(path, query).text


@pytest.mark.parametrize(
    ("old", "new", "blocked", "warned"),
    [
        ("BR35HA", "NFL35CA", set(), set()),  # 9 over 8.5
        ("BR25HA", "NSRH25A", set(), {"shoulder-tight"}),  # 6 over 6
        ("BR45HA", "NFL45CA", {"shoulder_mm"}, {"shoulder-too-high"}),  # 11.5 under 12
        ("HSR25A", "NSRH25A", set(), set()),  # 6 where 5.5 ran
        ("SR25W", "NSRS25B", {"clearance_mm"}, {"shoulder-unknown"}),  # 6 where 7 ran
    ],
)
def test_shoulders(catalog, old, new, blocked, warned):
    compared = equivalent_of(Comparison(example(catalog, old)), example(catalog, new), ())
    assert (blocking(compared) & {"shoulder_mm", "clearance_mm"}) == blocked
    assert rules(compared) == warned


def test_no_drop_in_of_any_block_can_touch_a_shoulder(catalog):
    drop_ins = 0
    for line in (*catalog.lines.values(), *catalog.references.values()):
        for block in line.ball_blocks:
            shoulder = line.spec("shoulder_rail_mm", block)
            needed_mm = shoulder.value if shoulder else clearance_mm(line, block)
            for each in equivalents(catalog, mounted(catalog, line, block)):
                if each.fit == "drop-in":
                    drop_ins += 1
                    other = each.configuration
                    assert clearance_mm(other.line, other.slider) >= needed_mm
    assert drop_ins > 20


def test_an_unground_rail_is_no_drop_in_for_a_ground_one(client):
    answers = identified(client, "TRC-43-02000 + 2x NTE43")
    others = [each for each in answers if each["line"] != "compact-rail-classic"]
    assert others
    for each in others:
        differences = {difference["field"]: difference for difference in each["differences"]}
        assert (each["fit"], differences["ground"]["lost"]) == ("similar", True)
        assert differences["span_mm"]["original"] == "41.3 mm"
    assert answers[0]["fit"] == "drop-in"


def test_a_ground_rail_may_replace_a_plain_one(catalog):
    plain, ground = (order(catalog, f"{rail}-43-02000 + 2x NTE43") for rail in ("TLC", "TRC"))
    assert (obstacles(plain, ground), obstacles(ground, plain)) == (set(), {"ground"})


def test_an_edge_body_stands_lower_on_a_ground_rail(catalog):
    """Classic Tab. 13 gives 46.4 mm, and Tab. 12 gives 47."""
    code = "TRC-43-02000 + 1x CD43-120"
    assert "span_mm" in {each.field for each in found(catalog, code)["NSD43-3A"].rework}
    section = drawing_of(order(catalog, code)).section
    assert 46.4 in [round(dimension.step_mm, 2) for dimension in section.dimensions]


@pytest.mark.parametrize(
    ("code", "model", "lost"),
    [
        ("TLV-02000/2/NSW28-3-2Z", "V28-3", set()),
        ("TLV-02000/2/NSW28-3-2Z-N", "V28-3", {"treatment", "environments", "stainless"}),
        ("TLV-02000/2/NSW28-3-2Z-Y", "V28-3", {"stainless"}),
        ("TLV-02000/2/NSW28-3-2Z-KB", "V28-3", {"stainless"}),
        ("TLV-02000/2/NSW28-3-2Z-N", "RV28G-3", set()),
        ("LRV28-2000/2/V28-3-Z W.P.", "NSW28-3", set()),
        ("LRV28-2000/2/V28-3-Z W.P.", "CS28-080", {"treatment", "environments"}),
        ("RVG18-3", "NSW18-3", {"treatment"}),
        ("NGM12SA", "NMRN12N", {"environments"}),
    ],
)
def test_a_lost_finish_is_no_drop_in(catalog, code, model, lost):
    assert (
        blocking(found(catalog, code)[model]) & {"treatment", "environments", "stainless"} == lost
    )
