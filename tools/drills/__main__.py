"""Runs the drills, prints their figures, and exits with 1 if any fails."""

import argparse
import signal
import sys
import time
import traceback

from drills import (
    backup,
    catalogue,
    failover,
    greed,
    limits,
    pooler,
    proxy,
    slow_mail,
    stalls,
    webhooks,
    writers,
)
from drills.findings import Findings

DRILLS = {
    "failover": failover.run,
    "writers": writers.run,
    "catalogue": catalogue.run,
    "backup": backup.run,
    "pooler": pooler.run,
    "slow-mail": slow_mail.run,
    "webhooks": webhooks.run,
    "proxy": proxy.run,
    "stalls": stalls.run,
    "limits": limits.run,
    "greed": greed.run,
}


def main() -> int:
    parser = argparse.ArgumentParser(prog="python -m drills", description=__doc__)
    parser.add_argument("name", nargs="?", choices=DRILLS, help="default: all of them")
    chosen = parser.parse_args().name
    signal.signal(signal.SIGTERM, signal.default_int_handler)  # So that its servers are stopped.
    passed = [_passes(name) for name in ([chosen] if chosen else DRILLS)]
    print(f"{passed.count(True)} passed, {passed.count(False)} failed")
    return 0 if all(passed) else 1


def _passes(name: str) -> bool:
    print(name, flush=True)
    findings, started = Findings(), time.monotonic()
    try:
        DRILLS[name](findings)
    except Exception as error:  # noqa: BLE001 (the other drills still run)
        traceback.print_exc()
        findings.check("Ran to its end", type(error).__name__, False)
    print(f"  took {time.monotonic() - started:.0f} s\n", flush=True)
    return not findings.failures


if __name__ == "__main__":
    sys.exit(main())
