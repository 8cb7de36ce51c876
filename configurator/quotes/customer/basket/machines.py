"""The kits of a whole machine in the basket. They share their tools, and change together."""

from collections import defaultdict
from collections.abc import Collection, Sequence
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


def with_machine_changed(
    items: Sequence[Item], changed: Item, kits: Sequence[Item], rekitted: Collection[str]
) -> list[Item]:
    """`kits` take the place of those of `changed`'s machine, with their names and quantities.

    A kit that was removed from the basket stays out. That of a `rekitted` axis, which is new or
    had another kit or none, comes in.
    """
    before, now = changed.machine, kits[0].machine
    assert before
    assert now
    renamed = {
        old: new
        for old, new in zip(before.axes, now.axes, strict=False)
        if old not in now.axes and new not in before.axes
    }
    waiting = {
        kit.machine.axis: replace(kit, machine=replace(kit.machine, id=before.id))
        for kit in kits
        if kit.machine
    }
    result = []
    for old in items:
        if not (old.machine and old.machine.id == before.id):
            result.append(old)
        elif kit := waiting.pop(renamed.get(old.machine.axis, old.machine.axis), None):
            name = kit.name if old.name == old.machine.axis else old.name
            result.append(replace(kit.in_place_of(old), name=name))
    return result + [
        replace(kit, quantity=changed.quantity) for axis, kit in waiting.items() if axis in rekitted
    ]
