"""The whole machines that a basket's or a quote's kits were added as."""

from collections.abc import Iterable, Mapping
from dataclasses import asdict
from typing import Any, NamedTuple, Protocol

from calculations.text import Text
from configurator.engine.line_request import InMachine


class _Kit(Protocol):
    """A basket's item or a quote's line."""

    @property
    def machine(self) -> InMachine | None: ...


class Machine(NamedTuple):
    """`lacking` are its axes whose kits are not here as its page shows them."""

    id: str
    name: str
    path: str
    lacking: list[str]

    @property
    def title(self) -> Text:
        return Text("Machine: {name}", name=self.name) if self.name else Text("Machine")

    @property
    def caution(self) -> Text | None:
        if not self.lacking:
            return None
        return Text("Not included as in the machine: the kit for {axes}.", axes=self.lacking)


def machines_in(kits: Iterable[_Kit]) -> list[Machine]:
    places = [kit.machine for kit in kits if kit.machine]
    present = {(place.id, place.axis) for place in places}
    return [
        Machine(m.id, m.name, m.path, [axis for axis in m.axes if (m.id, axis) not in present])
        for m in {place.id: place for place in places}.values()
    ]


def dump_machine(machine: InMachine | None) -> dict[str, Any] | None:
    return asdict(machine) | {"axes": list(machine.axes)} if machine else None


def load_machine(stored: Mapping[str, Any] | None) -> InMachine | None:
    return InMachine(**{**stored, "axes": tuple(stored["axes"])}) if stored else None
