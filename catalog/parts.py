"""What an order line is made of: rail pieces, sliders, screws and hole covers."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, replace

from calculations.text import NOT_PUBLISHED, Text
from catalog.capacity import figure
from catalog.configuration import Configuration
from catalog.holes import drilled_pieces, hole_count
from catalog.joints import write_composition
from catalog.ordering import OrderLine
from catalog.products import BallBlock, Rail, RollerRail


@dataclass(frozen=True, slots=True)
class Part:
    name: str
    quantity: int
    description: Text


def rail_name(rail: Rail) -> str:
    """A ball rail's code already holds its size."""
    return f"{rail.code} {rail.size}" if isinstance(rail, RollerRail) else rail.code


def stated_pieces(configuration: Configuration) -> str:
    """The composition, unless the rail is one standard piece, which the code alone says."""
    rail, pieces_mm = configuration.rail, configuration.pieces_mm
    if isinstance(rail, RollerRail) and (len(pieces_mm) > 1 or sum(pieces_mm) > rail.max_length_mm):
        return write_composition(pieces_mm)
    return ""


def parts_of(line: OrderLine) -> list[Part]:
    """Quantities are for the whole line. A lone slider or accessory has no parts."""
    product = line.configuration
    if product.rail is None or not product.pieces_mm:
        return []
    rail = product.rail
    each = (*_pieces(product, rail), *_sliders(product), *_screws(product, rail), *_covers(product))
    return [replace(part, quantity=part.quantity * product.rails * line.quantity) for part in each]


def _pieces(product: Configuration, rail: Rail) -> Iterator[Part]:
    patterns = {piece.length_mm: str(piece) for piece in drilled_pieces(product)}
    for length_mm, count in Counter(product.pieces_mm).items():
        holes = patterns.get(length_mm) or Text("to be agreed with the maker")
        words = Text("Rail piece, {length:mm}, holes {holes}", length=length_mm, holes=holes)
        yield Part(rail_name(rail), count, words)


def _sliders(product: Configuration) -> Iterator[Part]:
    if slider := product.slider:
        words = Text("Ball block") if isinstance(slider, BallBlock) else Text("Slider")
        yield Part(slider.model, product.count or 1, words)


def _screws(product: Configuration, rail: Rail) -> Iterator[Part]:
    if holes := hole_count(product):
        supplied = isinstance(rail, RollerRail) and rail.screws_included
        words = Text("Rail screw, supplied") if supplied else Text("Rail screw, not supplied")
        yield Part(rail.screw or rail.thread, holes, words)
    if isinstance(rail, RollerRail) and (joints := len(product.pieces_mm) - 1):
        yield Part(rail.joint_screw, 2 * joints, Text("Joint screw, supplied"))


def _covers(product: Configuration) -> Iterator[Part]:
    """A cover's `value` is how many go on each hole. One without it runs the whole rail."""
    cover, holes = product.option("cover"), hole_count(product)
    if cover is None or not cover.code:
        return
    if cover.value and holes:
        yield Part(cover.code, int(cover.value) * holes, _cap(product))
    else:
        words = Text(
            "{cover} for a rail of {length:mm}", cover=cover.label, length=product.length_mm
        )
        yield Part(cover.code, 1, words)


def _cap(product: Configuration) -> Text:
    diameter, height = figure(product, "cap_diameter_mm"), figure(product, "cap_height_mm")
    size = NOT_PUBLISHED
    if diameter and height:
        size = Text("Ø {diameter:mm} × {height:mm}", diameter=diameter, height=height)
    return Text("Hole cap, size: {size}", size=size)
