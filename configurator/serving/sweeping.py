"""Frees finished requests by their size.

Django and DRF leave a request and its answer in a reference cycle. Python collects cycles by the
count of objects, so hundreds of large bodies would pile up between two collections.
"""

import gc
from collections.abc import Iterable
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment

from configurator.serving.receiving import RECEIVED_BYTES

BYTES_PER_SWEEP = 2_000_000
# A sweep ages what other threads are working on, and only a full one, which is slow, frees that.
BYTES_PER_FULL_SWEEP = 20_000_000


def sweep_by_size(application: WSGIApplication) -> WSGIApplication:
    """Goes around `take_turns`, whose answer can be read twice and keeps no response alive."""
    since_sweep = since_full_sweep = 0

    def sweeping(environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        nonlocal since_sweep, since_full_sweep
        answer = application(environ, start_response)
        asked = len(environ.get("QUERY_STRING", "")) + environ.get(RECEIVED_BYTES, 0)
        size = asked + sum(map(len, answer))
        since_sweep += size
        since_full_sweep += size
        if since_full_sweep > BYTES_PER_FULL_SWEEP:
            since_sweep = since_full_sweep = 0
            gc.collect()
        elif since_sweep > BYTES_PER_SWEEP:
            since_sweep = 0
            gc.collect(generation=1)
        return answer

    return sweeping
