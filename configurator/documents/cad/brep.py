"""A prism as a STEP boundary representation: planes, cylinders, and the edges between them."""

from collections import defaultdict

from configurator.documents.cad.solids import Bores, Prism, Vector, centre_of

_X: Vector = (1, 0, 0)


def real(value: float) -> str:
    """STEP wants a point in every real."""
    return f"{value + 0.0:.9f}".rstrip("0")


class Entities:
    """The lines of a file's data section. Each method returns the name of what it adds."""

    def __init__(self) -> None:
        self.lines: list[str] = []
        self._directions: dict[Vector, str] = {}

    def add(self, entity: str) -> str:
        name = f"#{len(self.lines) + 1}"
        self.lines.append(f"{name}={entity};")
        return name

    def point(self, at: Vector) -> str:
        return self.add(f"CARTESIAN_POINT('',({real(at[0])},{real(at[1])},{real(at[2])}))")

    def direction(self, way: Vector) -> str:
        if way not in self._directions:
            self._directions[way] = self.add(f"DIRECTION('',({','.join(map(real, way))}))")
        return self._directions[way]

    def placement(self, point: str, axis: Vector, reference: Vector) -> str:
        ways = f"{self.direction(axis)},{self.direction(reference)}"
        return self.add(f"AXIS2_PLACEMENT_3D('',{point},{ways})")

    def bound(self, edges: list[tuple[str, bool]], is_outer: bool = False) -> str:
        used = [
            self.add(f"ORIENTED_EDGE('',*,*,{e},.{'T' if ahead else 'F'}.)") for e, ahead in edges
        ]
        loop = self.add(f"EDGE_LOOP('',({','.join(used)}))")
        return self.add(f"FACE_{'OUTER_' * is_outer}BOUND('',{loop},.T.)")

    def face(self, bounds: list[str], surface: str, is_outward: bool = True) -> str:
        sense = "T" if is_outward else "F"
        return self.add(f"ADVANCED_FACE('',({','.join(bounds)}),{self.add(surface)},.{sense}.)")


class _Solid:
    def __init__(self, out: Entities, prism: Prism) -> None:
        self.out, self.prism, self.faces = out, prism, list[str]()
        self.openings = defaultdict[int, list[str]](list)  # by side
        self.at = [[(x, *side.start) for side in prism.sides] for x in (prism.start, prism.end)]
        self.points = [[out.point(at) for at in ring] for ring in self.at]
        self.corners = [[out.add(f"VERTEX_POINT('',{p})") for p in ring] for ring in self.points]

    def write(self, name: str) -> str:
        out, count = self.out, len(self.prism.sides)
        for bores in self.prism.bores:
            self._drill(bores)
        near, far = (
            [self._edge((end, n), (end, (n + 1) % count)) for n in range(count)] for end in (0, 1)
        )
        along = [self._edge((0, n), (1, n)) for n in range(count)]
        for n, side in enumerate(self.prism.sides):
            edges = [
                (near[n], True),
                (along[(n + 1) % count], True),
                (far[n], False),
                (along[n], False),
            ]
            self._plane(edges, self.points[0][n], (0, *side.normal), _X, self.openings[n])
        self._plane(
            [(e, False) for e in reversed(near)], self.points[0][0], (-1, 0, 0), (0, 1, 0), []
        )
        self._plane([(e, True) for e in far], self.points[1][0], _X, (0, 1, 0), [])
        shell = out.add(f"CLOSED_SHELL('',({','.join(self.faces)}))")
        return out.add(f"MANIFOLD_SOLID_BREP({name},{shell})")

    def _edge(self, start: tuple[int, int], end: tuple[int, int]) -> str:
        out, a, b = self.out, self.at[start[0]][start[1]], self.at[end[0]][end[1]]
        dx, dy, dz = b[0] - a[0], b[1] - a[1], b[2] - a[2]
        length = (dx * dx + dy * dy + dz * dz) ** 0.5
        vector = out.add(f"VECTOR('',{out.direction((dx / length, dy / length, dz / length))},1.)")
        line = out.add(f"LINE('',{self.points[start[0]][start[1]]},{vector})")
        ends = f"{self.corners[start[0]][start[1]]},{self.corners[end[0]][end[1]]}"
        return out.add(f"EDGE_CURVE('',{ends},{line},.T.)")

    def _plane(
        self,
        edges: list[tuple[str, bool]],
        point: str,
        normal: Vector,
        along: Vector,
        holes: list[str],
    ) -> None:
        plane = f"PLANE('',{self.out.placement(point, normal, along)})"
        self.faces.append(self.out.face([self.out.bound(edges, is_outer=True), *holes], plane))

    def _drill(self, bores: Bores) -> None:
        """Each step is a wall between two circles, on a floor unless it goes through."""
        out, axis = self.out, (0.0, *bores.normal)
        entry, top = self.prism.entry(bores)
        way_out, bottom = self.prism.exit(bores) if bores.steps[-1].depth is None else (-1, 0.0)
        levels = [top, *(bottom if s.depth is None else top - s.depth for s in bores.steps)]
        centres = [centre_of(bores, level) for level in levels]
        for x in bores.xs:
            places = [out.placement(out.point((x, *centre)), axis, _X) for centre in centres]
            floor = ""
            for n, step in enumerate(bores.steps):
                upper, lower = (
                    self._circle(places[i], (x + step.radius, *centres[i]), step.radius)
                    for i in (n, n + 1)
                )
                mouth = out.bound([(upper, False)])
                if floor:
                    self.faces.append(out.face([floor, mouth], f"PLANE('',{places[n]})"))
                else:
                    self.openings[entry].append(mouth)
                wall = f"CYLINDRICAL_SURFACE('',{places[n]},{real(step.radius)})"
                rims = [out.bound([(upper, True)]), out.bound([(lower, False)])]
                self.faces.append(out.face(rims, wall, is_outward=False))
                floor = out.bound([(lower, True)], is_outer=step.depth is not None)
            if way_out < 0:
                self.faces.append(out.face([floor], f"PLANE('',{places[-1]})"))
            else:
                self.openings[way_out].append(floor)

    def _circle(self, place: str, start: Vector, radius: float) -> str:
        out = self.out
        corner = out.add(f"VERTEX_POINT('',{out.point(start)})")
        circle = out.add(f"CIRCLE('',{place},{real(radius)})")
        return out.add(f"EDGE_CURVE('',{corner},{corner},{circle},.T.)")


def write_solid(out: Entities, prism: Prism, name: str) -> str:
    """`name` is a STEP string."""
    return _Solid(out, prism).write(name)
