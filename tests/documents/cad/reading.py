"""A STEP file as Open CASCADE reads it."""

from dataclasses import dataclass, replace
from pathlib import Path
from tempfile import TemporaryDirectory

import pytest

pytest.importorskip("OCP", reason="needs the cad extra", exc_type=ImportError)

from OCP.Bnd import Bnd_Box
from OCP.BRepAdaptor import BRepAdaptor_Surface
from OCP.BRepBndLib import BRepBndLib
from OCP.BRepCheck import BRepCheck_Analyzer
from OCP.BRepGProp import BRepGProp
from OCP.GeomAbs import GeomAbs_Cylinder, GeomAbs_Plane
from OCP.GProp import GProp_GProps
from OCP.IFSelect import IFSelect_RetDone
from OCP.STEPCAFControl import STEPCAFControl_Reader
from OCP.TCollection import TCollection_ExtendedString
from OCP.TDataStd import TDataStd_Name
from OCP.TDF import TDF_ChildIterator, TDF_Label
from OCP.TDocStd import TDocStd_Document
from OCP.TopAbs import TopAbs_FACE, TopAbs_SOLID
from OCP.TopExp import TopExp_Explorer
from OCP.TopoDS import TopoDS
from OCP.XCAFDoc import XCAFDoc_ColorSurf, XCAFDoc_DocumentTool, XCAFDoc_ShapeTool


def _each(shape, kind):
    explorer = TopExp_Explorer(shape, kind)
    while explorer.More():
        yield explorer.Current()
        explorer.Next()


def box_of(shape):
    box = Bnd_Box()
    BRepBndLib.Add_s(shape, box, False)
    return tuple(
        round(value, 3) for end in (box.CornerMin(), box.CornerMax()) for value in end.Coord()
    )


def _name(label):
    name = TDataStd_Name()
    assert label.FindAttribute(TDataStd_Name.GetID_s(), name)
    return name.Get().ToExtString()


@dataclass
class Component:
    name: str
    part: str
    shape: object
    is_coloured: bool

    @property
    def solids(self):
        return list(_each(self.shape, TopAbs_SOLID))

    @property
    def box(self):
        return box_of(self.shape)

    @property
    def size(self):
        box = self.box
        return tuple(round(box[n + 3] - box[n], 3) for n in range(3))

    @property
    def is_valid(self):
        return BRepCheck_Analyzer(self.shape).IsValid()

    @property
    def volumes(self):
        found = []
        for solid in self.solids:
            BRepGProp.VolumeProperties_s(solid, properties := GProp_GProps())
            found.append(properties.Mass())
        return found

    @property
    def cylinders(self):
        """The middle, diameter and depth of each; every other face must be a plane."""
        found = []
        for face in _each(self.shape, TopAbs_FACE):
            surface = BRepAdaptor_Surface(TopoDS.Face(face))
            if surface.GetType() == GeomAbs_Cylinder:
                box = box_of(face)
                middle = tuple(round((box[n] + box[n + 3]) / 2, 2) for n in range(3))
                depth = round(surface.LastVParameter() - surface.FirstVParameter(), 3)
                found.append((*middle, round(2 * surface.Cylinder().Radius(), 3), depth))
            else:
                assert surface.GetType() == GeomAbs_Plane
        return sorted(found)


def _children(label):
    iterator = TDF_ChildIterator(label)
    while iterator.More():
        yield iterator.Value()
        iterator.Next()


def _root(content):
    """With its document, which must outlive it."""
    document, reader = TDocStd_Document(TCollection_ExtendedString("XCAF")), STEPCAFControl_Reader()
    with TemporaryDirectory() as folder:
        (path := Path(folder, "model.step")).write_bytes(content)
        assert reader.ReadFile(str(path)) == IFSelect_RetDone
    assert reader.Transfer(document)
    shapes = XCAFDoc_DocumentTool.ShapesLabel_s(document.Main())
    (root,) = (label for label in _children(shapes) if XCAFDoc_ShapeTool.IsFree_s(label))
    return document, root


def read_step(content):
    return _components(*_root(content))


def read_nested_step(content):
    """Its name, and the components of each of its assemblies, where they stand in the whole."""
    (document, root), found = _root(content), {}
    for label in _children(root):
        inner = TDF_Label()
        assert XCAFDoc_ShapeTool.GetReferredShape_s(label, inner)
        place = XCAFDoc_ShapeTool.GetLocation_s(label)
        each = _components(document, inner)
        found[_name(inner)] = [replace(one, shape=one.shape.Moved(place)) for one in each]
    return _name(root), found


def _components(document, root):
    tool, colours = XCAFDoc_ShapeTool, XCAFDoc_DocumentTool.ColorTool_s(document.Main())
    components = []
    for label in _children(root) if tool.IsAssembly_s(root) else [root]:
        part = TDF_Label()
        part = part if tool.GetReferredShape_s(label, part) else label
        is_coloured = any(
            colours.IsSet(each, XCAFDoc_ColorSurf) for each in (part, *_children(part))
        )
        components.append(Component(_name(label), _name(part), tool.GetShape_s(label), is_coloured))
    return components
