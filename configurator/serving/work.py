"""The processor time that a request's thread has used, or has had others use for it.

Time on the wall would charge a client for waiting behind others.
"""

import os
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import ParamSpec, TypeVar

_P = ParamSpec("_P")
_T = TypeVar("_T")


class _Helpers(threading.local):
    def __init__(self) -> None:
        self.used_s = [0.0]  # In a list, which another thread can be given.


_helpers = _Helpers()


def worked_s() -> float:
    """Only differences on one thread mean anything."""
    return time.thread_time() + _helpers.used_s[0]


def counted_here(job: Callable[_P, _T]) -> Callable[_P, _T]:
    """For a job that another thread will run, perhaps with threads of its own."""
    used_s = _helpers.used_s

    def counted(*args: _P.args, **kwargs: _P.kwargs) -> _T:
        started_s = time.monotonic()
        try:
            return job(*args, **kwargs)
        finally:
            used_s[0] += time.monotonic() - started_s

    return counted


@contextmanager
def counting_subprocess() -> Iterator[None]:
    started_s, before_s = time.monotonic(), _children_s()
    try:
        yield
    finally:
        # Another thread's child may have ended meanwhile.
        _helpers.used_s[0] += min(_children_s() - before_s, time.monotonic() - started_s)


def _children_s() -> float:
    times = os.times()
    return times.children_user + times.children_system
