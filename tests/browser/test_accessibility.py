import gzip
from urllib.request import Request, urlopen

import pytest
from axe_playwright_python.base import AXE_SCRIPT
from playwright.sync_api import expect

from tests.browser.pages import CODE, MAIN, OPEN_FOLDS, OTHERS, PHONE, ROLLER

# Contrast takes most of axe's time, so text that looks like one that has passed is not rated again.
# Only rules that are off or of little impact need the style sheets preloaded.
RUN_AXE = """async passed => {
    const known = new Set(passed), looks = new Map(), grounds = new Map([[null, '']]);
    for (const part of document.querySelectorAll('*')) {
        const s = getComputedStyle(part), own = [s.background, s.opacity, s.filter].join();
        const under = grounds.get(part.parentElement);
        grounds.set(part, under.endsWith(own) && s.opacity == 1 ? under : under + own);
        looks.set(part, [s.color, s.font, s.textShadow, s.position, grounds.get(part)].join());
        part.toggleAttribute('data-legible', known.has(looks.get(part)));
    }
    axe.configure({rules: [{id: 'color-contrast', selector: ':not([data-legible])'}]});
    const slight = axe._audit.rules.filter(rule => ['minor', 'moderate'].includes(rule.impact));
    const rules = Object.fromEntries(slight.map(rule => [rule.id, {enabled: false}]));
    const found = await axe.run({preload: false, selectors: false, elementRef: true, rules});
    const legible = found.passes.find(rule => rule.id == 'color-contrast')?.nodes ?? [];
    return [
        found.violations.map(({id, impact, nodes}) => [id, impact, nodes[0].html]),
        [...new Set(legible.map(node => looks.get(node.element)))],
    ];
}"""
legible_looks = []
# Sending the script to each page takes longer than running it.
LOAD_KEPT_AXE = "Boolean(sessionStorage.axe) && ((0, eval)(sessionStorage.axe), true)"
# axe takes seconds over a long list's repeated rows and a drawing's strokes, and learns nothing.
SHORTEN = """document.querySelectorAll(
    `:is(.models, .misses, .picks, .corrections, .sales table) :is(tr, li):nth-child(n+5),
    svg :is(path, line, rect, circle, polyline, polygon)`
).forEach(part => part.remove())"""
OVERFLOW = "document.documentElement.scrollWidth - innerWidth"
LENGTHEN_WORDS = """() => {
    const texts = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
    while (texts.nextNode()) {
        const text = texts.currentNode;
        if (text.parentElement.closest('svg, .code, .brand, .preferences')) continue;
        text.data = text.data.replace(/[A-Za-z][a-z]{2,}/g, w => w + w.slice(-w.length * 0.4));
    }
}"""


def faults_on(page):
    """On a phone with every fold open; then again with words as long as Russian ones."""
    page.set_viewport_size(PHONE)
    page.evaluate(OPEN_FOLDS)
    faults = ["overflows"] if page.evaluate(OVERFLOW) > 0 else []
    page.evaluate(SHORTEN)
    if not page.evaluate(LOAD_KEPT_AXE):
        page.evaluate("script => { (0, eval)(sessionStorage.axe = script) }", AXE_SCRIPT)
    found, legible = page.evaluate(RUN_AXE, legible_looks)
    legible_looks.extend(legible)
    faults += [
        f"{rule}: {html[:200]}" for rule, impact, html in found if impact in ("serious", "critical")
    ]
    page.evaluate(LENGTHEN_WORDS)
    faults += ["overflows with longer words"] if page.evaluate(OVERFLOW) > 0 else []
    return [f"{page.url}: {fault}" for fault in faults]


def faults_at(page, paths):
    faults = []
    for path in paths:
        assert page.goto(path).status < 500
        faults += faults_on(page)
    return faults


def test_the_customers_pages_fit_a_phone_and_satisfy_axe(page):
    assert faults_at(page, MAIN + OTHERS) == []


@pytest.mark.parametrize(
    "change", ["color = '#ddd'", "background = '#333'", "opacity = 0.2"], ids=lambda c: c.split()[0]
)
def test_faint_text_is_noticed_on_a_page_that_has_passed(page, change):
    assert faults_at(page, ["/nothing-here/"]) == []
    page.evaluate(f"document.querySelector('main').style.{change}")
    assert "color-contrast" in faults_on(page)[0]


def test_so_do_a_faulty_basket_and_an_expired_form_which_loses_nothing(page):
    page.goto(f"/?code={CODE}")
    page.get_by_role("button", name="Add to basket").click()
    page.get_by_label("Or rows pasted").fill("TLC-28-01000\t2")
    page.get_by_label("Message").fill("Two lines,\n<both> urgent")
    page.context.clear_cookies(name="csrftoken")
    page.get_by_role("button", name="Send the request").click()
    expect(page.get_by_role("heading", name="This page had expired")).to_be_visible()
    assert faults_on(page) == []
    page.locator("main button").click()
    expect(page.get_by_label("Message")).to_have_value("Two lines,\n<both> urgent")
    expect(page.locator("#line-2")).to_contain_text("is not made")
    assert faults_on(page) == []


def test_so_do_the_sales_pages_and_a_quote(page, demo):
    url, password = demo
    page.goto(f"{url}/sales/")
    page.get_by_label("User name").fill("demo")
    page.get_by_label("Password").fill(password)
    page.get_by_role("button", name="Log in").click()
    quote = url + page.get_by_role("row", name="Sawmills").get_by_role("link").get_attribute("href")
    page.goto(quote)
    link = page.get_by_role("link", name="The customer's page").get_attribute("href")
    desk = [f"{url}/sales/{path}" for path in ("", "prices/", "prices/1/", "tokens/", "password/")]
    faults = faults_at(page, [*desk, quote, f"{quote}erase/", link])
    page.goto(f"{quote}?revise=yes")
    page.locator("#price1").fill("1.210")
    page.get_by_role("button", name="Save draft").click()
    expect(page.get_by_text("Nothing was saved.")).to_be_visible()
    assert faults + faults_on(page) == []


def test_a_phone_keeps_the_code_and_verdict_in_sight(page):
    page.set_viewport_size(PHONE)
    page.goto(ROLLER + "loads&stroke_mm=1000")
    page.locator("#radial_n").fill("9000")
    expect(page.locator("#glance")).to_contain_text("Fails")
    expect(page.locator("#glance").get_by_text(CODE)).to_be_in_viewport()
    page.locator("#glance a").click()
    expect(page.locator("#panel .verdict")).to_be_in_viewport()


@pytest.mark.parametrize(
    ("path", "field", "typed", "said"),
    [
        ("/", "#code", CODE, "Valid"),
        (ROLLER + "loads&stroke_mm=1000", "#radial_n", "9000", "Fails"),
        ("/size/", "#mass1_kg", "90000", "Guides that pass: 0"),
        ("/size/", "#stroke_mm", "far", "is not a number"),
        ("/catalogue/", "#q", "NSW28-4B", "Models found"),
    ],
)
def test_live_results_are_announced(page, path, field, typed, said):
    page.goto(path)
    region = page.locator("#announce[role=status]").element_handle()
    page.locator(field).fill(typed)
    expect(page.locator("#announce")).to_contain_text(said)
    # Screen readers ignore a live region that has been replaced.
    assert region.evaluate("region => region.isConnected")


def test_a_first_visit_to_each_main_page_is_under_200_kb(page):
    network = page.context.new_cdp_session(page)
    for path in MAIN:
        network.send("Network.clearBrowserCache")
        page.goto(path)
        sizes = page.evaluate("""performance.getEntries()
            .filter(entry => 'transferSize' in entry).map(entry => entry.transferSize)""")
        assert 20_000 < sum(sizes) < 200_000, path


def fetch(url, **headers):
    with urlopen(Request(url, headers=headers)) as reply:
        return reply.headers["Content-Encoding"], reply.read()


@pytest.mark.parametrize("path", ["/size/", "/static/css/base.css", "/static/js/railwright.js"])
def test_pages_and_static_files_are_compressed_on_request(site, path):
    encoding, packed = fetch(site + path, **{"Accept-Encoding": "gzip"})
    plain_encoding, plain = fetch(site + path)
    assert (encoding, plain_encoding) == ("gzip", None)
    assert len(gzip.decompress(packed)) == len(plain) > 2 * len(packed)


def test_a_compressed_file_is_not_sent_twice(page):
    tag = page.request.get("/static/css/base.css").headers["etag"]
    assert page.request.get("/static/css/base.css", headers={"If-None-Match": tag}).status == 304


@pytest.mark.parametrize("path", ["/basket/", "/sales/login/", "/api/v1/sliders/"])
def test_private_pages_and_the_api_are_not_compressed(site, path):
    assert fetch(site + path, **{"Accept-Encoding": "gzip"})[0] is None
