"""What search engines are told, and the examples that visitors see."""

import html
import re
from urllib.parse import urlsplit
from xml.etree import ElementTree as ET

import pytest

from catalog import store
from catalog.codes.reading import check_code
from configurator.importing.prices.items import Item, rail_item, read_item
from tests.projects.saving import a_gantry, saved
from tests.quotes.sales.desk import sales_client
from tests.quotes.samples import CODE, ask_for

SITE = "http://testserver"
LANGUAGES = ["en", "it", "fr", "de", "ru"]
TOOLS = ["/", "/configure/", "/size/", "/machine/", "/spare/", "/catalogue/"]
LINES = [
    "compact-rail", "compact-rail-classic", "compact-rail-plus", "nitek", "nitek-nmr", "nitek-nsr",
    "pushpull-compact", "sefra-br",
]  # fmt: skip


def listed(client):
    """Each address in the sitemap, with its alternates."""
    reply = client.get("/sitemap.xml")
    assert reply["Content-Type"] == "application/xml"
    return {
        url.find("{*}loc").text: {n.get("hreflang"): n.get("href") for n in url.findall("{*}link")}
        for url in ET.fromstring(reply.content)
    }


def head_of(page):
    text = page.text.partition("</head>")[0]
    found = re.findall(r'<(?:link rel|meta name)="(canonical|description|robots)" \w+="(.*)"', text)
    return {
        k: html.unescape(v) for k, v in found + re.findall(r'hreflang="(.*)" href="(.*)"', text)
    }


def may_crawl(robots, address):
    """RFC 9309: the longest rule that matches wins."""
    rules = re.findall(r"^(Allow|Disallow): (.+)$", robots, re.MULTILINE)
    fitting = [
        (len(rule), kind == "Allow")
        for kind, rule in rules
        if re.match(re.escape(rule).replace(r"\*", ".*"), address.removeprefix(SITE))
    ]
    return max(fitting, default=(0, True))[1]


def test_the_sitemap_has_the_tools_and_every_model_in_each_language(client, catalog):
    found, robots = listed(client), client.get("/robots.txt").text
    paths = [*TOOLS, "/catalogue/accessories/?line=compact-rail", "/catalogue/BR25HA/"]
    assert set(found) >= {f"{SITE}/{code}{path}" for path in paths for code in LANGUAGES}
    models = [url for url in found if re.search(r"/de/catalogue/[A-Z]", url)]
    assert len(models) == len(catalog.sliders)
    assert all(may_crawl(robots, url) for url in found)
    assert f"Sitemap: {SITE}/sitemap.xml" in robots


def test_each_page_of_the_sitemap_says_the_same_of_itself(client):
    store.sell_only(["nitek-nmr", "compact-rail"])
    found = listed(client)
    sample = [url for url in found if "/de/" in url]
    sample = [url for n, url in enumerate(sample) if n % 8 == 0 or not re.search("/[A-Z]", url)]
    descriptions = set()
    for url in sample:
        page = client.get(url, headers={"Accept-Language": "fr"})
        head = head_of(page)
        descriptions.add(head.pop("description"))
        assert (page.status_code, page.get("X-Robots-Tag")) == (200, None)
        assert head == {"canonical": url, **found[url]}
        assert list(found[url]) == [*LANGUAGES, "x-default"]
    assert len(descriptions) == len(sample) > 10


def test_a_line_that_is_not_on_sale_is_not_listed(client):
    store.sell_only(["sefra-br"])
    assert not [url for url in listed(client) if "NSW" in url or "compact-rail" in url]
    assert head_of(client.get("/de/catalogue/NSW28-3/")) == {"robots": "noindex, nofollow"}


@pytest.mark.parametrize(
    ("address", "canonical"),
    [
        ("/catalogue/NSW28-3/", "/it/catalogue/NSW28-3/"),
        ("/de/catalogue/NSW28-3/?models=BR25HA", "/de/catalogue/NSW28-3/"),
        ("/de/catalogue/?q=NSW", "/de/catalogue/"),
        ("/de/catalogue/accessories/", "/de/catalogue/accessories/?line=compact-rail"),
    ],
)
def test_a_page_with_several_addresses_names_one(client, address, canonical):
    page = client.get(address, headers={"Accept-Language": "it"})
    assert head_of(page)["canonical"] == SITE + canonical


def test_the_sites_own_name_is_the_one_that_is_listed(client, settings):
    settings.BASE_URL = site = "https://guides.example.com"
    assert {urlsplit(url)[:2] for url in listed(client)} == {("https", "guides.example.com")}
    assert head_of(client.get("/de/"))["x-default"] == f"{site}/"
    assert f"Sitemap: {site}/sitemap.xml" in client.get("/robots.txt").text


@pytest.mark.parametrize("prefix", ["", "/de"])
def test_designs_baskets_quotes_and_sales_pages_stay_out(client, db, prefix):
    report, robots = f"code={CODE}&radial_n=400&stroke_mm=1000", client.get("/robots.txt").text
    quote = f"/quote/{ask_for().quote.link_secret}/"
    for path in (
        f"/?code={CODE}", f"/configure/?code={CODE}", "/size/?machine=table", f"/report/?{report}",
        "/machine/?picture=gantry", "/spare/?text=MGN12H", f"/installation/?code={CODE}",
        f"/report.pdf?{report}", f"/files/parts.csv?code={CODE}", "/basket/", quote,
        "/sales/login/", f"/m/{saved(client, a_gantry()).key}/",
    ):  # fmt: skip
        page = client.get(prefix + path)
        assert (page.status_code, page["X-Robots-Tag"]) == (200, "noindex, nofollow"), path
        assert not may_crawl(robots, prefix + path)
        if page["Content-Type"].startswith("text/html"):
            assert head_of(page) == {"robots": "noindex, nofollow"}


def test_a_crawler_may_fetch_what_draws_a_page(client):
    robots = client.get("/robots.txt").text
    assets = re.findall(r'"(/static/[^"]*)"', client.get("/de/").text)
    assert assets
    assert all(may_crawl(robots, asset) for asset in assets)


@pytest.mark.parametrize("line", LINES)
def test_the_pages_examples_are_of_a_line_on_sale(client, db, catalog, line):
    store.sell_only([line])
    codes = {
        "/": "code", "/basket/": "new", "/catalogue/equivalents/": "code",
        "/size/?machine=table&view=check": "code",
    }  # fmt: skip
    for path, name in codes.items():
        code = re.search(rf'name="{name}"[^>]*placeholder="([^"]*)"', client.get(path).text)[1]
        assert check_code(catalog, code).configuration.line.id == line
    model = re.search(
        r'name="add"[^>]*placeholder="([^"]*)"', client.get("/catalogue/compare/").text
    )
    assert catalog.sliders[model[1]].line_id == line
    shown = re.search(r'<strong class="code">([^<]*)', client.get("/").text)[1]
    assert check_code(catalog, shown).configuration.line.id == line
    rail = re.search(r"Its name, like ([^<]*)\.", client.get("/spare/").text)[1]
    assert "no rail known here" not in client.get("/spare/", {"text": model[1], "rail": rail}).text


@pytest.mark.parametrize("line", LINES)
def test_a_price_lists_examples_are_items_of_a_line_on_sale(db, catalog, line):
    store.sell_only([line])
    page = sales_client("anna").get("/sales/prices/").text
    rails = re.search(r"a rail per metre \(([^)]*)\)", page)[1].split(", ")
    own = {rail_item(rail, "") for rail in catalog.lines[line].rails}
    assert rails[0] in own
    assert [read_item(catalog, rail) for rail in rails] == [Item(rail, "m") for rail in rails]
    surcharge = re.search(r"a surcharge \(([^)]*)\)", page)[1]
    if catalog.lines[line].kind == "ball":
        assert read_item(catalog, surcharge).is_surcharge
        assert surcharge.partition(" accuracy")[0] in own
    else:
        assert surcharge == "for ball guides"


def test_an_error_page_needs_no_catalogue(client, monkeypatch):
    def missing():
        raise store.CatalogMissing

    monkeypatch.setattr(store, "current", missing)
    client.raise_request_exception = False
    page = client.get("/de/catalogue/NSW28-3/")
    assert (page.status_code, page.get("X-Robots-Tag")) == (500, None)
    assert 'href="/de/size/"' in page.text
