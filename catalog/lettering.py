"""Dimensions under the letters of a maker's drawing, written as `A=23.2 Q=8h7`."""

import re

from catalog.products import Dimension

LETTERED = re.compile(r"(?P<letter>[^\W\d_]\d?)=(?P<size>[0-9.,]+)(?P<fit>[A-Za-z]{1,2}[0-9]+)?")


def read_dimensions(cell: str) -> tuple[Dimension, ...]:
    return tuple(
        Dimension(match["letter"], float(match["size"]), match["fit"] or "")
        for match in LETTERED.finditer(cell)
    )
