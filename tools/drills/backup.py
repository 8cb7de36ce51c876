"""Backs up each database while it serves, and restores that on both, as the manual says."""

import stat
import time
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from drills.client import api, send, wait_until
from drills.cluster import throwaway_cluster
from drills.customers import Customers, gaps
from drills.findings import Findings
from drills.shop import SQLITE, UNIT_PRICE, Shop, link_path, new_shop, new_site

CLIENTS, QUOTES = 4, 200
_MOST_LATER_QUOTES = 3000


@dataclass(frozen=True)
class Original:
    """`quotes` were read after the traffic ended. The first `certain` came before the backup."""

    shop: Shop
    file: Path
    quotes: list[dict[str, Any]]
    certain: int
    prices: bytes


def run(findings: Findings) -> None:
    with throwaway_cluster() as cluster:
        databases = {"SQLite": SQLITE, "PostgreSQL": cluster.url}
        for source, source_url in databases.items():
            with new_shop(source_url) as shop:
                findings.note(f"Backup of {source}", "")
                original = _back_up_while_serving(findings, shop)
                for target, target_url in databases.items():
                    findings.note(f"From {source} to {target}", "")
                    _restore_and_compare(findings, original, target_url)


def _back_up_while_serving(findings: Findings, shop: Shop) -> Original:
    file = shop.site.data_dir / "site.backup"
    with shop.site.serve() as server:
        customers = Customers(shop, [server.port])
        with customers.ordering(CLIENTS, QUOTES + _MOST_LATER_QUOTES):
            wait_until(lambda: len(customers.acknowledged) >= QUOTES, "the first quotes")
            for serial, verb in enumerate(("accept", "decline")):
                route = f"quotes/{customers.acknowledged[serial]['id']}/{verb}/"
                findings.equal(f"  {verb} one", api(server.port, route, {}, shop.token).status, 200)
            certain, started = len(customers.acknowledged), time.monotonic()
            server.run("backup", file)
            seconds, during = time.monotonic() - started, len(customers.acknowledged) - certain
            customers.leave.set()
        findings.note("  time and size", f"{seconds:.1f} s, {file.stat().st_size / 1000:.0f} kB")
        findings.check("  quotes taken meanwhile", during, during > 0)
        findings.none("  failed requests", [r for r in customers.replies if r.status != 201])
        findings.equal("  file mode", f"{stat.S_IMODE(file.stat().st_mode):o}", "600")
        refusal = server.run("restore", file, check=False)
        refused = refusal.returncode == 1 and "already has quotes" in refusal.stderr
        findings.check("  restoring over it: exit status", refusal.returncode, refused)
        return Original(shop, file, shop.quotes(server.port), certain, _prices(shop, server.port))


def _prices(shop: Shop, port: int) -> bytes:
    """Through the sales login, whose password must therefore have come across too."""
    reply = shop.log_in(port).open("/sales/prices/1/export.csv")
    return reply.body if reply.status == 200 else b""


def _restore_and_compare(findings: Findings, original: Original, database_url: str) -> None:
    with new_site(database_url) as site:
        started = time.monotonic()
        site.run("restore", original.file)
        findings.note("  time", f"{time.monotonic() - started:.1f} s")
        with site.serve() as server:
            shop, port = replace(original.shop, site=site), server.port
            quotes = shop.quotes(port)
            label = "  quotes read with the old token"
            findings.check(label, len(quotes), len(quotes) >= original.certain)
            before = {quote["id"]: quote for quote in original.quotes}
            findings.none("  different", [q for q in quotes if q != before.get(q["id"])])
            findings.none("  gaps in their numbers", gaps(quotes))
            dead = [q["number"] for q in quotes if q["number"] not in send(port, link_path(q)).text]
            findings.none("  dead links", dead)
            same = _prices(shop, port) == original.prices and b"61.35" in original.prices
            findings.check("  login and price list", "the same" if same else "different", same)
            _carry_on(findings, shop, port, quotes[-1])


def _carry_on(findings: Findings, shop: Shop, port: int, last: dict[str, Any]) -> None:
    repeated = shop.request_quote(port, int(last["message"])).json
    findings.equal("  a repeated request", repeated["number"], last["number"])
    year, _, serial = last["number"].partition("-")
    new = shop.request_quote(port, QUOTES + _MOST_LATER_QUOTES).json
    findings.equal("  the next number", new["number"], f"{year}-{int(serial) + 1:05d}")
    findings.equal("  its price", new["lines"][0]["unit_price"], UNIT_PRICE)
