"""Concurrent clients that request quotes, and the audit of what was stored for them."""

import threading
import time
from collections import Counter
from collections.abc import Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Any

from drills.client import NO_REPLY, Reply
from drills.findings import Findings
from drills.shop import UNIT_PRICE, Shop

MOST_SECONDS = 300
_MOST_ATTEMPTS = 400
_PAUSE_S = 0.25  # Far less than Retry-After asks for: impatient clients are the harder case.


@dataclass
class Customers:
    shop: Shop
    ports: Sequence[int]
    retries: bool = False
    replies: list[Reply] = field(default_factory=list)
    acknowledged: dict[int, dict[str, Any]] = field(default_factory=dict)
    leave: threading.Event = field(default_factory=threading.Event)

    @contextmanager
    def ordering(self, clients: int, quotes: int) -> Iterator[None]:
        """Leaving the block waits for the remaining quotes."""
        deadline = time.monotonic() + MOST_SECONDS
        with ThreadPoolExecutor(clients) as pool:
            orders = [pool.submit(self._order, serial, deadline) for serial in range(quotes)]
            try:
                yield
                for order in orders:
                    order.result()
            finally:
                self.leave.set()

    def _order(self, serial: int, deadline: float) -> None:
        for attempt in range(_MOST_ATTEMPTS if self.retries else 1):
            if self.leave.is_set() or time.monotonic() > deadline:
                return
            port = self.ports[(serial + attempt) % len(self.ports)]
            self.replies.append(reply := self.shop.request_quote(port, serial))
            if reply.status == 201:
                self.acknowledged[serial] = reply.json
            if reply.status not in (NO_REPLY, 503):
                return
            if reply.status == 503 or attempt:
                self.leave.wait(_PAUSE_S)

    def answered(self, status: int) -> list[Reply]:
        return [reply for reply in self.replies if reply.status == status]

    def audit(self, findings: Findings, port: int, quotes: int) -> None:
        stored = self.shop.quotes(port)
        copies = Counter(quote["message"] for quote in stored)
        by_id = {quote["id"]: quote for quote in stored}
        findings.equal("Quotes acknowledged", len(self.acknowledged), quotes)
        findings.equal("Quotes stored", len(stored), quotes)
        changed = [q["number"] for q in self.acknowledged.values() if by_id.get(q["id"]) != q]
        findings.none("Acknowledged, but missing or different", changed)
        findings.none("Stored twice", [serial for serial, count in copies.items() if count > 1])
        mispriced = [q["number"] for q in stored if q["lines"][0]["unit_price"] != UNIT_PRICE]
        findings.none("Wrongly priced", mispriced)
        findings.equal("Distinct numbers", len({quote["number"] for quote in stored}), quotes)
        findings.none("Gaps in the numbers", gaps(stored))


def gaps(quotes: list[dict[str, Any]]) -> list[str]:
    numbers = {quote["number"] for quote in quotes}
    years = Counter(number.partition("-")[0] for number in numbers)
    expected = {f"{year}-{n:05d}" for year, count in years.items() for n in range(1, count + 1)}
    return sorted(expected - numbers)
