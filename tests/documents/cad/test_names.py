"""CAD systems merge parts by name, within a file and across files."""

import re
from collections import defaultdict
from dataclasses import replace
from itertools import product

from catalog.equivalents import example_of, usual_length_mm
from catalog.products import BallRail
from catalog.rules import resolve
from configurator.documents.cad.assembly import axis_assembly
from configurator.documents.cad.parts import rail_piece
from configurator.documents.cad.solids import Assembly, Frame, Placed
from configurator.documents.cad.step import step_bytes
from configurator.engine.kit import Kit, kit_of
from configurator.engine.placement import Placement


def products(step):
    return re.findall(r"=\s*PRODUCT\('([^']*)'", step.decode())


def shape(part):
    return repr([(each.outline, each.start, each.end, each.bores) for each in part.prisms])


def numbers(part):
    """Without the difference between 1 and 1.0, or 0.0 and -0.0."""
    return tuple(float(n) for n in re.findall(r"-?[0-9.]+(?:e-[0-9]+)?", shape(part)))


def orders(line, slider):
    """In each of its rails: in one piece, joined, and with other end distances."""
    usual = example_of(line, slider).draft()
    for rail in line.rails_for(slider):
        is_ball, length_mm = isinstance(rail, BallRail), usual_length_mm(rail)
        draft = replace(usual, rail="" if is_ball else rail.code, holes=rail.holes)
        cuts = [{"end_mm": round(share * rail.pitch_mm)} for share in (0.3, 0.4) if is_ball]
        cuts += [{"length_mm": n * length_mm, "pieces_mm": (length_mm,) * n} for n in (1, 2, 4)]
        for cut in cuts:
            if order := resolve(line, replace(draft, **cut)).configuration:
                yield order


def kits(catalog):
    for line in catalog.lines.values():
        for slider in {(each.series, each.size): each for each in line.sliders}.values():
            for order in orders(line, slider):
                (rail,) = kit_of([order]).rails
                yield Kit((rail,))
                for sense, position in product((1, -1), ("nominal", "middle")):
                    if line.kind == "roller":
                        turned = replace(rail, opens="+y", senses=(sense,), position=position)
                        yield Kit((turned, replace(turned, opens="−y")))


def test_a_name_stands_for_one_solid_and_a_solid_has_one_name(catalog):
    solids, names = defaultdict(set), defaultdict(set)
    for kit in kits(catalog):
        for part in {placed.part for placed in axis_assembly(kit, Placement(None, 500)).parts}:
            solids[part.name].add(solid := numbers(part))
            names[part.name.partition(" (")[0], solid].add(part.name)
    assert [name for name, found in solids.items() if len(found) > 1] == []
    assert [found for found in names.values() if len(found) > 1] == []
    for mark in ("in U rail", "in TR rail", "set at", "mirrored", "ends ", "joints at both ends"):
        assert any(mark in name for name in solids)


def test_the_sliders_of_a_guiding_and_a_floating_rail_are_two_products(client):
    pair = {"code": "TLC-02000/2/NSW43-3-2Z", "second_code": "ULC-02000/2/NSW43-3-2Z"}
    assert products(client.get("/api/v1/model.step", pair).content)[:-1] == [
        "TLC 43 x 2000",
        "NSW43-3",
        "ULC 43 x 2000",
        "NSW43-3 (in U rail, set at 37.55)",
    ]


def test_a_slider_is_one_product_in_rails_that_differ_only_in_their_holes(client):
    pair = {"code": "TLC-02000/2/NSW43-3-2Z", "second_code": "TLV-02000/2/NSW43-3-2Z"}
    names = products(client.get("/api/v1/model.step", pair).content)
    assert names[:-1] == ["TLC 43 x 2000", "NSW43-3", "TLV 43 x 2000"]


def test_a_lone_part_is_placed_by_an_assembly_of_another_name(client):
    step = client.get("/api/v1/model.step", {"code": "RV43G-4A", "frame": "axis"}).content
    assert products(step) == ["RV43G-4A", "RV43G-4A (assembly)"]


def test_a_file_never_holds_two_solids_under_one_name(catalog):
    line = catalog.lines["sefra-br"]
    parts = [rail_piece(line, line.rails[0], "rail", 100, [end]) for end in (20, 30, 20, 30)]
    step = step_bytes(Assembly("all", tuple(Placed("piece", part, Frame()) for part in parts)))
    assert products(step) == ["rail", "rail #2", "all"]
