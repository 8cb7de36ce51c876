"""Whether a worker's memory stays level while one catalogue replaces another."""

import json
import shutil
import time
from collections.abc import Sequence
from contextlib import closing
from dataclasses import replace
from http.client import HTTPConnection
from statistics import mean

from benchmarks.case import Case, discover
from benchmarks.first_request import PAGES, page_case
from benchmarks.measure import round_ms
from benchmarks.scaling import FIXTURES, rewrite
from benchmarks.server import HOST, RAILWRIGHT, TIMEOUT_S, WARMED_UP, Server, installation

NAME = "imports"
IMPORTS = 50
MOST_GROWTH = 1.05


def memory_mb(imports: int = IMPORTS) -> list[float]:
    """After each import, once every page and case has been served from the new catalogue."""
    pages = [replace(page_case(name), name=f"page {name}") for name in PAGES]
    cases = [replace(case, per_round=1) for case in (*discover(), *pages)]
    with installation(WARMED_UP, RAILWRIGHT) as site, site.serve() as server:
        return [_after_import(server, number, cases) for number in range(1, imports + 1)]


def growth(sizes_mb: Sequence[float]) -> float:
    """The last fifth over the second. The first fifth is left for the heap to settle.

    These are means, as old catalogues are freed a few at a time.
    """
    fifth = len(sizes_mb) // 5
    return mean(sizes_mb[-fifth:]) / mean(sizes_mb[fifth : 2 * fifth])


def _after_import(server: Server, number: int, cases: Sequence[Case]) -> float:
    folder = server.installation.data_dir / "catalogue"
    shutil.copytree(FIXTURES, folder, dirs_exist_ok=True)
    rewrite(folder / "compact-rail" / "line.csv", "catalogue", lambda name: f"{name} {number}")
    before = _version(server)
    server.run("import_catalog", folder)
    deadline = time.monotonic() + TIMEOUT_S
    while _version(server) == before:
        if time.monotonic() > deadline:
            raise RuntimeError(f"The server did not follow import {number}:\n{server.log()}")
        time.sleep(0.1)
    with closing(HTTPConnection(HOST, server.port, timeout=TIMEOUT_S)) as client:
        for case in cases:
            round_ms(client, case)
    return max(server.workers().values())


def _version(server: Server) -> str:
    with closing(HTTPConnection(HOST, server.port, timeout=TIMEOUT_S)) as client:
        client.request("GET", "/readyz")
        return str(json.load(client.getresponse())["catalog"])
