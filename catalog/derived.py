"""Indexes and tables that are worked out from a catalogue once, and are freed with it."""

from collections.abc import Callable, Hashable
from functools import wraps
from typing import Any, Protocol, TypeVar, TypeVarTuple


class _Owner(Protocol):
    @property
    def derived(self) -> dict[Hashable, Any]: ...


_O = TypeVar("_O", bound=_Owner)
_Keys = TypeVarTuple("_Keys")
_Result = TypeVar("_Result")


def derived(work: Callable[[_O, *_Keys], _Result]) -> Callable[[_O, *_Keys], _Result]:
    """Keeps a function's results on its first argument: a catalogue, or a line or table of one.

    Nothing is ever evicted, so the other arguments must be parts of that catalogue or fixed
    choices, never a user's figures or text. The function may read nothing but its arguments.
    """

    @wraps(work)
    def kept(owner: _O, /, *keys: *_Keys) -> _Result:
        try:
            result: _Result = owner.derived[kept, keys]
        except KeyError:
            result = owner.derived[kept, keys] = work(owner, *keys)
        return result

    return kept
