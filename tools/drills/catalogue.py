"""Catalogues are imported under traffic. The new one changes ratings and withdraws a model."""

import csv
import shutil
import threading
import time
from collections import Counter
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Any

from benchmarks.server import Server
from drills.client import Reply, api, send, wait_until
from drills.cluster import throwaway_cluster
from drills.findings import Findings
from drills.shop import CODE, LIFE, SQLITE, Shop, link_path, new_shop

CLIENTS, IMPORTS = 6, 5
WITHDRAWN = "NSW28-4B"
_MOST_ROUNDS, _MOST_SECONDS = 5000, 120
_SETTLE_S = 2.5  # Each worker looks for a new catalogue once a second.
_FIXTURES = Path(__file__).resolve().parents[2] / "fixtures"
_KEPT = "TLC-04560/2/NSW28-3-2Z"
_AXIS = {
    "rails": 2,
    "sliders_per_rail": 2,
    "rail_spacing_mm": 600,
    "slider_spacing_mm": 400,
    "masses": [{"kg": 40, "at_mm": [50, 80, 150]}],
    "motion": {"stroke_mm": 2000, "speed_m_s": 1.5, "acceleration_m_s2": 3},
}
# The list and the selection draw on every changed table, so a mixture would match neither answer.
_QUESTIONS: list[tuple[str, object]] = [
    ("sliders/?limit=500", None),
    ("axis/select/", {"axis": _AXIS}),
    ("life/", LIFE | {"code": _KEPT}),
    ("codes/check/", {"code": CODE}),
]
Answer = tuple[int, int, bytes]


def run(findings: Findings) -> None:
    findings.note("On SQLite", "")
    _run_on(findings, SQLITE)
    findings.note("On PostgreSQL", "")
    with throwaway_cluster() as cluster:
        _run_on(findings, cluster.url)


def _run_on(findings: Findings, database_url: str) -> None:
    with new_shop(database_url) as shop, shop.site.serve("--workers", "2") as server:
        revised = _revise(shop.site.data_dir / "revised")
        quote, old = shop.request_quote(server.port, 1).json, _ask(server.port)
        heard = _import_under_traffic(server, revised)
        new = _ask(server.port)
        findings.none("Questions that the import did not change", sorted(old & new))
        findings.none("Failed questions", [answer for answer in old | new if answer[1] != 200])
        for name, answers in (("old", old), ("new", new)):
            count = sum(heard[answer] for answer in answers)
            findings.check(f"Answers wholly from the {name} catalogue", count, count > 0)
        findings.none("Other answers", [a for a in heard.elements() if a not in old | new])
        _read_old_quote(findings, shop, server.port, quote)
        findings.equal("Tracebacks logged", server.log().count("Traceback"), 0)


def _revise(folder: Path) -> Path:
    shutil.copytree(_FIXTURES, folder)
    for line in ("compact-rail", "pushpull-compact"):
        _rewrite(folder / line / "roller_sliders.csv", lambda row: _raised(row, "c_n"))
    _rewrite(folder / "compact-rail" / "roller_bodies.csv", lambda row: _raised(row, "length_mm"))
    return folder


def _raised(row: dict[str, str], column: str) -> dict[str, str]:
    return row | {column: f"{float(row[column]) + 1:g}"}


def _rewrite(path: Path, change: Callable[[dict[str, str]], dict[str, str]]) -> None:
    with path.open(newline="", encoding="utf-8") as file:
        rows = [change(row) for row in csv.DictReader(file) if row.get("model") != WITHDRAWN]
    with path.open("w", newline="", encoding="utf-8") as file:
        writer = csv.DictWriter(file, rows[0])
        writer.writeheader()
        writer.writerows(rows)


def _ask(port: int) -> set[Answer]:
    replies = (api(port, *question) for question in _QUESTIONS)
    return {(index, reply.status, reply.body) for index, reply in enumerate(replies)}


def _import_under_traffic(server: Server, revised: Path) -> Counter[Answer]:
    """Imports the two catalogues by turns, the revised one last."""
    done, deadline = threading.Event(), time.monotonic() + _MOST_SECONDS

    def keep_asking() -> Counter[Answer]:
        heard: Counter[Answer] = Counter()
        for _ in range(_MOST_ROUNDS):
            if done.is_set() or time.monotonic() > deadline:
                break
            heard.update(_ask(server.port))
        return heard

    with ThreadPoolExecutor(CLIENTS) as pool:
        clients = [pool.submit(keep_asking) for _ in range(CLIENTS)]
        try:
            for turn in range(IMPORTS, 0, -1):
                _import(server, revised if turn % 2 else _FIXTURES)
            time.sleep(_SETTLE_S)
        finally:
            done.set()
    return sum((client.result() for client in clients), Counter())


def _import(server: Server, folder: Path) -> None:
    version = server.run("import_catalog", folder).stdout.split()[-1].rstrip(".")
    wait_until(lambda: version in send(server.port, "/readyz").text, "the imported catalogue")


def _read_old_quote(findings: Findings, shop: Shop, port: int, quote: dict[str, Any]) -> None:
    findings.equal("A new quote for the withdrawn model", shop.request_quote(port, 2).status, 400)
    route, sales = f"quotes/{quote['id']}/", shop.log_in(port)
    again = api(port, route, token=shop.token)
    findings.check("Its old quote: API, unchanged", again.status, again.json == quote)
    pages = {
        "customer's page": send(port, link_path(quote)),
        "sales page": sales.open(f"/sales/quotes/{quote['number']}/"),
    }
    for name, page in pages.items():
        findings.check(f"  {name}", page.status, page.status == 200 and WITHDRAWN in page.text)
    pdfs = {
        "API's PDF": api(port, f"{route}quote.pdf", token=shop.token),
        "customer's PDF": send(port, f"{link_path(quote)}1/quote.pdf"),
        "sales PDF": sales.open(f"/sales/quotes/{quote['number']}/1.pdf"),
    }
    for name, pdf in pdfs.items():
        findings.check(f"  {name}", pdf.status, _is_pdf(pdf))


def _is_pdf(reply: Reply) -> bool:
    return reply.status == 200 and reply.body.startswith(b"%PDF")
