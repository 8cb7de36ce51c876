"""Where each rail piece and slider of a kit stands."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import accumulate

from catalog.capacity import slider_of
from catalog.configuration import Configuration
from catalog.holes import drilled_pieces, joint_holes_mm
from catalog.products import Rail, RollerRail
from catalog.variants import is_edge_mounted
from configurator.documents.cad.naming import piece_name
from configurator.documents.cad.parts import rail_piece, slider_part
from configurator.documents.cad.solids import DOWN, UP, Assembly, Frame, Part, Placed, Point
from configurator.documents.drawings.parts import face_width_mm
from configurator.documents.drawings.placing import place_sliders
from configurator.engine.kit import Kit, KitRail
from configurator.engine.ordered import in_usual_rail
from configurator.engine.placement import Placement

_OPENS: dict[str, Point] = {"−y": (-1, 0), "+y": (1, 0), "+z": UP, "−z": DOWN}
_ASSUMED_SPACING = 6  # rail widths
_SNUG = 1.12  # slider lengths


def rail_assembly(rail: KitRail, spacing_mm: float | None = None, is_set: bool = False) -> Assembly:
    """One rail as its drawing has it: from the origin along +x, with its back on z = 0.

    A floating slider stands at its nominal height, unless it `is_set` as in its kit.
    """
    rail = rail if is_set else replace(rail, position="nominal")
    product = rail.configuration
    if product.length_mm:
        centres, _ = place_sliders(product, spacing_mm, rail.joints_mm)
    else:
        centres = _centres(rail, spacing_mm)
    return Assembly(rail.name, tuple(_on_rail(rail, 1, Frame(), centres, {})))


def axis_assembly(kit: Kit, placement: Placement) -> Assembly:
    """In the machine's frame, at mid-stroke. The middle of each rail's section lies on z = 0."""
    rails, parts, pieces = mounted(kit), list[Placed](), dict[object, Part]()
    spacing_mm = placement.rail_spacing_mm or _ASSUMED_SPACING * face_width_mm(rail_of(rails[0]))
    for index, rail in enumerate(rails):
        length_mm, z = rail.configuration.length_mm or 0, _OPENS[rail.open_side]
        half_mm = depth_mm(rail_of(rail)) / 2
        y_mm = ((len(rails) - 1) / 2 - index) * spacing_mm
        frame = Frame((-length_mm / 2, y_mm - z[0] * half_mm, -z[1] * half_mm), z)
        centres = [length_mm / 2 + x for x in _centres(rail, placement.slider_spacing_mm)]
        parts += _on_rail(rail, index + 1, frame, centres, pieces)
    is_assumed = len(rails) > 1 and not placement.rail_spacing_mm
    name = kit.name + " (rail spacing assumed)" * is_assumed
    name += " (rails move)" * rails[0].moves
    is_moved = placement.slider_spacing_mm and not all_spaced(rails, placement.slider_spacing_mm)
    return Assembly(name + " (slider spacing does not fit)" * bool(is_moved), tuple(parts))


def mounted(kit: Kit) -> list[KitRail]:
    """Without a machine, two roller rails stand on their sides and open toward each other."""
    rails = [replace(r, configuration=in_usual_rail(r.configuration)) for r in kit.mounted_rails]
    if len(rails) == 2 and rails[0].configuration.line.kind == "roller":
        ways = zip(rails, ("−y", "+y"), strict=True)
        return [replace(rail, opens=rail.opens or way) for rail, way in ways]
    return rails


def rail_of(rail: KitRail) -> Rail:
    found = in_usual_rail(rail.configuration).rail
    assert found is not None  # An accessory is refused before it gets here.
    return found


def depth_mm(rail: Rail) -> float:
    return rail.depth_mm if isinstance(rail, RollerRail) else rail.height_mm


def is_spaced(rail: KitRail, spacing_mm: float | None) -> bool:
    """Whether the sliders can stand so far apart, on their rail and clear of each other."""
    product = rail.configuration
    if not spacing_mm or product.slider is None or spacing_mm < product.slider.length_mm:
        return False
    needed_mm = (rail.count - 1) * spacing_mm + product.slider.length_mm
    return needed_mm <= (product.length_mm or needed_mm)


def all_spaced(rails: Sequence[KitRail], spacing_mm: float | None) -> bool:
    return all(rail.count == 1 or is_spaced(rail, spacing_mm) for rail in rails)


def spacing_misfits(kit: Kit, spacing_mm: float | None) -> bool:
    """Whether a slider spacing is given at which some rail cannot hold its sliders."""
    with_sliders = [rail for rail in kit.rails if rail.configuration.slider]
    return bool(spacing_mm) and not all_spaced(with_sliders, spacing_mm)


def _centres(rail: KitRail, spacing_mm: float | None) -> list[float]:
    """About the origin."""
    slider = rail.configuration.slider
    if slider is None:
        return []
    steps = (step for step in (spacing_mm, _SNUG * slider.length_mm) if is_spaced(rail, step))
    step_mm = next(steps, None) or slider.length_mm
    return [(n - (rail.count - 1) / 2) * step_mm for n in range(rail.count)]


def _on_rail(
    rail: KitRail, number: int, frame: Frame, centres: Sequence[float], made: dict[object, Part]
) -> Iterator[Placed]:
    """`made` gathers the pieces and sliders, so that like ones are one part."""
    product = rail.configuration
    of_rail, of_slider = (
        (" (on the moving part)", " (on the fixed frame)") if rail.moves else ("", "")
    )
    # In the rail's own frame, as `senses` are in the machine's.
    senses = [sense * rail.handedness for sense in rail.senses]
    is_mirrored = product.one_way and bool(senses) and senses[0] > 0
    for index, (start_mm, part) in enumerate(_pieces(product, is_mirrored, made), 1):
        yield Placed(
            f"Rail {number}, piece {index}{of_rail}", part, _moved(frame, start_mm), number
        )
    if product.slider is None:
        return
    setting = rail.setting
    for index, (each, centre) in enumerate(zip(rail.sliders, centres, strict=True)):
        # Unless the loads turn them, the sliders of both rails face alike in the machine.
        sense = senses[index] if senses else 1 if product.one_way else rail.handedness
        along = rail.handedness if is_edge_mounted(each) else sense
        height_mm = setting.height_mm if setting and product.line.kind == "roller" else None
        is_flipped = product.one_way and is_mirrored != (along < 0)
        key = product.line, rail_of(rail), slider_of(each), height_mm, is_flipped
        if key not in made:
            made[key] = slider_part(*key)
        yield Placed(
            f"Rail {number}, slider {index + 1}{of_slider}",
            made[key],
            replace(_moved(frame, centre), along=along),
            number,
            is_slider=True,
            strong=frame.direction((sense, 0)) if senses else None,
        )


def _moved(frame: Frame, by_mm: float) -> Frame:
    return replace(frame, origin=(frame.origin[0] + by_mm, *frame.origin[1:]))


def _pieces(
    product: Configuration, is_mirrored: bool, made: dict[object, Part]
) -> Iterator[tuple[float, Part]]:
    rail, drilled, joints = product.rail, drilled_pieces(product), joint_holes_mm(product)
    if rail is None:
        return
    starts = [0, *accumulate(product.pieces_mm)]
    for index, length_mm in enumerate(product.pieces_mm):
        start = starts[index]
        holes = tuple(round(x - start, 6) for x in drilled[index].holes_mm) if drilled else ()
        near = joints[max(2 * index - 1, 0) : 2 * index + 1]
        at_joints = tuple(round(x - start, 6) for x in near)
        key = rail, length_mm, holes[:1], len(holes), at_joints, is_mirrored
        if key not in made:
            name = piece_name(rail, length_mm, holes, at_joints, is_mirrored)
            made[key] = rail_piece(
                product.line, rail, name, length_mm, holes, at_joints, is_mirrored
            )
        yield start, made[key]
