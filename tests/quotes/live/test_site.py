"""The site's settings, and where they reach."""

import io

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from PIL import Image
from pypdf import PdfReader

from configurator.importing.prices.needed import needed_on_sale
from configurator.quotes.models import Email, SiteSettings
from configurator.quotes.site.logo import logo_png
from configurator.quotes.site.store import stored_site
from tests.quotes.samples import CODE, pdf_text, picture, set_prices

NAME = 'Nord & <b>"Süd"</b> #[x]'
FORM = {"name": NAME, "accent": "#14532D", "lines_on_sale": ["compact-rail", "nitek"]}


def save(anna, logo=None, **typed):
    sent = FORM | {"version": getattr(SiteSettings.objects.first(), "version", 0)} | typed
    files = {"logo": SimpleUploadedFile("logo.png", logo)} if logo is not None else {}
    return anna.post("/sales/site/", sent | files)


def pictures_in(pdf):
    return len(PdfReader(io.BytesIO(pdf)).pages[0].images)


def test_the_defaults(erp, ada):
    site = erp("GET", "site/")
    assert (site["offers"], site["show_prices"], len(site["lines_on_sale"])) == (
        "instant",
        False,
        8,
    )
    assert erp("PATCH", "site/", site) == site
    assert (ada.quote()["tax"], stored_site().lines_on_sale) == (None, ())


def test_the_brand_reaches_pages_mail_and_pdfs(anna, ada, client, django_assert_num_queries):
    privacy = "https://example.com/privacy"
    assert save(anna, picture(), privacy_url=privacy, tax_number="DE136695976").status_code == 302
    with django_assert_num_queries(0):
        page = client.get("/").text
        assert client.get(f"/site/logo-{page.split('/site/logo-')[1][:64]}.png").status_code == 200
    assert "Nord &amp; &lt;b&gt;" in page
    assert "Railwright" not in page
    assert privacy in page
    assert "/site/accent-14532d.css" in page
    report = client.get("/report.pdf", {"code": CODE, "radial_n": 400, "stroke_mm": 2000}).content
    assert (NAME in pdf_text(report), pictures_in(report)) == (True, 1)
    ada.quote()
    assert all(said in Email.objects.get().body for said in (NAME, privacy, "DE136695976"))


def test_an_issued_offer_keeps_its_settings(anna, ada):
    before = ada.quote()
    save(anna, picture(), tax_percent="19", terms="First terms")
    quote = ada.quote()
    save(anna, name="Renamed", remove_logo="yes", tax_percent="7", terms="Other terms")
    old, new = (ada.send("GET", f"quotes/{n['id']}/quote.pdf").content for n in (before, quote))
    assert (pictures_in(old), pictures_in(new)) == (0, 1)
    assert all(said in pdf_text(new) for said in (NAME, "First terms", "1,145.16"))
    assert "Renamed" not in pdf_text(old) + pdf_text(new)
    assert ada("GET", "quotes/")["results"] == [quote, before]


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("accent", "#ffdd00"),
        ("accent", "red;}"),
        ("privacy_url", "javascript:alert(1)"),
        ("name", "a\nb"),
        ("tax_percent", "190"),
        ("minimum_order", "-5"),
        ("instant_limit", "NaN"),
        ("offers", "never"),
        ("lines_on_sale", []),
        ("lines_on_sale", ["hiwin"]),
    ],
)
def test_a_bad_setting_changes_nothing(erp, anna, name, value):
    assert erp.refused("PATCH", "site/", {"terms": "New", name: value}).keys() == {name}
    page = save(anna, terms="Typed terms", **{name: value})
    assert (page.status_code, f'href="#{name}"' in page.text) == (422, True)
    assert "Typed terms" in page.text
    assert not SiteSettings.objects.exists()


def test_the_offered_shade_has_the_contrast(erp):
    message = erp.send("PATCH", "site/", {"accent": "#ff9900"}).json()["errors"][0]["message"]
    shade = message.rstrip(".")[-7:]
    linear = [((n / 255 + 0.055) / 1.055) ** 2.4 for n in bytes.fromhex(shade[1:5])]
    assert 1.05 / (0.2126 * linear[0] + 0.7152 * linear[1] + 0.05) >= 4.5
    assert erp("PATCH", "site/", {"accent": shade})["accent"] == shade


def test_a_colleague_s_change_is_not_overwritten_unseen(erp, anna):
    erp("PATCH", "site/", {"terms": "Theirs"})
    assert (save(anna, version=0).status_code, stored_site().terms) == (409, "Theirs")


@pytest.mark.parametrize(
    "content",
    [
        b"",
        b'<svg xmlns="http://www.w3.org/2000/svg"><script>alert(1)</script></svg>',
        picture()[:60],
        picture("TIFF"),
        picture(size=(4000, 4000), mode="1", colour=0),
        picture(colour="white"),
        picture(mode="RGBA", colour=(0, 0, 0, 0)),
        picture() + bytes(2_000_000),
    ],
    ids=["empty", "svg", "cut", "tiff", "huge", "white", "clear", "long"],
)
def test_a_bad_logo_changes_nothing(anna, content):
    page = save(anna, content)
    assert (page.status_code, 'href="#logo"' in page.text) == (422, True)
    assert not SiteSettings.objects.exists()


def test_a_logo_is_drawn_again():
    exif = Image.Exif()
    exif[0x0112], exif[0x010E] = 6, "a secret"  # Turned on its side, and described.
    png = logo_png(picture("JPEG", (400, 2000), exif=exif) + b"<script>")
    assert Image.open(io.BytesIO(png)).size == (640, 128)
    assert b"secret" not in png
    assert b"script" not in png
    grey = Image.open(io.BytesIO(logo_png(picture(mode="I;16", colour=0x4000))))
    assert grey.getpixel((0, 0)) == (64, 64, 64, 255)


def test_the_checklist_empties(erp, anna, settings, catalog):
    set_prices(dict.fromkeys(needed_on_sale(catalog), "5"))
    assert "before you go live: 12" in anna.get("/sales/").text
    settings.EMAIL_HOST, settings.SALES_EMAIL, settings.BASE_URL = (
        "mail",
        "s@example.com",
        "http://s",
    )
    links = dict.fromkeys(("imprint_url", "privacy_url", "terms_url"), "https://example.com/")
    save(anna, address="Here", tax_number="1", tax_percent="0", offers="review", **links)
    assert "Give your country" in anna.get("/sales/").text
    erp("PATCH", "site/", {"country": "DE"})
    assert "before you go live" not in anna.get("/sales/").text
