"""An estimate of a ball block's stiffness, which none of the makers on sale publishes."""

from collections.abc import Sequence
from dataclasses import replace

from catalog.configuration import Configuration
from catalog.products import BallBlock
from catalog.snapshot import Line

# Another maker's block may be softer than the reference, and is so sideways.
_SHARE = 0.5
_MEDIUM_PRELOAD = 0.05  # Of the dynamic rating.


def with_peer_stiffness(lines: Sequence[Line], peers: Sequence[Line]) -> list[Line]:
    specs = tuple(spec for peer in peers for spec in peer.specs if spec.name == "stiffness_n_um")
    return [replace(line, peer_stiffness=specs) for line in lines]


def estimated_stiffness_n_um(product: Configuration) -> float | None:
    """Half that of the strongest reference block of its size that is no stronger than it.

    Below them all, it is the weakest's. Only a four-row block of the catalogue has one.
    """
    block, preload = product.slider, product.option("preload")
    if not isinstance(block, BallBlock) or block.shape == "miniature" or not product.line.rails:
        return None
    grade = "ZA" if preload and (preload.value or 0) >= _MEDIUM_PRELOAD else "Z0"
    peers = sorted(
        (spec.bound or 0, spec.value)
        for spec in product.line.peer_stiffness
        if block.size in spec.sizes and spec.key == grade
    )
    no_stronger = [peer for peer in peers if peer[0] <= block.ratings.c0_n] or peers[:1]
    return _SHARE * no_stronger[-1][1] if no_stronger else None
