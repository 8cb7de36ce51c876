"""An assembly as a STEP file: AP214, in millimetres, with named and coloured parts."""

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from datetime import UTC, datetime
from itertools import count

from calculations.stack import Pose
from configurator import VERSION
from configurator.documents.cad.brep import Entities, real, write_solid
from configurator.documents.cad.solids import Assembly, Finish, Frame, Part, Placed

STEP_TYPE = "model/step"
COLOURS: dict[Finish, tuple[float, float, float]] = {
    "rail": (0.72, 0.75, 0.79),
    "slider": (0.27, 0.53, 0.8),
    "inner": (0.25, 0.3, 0.37),
}
_Product = tuple[str, str, str]  # Its definition, its shape and its origin.
_ABOUT = "Envelope from catalogue dimensions. Outlines without a dimension are schematic."


def step_bytes(assembly: Assembly) -> bytes:
    file = _File()
    file.assemble(assembly)
    return _written(file, assembly.name)


def nested_step_bytes(name: str, assemblies: Sequence[tuple[Assembly, Pose]]) -> bytes:
    """One assembly of several, which share their like parts."""
    file = _File()
    file.nest(name, assemblies)
    return _written(file, name)


def _written(file: "_File", name: str) -> bytes:
    now, system = f"{datetime.now(UTC):%Y-%m-%dT%H:%M:%S}", f"Railwright {VERSION}"
    header = (
        f"FILE_DESCRIPTION(({_string(_ABOUT)}),'2;1');",
        f"FILE_NAME({_string(name)},'{now}',(''),(''),'{system}','{system}','');",
        "FILE_SCHEMA(('AUTOMOTIVE_DESIGN { 1 0 10303 214 1 1 1 1 }'));",
    )
    lines = ("ISO-10303-21;", "HEADER;", *header, "ENDSEC;", "DATA;", *file.out.lines, "ENDSEC;")
    return "\n".join((*lines, "END-ISO-10303-21;", "")).encode("ascii")


def _string(words: str) -> str:
    plain = words.replace("×", "x").replace("·", "+").replace("\\", "\\\\")
    # Open CASCADE ends a string at a doubled apostrophe before a comma, so that is coded too.
    wide = re.sub(
        "[^ -&(-~]+", lambda m: f"\\X2\\{m[0].encode('utf-16-be').hex().upper()}\\X0\\", plain
    )
    return f"'{wide}'"


def _products(parts: Iterable[Part]) -> dict[Part, Part]:
    """Parts of one name and shape become one product. Another shape gets a number."""
    products, namesakes = dict[Part, Part](), dict[str, list[Part]]()
    for part in parts:
        known = namesakes.setdefault(part.name, [])
        same = next((other for other in known if _shape(other) == _shape(part)), None)
        if same is None:
            same = replace(part, name=f"{part.name} #{len(known) + 1}") if known else part
            known.append(same)
        products[part] = same
    return products


def _shape(part: Part) -> list[object]:
    return [(prism.outline, prism.start, prism.end, prism.bores) for prism in part.prisms]


class _File:
    def __init__(self) -> None:
        self.out, self.uses = Entities(), count(1)
        add = self.out.add
        application = add("APPLICATION_CONTEXT('automotive design')")
        add(
            "APPLICATION_PROTOCOL_DEFINITION('international standard',"
            f"'automotive_design',2000,{application})"
        )
        self.products = add(f"PRODUCT_CONTEXT('',{application},'mechanical')")
        self.definitions = add(
            f"PRODUCT_DEFINITION_CONTEXT('part definition',{application},'design')"
        )
        self.units = (
            add("(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.MILLI.,.METRE.))"),
            add("(NAMED_UNIT(*)PLANE_ANGLE_UNIT()SI_UNIT($,.RADIAN.))"),
            add("(NAMED_UNIT(*)SI_UNIT($,.STERADIAN.)SOLID_ANGLE_UNIT())"),
        )
        self.accuracy = add(
            f"UNCERTAINTY_MEASURE_WITH_UNIT(LENGTH_MEASURE(1.E-05),{self.units[0]},"
            "'distance_accuracy_value','')"
        )
        self.styles = {finish: self._style(colour) for finish, colour in COLOURS.items()}

    def assemble(self, assembly: Assembly) -> None:
        parts = self._parts(assembly.parts)
        # A lone rail or slider that need not be moved is a part, and no assembly.
        if [placed.frame for placed in assembly.parts] != [Frame()]:
            self._assembly(assembly, parts)

    def nest(self, name: str, assemblies: Sequence[tuple[Assembly, Pose]]) -> None:
        parts = self._parts(placed for assembly, _ in assemblies for placed in assembly.parts)
        members = [
            (assembly.name, self._assembly(assembly, parts), self._posed(pose))
            for assembly, pose in assemblies
        ]
        self._group(name, members)

    def _parts(self, placed: Iterable[Placed]) -> dict[Part, _Product]:
        products = _products(dict.fromkeys(each.part for each in placed))
        written = {product: self._part(product) for product in dict.fromkeys(products.values())}
        return {part: written[product] for part, product in products.items()}

    def _assembly(self, assembly: Assembly, parts: Mapping[Part, _Product]) -> _Product:
        title = assembly.name + " (assembly)" * any(part.name == assembly.name for part in parts)
        members = [(p.name, parts[p.part], self._place(p.frame)) for p in assembly.parts]
        return self._group(title, members)

    def _group(self, title: str, members: Sequence[tuple[str, _Product, str]]) -> _Product:
        """Each member has its name, its product and its place."""
        add, own_origin = self.out.add, self._place(Frame())
        items = ",".join([own_origin, *(place for _, _, place in members)])
        shape = add(f"SHAPE_REPRESENTATION({_string(title)},({items}),{self._context()})")
        whole = self._product(title, shape)
        for words, (definition, own_shape, origin), place in members:
            number, name = next(self.uses), _string(words)
            use = add(
                f"NEXT_ASSEMBLY_USAGE_OCCURRENCE('{number}',{name},'',{whole},{definition},$)"
            )
            move = add(f"ITEM_DEFINED_TRANSFORMATION('','',{origin},{place})")
            link = add(
                f"(REPRESENTATION_RELATIONSHIP('','',{own_shape},{shape})"
                f"REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION({move})"
                "SHAPE_REPRESENTATION_RELATIONSHIP())"
            )
            placing = add(f"PRODUCT_DEFINITION_SHAPE('','',{use})")
            add(f"CONTEXT_DEPENDENT_SHAPE_REPRESENTATION({link},{placing})")
        return whole, shape, own_origin

    def _part(self, part: Part) -> _Product:
        add, name = self.out.add, _string(part.name)
        origin, context = self._place(Frame()), self._context()
        solids = [write_solid(self.out, prism, name) for prism in part.prisms]
        items = ",".join([origin, *solids])
        shape = add(f"ADVANCED_BREP_SHAPE_REPRESENTATION({name},({items}),{context})")
        styled = ",".join(
            add(f"STYLED_ITEM('color',({self.styles[prism.finish]}),{solid})")
            for prism, solid in zip(part.prisms, solids, strict=True)
        )
        add(f"MECHANICAL_DESIGN_GEOMETRIC_PRESENTATION_REPRESENTATION('',({styled}),{context})")
        return self._product(part.name, shape), shape, origin

    def _product(self, name: str, shape: str) -> str:
        add = self.out.add
        product = add(f"PRODUCT({_string(name)},{_string(name)},'',({self.products}))")
        add(f"PRODUCT_RELATED_PRODUCT_CATEGORY('part',$,({product}))")
        formation = add(f"PRODUCT_DEFINITION_FORMATION('','',{product})")
        definition = add(f"PRODUCT_DEFINITION('design','',{formation},{self.definitions})")
        defined = add(f"PRODUCT_DEFINITION_SHAPE('','',{definition})")
        add(f"SHAPE_DEFINITION_REPRESENTATION({defined},{shape})")
        return definition

    def _place(self, frame: Frame) -> str:
        return self.out.placement(self.out.point(frame.origin), (0, *frame.z), (frame.along, 0, 0))

    def _posed(self, pose: Pose) -> str:
        return self.out.placement(self.out.point(pose.at_mm), pose.z, pose.x)

    def _context(self) -> str:
        return self.out.add(
            "(GEOMETRIC_REPRESENTATION_CONTEXT(3)"
            f"GLOBAL_UNCERTAINTY_ASSIGNED_CONTEXT(({self.accuracy}))"
            f"GLOBAL_UNIT_ASSIGNED_CONTEXT(({','.join(self.units)}))REPRESENTATION_CONTEXT('',''))"
        )

    def _style(self, colour: tuple[float, float, float]) -> str:
        name = self.out.add(f"COLOUR_RGB('',{','.join(map(real, colour))})")
        for entity in (
            "FILL_AREA_STYLE_COLOUR('',{})",
            "FILL_AREA_STYLE('',({}))",
            "SURFACE_STYLE_FILL_AREA({})",
            "SURFACE_SIDE_STYLE('',({}))",
            "SURFACE_STYLE_USAGE(.BOTH.,{})",
            "PRESENTATION_STYLE_ASSIGNMENT(({}))",
        ):
            name = self.out.add(entity.format(name))
        return name
