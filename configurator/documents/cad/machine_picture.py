"""A whole machine as a shaded SVG, with each axis in its place and named."""

import math
from collections.abc import Iterator, Sequence
from html import escape
from typing import Any, NamedTuple

import numpy as np

from calculations.text import Text, Voice
from configurator.documents.cad.boxes import Box, far_to_near
from configurator.documents.cad.camera import Camera, looking
from configurator.documents.cad.machine_scene import Body, Kind, Scene, scene_of
from configurator.documents.cad.shading import patches
from configurator.documents.cad.solids import Vector
from configurator.documents.cad.step import COLOURS
from configurator.documents.drawings import markup
from configurator.documents.drawings.model import Point
from configurator.engine.projects.sizing import SizedProject

_WIDTH, _HEIGHT, _MARGIN, _FONT_SIZE = 520, 300, 30, 11
_NAME_SIZE, _NAME_HEIGHT, _LEADER, _LONGEST_NAME = 13, 20, 14, 18
_PALER = 0.55
_PLAIN: dict[Kind, Vector] = {
    "fixed": (0.84, 0.86, 0.88),
    "moving": (0.8, 0.84, 0.89),
    "payload": (0.93, 0.74, 0.45),
    "outline": (1, 1, 1),
}
_EDITED = 0.6, 0.77, 0.95
# Guides show through what is screwed to them.
_OPACITY: dict[Kind, str] = {"fixed": ".75", "moving": ".5", "payload": ".9", "outline": ".6"}


class _View(NamedTuple):
    camera: Camera
    scale: float
    left: float
    top: float

    def at(self, point: Any) -> tuple[Any, Any]:
        """The point's x, y and z may be floats or arrays."""
        x, y = self.camera.flat(point)
        return self.left + self.scale * x, self.top + self.scale * y


def machine_picture(sized: SizedProject, voice: Voice, edited: str = "") -> str:
    """With the name of an `edited` axis, the others are paler."""
    scene = scene_of(sized)
    edited = edited if any(axis.name == edited for axis in sized.axes) else ""
    view, height = _fitted(scene.bodies)
    order = far_to_near([body.box for body in scene.bodies], view.camera.toward)
    drawn = "".join(
        (_guide if body.solids else _plain)(body, view, edited)
        for body in map(scene.bodies.__getitem__, order)
    )
    drawn = f'<g fill="currentColor" stroke="currentColor" stroke-width=".4">{drawn}</g>'
    drawn += "".join(_names(scene.bodies, view, height, edited))
    for note in _notes(scene):
        height += _FONT_SIZE + 3
        drawn += markup.text(voice.say(note), _WIDTH / 2, height, ' text-anchor="middle"')
    title = voice.say(Text("3D picture of {parts}", parts=sized.project.name))
    return markup.document(title, drawn, _WIDTH, math.ceil(height) + 5, _FONT_SIZE)


def _notes(scene: Scene) -> Iterator[Text]:
    yield Text("Frame, carriages and payload are only sketched.")
    if scene.is_thickened:
        yield Text("Guides are drawn thicker than they are.")
    if any(body.kind == "outline" for body in scene.bodies):
        yield Text("Dashed guides have no known dimensions.")


def _fitted(bodies: Sequence[Body]) -> tuple[_View, float]:
    """From the side that the axes face. With the picture's height."""
    forward = next((body.pose.z[0] for body in bodies if body.pose.z[0]), 1)
    left = next((body.pose.z[1] for body in bodies if body.pose.z[1]), -1)
    camera = looking((0.6 * forward, 0.66 * left, 0.45), (0, 0, 1))
    xs, ys = camera.flat(np.array([c for body in bodies for c in body.box.corners], float).T)
    width, height = float(np.ptp(xs)), float(np.ptp(ys))
    scale = min((_WIDTH - 2 * _MARGIN) / width, _HEIGHT / height)
    left_edge = (_WIDTH - scale * width) / 2 - scale * float(xs.min())
    view = _View(camera, scale, left_edge, _MARGIN - scale * float(ys.min()))
    return view, scale * height + 1.7 * _MARGIN


def _paled(colour: Sequence[float], by: float) -> str:
    return "#" + "".join(f"{round(255 * (by + (1 - by) * min(v, 1))):02x}" for v in colour)


def _plain(body: Body, view: _View, edited: str) -> str:
    is_outline, is_edited = body.kind == "outline", body.axis == edited
    colour = _EDITED if is_edited and body.kind == "moving" else _PLAIN[body.kind]
    by = _PALER / 2 if edited and not is_edited else 0
    faces = []
    for normal, corners in body.box.faces(view.camera.toward):
        shade = 1 if is_outline else 0.82 + 0.26 * view.camera.light_on(normal)
        fill = _paled([value * shade for value in colour], by)
        faces.append(f'<path fill="{fill}" d="{markup.path_data(map(view.at, corners))}z"/>')
    ink = markup.ACCENT if is_edited else markup.INK if is_outline else "#98a2af"
    dashes = ' stroke-dasharray="3 2" stroke-width=".7"' * is_outline
    return f'<g stroke="{ink}" fill-opacity="{_OPACITY[body.kind]}"{dashes}>{"".join(faces)}</g>'


def _guide(body: Body, view: _View, edited: str) -> str:
    assert body.solids is not None
    outer, seen = view.camera, body.pose.seen_from_inside
    camera = Camera(seen(outer.right), seen(outer.up), seen(outer.toward))
    faces = list(patches(body.solids, camera))
    points = list({point for face in faces for point in face.points})
    at = _View(camera, view.scale, *view.at(body.pose.at_mm)).at
    xs, ys = at(np.array(points).T)
    flat = zip(xs.tolist(), ys.tolist(), strict=True)
    written = dict(zip(points, markup.coordinates(flat), strict=True))
    by = _PALER if edited not in ("", body.axis) else 0
    colours = {
        (finish, light): _paled([v * (0.4 + 0.7 * light) for v in COLOURS[finish]], by)
        for finish, light in {(face.finish, face.light) for face in faces}
    }
    # At this size, edges would blacken the faces between them.
    return "".join(
        f'<path color="{colours[finish, light]}" d="M{" ".join([written[c] for c in corners])}z"/>'
        for corners, finish, light, _ in faces
    )


def _names(bodies: Sequence[Body], view: _View, height: float, edited: str) -> Iterator[str]:
    """Each beyond an end of one of its rails, where it covers least."""
    solid = [body.box for body in bodies]
    taken = list[tuple[float, float, float]]()
    for name in dict.fromkeys(body.axis for body in bodies):
        words = name if len(name) <= _LONGEST_NAME else name[: _LONGEST_NAME - 1] + "…"
        half = max(
            markup.text_width(words, _NAME_SIZE) / 2 + 9 * (len(words) > 1), _NAME_HEIGHT / 2
        )
        own = [b for b in bodies if b.axis == name and b.kind in ("guide", "outline")]
        end, (x, y) = min(
            (spot for body in own for spot in _spots(body, view, half, height)),
            key=lambda spot: (
                sum(
                    abs(spot[1][0] - x) < half + other and abs(spot[1][1] - y) < _NAME_HEIGHT
                    for x, y, other in taken
                ),
                sum(_covers(box, spot[1], view) for box in solid),
                -round(math.dist(spot[0], (_WIDTH / 2, height / 2)) / 20),
            ),
        )
        taken.append((x, y, half))
        ink = markup.ACCENT if name == edited else markup.GREY if edited else markup.INK
        fill, letters = (ink, "#fff") if name == edited else ("#fff", ink)
        style = f' fill="{letters}" font-size="{_NAME_SIZE}" font-weight="700" text-anchor="middle"'
        yield (
            f'<g data-axis="{escape(name)}">'
            f'<path stroke="{ink}" stroke-width=".8" d="{markup.path_data((end, (x, y)))}"/>'
            f'<rect x="{x - half:.1f}" y="{y - _NAME_HEIGHT / 2:.1f}" width="{2 * half:.1f}" '
            f'height="{_NAME_HEIGHT}" rx="{_NAME_HEIGHT // 2}" fill="{fill}" stroke="{ink}"/>'
            f"{markup.text(words, x, y + 0.35 * _NAME_SIZE, style)}</g>"
        )


def _spots(body: Body, view: _View, half: float, height: float) -> Iterator[tuple[Point, Point]]:
    """A rail's ends, each with the places for a name: straight on, and to either side."""
    along = [abs(part) for part in body.pose.x].index(1)
    ends = []
    for end_mm in body.box[along]:
        x, y, z = (end_mm if n == along else mm for n, mm in enumerate(body.box.centre))
        ends.append(view.at((x, y, z)))
    for end, other in (ends, ends[::-1]):
        length = math.dist(end, other) or 1
        dx, dy = (end[0] - other[0]) / length, (end[1] - other[1]) / length
        for a, b in ((dx, dy), (dy, -dx), (-dy, dx)):
            x, y = end[0] + a * (_LEADER + half), end[1] + b * (_LEADER + _NAME_HEIGHT / 2)
            x = min(max(x, half + 1), _WIDTH - half - 1)
            yield end, (x, min(max(y, _NAME_HEIGHT / 2 + 1), height - _NAME_HEIGHT / 2))


def _covers(box: Box, spot: Point, view: _View) -> bool:
    """Whether the line of sight through a point of the picture meets the box."""
    right, up, toward = view.camera.right, view.camera.up, view.camera.toward
    x, y = (spot[0] - view.left) / view.scale, (view.top - spot[1]) / view.scale
    near, far = math.inf, -math.inf
    for (low, high), a, b, way in zip(box, right, up, toward, strict=True):
        one, other = (low - x * a - y * b) / way, (high - x * a - y * b) / way
        near, far = min(near, max(one, other)), max(far, min(one, other))
        if far > near:
            return False
    return True
