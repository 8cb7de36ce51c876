"""How much slower each page is as the first that a new server is asked for."""

from collections.abc import Iterator
from contextlib import closing
from http.client import HTTPConnection
from statistics import median

from benchmarks.case import BASELINE, Case, Request
from benchmarks.measure import time_ms
from benchmarks.server import HOST, TIMEOUT_S, WARMED_UP, Installation, Server, installation

NAME = "first request"
TIMES = 10
_MODELS = [f"NSW{size}-{rollers}" for rollers in ("4A", "4B", "5", "6A") for size in (43, 35, 28)]


def _pages(serial: int) -> dict[str, str]:
    """None has the figures of the warm-up or of another serial. Some pages take none."""
    length_mm, model = 3040 + 80 * serial, _MODELS[serial % len(_MODELS)]
    guide = f"/configure/?line=compact-rail&size=43&length_mm={length_mm}&step="
    rail = f"{length_mm:05}/2/NSW43-3-2Z"
    machine = f"mass1_kg={120 + serial}&stroke_mm={1500 + serial}"
    return {
        "home": "/",
        "configure": "/configure/",
        **{
            f"step {step}": guide + step
            for step in ("size", "slider", "preload", "finish", "loads", "order")
        },
        "step of a ball guide": f"/configure/?line=nitek&length_mm={1000 + serial}&step=slider",
        "size": f"/size/?{machine}",
        "size, outdoors": (
            f"/size/?mass1_kg={300 + serial}&stroke_mm={3000 + serial}&environment=outdoor"
        ),
        "life report": f"/report/?code=TLC-{rail}&radial_n={400 + serial}&stroke_mm=2000",
        "axis report": (
            f"/size/report/?code=TLC-{rail}&second_code=ULC-{rail}&{machine}"
            "&speed_m_s=0.8&acceleration_m_s2=1&rail_spacing_mm=600&slider_spacing_mm=400"
        ),
        "catalogue": "/catalogue/",
        "model": f"/catalogue/{model}/",
        "compare": f"/catalogue/compare/?models={model},BR20HA",
        "equivalents": f"/catalogue/equivalents/?code=TLC-{length_mm:05}/2/{model}-2Z",
        "corrections": "/catalogue/corrections/",
        "basket": "/basket/",
        "sales login": "/sales/login/",
    }


PAGES = _pages(0)


def page_case(name: str) -> Case:
    def request(serial: int) -> Request:
        return Request("GET", _pages(serial)[name])

    return Case(name, TIMES, request, lambda _, body: b"<html" in body)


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
