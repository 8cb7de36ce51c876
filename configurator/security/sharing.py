"""Adds this process's counts to the database and learns the totals, on a thread of its own."""

import logging
import threading
import time
from collections.abc import Mapping
from typing import Any

from axes.models import AccessAttempt
from django.conf import settings
from django.db import connection
from django.utils import timezone
from django.utils.module_loading import import_string

from configurator.security.meter import METER, Key, Meter
from configurator.security.models import Usage

POLL_S = 1.0
_PAUSE_S = 0.05  # Between exchanges, however many clients arrive.
_PRUNE_EVERY_S = 300
_ROWS_PER_STATEMENT = 200
# The ORM's upsert can only overwrite a value, not add to it.
_ADD = """
    INSERT INTO security_usage (ends_at_s, "limit", client, used) VALUES {rows}
    ON CONFLICT (ends_at_s, "limit", client)
    DO UPDATE SET used = security_usage.used + excluded.used
    RETURNING ends_at_s, "limit", client, used
"""

logger = logging.getLogger(__name__)


def valid_tokens() -> Any:
    """A queryset with the column `digest`."""
    return import_string(settings.RATE_LIMIT_EXEMPT_TOKENS)()


def share(meter: Meter) -> None:
    meter.was_token_used = False
    meter.token_digests = frozenset(valid_tokens().values_list("digest", flat=True))
    counts = sorted(meter.unshared().items())  # One order everywhere, so no deadlock.
    for start in range(0, len(counts), _ROWS_PER_STATEMENT):
        batch = dict(counts[start : start + _ROWS_PER_STATEMENT])
        meter.settle(batch, _add(batch))


def _add(counts: Mapping[Key, int]) -> dict[Key, int]:
    statement = _ADD.format(rows=", ".join(["(%s, %s, %s, %s)"] * len(counts)))
    with connection.cursor() as cursor:
        cursor.execute(statement, [value for key, n in counts.items() for value in (*key, n)])
        return {Key(*key): used for *key, used in cursor.fetchall()}


def prune(now_s: int) -> None:
    Usage.objects.filter(ends_at_s__lte=now_s).delete()
    expired = timezone.now() - settings.AXES_COOLOFF_TIME
    AccessAttempt.objects.filter(attempt_time__lt=expired).delete()


def exchange(meter: Meter, now_s: int, with_pruning: bool) -> None:
    """One round. Whatever goes wrong, the meter refuses nobody until a round succeeds."""
    meter.forget_ended(now_s)
    try:
        if not meter.is_idle:
            share(meter)
            meter.is_cut_off = False
        if with_pruning:
            prune(now_s)
    except Exception as error:  # noqa: BLE001 (the thread must outlive any fault)
        if not meter.is_cut_off:
            logger.warning("Rate limits are suspended until the database answers: %s", error)
        meter.is_cut_off = True


def start_sharing() -> None:
    if settings.RATE_LIMITS:
        threading.Thread(target=_share_forever, name="rate-limits", daemon=True).start()


def _share_forever() -> None:
    pruned_s = int(time.time())
    while True:
        METER.wants_sharing.wait(POLL_S)
        METER.wants_sharing.clear()
        now_s = int(time.time())
        if with_pruning := now_s - pruned_s >= _PRUNE_EVERY_S:
            pruned_s = now_s
        exchange(METER, now_s, with_pruning)
        connection.close()
        time.sleep(POLL_S if METER.is_cut_off else _PAUSE_S)
