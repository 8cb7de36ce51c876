"""A kit as a shaded isometric SVG, with its rails cut short and brought close together."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache

import numpy as np

from calculations.text import Text, Voice
from catalog.capacity import slider_of
from catalog.derived import derived
from catalog.products import RollerRail
from catalog.snapshot import Line
from catalog.variants import SENSES, variant_of
from configurator.documents.cad.assembly import axis_assembly, mounted, rail_of
from configurator.documents.cad.camera import Camera, camera_for
from configurator.documents.cad.shading import Patch, patches
from configurator.documents.cad.solids import Assembly, Finish, Vector
from configurator.documents.cad.step import COLOURS
from configurator.documents.drawings import markup
from configurator.documents.drawings.model import Point
from configurator.documents.drawings.parts import face_width_mm
from configurator.engine.kit import Kit, KitRail
from configurator.engine.placement import Placement

_WIDTH, _HEIGHT, _MARGIN, _FONT_SIZE = 360, 200, 8, 10
_MOST_SLIDERS = 4
_SCENES_KEPT = 32  # For each line, of about 20 kB each.
_SLIDER_STEP = 1.3  # slider lengths
_RAIL_STEP = 3.6  # rail widths
_PAINT = f'color="{markup.INK}" fill="currentColor" stroke="currentColor" stroke-width=".45"'
_ARROW = "#b3401a"


def kit_picture(kit: Kit, voice: Voice) -> str:
    """Empty where there is no slider to show."""
    if not kit.is_orderable or any(rail.configuration.slider is None for rail in kit.rails):
        return ""
    first = kit.configurations[0]
    looks = tuple(_Look(_shortened(rail)) for rail in mounted(kit)[:2])
    drawn, height, has_arrows = _recent_scenes(first.line)(looks)
    notes = [Text("Lengths and distances are not to scale.")]
    notes += [Text("Arrows show each slider's strong side.")] if has_arrows else []
    notes += [Text("The rails move; the sliders are fixed.")] if kit.rails[0].moves else []
    for line in markup.wrap(" ".join(map(voice.say, notes)), _FONT_SIZE, _WIDTH - 2 * _MARGIN):
        height += _FONT_SIZE + 3
        drawn += markup.text(line, _WIDTH / 2, height, ' text-anchor="middle"')
    title = voice.say(Text("3D picture of {parts}", parts=slider_of(first).model))
    return markup.document(title, drawn, _WIDTH, math.ceil(height) + 4, _FONT_SIZE)


@dataclass(frozen=True, slots=True)
class _Look:
    """A shortened rail as a key. Its options are a dict, so it has no hash of its own."""

    rail: KitRail

    def __hash__(self) -> int:
        return hash((slider_of(self.rail.configuration).model, self.rail.senses))


@derived
def _recent_scenes(_: Line) -> Callable[[tuple[_Look, ...]], tuple[str, float, bool]]:
    """A picture holds no length or load, so most entries on the sizing page leave it as it is."""
    return lru_cache(_SCENES_KEPT)(_scene)


def _scene(looks: tuple[_Look, ...]) -> tuple[str, float, bool]:
    """The markup, its height, and whether it has arrows."""
    rails = [look.rail for look in looks]
    slider = slider_of(rails[0].configuration)
    width_mm = max(getattr(slider, "width_mm", 0) / 2, face_width_mm(rail_of(rails[0])))
    placement = Placement(_SLIDER_STEP * slider.length_mm, _RAIL_STEP * width_mm)
    scene, camera = axis_assembly(Kit(tuple(rails)), placement), camera_for(rails)
    arrows = list(_arrows(scene, width_mm))
    return *_drawn(list(patches(scene, camera)), arrows, camera), bool(arrows)


def _shortened(rail: KitRail) -> KitRail:
    product, count = rail.configuration, min(rail.count, _MOST_SLIDERS)
    assert product.slider is not None
    host = rail_of(rail)
    length_mm = (count - 1) * _SLIDER_STEP * product.slider.length_mm + product.slider.length_mm
    # Whole pitches, with room for a hole to show at each end.
    pitches = math.ceil(length_mm / host.pitch_mm + (1 if isinstance(host, RollerRail) else 1.5))
    length = round(pitches * host.pitch_mm)
    options = {group: option for group, option in product.options.items() if group != "rails"}
    short = replace(
        product,
        kind="assembly",
        length_mm=length,
        pieces_mm=(length,),
        end_mm=None,
        options=options,
    )
    return replace(
        rail,
        configuration=short,
        count=count,
        variants=rail.variants[:count],
        senses=(rail.senses or _senses_of_variants(rail))[:count],
    )


def _senses_of_variants(rail: KitRail) -> tuple[int, ...]:
    """A is strong away from its fixing edge, which faces the plus side."""
    letters = [variant_of(each) for each in rail.sliders]
    return tuple(SENSES[letter] for letter in letters) if all(letters) else ()


def _arrows(scene: Assembly, width_mm: float) -> Iterator[tuple[Vector, Vector]]:
    for placed in scene.parts:
        if placed.strong:
            outline, (dy, dz) = placed.part.prisms[0].outline, placed.strong
            middle = [sum(point[n] for point in outline) / len(outline) for n in (0, 1)]
            (y, z), x = placed.frame.section((middle[0], middle[1])), placed.frame.x(0)
            near, far = 0.55 * width_mm, 1.35 * width_mm
            yield (x, y + near * dy, z + near * dz), (x, y + far * dy, z + far * dz)


def _drawn(
    faces: Sequence[Patch], arrows: Sequence[tuple[Vector, Vector]], camera: Camera
) -> tuple[str, float]:
    """The markup, and its height."""
    points = list({p for face in faces for p in face.points}.union(*arrows))
    xs, ys = camera.flat(np.array(points).T)
    width, height = float(np.ptp(xs)), float(np.ptp(ys))
    scale = min((_WIDTH - 2 * _MARGIN) / width, _HEIGHT * (1.3 if height > width else 1) / height)
    xs = (_WIDTH - scale * width) / 2 + (xs - xs.min()) * scale
    ys = _MARGIN + (ys - ys.min()) * scale
    at = dict(zip(points, zip(xs.tolist(), ys.tolist(), strict=True), strict=True))
    # Faces share their corners and their few colours, so each is written once.
    written = dict(zip(points, markup.coordinates(at.values()), strict=True))
    shades = {(face.finish, face.light) for face in faces}
    colours = {(finish, light): _colour(finish, round(light, 2)) for finish, light in shades}
    parts = []
    for corners, finish, light, edges in faces:
        # A stroke of its own colour closes the seam to the next slice.
        outline = " ".join([written[corner] for corner in corners])
        parts.append(f'<path color="{colours[finish, light]}" d="M{outline}z"/>')
        if edges:
            lines = "".join([f"M{written[a]} {written[b]}" for a, b in edges])
            parts.append(f'<path d="{lines}" fill="none"/>')
    solids = f"<g {_PAINT}>{''.join(parts)}</g>"
    return solids + "".join(_arrow(at[a], at[b]) for a, b in arrows), scale * height + 2 * _MARGIN


def _colour(finish: Finish, light: float) -> str:
    channels = (min(value * (0.55 + 0.68 * light), 1) for value in COLOURS[finish])
    return "#" + "".join(f"{round(255 * value):02x}" for value in channels)


def _arrow(start: Point, tip: Point) -> str:
    length = math.dist(start, tip)
    dx, dy = (tip[0] - start[0]) / length, (tip[1] - start[1]) / length
    shape = ((0, -1.2), (length - 7, -1.2), (length - 7, -4), (length, 0))
    outline = [*shape, *((along, -across) for along, across in shape[2::-1])]
    points = ((start[0] + a * dx - b * dy, start[1] + a * dy + b * dx) for a, b in outline)
    return (
        f'<path fill="{_ARROW}" stroke="#fff" stroke-width=".7" d="{markup.path_data(points)}z"/>'
    )
