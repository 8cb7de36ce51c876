"""The kits of a whole machine in the basket. They share their tools, and change together."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace

from configurator.quotes.customer.basket.items import Item


def with_shared_tools(items: Sequence[Item]) -> list[Item]:
    """A tool stays with the first of a machine's kits that brings it."""
    brought: defaultdict[str, set[str]] = defaultdict(set)
    shared = []
    for item in items:
        tools = brought[item.machine.id] if item.machine else set()
        shared.append(replace(item, tools_elsewhere=tuple(t for t in item.tools if t in tools)))
        tools.update(item.tools if item.with_tools else ())
    return shared


def with_machine_changed(items: Sequence[Item], changed: Item, kits: Sequence[Item]) -> list[Item]:
    """`kits` take the place of those of `changed`'s machine, with their names and quantities.

    A kit that was removed from the basket stays out, and that of a new axis comes in.
    """
    before = changed.machine
    assert before
    new = {
        kit.machine.axis: replace(kit, machine=replace(kit.machine, id=before.id))
        for kit in kits
        if kit.machine
    }
    added = [
        replace(kit, quantity=changed.quantity)
        for axis, kit in new.items()
        if axis not in before.axes
    ]
    result = []
    for old in items:
        if not (old.machine and old.machine.id == before.id):
            result.append(old)
        elif kit := new.get(old.machine.axis):
            result.append(kit.in_place_of(old))
    return result + added
