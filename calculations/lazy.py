"""A figure that is worked out when it is first asked for."""

import functools
from typing import Any, Self, TypeVar, overload

_Value = TypeVar("_Value")


class cached_property(functools.cached_property[_Value]):  # noqa: N801
    """As Python 3.12 has it, without a lock.

    In 3.11 all instances share each property's lock. A design asks for its stack, and a stack for
    its neighbours' designs, so two requests would wait for each other for ever.
    """

    @overload
    def __get__(self, instance: None, owner: type[Any] | None = None) -> Self: ...
    @overload
    def __get__(self, instance: object, owner: type[Any] | None = None) -> _Value: ...
    def __get__(self, instance: object, owner: type[Any] | None = None) -> Any:
        if instance is None:
            return self
        return vars(instance).setdefault(str(self.attrname), self.func(instance))
