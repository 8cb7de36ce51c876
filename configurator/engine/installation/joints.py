"""Aligning the pieces of a joined rail."""

from collections.abc import Iterator, Sequence

from calculations.text import Text, quantity, verbatim
from catalog.configuration import Configuration
from catalog.fact import Fact
from catalog.joints import side_by_side
from catalog.labels import LABELS
from catalog.ordering import accessories_for
from catalog.products import BallRail, RollerRail
from configurator.engine.installation.chapters import Chapter, Note, Procedure
from configurator.engine.installation.reading import asks, notes_of, rail_by_rail, with_rails
from configurator.engine.installation.screws import torque_of
from configurator.engine.kit import Kit, KitRail


def joints(kit: Kit) -> Chapter:
    rails = with_rails(kit)
    joined = [product for product in rails if len(product.pieces_mm) > 1]
    notes = [*notes_of(rails, _too_long), *_staggering(joined)]
    return Chapter(
        "joints", Text("Joints"), rail_by_rail(kit, _figures), notes, [*_aligning(joined)]
    )


def _figures(mounted: KitRail) -> Iterator[Fact]:
    product, rail = mounted.configuration, mounted.configuration.rail
    if not isinstance(rail, RollerRail) or not (joints_mm := mounted.joints_mm):
        return
    source = rail.joint_source or rail.source
    yield Fact(LABELS["pieces_mm"], Text("{lengths:mm}", lengths=product.pieces_mm))
    yield Fact(
        Text("Joints, from the start of the stroke"), Text("{lengths:mm}", lengths=joints_mm)
    )
    if rail.joint_hole_mm:
        label = Text("From a joint to the extra hole on each side")
        yield Fact(label, quantity(rail.joint_hole_mm, "mm"), source)
    supplied = Text("{count} × {screw}, supplied", count=2 * len(joints_mm), screw=rail.joint_screw)
    yield Fact(Text("Joint screws per rail"), supplied, source)
    yield torque_of(Text("Joint screw torque"), _fixed_with(product, rail.joint_screw))
    for tool in accessories_for(product, "alignment-tool")[:1]:
        yield Fact(tool.label, verbatim(tool.code), tool.source)


def _fixed_with(product: Configuration, screw: str) -> RollerRail | None:
    """A countersunk rail is joined with a counterbored rail's screws, at their torque."""
    rails = (rail for rail in product.line.rails if isinstance(rail, RollerRail))
    return next((rail for rail in rails if (rail.size, rail.screw) == (product.size, screw)), None)


def _too_long(product: Configuration) -> Iterator[Note]:
    if isinstance(rail := product.rail, BallRail) and sum(product.pieces_mm) > rail.max_length_mm:
        words = Text(
            "The longest listed rail is {length:mm}, and joining is not described. Ask the maker "
            "whether this one comes in pieces, and how to join them.",
            length=rail.max_length_mm,
        )
        yield Note(words, is_warning=True)


def _staggering(joined: Sequence[Configuration]) -> Iterator[Note]:
    if len(joined) < 2 or not isinstance(rail := joined[0].rail, RollerRail):
        return
    if side_by_side(rail, joined[0].pieces_mm, joined[1].pieces_mm):
        words = Text(
            "These pieces put joints of the two rails side by side. Stagger them if you can."
        )
        yield Note(words, is_warning=True)
    else:
        yield Note(
            Text("Lay the pieces in this order, so that the two rails' joints are staggered.")
        )


def _aligning(joined: Sequence[Configuration]) -> Iterator[Procedure]:
    if not joined or not (spec := asks(joined[0], "align-joints")):
        return
    is_aligned = any(product.rail and product.rail.holes == "C" for product in joined)
    to_reference = [Text("Align a counterbored rail to its reference.")] if is_aligned else []
    steps = [
        Text("Lay the pieces so that the marks on their ends match."),
        Text("Screw the pieces down, but leave the screws next to the joint slack."),
        Text("Start the two joint screws."),
        Text(
            "Set the alignment tool over the joint. Tighten it evenly until the raceways line up."
        ),
        Text("Check that both ends lie flat on the seat, and shim any gap behind them."),
        Text("Support the rail's underside at the joint, and shim any gap there too."),
        Text("With the tool still on, tighten the joint screws."),
        *to_reference,
        Text("Tighten the other screws to their torque, working away from the joint."),
        Text("Take off the tool."),
    ]
    yield Procedure(Text("At each joint"), steps, spec.source)
