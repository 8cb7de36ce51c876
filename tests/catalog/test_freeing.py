"""Nothing that a process keeps may hold on to a catalogue that has been replaced."""

import gc
import weakref

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from benchmarks.case import discover
from benchmarks.first_request import PAGES
from catalog import store
from catalog.importing import import_catalog
from configurator.quotes.site.store import change_site
from tests.catalog.sample_catalog import Sample

CODE = "TLC-04560/2/NSW28-4B-2Z-N"
AXIS = PAGES["axis report"].partition("?")[2]
ADDRESSES = (
    *PAGES.values(),
    "/size/?mass1_kg=5000&max_height_mm=20",
    "/catalogue/?q=stainless+nsw34",
    "/catalogue/accessories/",
    "/spare/",
    "/spare/?text=HGH20CA+500mm",
    f"/report/?code={CODE}&radial_n=4000&stroke_mm=2000",  # It fails, so remedies are sought.
    f"/report.pdf?code={CODE}&radial_n=400&stroke_mm=2000",
    f"/axis-report.zip?{AXIS}",
    f"/axis-report-installation.pdf?{AXIS}",
    "/api/v1/sliders/",
    *(f"/api/v1/{file}?code={CODE}" for file in ("drawing.svg", "drawing.dxf", "parts.xlsx")),
)


def serve_everything(client):
    for address in ADDRESSES:
        assert client.get(address, follow=True).status_code == 200, address
    for case in discover():
        request = case.request(1)
        kind = request.headers.get("Content-Type", "")
        response = client.generic(request.method, request.path, request.body or b"", kind)
        assert response.status_code == 200, case.name
    parts = SimpleUploadedFile(
        "parts.csv", b"code,quantity\nTLX-800/1/NWS28-3,1\nHGH20CA,2\nAT28,1"
    )
    assert client.post("/api/v1/boms/check/", {"file": parts}).status_code == 200


def parts_of(catalog):
    """By id, as they take no weak references."""
    lines = [*catalog.lines.values(), *catalog.references.values()]
    return {id(part): type(part) for line in lines for part in (*line.sliders, *line.rails)}


@pytest.fixture(autouse=True)
def _imported(transactional_db, _installed_catalog):
    """A catalogue of its own, as the session's is held by its fixture."""
    store.install(import_catalog())


def test_an_import_frees_the_old_catalogue(client, tmp_path):
    serve_everything(client)
    old, parts = weakref.ref(store.current()), parts_of(store.current())
    import_catalog(Sample(tmp_path).path)
    gc.collect()
    assert old() is None
    assert not [each for each in gc.get_objects() if parts.get(id(each)) is type(each)]


def test_changing_the_lines_on_sale_frees_the_old_catalogue(client):
    serve_everything(client)
    old = weakref.ref(store.current())
    change_site({"lines_on_sale": ("compact-rail",)}, "Ann")
    gc.collect()
    assert old() is None
