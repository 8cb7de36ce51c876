from xml.etree import ElementTree

from configurator.documents.drawings import icons
from tests.documents.drawings.samples import FLANGED, MINIATURE


def rollers(icon):
    """For each roller from the left, whether it bears on the lower raceway."""
    return [float(circle.get("cy")) > 24 for circle in ElementTree.fromstring(icon).iter("circle")]


def test_every_choice_has_a_decorative_icon(catalog):
    pictures = [icons.slider_icon(each) for each in (*catalog.sliders.values(), FLANGED, MINIATURE)]
    for line in catalog.lines.values():
        pictures += [icons.line_icon(line.kind)]
        pictures += [icons.holes_icon(rail.holes) for rail in line.rails]
        pictures += [icons.size_icon(size, line.sizes[-1], line.kind) for size in line.sizes]
        pictures += [icons.system_icon(tuple(t.role for t in s.tracks)) for s in line.systems]
    expected = {"class": "icon", "viewBox": "0 0 96 48", "aria-hidden": "true"}
    assert all(ElementTree.fromstring(picture).attrib == expected for picture in pictures)


def test_alternatives_look_different():
    pictures = [
        *map(icons.holes_icon, ("C", "V", "top", "bottom")),
        *map(icons.shape_icon, ("flanged", "square", "miniature")),
        *(icons.system_icon((role,)) for role in ("guiding", "floating", "rotating")),
        *(icons.size_icon(28, 63, kind) for kind in ("roller", "ball")),
    ]
    assert len({ElementTree.canonicalize(picture) for picture in pictures}) == len(pictures)


def test_rollers_are_staggered_and_variants_mirrored(catalog):
    def sides(model):
        return rollers(icons.slider_icon(catalog.sliders[model]))

    assert sides("NSW28-5") == [True, False, True, False, True]
    assert sides("NSW28-4A") == [True, False, True, False] == sides("NSW28-4B")[::-1]


def test_arrangements_show_which_way_each_slider_faces():
    same, opposed, mirrored = (rollers(icons.arrangement_icon(c)) for c in ("DA", "DS", "DD"))
    assert same[:3] == same[3:]
    assert opposed[:3] != opposed[3:]
    assert mirrored == [not side for side in opposed]
    assert icons.arrangement_icon("XX") == ""


def test_each_line_has_an_icon_of_its_own(catalog):
    pictures = {ElementTree.canonicalize(icons.range_icon(line)) for line in catalog.lines.values()}
    assert len(pictures) == len(catalog.lines)
