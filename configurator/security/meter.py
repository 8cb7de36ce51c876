"""Counts requests in memory. `sharing` exchanges the counts with other processes."""

import threading
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from itertools import count
from typing import NamedTuple

from configurator.security.limits import Limit

MOST_TALLIES = 50_000
_BATCHES_PER_LIMIT = 20


class Key(NamedTuple):
    ends_at_s: int
    limit: str
    client: str


@dataclass(slots=True)
class _Tally:
    shared: int = 0  # The total of all processes, when we last asked.
    unshared: int = 0


def _periods(limit: Limit, client: str, now_s: int) -> Iterator[Key]:
    for ends_at_s in count(now_s - now_s % limit.period_s + limit.period_s, limit.period_s):
        yield Key(ends_at_s, limit.name, client)


class Meter:
    """Never queries or waits, so a request costs the same whatever state the database is in."""

    def __init__(self) -> None:
        self.wants_sharing = threading.Event()
        self.is_cut_off = False
        self.token_digests: frozenset[str] = frozenset()
        self.was_token_used = False  # Since the digests were read: it may have been revoked.
        self._tallies: dict[Key, _Tally] = {}
        self._lock = threading.Lock()

    @property
    def is_idle(self) -> bool:
        return not (self._tallies or self.was_token_used)

    def take(self, limit: Limit, client: str, now_s: int) -> int:
        """Counts one request and returns 0, or returns the seconds that the client must wait."""
        left_s, most = limit.period_s - now_s % limit.period_s, limit.most
        key = Key(now_s + left_s, limit.name, client)
        with self._lock:
            tally = self._tallies.get(key) or self._new_tally(key)
            if tally.shared + tally.unshared >= most:
                return 0 if self.is_cut_off else left_s
            tally.unshared += 1
            if tally.unshared * _BATCHES_PER_LIMIT >= most:
                self.wants_sharing.set()
        return 0

    def charge(self, limit: Limit, client: str, now_s: int, amount: int) -> None:
        """For what is known only afterwards. What the period has no room for goes to the next."""
        most = limit.most
        with self._lock:
            for key in _periods(limit, client, now_s):
                tally = self._tallies.get(key) or self._new_tally(key)
                part = min(amount, max(0, most - tally.shared - tally.unshared))
                tally.unshared += part
                if tally.unshared * _BATCHES_PER_LIMIT >= most:
                    self.wants_sharing.set()
                # While nobody is refused, a debt could grow without end.
                if not (amount := amount - part) or self.is_cut_off:
                    return

    def wait_s(self, limit: Limit, client: str, now_s: int) -> int:
        """Until the first period that has room. 0 if this one has."""
        most, wait_s = limit.most, 0
        for key in _periods(limit, client, now_s):
            tally = self._tallies.get(key)
            if self.is_cut_off or not tally or tally.shared + tally.unshared < most:
                break
            wait_s = key.ends_at_s - now_s
        return wait_s

    def _new_tally(self, key: Key) -> _Tally:
        if len(self._tallies) >= MOST_TALLIES:
            del self._tallies[next(iter(self._tallies))]
        self.wants_sharing.set()  # The client may have used up its limit elsewhere.
        return self._tallies.setdefault(key, _Tally())

    def unshared(self) -> dict[Key, int]:
        with self._lock:
            return {key: tally.unshared for key, tally in self._tallies.items() if tally.unshared}

    def settle(self, sent: Mapping[Key, int], totals: Mapping[Key, int]) -> None:
        with self._lock:
            for key, total in totals.items():
                if tally := self._tallies.get(key):
                    tally.shared, tally.unshared = total, max(0, tally.unshared - sent[key])

    def forget_ended(self, now_s: int) -> None:
        with self._lock:
            for key in [key for key in self._tallies if key.ends_at_s <= now_s]:
                del self._tallies[key]


METER = Meter()
