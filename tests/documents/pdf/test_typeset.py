import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest
from django.conf import settings

from configurator.documents.pdf.blocks import heading, paragraph
from configurator.documents.pdf.chapters import drawings
from configurator.documents.pdf.cover import cover
from configurator.documents.pdf.typeset import _BUILT_IN, can_print, typeset
from tests.documents.pdf.reading import Pdf
from tests.engine.cases import report_on

CYRILLIC = "".join(map(chr, range(0x400, 0x460))) + "Ґґ№"
# One life report after another, in a process of its own.
WORKER = """
import os, sys
os.environ["DJANGO_SETTINGS_MODULE"] = "tests.settings"
import django
django.setup()
from django.test import Client
from catalog import store
from catalog.importing import read_catalog
store.install(read_catalog())
def get(path, n):
    code = f"TLC-0{2000 + 80 * n}/2/NSW28-4B-2Z"
    query = {"code": code, "radial_n": 400 + n, "stroke_mm": 900}
    assert Client().get(path, query, HTTP_HOST="localhost").status_code == 200
def resident_mb():
    return int(open("/proc/self/statm").read().split()[1]) * os.sysconf("SC_PAGE_SIZE") / 1e6
get("/report/", 0)
print("typst" in sys.modules)
for n in range(16):
    get("/report.pdf", n)
print("typst" in sys.modules, resident_mb())
"""


@pytest.fixture
def page_of(catalog):
    report = report_on(catalog, "NSW28-3-2Z", radial_n=100)
    first = cover(report, "", drawings(report, None)[0], ())
    data = {"name": "Test", "subject": "Test", "date": "", "footer": "", "cover": first}
    return lambda words: typeset("report.typ", data | {"parts": [heading(words), paragraph(words)]})


def test_every_character_of_the_program_and_catalogue_and_cyrillic_has_a_glyph(
    page_of, without_system_fonts
):
    root = settings.RESOURCES
    files = list((root / "fixtures").rglob("*.csv"))
    for folder in ("calculations", "catalog", "configurator/engine", "configurator/documents"):
        files += (root / folder).rglob("*.py")
    used = {c for file in files for c in file.read_text("utf-8") if c.isprintable()}
    assert used >= set("×−μ·°²")
    assert Pdf(page_of(" ".join(sorted(used | set(CYRILLIC))))).missing_glyphs == 0


def test_a_script_without_a_font_still_gives_a_document(page_of, without_system_fonts):
    assert Pdf(page_of("中")).missing_glyphs == 2


def test_what_is_called_printable_is(page_of, without_system_fonts):
    unasked = "".join(_BUILT_IN.findall("".join(map(chr, range(0x3000)))))
    for words in (unasked, "Nguyễn", "a\u200db", "ＡＢ", "Ω中", "😀", "ก"):
        assert can_print(words) == (Pdf(page_of(words)).missing_glyphs == 0), words


def test_the_systems_fonts_change_no_text_or_drawing_that_typsts_own_can_set(page_of):
    pages = Pdf(page_of(CYRILLIC)).reader.pages
    fonts = {f.get_object()["/BaseFont"] for p in pages for f in p["/Resources"]["/Font"].values()}
    assert {font.split("+")[1].split("-")[0] for font in fonts} == {
        "LibertinusSerif",
        "DejaVuSansMono",
    }


def test_threads_each_get_their_own_document(page_of):
    names = [f"Machine {letter}" for letter in "ABCDEF"]
    with ThreadPoolExecutor(6) as pool:
        for name, content in zip(names, pool.map(page_of, names), strict=True):
            assert set(names) - set(Pdf(content).lacks(*names, pages=slice(1, 2))) == {name}


@pytest.mark.skipif(sys.platform != "linux", reason="Reads the memory in use from /proc.")
def test_a_worker_loads_typst_for_its_first_pdf_and_stays_small():
    output = subprocess.check_output([sys.executable, "-c", WORKER], cwd=settings.RESOURCES)
    before, after, resident_mb = output.decode().split()
    assert (before, after) == ("False", "True")
    assert float(resident_mb) < 200
