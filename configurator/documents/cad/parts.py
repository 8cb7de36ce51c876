"""A rail piece and a slider as solids, from the outlines and holes that the drawings use."""

from collections.abc import Iterator, Sequence

from catalog.products import BallBlock, BallRail, Rail, RollerRail, RollerSlider, Slider
from catalog.shoulders import clearance_mm
from catalog.snapshot import Line
from configurator.documents.cad.naming import slider_name
from configurator.documents.cad.solids import DOWN, SIDEWAYS, UP, Bores, Part, Point, Prism, Step
from configurator.documents.drawings import profiles
from configurator.documents.drawings.parts import (
    across_mm,
    block_outline,
    bore_radius_mm,
    face_height_mm,
    hole_offset_mm,
    raceway_role,
    thread_depth_mm,
    thread_radius_mm,
)

# A hole that touched a face would leave a solid that CAD systems refuse.
_WALL_MM = 0.01


def rail_piece(
    line: Line,
    rail: Rail,
    name: str,
    length_mm: float,
    holes_mm: Sequence[float],
    joint_holes_mm: Sequence[float] = (),
    mirrored: bool = False,
) -> Part:
    """From x = 0. `mirrored` puts a rail's one V raceway at +y."""
    normal, steps = _rail_hole(line, rail)
    room_mm = min((min(x, length_mm - x) for x in holes_mm), default=length_mm) - _WALL_MM
    steps = tuple(step._replace(radius=min(step.radius, room_mm)) for step in steps)
    bores = [Bores(normal, 0, steps, holes_mm)]
    if isinstance(rail, RollerRail):
        role = raceway_role(line, rail)
        outline = _laid(profiles.c_rail(rail.height_mm, rail.depth_mm, rail.web_mm, role), mirrored)
        bores.append(Bores(UP, 0, (Step(thread_radius_mm(rail.joint_screw)),), joint_holes_mm))
    else:
        outline = profiles.ball_rail(rail.width_mm, rail.height_mm)
    return Part(name, (Prism(outline, 0, length_mm, "rail", _real(bores)),))


def _rail_hole(line: Line, rail: Rail) -> tuple[Point, tuple[Step, ...]]:
    radius = bore_radius_mm(rail)
    if isinstance(rail, BallRail) and rail.holes == "bottom":
        blocks = (block for block in line.sliders if line.fits(rail, block))
        spec = line.spec("rail_thread_depth_mm", next(blocks))
        return DOWN, (Step(radius, spec.value if spec else rail.height_mm / 2),)
    if rail.recess_diameter_mm and rail.recess_depth_mm:
        return UP, (Step(rail.recess_diameter_mm / 2, rail.recess_depth_mm), Step(radius))
    return UP, (Step(radius),)


def _real(bores: Sequence[Bores]) -> tuple[Bores, ...]:
    return tuple(each for each in bores if each.xs and each.steps[-1].radius > 0)


def _laid(outline: Sequence[Point], mirrored: bool) -> tuple[Point, ...]:
    """A roller guide's section is drawn with the rail's back on the left."""
    return tuple((-y if mirrored else y, x) for x, y in outline)


def slider_part(
    line: Line, rail: Rail, slider: Slider, setting_mm: float | None = None, mirrored: bool = False
) -> Part:
    """Centred on x = 0, as it stands on its rail."""
    if isinstance(slider, BallBlock):
        assert isinstance(rail, BallRail)
        return Part(slider.model, tuple(_ball_block(line, slider, rail)))
    assert isinstance(rail, RollerRail)
    mounted = line, rail, slider, setting_mm, mirrored
    return Part(slider_name(*mounted), tuple(_roller_slider(*mounted)))


def _rows(slider: Slider) -> dict[float, list[float]]:
    lines = sorted({y for _, y in slider.holes_mm})
    return {y: sorted(x for x, across in slider.holes_mm if across == y) for y in lines}


def _ball_block(line: Line, block: BallBlock, rail: BallRail) -> Iterator[Prism]:
    depth = None if block.shape == "flanged" else thread_depth_mm(block.thread)
    steps = (Step(thread_radius_mm(block.thread), depth),)
    bores = [Bores(UP, y, steps, xs) for y, xs in _rows(block).items()]
    outline = block_outline(block, rail, clearance_mm(line, block))
    body, end = block.body_length_mm / 2, block.length_mm / 2
    yield Prism(outline, -body, body, "slider", _real(bores))
    if end > body:
        # An end cap is as wide as the block is at its foot, and stays under its face.
        foot = min(z for _, z in outline)
        width = 2 * max(y for y, z in outline if z == foot)
        yield from _caps(outline[0], width, foot, block.height_mm, body, end)


def _caps(
    channel: Point, width: float, foot: float, height: float, body: float, end: float
) -> Iterator[Prism]:
    (inner, roof), outer = channel, width / 2
    top = roof + 0.85 * (height - roof)
    half = [(inner, roof), (inner, foot), (outer, foot), (outer, top)]
    outline = (*half, *((-y, z) for y, z in reversed(half)))
    yield Prism(outline, -end, -body, "inner")
    yield Prism(outline, body, end, "inner")


def _roller_slider(
    line: Line, rail: RollerRail, slider: RollerSlider, setting_mm: float | None, mirrored: bool
) -> Iterator[Prism]:
    body, face = slider.body, face_height_mm(line, rail, slider, setting_mm)
    offset_mm, radius = hole_offset_mm(line, rail, slider), thread_radius_mm(body.thread)
    (low, high), back = across_mm(slider, rail, offset_mm, line), face - body.thickness_mm
    if body.mounting == "edge":
        depth = line.spec("thread_depth_mm", slider)
        steps = (Step(radius, depth.value if depth else None),)
        bores = [Bores(SIDEWAYS, face - body.edge_inset_mm, steps, _rows(slider)[0])]
    else:
        bores = [Bores(UP, y + offset_mm, (Step(radius),), xs) for y, xs in _rows(slider).items()]
    outline, half = ((low, back), (high, back), (high, face), (low, face)), body.body_length_mm / 2
    yield Prism(outline, -half, half, "slider", _real(bores))
    # The room that the rollers and wipers take, as the cross-section shows it.
    role, pin = raceway_role(line, rail), profiles.PIN * rail.height_mm
    roller = profiles.roller(rail.height_mm, rail.depth_mm, rail.web_mm, role)
    mouth = roller[0][0]
    neck = ((mouth, -pin), (back, -pin), (back, pin), (mouth, pin)) if back > mouth else ()
    yield Prism(_laid((*roller, *neck), mirrored), -body.length_mm / 2, body.length_mm / 2, "inner")
