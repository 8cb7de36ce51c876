import asyncio
import os
import shutil

import pytest
from playwright.sync_api import sync_playwright

from benchmarks.server import installation, running_server

# The shell has no windows to build, and takes half the time.
CHROMIUM_NAMES = (
    "chromium-headless-shell", "chromium", "chromium-browser", "google-chrome",
    "google-chrome-stable",
)  # fmt: skip
# Each context would otherwise load the browser's own pages, and start several renderers.
UNUSED_FEATURES = (
    "InitialWebUI,WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIReloadButton,RenderDocument,"
    "SpareRendererForSitePerProcess,BackForwardCache,PaintHolding,Translate,OptimizationHints,"
    "MediaRouter,HttpsUpgrades,CrossOriginOpenerPolicy,ProactivelySwapBrowsingInstance"
)
CHROMIUM_FLAGS = [
    "--disable-background-networking",
    "--disable-component-update",
    f"--disable-features={UNUSED_FEATURES}",
    "--disable-gpu",
    "--disable-quic",
    "--disable-site-isolation-trials",
    "--disable-sync",
    "--enable-features=NetworkServiceInProcess2",
    "--in-process-gpu",
    "--no-first-run",
]
TIMEOUT_MS = 15_000
DESKTOP = {"width": 1440, "height": 900}


@pytest.fixture(scope="session")
def chromium():
    chosen = os.environ.get("RAILWRIGHT_CHROMIUM")
    for name in [chosen] if chosen else CHROMIUM_NAMES:
        if path := shutil.which(name):
            return path
    reason = "Browser tests need Chromium: put it on PATH, or set RAILWRIGHT_CHROMIUM to its path."
    if os.environ.get("CI") == "true":
        pytest.fail(reason, pytrace=False)
    pytest.skip(reason)


@pytest.fixture(scope="session")
def server(chromium):
    with running_server(env={"RAILWRIGHT_RATE_LIMITS": "off"}) as server:
        yield server


@pytest.fixture(scope="session")
def site(server):
    """The server's URL, without a trailing slash."""
    return server.url


@pytest.fixture(scope="session")
def demo(chromium):
    """The demo refuses the shared server, where other tests leave real quotes."""
    with installation({"RAILWRIGHT_RATE_LIMITS": "off"}) as fresh:
        password = fresh.run("demo").stdout.split()[-1]
        with fresh.serve("--workers", "1") as server:
            yield server.url, password


@pytest.fixture(scope="session")
def _browser_and_loop(chromium):
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=chromium, args=CHROMIUM_FLAGS)
        loop = asyncio.get_running_loop()
        yield browser, loop
        asyncio._set_running_loop(loop)
        browser.close()


@pytest.fixture(scope="session")
def browser(_browser_and_loop):
    """Open contexts from it in tests or function-scoped fixtures only; see below."""
    return _browser_and_loop[0]


@pytest.fixture(autouse=True)
def _loop_only_while_browsing(_browser_and_loop):
    """Playwright leaves its event loop marked as running, and Django then refuses to query."""
    asyncio._set_running_loop(_browser_and_loop[1])
    yield
    asyncio._set_running_loop(None)


@pytest.fixture(scope="session")
def _tabs():
    """Holds the one tab that tests take in turn. A new one would compile every script again."""
    return []


@pytest.fixture
def page(browser, site, _tabs):
    """A blank desktop page that remembers nothing. An uncaught JavaScript error fails the test."""
    page = _tabs.pop() if _tabs else browser.new_context(base_url=site).new_page()
    page.set_viewport_size(DESKTOP)
    page.context.set_default_timeout(TIMEOUT_MS)
    errors = []

    def note(event):
        errors.append(event.error.stack or event.error.message)

    page.context.on("weberror", note)
    yield page
    _forget(page)
    page.context.remove_listener("weberror", note)
    _tabs.append(page)
    assert not errors, "JavaScript errors:\n" + "\n".join(errors)


def _forget(page):
    context = page.context
    for other in context.pages[1:]:
        other.close()
    page.evaluate("() => { try { sessionStorage.clear() } catch {} }")  # A blank page has none.
    page.goto("about:blank")
    page.unroute_all(behavior="ignoreErrors")
    context.set_offline(False)
    context.clear_cookies()
    context.clear_permissions()


@pytest.fixture(params=["script", "no-script"])
def any_page(request, browser, site):
    """The test runs twice: with JavaScript, and without."""
    if request.param == "script":
        yield request.getfixturevalue("page")
        return
    with browser.new_context(base_url=site, viewport=DESKTOP, java_script_enabled=False) as context:
        context.set_default_timeout(TIMEOUT_MS)
        yield context.new_page()
