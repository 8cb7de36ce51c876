import pytest

from catalog.codes.keys import write_order_code
from catalog.codes.reading import check_code
from catalog.equivalents import equivalents, example_of
from catalog.spares.enquiry import Enquiry
from catalog.spares.identify import identify
from catalog.spares.questions import name_of
from configurator.documents.drawings.model import Circle, Layer, Segment
from configurator.documents.drawings.views import drawing_of


def ask(catalog, text="", **more):
    return identify(catalog, Enquiry(text, **more))


def offers(found):
    return [(each.scope, write_order_code(each.product)) for each in found.replacements]


def circles(view, *layers):
    shapes = (s for s in view.shapes() if isinstance(s, Circle) and s.layer in layers)
    return {(round(s.centre[0], 2), round(s.centre[1], 2), s.radius) for s in shapes}


def seat(assembly, drawing):
    """Where the carriage's screws enter, in the cross-section."""
    box = drawing.section.box
    if assembly.line.kind == "ball":
        return (box.top,)
    if assembly.slider.body.mounting == "face":
        return (box.right,)
    axes = (s for s in drawing.section.shapes() if isinstance(s, Segment))
    return next(s.start[0] for s in axes if s.start[0] == s.end[0]), box.top


def slider_holes(assembly, drawing):
    """Across an edge-mounted body, `seat` places them: bodies differ in thickness."""
    holes = circles(drawing.slider, Layer.SLIDER_HOLES)
    is_edge = assembly.line.kind == "roller" and assembly.slider.body.mounting == "edge"
    return {(x, None if is_edge else y, radius) for x, y, radius in holes}


def assert_bolts_on(old, new):
    before, after = drawing_of(old), drawing_of(new)
    assert slider_holes(old, before) <= slider_holes(new, after)
    assert seat(new, after) == pytest.approx(seat(old, before), abs=0.1001)
    for layer in (Layer.HOLES, Layer.HOLES_BELOW):
        places = [{hole[:2] for hole in circles(each.side, layer)} for each in (before, after)]
        assert places[0] == places[1]
    assert circles(after.side, Layer.JOINT_HOLES) <= circles(before.side, Layer.JOINT_HOLES)
    assert old.rail.thread == new.rail.thread


def test_whatever_bolts_on_has_the_same_holes_in_the_drawings(catalog):
    pairs = []
    for line in catalog.lines.values():
        for index, slider in enumerate(line.sliders):
            length_mm = 4160 + 80 * (index % 9) if line.kind == "roller" else 700 + 7 * index
            code = write_order_code(example_of(line, slider))
            found = ask(catalog, code, length_mm=length_mm, model=f"{slider.model}-A")
            pairs += [(found.original, e) for e in equivalents(catalog, found.original)]
    for line in catalog.references.values():
        for index, block in enumerate(line.sliders):
            end_mm = line.rails_for(block)[0].end_mm + index % 4
            found = ask(catalog, block.model, length_mm=500 + 7 * index, end_mm=end_mm)
            pairs += [(found.original, each.equivalent) for each in found.replacements]
    bolting = [(old, new.configuration) for old, new in pairs if new.bolts_on]
    assert len(bolting) > 1000
    for old, new in bolting:
        assert_bolts_on(old, new)


def test_the_miniature_rail_of_hobby_machines(catalog):
    found = ask(catalog, "MGN12H 400mm")
    best = found.replacements[0].equivalent
    assert (best.code, best.bolts_on, best.fit) == ("NGM-12 HA 1 R 400 I C Z0", True, "similar")
    assert (best.losses[0].field, str(best.losses[0].original)) == ("c_n", "3,720 N")
    assert "measure-end-distance" in {notice.rule for notice in found.notices}


def test_length_count_preload_accuracy_and_seal_are_kept(catalog):
    assert offers(ask(catalog, "HGW25CC2R1600ZAP"))[0] == ("guide", "NFL-25 CC 2 R 1600 I P Z2 SS")


def test_a_measured_end_distance_goes_into_the_code(catalog):
    found = ask(catalog, "MGN12H 400mm", end_mm=10)
    assert offers(found)[0][1] == "NGM-12 HA 1 R 400 I C Z0 (E=10)"
    assert "measure-end-distance" not in {notice.rule for notice in found.notices}


def test_a_thk_code_orders_one_rail_of_its_set(catalog):
    found = ask(catalog, "HSR25A2UU+1200L-II")
    assert found.replacements[0].product.rails == found.quantity_of(found.replacements[0]) == 1


def test_a_guide_of_unknown_length_cannot_be_ordered(catalog):
    found = ask(catalog, "HGH20CA")
    assert not found.can_order(found.replacements[0])


def test_a_slider_alone_comes_only_from_the_rails_own_maker(catalog):
    found = ask(catalog, "CSW28-100-2Z-T", model="CS28-100-B")
    alone = [each for each in found.replacements if each.scope == "slider"]
    assert offers(found)[:2] == [("slider", "CSW28-100-2Z-B"), ("slider", "NSW28-4B-2Z")]
    assert {each.product.line.id for each in alone} == {"compact-rail", "compact-rail-classic"}
    assert all(
        check_code(catalog, code).kind == "slider" for _, code in offers(found)[: len(alone)]
    )


def test_a_rail_that_is_no_longer_made_takes_no_current_slider(catalog):
    found = ask(catalog, "TRC-43-02000 + 2x CS43-120-2Z")
    alone = {each.product.line.id for each in found.replacements if each.scope == "slider"}
    assert alone == {"compact-rail-classic"}


def test_a_block_alone_does_not_claim_its_guides_seal(catalog):
    found = ask(catalog, "NFL-25 CA 2 R 500 I P Z1 KK")
    alone = next(each.equivalent for each in found.replacements if each.scope == "slider")
    assert {loss.field for loss in alone.losses} == {"seal", "accuracy"}


def test_a_part_is_its_own_drop_in_even_with_unpublished_ratings(catalog):
    assert ask(catalog, "VF43-4A-Z").replacements[0].equivalent.fit == "drop-in"


def test_measurements_narrow_the_models_down(catalog):
    measured = {"rail_width_mm": 12.1, "height_mm": 13}
    found = ask(catalog, measured=measured)
    assert {"MGN12C", "MGN12H", "NGM12HA"} <= set(map(name_of, found.parts))
    assert found.question.measure in ("hole_along_mm", "slider_length_mm")
    found = ask(catalog, measured=measured | {"hole_along_mm": 19.6})
    assert list(map(name_of, found.parts)) == ["MGN12H", "NGM12HA"]
    assert found.replacements[0].product.slider.model == "NGM12HA"


def test_a_measured_block_is_never_replaced_alone(catalog):
    measured = {"rail_width_mm": 12, "height_mm": 13, "hole_along_mm": 15, "hole_across_mm": 20}
    found = ask(catalog, measured=measured, length_mm=400)
    assert {each.scope for each in found.replacements} == {"guide"}
    assert "measure-end-distance" in {notice.rule for notice in found.notices}


def test_assumed_joints_are_named_and_can_be_given(catalog):
    code = "TLC-04560/2/NSW28-4B-2Z-N"
    assert "pieces-assumed" in {notice.rule for notice in ask(catalog, code).notices}
    found = ask(catalog, code, pieces_mm=(2000, 2560))
    assert {e.product.pieces_mm for e in found.replacements if e.scope == "guide"} == {(2000, 2560)}


def test_a_wrong_measurement_is_named(catalog):
    found = ask(catalog, "MGN12", measured={"rail_width_mm": 12, "height_mm": 31})
    assert str(found.notices[0].message).endswith("leave out: Height with rail.")
