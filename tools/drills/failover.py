"""Two servers share PostgreSQL. Under load, one is killed and then the database crashes."""

import os
import signal
import time
from collections import defaultdict
from collections.abc import Callable
from typing import Any

from benchmarks.server import Server
from drills.client import NO_REPLY, Browser, Reply, api, latency, wait_until
from drills.cluster import throwaway_cluster
from drills.customers import MOST_SECONDS, Customers
from drills.findings import Findings
from drills.receiver import Receiver, receiving
from drills.shop import LIFE, WITHOUT_DATABASE, is_clear_503, new_shop

CLIENTS, QUOTES = 50, 2000
OUTAGE_S = 20  # A back-off that doubled from one second would next try at 31.
MOST_WAIT_S = 5
REFUSED_ONE_IN = 20


def run(findings: Findings) -> None:
    with (
        throwaway_cluster() as cluster,
        receiving() as receiver,
        new_shop(cluster.url, **receiver.env) as shop,
        shop.site.serve() as victim,
        shop.site.serve() as survivor,
    ):
        receiver.answer = _refusing_some_once()
        visitor = shop.log_in(survivor.port)
        customers = Customers(shop, [victim.port, survivor.port], retries=True)
        with customers.ordering(CLIENTS, QUOTES):
            _wait_for(customers, QUOTES // 3)
            _kill(victim)
            _wait_for(customers, QUOTES // 2)
            with cluster.down():
                browsed = _browse(visitor)
                before = len(customers.acknowledged)
            resumed_s = _wait_for(customers, before + 1)
        customers.audit(findings, survivor.port, QUOTES)
        _judge_replies(findings, customers)
        _audit_webhooks(findings, customers, receiver, survivor.port)
        findings.note("Pages, calculations and PDFs during the outage", len(browsed))
        findings.none("  that failed", [reply for reply in browsed if reply.status != 200])
        findings.check("  their time", latency(browsed), _are_prompt(browsed))
        label = f"First quote after the {OUTAGE_S} s outage"
        findings.check(label, f"{resumed_s:.1f} s", resumed_s < MOST_WAIT_S)
        findings.equal("The login survived: /sales/", visitor.open("/sales/").status, 200)
        findings.equal("Tracebacks logged", (victim.log() + survivor.log()).count("Traceback"), 0)


def _wait_for(customers: Customers, count: int) -> float:
    return wait_until(lambda: len(customers.acknowledged) >= count, f"quote {count}", MOST_SECONDS)


def _kill(server: Server) -> None:
    """With its workers, which would otherwise finish their requests."""
    for pid in (server.pid, *server.workers()):
        os.kill(pid, signal.SIGKILL)


def _browse(visitor: Browser) -> list[Reply]:
    replies, end = [], time.monotonic() + OUTAGE_S
    while time.monotonic() < end:
        replies += [visitor.open(path) for path in WITHOUT_DATABASE]
        replies.append(api(visitor.port, "life/", LIFE))
        time.sleep(0.25)
    return replies


def _judge_replies(findings: Findings, customers: Customers) -> None:
    refused, lost = customers.answered(503), customers.answered(NO_REPLY)
    findings.note("Time to a quote", latency(customers.answered(201)))
    findings.check("Requests that the killed server left unanswered", len(lost), bool(lost))
    findings.check("503s", len(refused), bool(refused))
    unclear = [reply.text for reply in refused if not is_clear_503(reply)]
    findings.none("  without Retry-After or a problem document", unclear)
    findings.check("  their time", latency(refused), _are_prompt(refused))
    others = [reply for reply in customers.replies if reply.status not in (201, 503, NO_REPLY)]
    findings.none("Other statuses", others)


def _refusing_some_once() -> Callable[[dict[str, Any]], int]:
    refused: set[str] = set()

    def answer(event: dict[str, Any]) -> int:
        number = event["data"]["number"]
        if int(event["data"]["message"]) % REFUSED_ONE_IN or number in refused:
            return 204
        refused.add(number)
        return 503

    return answer


def _audit_webhooks(
    findings: Findings, customers: Customers, receiver: Receiver, port: int
) -> None:
    """Those that the killed server held come again when their lease ends."""
    quotes = list(customers.acknowledged.values())
    accepted = [quote for quote in quotes if int(quote["message"]) % REFUSED_ONE_IN == 0]
    for quote in accepted:
        api(port, f"quotes/{quote['id']}/accept/", {"order_number": "1"}, customers.shop.token)
    wanted = {(quote["number"], "quote.offered") for quote in quotes}
    wanted |= {(quote["number"], "quote.accepted") for quote in accepted}

    def taken() -> list[tuple[str, str]]:
        return [(event["data"]["number"], event["type"]) for event in receiver.taken]

    deadline = time.monotonic() + MOST_SECONDS
    while wanted - set(taken()) and time.monotonic() < deadline:
        time.sleep(1)
    ids, kinds = defaultdict(set), defaultdict(list)
    for delivery in receiver.deliveries:
        ids[delivery.event["data"]["number"], delivery.event["type"]].add(delivery.id)
    for number, kind in taken():
        kinds[number].append(kind)
    findings.equal("Changes that reached the webhook receiver", len(set(taken())), len(wanted))
    findings.none("  lost", sorted(wanted - set(taken())))
    repeats = len(receiver.deliveries) - len(ids)
    findings.check("  repeats", repeats, repeats >= len(accepted))
    findings.none("  with a new id", [change for change, seen in ids.items() if len(seen) > 1])
    late = [number for number, seen in kinds.items() if seen != sorted(seen, reverse=True)]
    findings.none("  accepted before offered", late)
    findings.equal("  wrongly signed", receiver.forged, 0)


def _are_prompt(replies: list[Reply]) -> bool:
    return all(reply.seconds < MOST_WAIT_S for reply in replies)
