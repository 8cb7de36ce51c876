"""The receiver of webhooks hangs on some quotes, and later says that it is gone."""

import threading
import time
from typing import Any

from drills.client import api, wait_until
from drills.findings import Findings
from drills.receiver import receiving
from drills.shop import new_shop

HANGING, OTHERS = 10, 10
MOST_DELAY_S, DEADLINE_S = 2, 15


def run(findings: Findings) -> None:
    mended = threading.Event()

    def hang(event: dict[str, Any]) -> int:
        if int(event["data"]["message"]) < HANGING:
            mended.wait()
        return 204

    with receiving() as receiver, new_shop("", **receiver.env) as shop:
        sales = shop.site.run("create_token", "erp", "--role", "sales").stdout.splitlines()[-1]

        def state(port: int) -> dict[str, Any]:
            return dict(api(port, "webhooks/", token=sales).json)

        receiver.answer = hang
        with shop.site.serve() as server:
            port, started = server.port, time.monotonic()
            for serial in range(HANGING + OTHERS):
                shop.request_quote(port, serial)
            delay_s = wait_until(lambda: len(receiver.taken) == OTHERS, "the other webhooks")
            findings.check("Delay of the others", f"{delay_s:.1f} s", delay_s < MOST_DELAY_S)
            wait_until(lambda: state(port)["last_error"] != "", "the deadline")
            took_s = time.monotonic() - started
            findings.check("Given up after", f"{took_s:.1f} s", 0 <= took_s - DEADLINE_S < 4)
            receiver.answer = lambda _: 410
            mended.set()
            wait_until(lambda: state(port)["state"] == "paused", "the pause")
            findings.equal("Tracebacks logged", server.log().count("Traceback"), 0)
        receiver.answer = lambda _: 204
        with shop.site.serve() as server:
            port, before = server.port, len(receiver.deliveries)
            shop.request_quote(port, HANGING + OTHERS)
            time.sleep(MOST_DELAY_S)
            findings.equal("Sent while paused", len(receiver.deliveries) - before, 0)
            api(port, "webhooks/resume/", {}, sales)
            wait_until(lambda: state(port)["waiting"] == 0, "the rest", 90)
            numbers = {event["data"]["number"] for event in receiver.taken}
            findings.equal("Quotes that arrived", len(numbers), HANGING + OTHERS + 1)
