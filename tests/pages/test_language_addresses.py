"""An address such as /de/size/ stays German, and a plain one follows the reader."""

import html
import re
from urllib.parse import urlsplit

import pytest
from django.test import Client
from django.urls import URLResolver, get_resolver, resolve

from configurator.pages.sizing.project_link import packed
from configurator.quotes.models import Email, Quote
from configurator.quotes.sales.logins import create_login
from tests.pages.visitor import Visitor
from tests.projects.saving import a_gantry
from tests.quotes.sales.desk import sales_client
from tests.quotes.samples import ADA, CODE, Api, set_prices
from tests.quotes.test_basket import items

pytestmark = pytest.mark.django_db

REPORT = f"/report/?code={CODE}&radial_n=400&stroke_mm=1000"
AXIS = (
    "/size/report/?code=TLC-02640/2/NSW43-3-2Z&second_code=ULC-02640/2/NSW43-3-2Z&mass1_kg=100"
    "&stroke_mm=1000&speed_m_s=1&acceleration_m_s2=2&rail_spacing_mm=500&slider_spacing_mm=300"
)
_ADDRESS = re.compile(
    r'\b(href|src|action|formaction|hx-get|hx-post|value|data-[a-z-]+)="(/[^"]*)"'
)
_IN_ONE_PLACE = ("/static/", "/api/v1/docs/")


def with_other_wishes(client):
    client.cookies["language"], client.defaults["HTTP_ACCEPT_LANGUAGE"] = "fr", "ru"
    return client


def language_of(page):
    return re.search(r'<html lang="(..)"', page)[1]


def send_basket(client, prefix):
    visitor = Visitor(f"{prefix}/")
    visitor.client = client
    client.post(
        f"{prefix}/basket/add/", {"link": f"{prefix}/machine/?project={packed(a_gantry())}"}
    )
    for link in (REPORT, AXIS):
        visitor.go(prefix + link).add_to_basket()
    hidden = re.findall(r'<input type="hidden" name="([^"]*)" value="([^"]*)"', visitor.html)
    fields = {name: html.unescape(value) for name, value in hidden}
    sent = client.post(f"{prefix}/basket/", fields | ADA | {"do": "send"})
    assert sent.status_code == 302
    return sent["Location"]


def crawl(client, starts):
    """One page of each route and set of fields. Returns the routes that were seen."""
    waiting, seen = list(starts), set()
    while waiting:
        url = waiting.pop()
        parts = urlsplit(url)
        route = resolve(parts.path.removeprefix("/de")).route
        kind = route, frozenset(re.findall(r"(?:^|&)(step=\w+|view=\w+|code|project)", parts.query))
        if kind in seen:
            continue
        seen.add(kind)
        response = client.get(url)
        assert response["Content-Language"] == "de", url
        if response.status_code in (302, 303):
            assert response["Location"].startswith("/de/"), url
            waiting.append(response["Location"])
        elif response["Content-Type"].startswith("text/html"):
            assert (response.status_code, language_of(response.text)) in {(200, "de"), (422, "de")}
            for attribute, address in _ADDRESS.findall(response.text):
                assert address.startswith(("/de/", *_IN_ONE_PLACE)), url
                if attribute == "href" and address.startswith("/de/"):
                    waiting.append(html.unescape(address))
    return {route for route, _ in seen}


def test_every_link_and_form_stays_in_the_language_of_its_page(settings):
    settings.BASE_URL = "http://testserver"
    set_prices()
    client = with_other_wishes(sales_client("anna"))
    quote = send_basket(client, "/de")
    client.post("/de/basket/add/", {"link": AXIS})
    more = ["/size/?machine=table", "/machine/?picture=gantry", "/spare/?text=HGH20CA+500mm"]
    saved = client.post("/de/machine/save/", {"project": packed(a_gantry())})["Location"]
    routes = crawl(client, [f"/de{path}" for path in ("/", REPORT, AXIS, *more)] + [quote, saved])
    assert routes >= {
        "catalogue/<str:model>/", "installation/", "basket/", "quote/<slug:secret>/",
        "files/model.step", "sales/quotes/<str:number>/", "sales/site/", "size/moves/",
        "m/<str:key>/", "machine.pdf", "sales/machines/",
    }  # fmt: skip


@pytest.mark.parametrize("language", ["en", "it", "fr", "de", "ru"])
def test_a_plain_address_follows_the_reader_between_visits_to_the_others(client, language):
    assert f'href="/{language}/size/"' in client.get(f"/{language}/").text
    page = client.get("/", headers={"Accept-Language": "it"})
    assert (page.status_code, language_of(page.text)) == (200, "it")
    assert 'href="/size/"' in page.text
    assert "Accept-Language" in page["Vary"]
    assert language_of(with_other_wishes(client).get("/catalogue/").text) == "fr"


def test_a_visit_does_not_change_the_readers_choice(client):
    assert "language" not in client.get("/de/catalogue/").cookies


@pytest.mark.parametrize("path", ["/", "/configure/", "/size/", "/spare/", "/catalogue/"])
def test_a_live_form_pushes_an_address_of_its_language(client, path):
    reply = with_other_wishes(client).get(f"/de{path}", headers={"HX-Request": "true"})
    assert reply["HX-Push-Url"].startswith(f"/de{path}")
    assert reply["Content-Language"] == "de"


@pytest.mark.parametrize(
    ("path", "target"),
    [
        ("/de", "/de/"),
        ("/de/size", "/de/size/"),
        ("/de/catalogue/nsw28-3/", "/de/catalogue/NSW28-3/"),
        ("/de/sales/", "/de/sales/login/?next=%2Fde%2Fsales%2F"),
    ],
)
def test_a_redirect_stays_in_its_language(client, path, target):
    assert with_other_wishes(client).get(path)["Location"] == target


@pytest.mark.parametrize("path", ["/de/nothing/", "/de/api/v1/sliders/", "/de/livez", "/de/fr/"])
def test_a_missing_page_says_so_in_the_language_of_its_address(client, path):
    page = with_other_wishes(client).get(path)
    assert (page.status_code, language_of(page.text)) == (404, "de")
    assert 'href="/de/size/"' in page.text


@pytest.mark.parametrize("path", ["/es/", "/de-at/", "/DE/", "/design/"])
def test_only_the_sites_languages_have_addresses(client, path):
    assert client.get(path).status_code == 404


@pytest.mark.parametrize("path", ["/catalogue/NSW28-3/", "/size/", "/basket/", "/sales/login/"])
def test_the_switch_leads_to_the_same_page_in_the_other_language(path):
    visitor = Visitor(f"/de{path}").switch("it")
    assert (visitor.path, language_of(visitor.html)) == (f"/it{path}", "it")
    visitor.client.cookies["language"] = "fr"
    assert (visitor.switch("inch").path, language_of(visitor.html)) == (f"/it{path}", "it")
    assert (visitor.go(path).switch("ru").path, language_of(visitor.html)) == (path, "ru")


def test_the_switch_keeps_a_posted_forms_entries_and_sends_nothing(client):
    client.post("/de/basket/add/", {"link": f"/de{REPORT}"})
    form, ours = ADA | {"do": "send", "switch": "it"}, {"Origin": "http://testserver"}
    moved = client.post("/de/preferences/?post=/de/basket/", form, headers=ours)
    assert (moved.status_code, moved["Location"]) == (307, "/it/basket/")
    assert ADA["company"] in client.post(moved["Location"], form, headers=ours).text
    assert not Quote.objects.exists()


def test_the_switch_does_not_lead_off_the_site(client):
    reply = client.post("/de/preferences/", {"switch": "it", "next": "//example.com/de/"})
    assert reply["Location"] == "/it/"


def test_a_login_leads_on_in_the_language_of_its_page(client):
    form = {"username": "anna", "password": create_login("anna", ""), "next": "/de/sales/prices/"}
    assert client.post("/it/sales/login/", form)["Location"] == "/it/sales/prices/"


def test_a_basket_filled_in_one_language_opens_in_another():
    visitor = Visitor(f"/de{REPORT}").add_to_basket()
    assert visitor.path == "/de/basket/"
    for prefix in ("/it", ""):
        (report,) = visitor.go(f"{prefix}/basket/").links(f"{prefix}/report/")
        assert "radial_n=400" in report
        assert "/de/" not in visitor.html
        (item,) = visitor.client.session["basket"]["items"]
        changing = visitor.client.post(f"{prefix}/basket/", {"change": item["id"]})
        assert changing["Location"].startswith(f"{prefix}/configure/?")


def test_a_machines_kit_is_changed_in_another_language_and_stays_in_its_stack(client):
    client.post("/de/basket/add/", {"link": f"/de/machine/?project={packed(a_gantry())}"})
    before = items(client)
    opened = client.post("/it/basket/", {"change": before[2].id})["Location"]
    visitor = Visitor("/")
    visitor.client = client
    visitor.go(opened.replace("mass1_kg=45", "mass1_kg=90")).add_to_basket()
    assert visitor.path == "/it/basket/"
    for old, new in zip(before, items(client), strict=True):
        assert new.calculation.static_safety < old.calculation.static_safety
        links = new.link, new.calculation.path, new.machine.path
        assert all(link.startswith(("/configure/", "/size/", "/machine/")) for link in links)


def test_what_a_quote_stores_and_mails_has_plain_addresses(client, settings):
    settings.SALES_EMAIL = "sales@example.com"
    assert send_basket(client, "/ru").startswith("/ru/quote/")
    (quote,) = Api("erp", "sales")("GET", "quotes/")["results"]
    paths = {line["calculation"]["path"] for line in quote["lines"] if line["calculation"]}
    assert {urlsplit(path).path for path in paths} == {"/report/", "/size/report/"}
    assert Quote.objects.get().language == "ru"
    links = re.findall(r"http://testserver(/\w+/)", " ".join(e.body for e in Email.objects.all()))
    assert set(links) == {"/quote/", "/sales/"}


def test_an_axis_keeps_its_own_documents_in_a_quote(client):
    assert 'href="/de/axis-report.pdf?' in client.get(send_basket(client, "/de")).text


def test_a_pasted_link_may_be_in_any_language():
    design = Visitor("/fr/size/", {"machine": "table"})
    address = design.client.get(design.url, headers={"HX-Request": "true"})["HX-Push-Url"]
    machine = Visitor("/machine/", {"picture": "gantry"})
    added = machine.send(do="link", design=f"http://testserver{address}")
    assert added.status == 200
    assert added.html.count('id="remove-') == 4


def test_a_file_follows_the_unit_switch(client):
    client.cookies["units"] = "inch"
    plain, own = (client.get(f"{p}/files/drawing.svg", {"code": CODE}).text for p in ("", "/en"))
    assert own == plain
    assert own != Client().get("/en/files/drawing.svg", {"code": CODE}).text


def routes_of(patterns, before=""):
    for each in patterns:
        if isinstance(each, URLResolver):
            yield from routes_of(each.url_patterns, before + str(each.pattern))
        else:
            yield before + str(each.pattern)


def test_every_page_has_an_address_in_each_language(settings):
    own = set(routes_of(get_resolver(settings.LANGUAGE_URLCONF).url_patterns))
    apart = {route for route in routes_of(get_resolver().url_patterns) if f"en/{route}" not in own}
    assert {route.partition("/")[0] for route in apart} == {
        "api", "admin", "livez", "readyz", "deliveryz", "robots.txt", "sitemap.xml",
    }  # fmt: skip
