"""Many clients write at once to the default SQLite, through several processes."""

import time

from drills.client import latency
from drills.customers import Customers
from drills.findings import Findings
from drills.shop import SQLITE, new_shop

WRITERS, QUOTES = 20, 1000
WORKERS = 5  # With four threads each, all twenty can be in the database at once.


def run(findings: Findings) -> None:
    with new_shop(SQLITE) as shop, shop.site.serve("--workers", str(WORKERS)) as server:
        customers, started = Customers(shop, [server.port]), time.monotonic()
        with customers.ordering(WRITERS, QUOTES):
            pass
        findings.note("Quotes a second", f"{QUOTES / (time.monotonic() - started):.0f}")
        findings.note("Time to a quote", latency(customers.replies))
        findings.none("Failed requests", [r for r in customers.replies if r.status != 201])
        customers.audit(findings, server.port, QUOTES)
        findings.equal("“database is locked” logged", server.log().count("is locked"), 0)
        findings.equal("Tracebacks logged", server.log().count("Traceback"), 0)
