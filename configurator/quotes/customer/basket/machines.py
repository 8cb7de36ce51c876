"""The kits of a whole machine in the basket. They share their tools, and change together."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import product

from configurator.quotes.customer.basket.items import Item

Kits = Mapping[str, str]  # Each kit's name, or an empty one, by the name of its axis.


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
    items: Sequence[Item], changed: Item, kits: Sequence[Item], before: Kits, now: Kits
) -> list[Item]:
    """`kits` take the place of those of `changed`'s machine, with their names and quantities.

    A kit that was removed from the basket stays out, until its axis has another.
    """
    machine, successors = changed.machine, _successors(before, now)
    assert machine
    waiting = {
        kit.machine.axis: replace(kit, machine=replace(kit.machine, id=machine.id))
        for kit in kits
        if kit.machine
    }
    result = []
    for old in items:
        if not (old.machine and old.machine.id == machine.id):
            result.append(old)
        elif kit := waiting.pop(successors.get(old.machine.axis, ""), None):
            name = kit.name if old.name == old.machine.axis else old.name
            result.append(replace(kit.in_place_of(old), name=name))
    unchanged = {new for old, new in successors.items() if before[old] == now[new]}
    added = (kit for axis, kit in waiting.items() if axis not in unchanged)
    return result + [replace(kit, quantity=changed.quantity) for kit in added]


def _successors(before: Kits, now: Kits) -> dict[str, str]:
    """Each axis's name now, by its former one. Its kit tells a renamed axis, or else its place."""
    if list(before) == list(now):
        return {name: name for name in now}
    places = set(zip(before, now, strict=True)) if len(before) == len(now) else set()

    def likeness(pair: tuple[str, str]) -> tuple[bool, bool, bool]:
        old, new = pair
        return before[old] == now[new] != "", old == new, pair in places

    found: dict[str, str] = {}
    for old, new in sorted(product(before, now), key=likeness, reverse=True):
        if any(likeness((old, new))) and old not in found and new not in found.values():
            found[old] = new
    return found
