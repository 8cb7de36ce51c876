"""How much slower each page is as the first that a new server is asked for."""

from collections.abc import Iterator
from contextlib import closing
from http.client import HTTPConnection
from statistics import median

from benchmarks.case import BASELINE, Case, Request
from benchmarks.measure import time_ms
from benchmarks.server import HOST, TIMEOUT_S, WARMED_UP, Installation, Server, installation

NAME = "first request"
TIMES = 5
_GUIDE = "/configure/?line=compact-rail&size=43&length_mm=2000&step="
# None has the figures that the warm-up uses, so no answer can be a remembered one.
PAGES = {
    "home": "/",
    "configure": "/configure/",
    **{
        f"step {step}": _GUIDE + step
        for step in ("size", "slider", "preload", "finish", "loads", "order")
    },
    "step of a ball guide": "/configure/?line=nitek&step=slider",
    "size": "/size/?mass1_kg=120&stroke_mm=1500",
    "size, outdoors": "/size/?mass1_kg=300&stroke_mm=3000&environment=outdoor",
    "life report": "/report/?code=TLC-04560/2/NSW28-4B-2Z-N&radial_n=400&stroke_mm=2000",
    "axis report": (
        "/size/report/?code=TLC-03040/2/NSW43-3-2Z&second_code=ULC-03040/2/NSW43-3-2Z"
        "&mass1_kg=120&stroke_mm=1500&speed_m_s=0.8&acceleration_m_s2=1"
        "&rail_spacing_mm=600&slider_spacing_mm=400"
    ),
    "catalogue": "/catalogue/",
    "model": "/catalogue/NSW43-4A/",
    "compare": "/catalogue/compare/?models=NSW43-3,BR20HA",
    "equivalents": "/catalogue/equivalents/?code=TLC-02640/2/NSW43-3-2Z",
    "corrections": "/catalogue/corrections/",
    "basket": "/basket/",
    "sales login": "/sales/login/",
}


def page_case(name: str) -> Case:
    request = Request("GET", PAGES[name])
    return Case(name, TIMES, lambda _: request, lambda _, body: b"<html" in body)


def first_and_later_ms(server: Server, case: Case, later: int = 9) -> tuple[float, float]:
    with closing(HTTPConnection(HOST, server.port, timeout=TIMEOUT_S)) as client:
        time_ms(client, BASELINE, 0)  # Connects, as a load balancer's probe would.
        first_ms, *later_ms = [time_ms(client, case, serial) for serial in range(1 + later)]
    return first_ms, median(later_ms)


def _slowdown(site: Installation, name: str) -> tuple[float, float]:
    """A server for each page, so that no page warms up another."""
    with site.serve() as server:
        first_ms, later_ms = first_and_later_ms(server, page_case(name))
    return first_ms / later_ms, first_ms


def slowdowns() -> Iterator[tuple[str, float, float]]:
    """Each page's name, its first time in ms, and that over the median of later ones."""
    with installation(WARMED_UP) as site:
        for name in PAGES:
            times, first_ms = once = _slowdown(site, name)
            if times > TIMES:  # One request can meet a busy moment, so take the median of three.
                times, first_ms = sorted([once, _slowdown(site, name), _slowdown(site, name)])[1]
            yield name, first_ms, times
