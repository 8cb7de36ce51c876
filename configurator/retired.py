"""Released names that the product no longer needs. Only `former_names` leads here."""

from collections.abc import Sequence
from dataclasses import dataclass

from calculations.axis import Mounting
from calculations.notices import Notice
from catalog.configuration import Configuration
from catalog.ordering import Detail
from configurator.engine.axis.facing import Facing, as_loads_need, faced, facing_notices
from configurator.engine.kit import KitRail
from configurator.serving.receiving import receive_bodies

accept_chunked_bodies = receive_bodies


@dataclass(frozen=True, slots=True)
class Faced:
    configuration: Configuration
    directions: tuple[str | None, ...]
    details: tuple[Detail, ...] = ()
    notices: tuple[Notice, ...] = ()


def face(rail: Configuration, index: int, mounting: Mounting, senses: Sequence[int]) -> Faced:
    """The order that gives these senses. `index` is 0 for rail 1."""
    opens, facing = "+z" if mounting == "flat" else ("−y", "+y")[index], Facing([], list(senses))
    placed = as_loads_need(faced(KitRail(rail, len(senses), opens=opens), senses), facing)
    notices = facing_notices(placed, Facing(facing.best, facing.best))
    directions = tuple(placed.facings) or (None,) * len(senses)
    return Faced(placed.configuration, directions, tuple(placed.slider_details), tuple(notices))
