"""The holes in the frame, rail by rail, all from the end where the stroke starts."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from calculations.text import Text
from configurator.documents.drawings.model import View
from configurator.documents.drawings.side_view import side_view
from configurator.engine.kit import KitRail


def frame_views(rails: Sequence[KitRail]) -> Iterator[View]:
    """Rails that are drilled alike share a view."""
    numbers: dict[object, list[int]] = {}
    for number, rail in enumerate(rails, 1):
        product, holes = rail.configuration, rail.configuration.rail
        assert holes is not None
        key = holes.pitch_mm, holes.thread, holes.holes, product.pieces_mm, product.end_mm
        numbers.setdefault(key, []).append(number)
    for alike in numbers.values():
        bare = replace(rails[alike[0] - 1].configuration, slider=None, count=None)
        if view := side_view(bare):
            title = Text("Holes in the frame for rail {rails}", rails=alike)
            for_each = Text("Holes in the frame, for each rail")
            if rails[0].moves:
                title = Text("Holes in the moving part for rail {rails}", rails=alike)
                for_each = Text("Holes in the moving part, for each rail")
            if len(numbers) == 1:
                yield replace(view, title=for_each)
            else:
                notes = (Text("Rail {rails}:", rails=alike), *view.notes)
                yield replace(view, title=title, notes=notes)
