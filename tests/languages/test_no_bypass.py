"""Pages, notices, PDFs and mail in a pseudo-language, with Russian numbers and dates."""

import gettext
import json
import re

import pytest
from django.conf import settings
from django.contrib.auth.models import User
from django.test import Client

from configurator import demo
from configurator.documents.pdf import typeset
from configurator.pages.guide.steps import STEPS
from configurator.quotes.models import Email, PriceList, Quote
from configurator.web import voice
from tests.documents.pdf.reading import Pdf
from tests.engine.axis.machines import T_AND_U, TABLE
from tests.languages.pseudo import Pseudo, Shown
from tests.quotes.sales.desk import new_quote, sales_client
from tests.quotes.samples import BODY, CODE, set_prices

BALL = "BR 25 HA 2 L500 P Z1 II"
DUTY = "radial_n=400&axial_n=20&mz_nm=2&stroke_mm=200&cycles_per_min=10&life_km=1000"
CUSTOM = "view=custom&c_n=300&c0_n=3500&block_length_mm=9000"
LAYOUT = "rail_spacing_mm=600&slider_spacing_mm=400"
PAGES = [
    "/",
    "/nowhere/",
    "/?code=TLC-04561/2/NSW28-9",
    "/configure/",
    *(
        f"/configure/?code={code}&{DUTY}&step={step.id}"
        for code, kind in ((CODE, "roller"), (BALL, "ball"))
        for step in STEPS[kind]
    ),
    *(f"/report{end}?code={code}&{DUTY}" for code in (CODE, BALL) for end in ("/", ".pdf")),
    f"/report/?code={CODE}&radial_n=9000&stroke_mm=200",
    f"/report/?code={CODE}&radial_n=?",
    *(
        f"{path}?mass1_kg=120&stroke_mm=500&speed_m_s=1,5&acceleration_m_s2=3&{LAYOUT}&{guide}"
        for guide in (f"view=check&code={BALL}", f"view=check&code={T_AND_U[0]}", CUSTOM)
        for path in ("/size/", "/size/report/", "/axis-report.pdf")
    ),
    "/size/",
    "/size/?mass1_kg=99999&stroke_mm=500",
    "/catalogue/",
    "/?code=RGAU28R",
    "/catalogue/accessories/?line=pushpull-compact",
    "/catalogue/corrections/",
    "/catalogue/compare/?models=NSW28-3,BR15HA,NT18",
    f"/catalogue/equivalents/?code={CODE}",
    *(f"/catalogue/{model}/" for model in ("NSD43-5A", "NT18", "V28-3", "NMRN07N", "X1")),
    f"/api/v1/drawing.svg?code={CODE}",
    "/basket/",
    "/sales/login/",
]
NAMES = {"Railwright", "Torx", *(name for _, name in settings.LANGUAGES)}
NAMES |= {"railwright create_sales_user NAME"}
TYPESETTING = {"info", "good", "warning", "error"}
TYPESETTING |= {"power", "fraction", "product", "sum", "number", "symbol", "brackets"}
# DRF's translations keep the names of types.
TYPES = {"dictionary", "list", "int"}
# The symbols of formulas, and the API's field names.
SYMBOLS = re.compile(r"\w*_\w*|\b(?:C?0)?(?:rad|ax)\b|\bM[xyz][ds]?\b|\b(?:max|min)\b")
ADDRESSES = re.compile(r"https?://\S+|\S+@\S+|\S+\.(?:csv|xlsx)")
ENGLISH = re.compile(r"[A-Za-z]*[a-z]{3,}")
POINT = re.compile(r"(?<![\w.])[0-9]+\.[0-9]+(?![\w.])")


@pytest.fixture
def leaks(messages, catalog, monkeypatch):
    """Switches the pseudo-language on, and finds what is not in it."""
    pseudo, real = Pseudo(messages), gettext.translation

    def translation(domain, *more, **named):
        return pseudo if domain == voice.DOMAIN else real(domain, *more, **named)

    monkeypatch.setattr(gettext, "translation", translation)
    voice.voice_for.cache_clear()
    names = NAMES | {n for ln in catalog.lines.values() for n in (ln.maker, ln.name, ln.catalogue)}

    def find(pieces, typed=()):
        found = set()
        for piece in pieces:
            left = ADDRESSES.sub(" ", piece)
            for name in sorted({*names, *typed, catalog.version}, key=len, reverse=True):
                left = left.replace(name, " ")
            if ENGLISH.search(SYMBOLS.sub(" ", left)) or POINT.search(left):
                found.add(piece.strip())
        return sorted(found | pseudo.unextracted)

    yield find
    voice.voice_for.cache_clear()


@pytest.fixture
def read(monkeypatch):
    """The words of a page, or those that are handed to the typesetter."""
    handed = []

    def keep(template_name, as_json):
        handed.append(json.loads(as_json))
        return b"%PDF"

    monkeypatch.setattr(typeset, "_compile", keep)
    monkeypatch.setattr(typeset, "_clear_cache", lambda: None)

    def words(client, path):
        response = client.get(path, follow=True, headers={"Accept-Language": "ru"})
        assert response.status_code in (200, 404, 422), path
        if response["Content-Type"] == "application/pdf":
            return list(_in_document(handed.pop()))
        return Shown(response.content.decode()).pieces

    return words


def _in_document(value):
    if isinstance(value, dict):
        shown = (v for name, v in value.items() if name not in ("kind", "tone", "url", "brand"))
        yield from _in_document(list(shown))
    elif isinstance(value, list):
        for inner in value:
            yield from _in_document(inner)
    elif isinstance(value, str) and value not in TYPESETTING:
        yield from Shown(value).pieces


def _in_answer(value, name=""):
    if isinstance(value, dict):
        for inner_name, inner in value.items():
            yield from _in_answer(inner, name if name == "factor_reasons" else inner_name)
    elif isinstance(value, list):
        for inner in value:
            yield from _in_answer(inner, name)
    elif name in ("message", "summary", "label", "description", "source", "factor_reasons"):
        yield value


@pytest.mark.parametrize("path", PAGES)
def test_public_pages_and_reports(db, client, leaks, read, path):
    assert leaks(read(client, path)) == []


def test_quotes_and_the_sales_desk(db, catalog, client, leaks, read):
    demo.load_demo(catalog)
    client.force_login(User.objects.get(username=demo.USERNAME))
    client.post("/basket/add/", {"code": CODE})
    prices = PriceList.objects.get()
    paths = ["/basket/", *(f"/sales/{end}" for end in ("", "password/", "tokens/", "prices/"))]
    paths += ["/sales/site/", "/sales/?sums=yes", "/sales/customers/", "/sales/customers/new/"]
    paths += ["/sales/logins/", f"/sales/logins/{User.objects.get(username=demo.USERNAME).pk}/"]
    paths += [f"/sales/prices/{prices.pk}/", "/sales/prices/items/?line=sefra-br"]
    typed = {demo.USERNAME, prices.name, "joint", "#0b5cad", "https://", "1.210", "1,210.50"}
    typed.add("accuracy")  # As a price list must spell it.
    typed |= {"cut", " accuracy ", " seal ", " cover "}  # In items' names.
    for quote in Quote.objects.all():
        link, desk = f"/quote/{quote.link_secret}/", f"/sales/quotes/{quote.number}/"
        paths += [link, f"{link}1/quote.pdf", desk, f"{desk}erase/", f"{desk}1/withdraw/"]
        latest = quote.latest()
        typed |= {quote.customer_name, quote.customer_company, quote.message, latest.terms}
        typed |= {line.note for line in latest.lines} | {e.note for e in quote.events.all()}
    assert leaks([words for path in paths for words in read(client, path)], typed - {""}) == []


@pytest.mark.parametrize(
    ("route", "body"),
    [
        ("codes/check", {"code": CODE}),
        ("codes/check", {"code": "TLC-04561/2/NSW28-9"}),
        ("codes/check", {"code": ["?"]}),
        ("codes/check", "{"),
        ("codes/build", {}),
        ("life", {"code": CODE, "loads": {"radial_n": 9000}, "stroke_mm": 500}),
        ("life", []),
        ("axis/check", {"codes": T_AND_U, "axis": TABLE}),
        ("axis/check", {"codes": [], "axis": TABLE | {"rails": "?", "masses": 1}}),
        ("axis/check", {"custom_block": {"c_n": 300, "c0_n": 900}, "axis": TABLE | {"rails": 1}}),
        ("axis/select", {"axis": TABLE}),
        ("quotes", BODY),
        ("sliders", {}),
    ],
)
def test_api_notices(db, leaks, route, body):
    client = Client(headers={"Accept-Language": "ru"})
    answer = client.post(f"/api/v1/{route}/", body, content_type="application/json").json()
    fields = {error["field"] for error in answer.get("errors", ())} - {""}
    pieces = list(_in_answer(answer))
    assert pieces
    assert leaks(pieces, fields | TYPES) == []


def test_mail_is_in_the_customers_language_whoever_sends_it(db, leaks):
    set_prices()
    new_quote(language="ru", origin="http://shop")
    mail = Email.objects.get()
    assert leaks([mail.subject, mail.body]) == []
    # 2 × (61.35 × 4.56 + 2 × 88.20 + 25.00)
    assert "962,32\N{NO-BREAK SPACE}€" in mail.body


def test_sales_download_a_pdf_tagged_with_the_customers_language(db):
    quote = new_quote(language="fr")
    response = sales_client("anna").get(f"/sales/quotes/{quote.number}/1.pdf")
    assert Pdf(response.content).reader.root_object["/Lang"] == "fr"


@pytest.mark.parametrize(
    "body",
    [{}, [], {"codes": None}, {"codes": 1}, {"codes": []}, {"codes": [""]}, {"codes": ["x" * 999]}],
)
def test_the_frameworks_refusals_follow_each_request(leaks, body):
    def refusal(language):
        client = Client(headers={"Accept-Language": language})
        return client.post("/api/v1/axis/check/", body, content_type="application/json").json()

    english = refusal("en")["detail"]
    assert english not in [refusal(language)["detail"] for language in ("it", "fr", "ru")]
