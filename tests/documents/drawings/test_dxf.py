import io

import ezdxf
import pytest
from ezdxf.entities import DimStyleOverride

from catalog.configuration import Configuration
from configurator.documents.drawings.dxf import dxf_bytes, dxf_document
from tests.documents.drawings.samples import INCHES, configured

EXAMPLE = "TLC-04560/2/NSW28-4B-2Z-N"


def read(content):
    document = ezdxf.read(io.StringIO(content.decode()))
    audit = document.audit()
    assert not audit.errors
    assert not audit.fixes
    return document


def centres(document, layer):
    circles = document.modelspace().query(f'CIRCLE[layer=="{layer}"]')
    return [(circle.dxf.center.x, circle.dxf.center.y) for circle in circles]


def figures(document):
    """What each dimension measures, and what it is drawn to say."""
    return {
        (round(dimension.get_measurement(), 2), part.text)
        for dimension in document.modelspace().query("DIMENSION")
        for part in dimension.virtual_entities()
        if part.dxftype() == "MTEXT"
    }


def assembly(line, slider):
    rail = line.rails_for(slider)[-1]
    return Configuration(line, "assembly", slider.size, rail, 480, (480,), slider, 1)


def test_the_catalogues_example_can_be_drilled_from_the_file(catalog):
    document = read(dxf_bytes(configured(catalog, EXAMPLE, (3280, 1280)), INCHES, 700))
    assert document.header["$INSUNITS"] == 4
    # 40-40x80-40//40-15x80-40
    holes = (*range(40, 3241, 80), *range(3320, 4521, 80))
    assert centres(document, "HOLES") == [(x, 0) for x in holes]
    assert centres(document, "JOINT-HOLES") == [(3272, 0), (3288, 0)]
    plain = {(n, str(n)) for n in (40, 80, 700, 1280, 3280, 4560, 28, 12.25, 23.9)}
    assert figures(document) >= {*plain, (16, "2 × 8 = 16")}
    notes = " ".join(text.dxf.text for text in document.modelspace().query("TEXT"))
    assert EXAMPLE in notes
    assert "3,280 mm" in notes
    assert {e.dxf.layer for e in document.modelspace()} <= {e.dxf.name for e in document.layers}


def test_the_longest_rail_is_unbroken(catalog):
    document = read(dxf_bytes(configured(catalog, "TLC-43-99920")))
    assert centres(document, "HOLES") == [(x, 0) for x in range(40, 99_920, 80)]
    joints = range(3600, 99_920, 3600)
    assert centres(document, "JOINT-HOLES") == [(x + d, 0) for x in joints for d in (-11, 11)]


def test_holes_from_below_are_on_the_drilling_layer(catalog):
    line = catalog.lines["nitek"]
    rail = line.rail_by_code["NFR20T", 20]
    slider = line.slider_by_model["NFR20SC"]
    product = Configuration(line, "assembly", 20, rail, 1000, (1000,), slider, 1)
    assert centres(read(dxf_bytes(product)), "HOLES") == [(x, 0) for x in range(20, 981, 60)]


def test_a_special_length_offers_no_holes_to_drill(catalog):
    product = configured(catalog, "TLC-43-01200")
    special = Configuration(product.line, "rail", 43, product.rail, 1234, (1234,))
    assert centres(read(dxf_bytes(special)), "HOLES") == []


def test_every_line_passes_the_audit(catalog):
    for line in catalog.lines.values():
        assert (480, "480") in figures(read(dxf_bytes(assembly(line, line.sliders[-1]))))


def test_every_model_draws(catalog, monkeypatch):
    # Drawing the arrows takes most of the time, and the audits above cover it.
    monkeypatch.setattr(DimStyleOverride, "render", lambda self: None)
    products = [assembly(line, s) for line in catalog.lines.values() for s in line.sliders]
    assert len(products) == 440
    for product in products:
        document = dxf_document(product)
        lengths = [each.get_measurement() for each in document.modelspace().query("DIMENSION")]
        assert pytest.approx(product.slider.length_mm) in lengths
        assert min(lengths) > 0, product.slider.model
        assert len(centres(document, "SLIDER-HOLES")) >= len(product.slider.holes_mm) > 0
