from itertools import accumulate
from types import SimpleNamespace

import pytest

from configurator.security import limiting
from configurator.security.meter import Meter


@pytest.fixture
def clock(monkeypatch):
    """The limiter's time, standing at 100 s past a whole hour."""
    clock = SimpleNamespace(now_s=1_800_000_100, work_s=0)
    # Each request takes `work_s`, as the processor's time is read before and after it.
    readings = accumulate(iter(lambda: clock.work_s, None))
    monkeypatch.setattr(limiting, "worked_s", lambda: next(readings))
    monkeypatch.setattr(limiting, "time", SimpleNamespace(time=lambda: clock.now_s))
    return clock


@pytest.fixture
def meter(monkeypatch, settings, clock):
    """A fresh meter, with each limit at 1 % of its standard."""
    settings.RATE_LIMIT_PERCENT = 1
    monkeypatch.setattr(limiting, "METER", Meter())
    return limiting.METER
