"""The order of work for ball rails: the master, any followers, and the carriage."""

from collections.abc import Iterator

from calculations.text import Text, sentences
from catalog.configuration import Configuration
from configurator.engine.installation.chapters import Chapter, Note, Procedure
from configurator.engine.installation.reading import asks, spec_of, step_if, with_rails
from configurator.engine.installation.roller_work import CLEAN_SEAT, ORDER_OF_WORK
from configurator.engine.kit import Kit

_MASTER = Text("The master is the rail whose blocks lie against the carriage's shoulder.")
_IN_TURN = Text("Tighten the screws to their torque, one after another as you go.")


def order_of_work(kit: Kit) -> Chapter:
    first, rails = kit.configurations[0], with_rails(kit)
    has_followers = len(kit.mounted_rails) > 1
    if not (spec := asks(first, "mount-rail")):
        return Chapter("work", ORDER_OF_WORK)
    procedures: list[Procedure] = []
    if rails:
        name = Text("The master rail") if has_followers else Text("The rail")
        procedures += _master(first, name, spec.source)
        procedures += _followers(first, spec.source) if has_followers else ()
        procedures += dict.fromkeys(caps for product in rails for caps in _caps(product))
    if first.slider:
        procedures.append(
            Procedure(Text("The carriage"), _carriage(first, has_followers), spec.source)
        )
    notes = [Note(_MASTER)] if rails and has_followers else []
    return Chapter("work", ORDER_OF_WORK, (), notes, procedures)


def _master(product: Configuration, name: Text, source: Text) -> Iterator[Procedure]:
    degrease = step_if(product, "degrease", Text("Wipe the rust-preventive oil off the rail."))
    press = Text("Press the rail against the shoulder with the side screws, one after another.")
    if asks(product, "clamp-rail"):
        press = Text(
            "Press the rail against the shoulder with the side screws, one after another. "
            "If there are none, use a C-clamp and move it along as you tighten."
        )
    steps = [
        CLEAN_SEAT,
        *degrease,
        Text("Lay the rail gently against the shoulder, and tighten its screws only lightly."),
        press,
        Text("Tighten the screws to their torque, from the middle toward both ends."),
    ]
    yield Procedure(Text("{rail}, against a shoulder", rail=name), steps, source)
    if spec := asks(product, "no-shoulder"):
        steps = [
            CLEAN_SEAT,
            *degrease,
            Text("Lay the rail on and tighten its screws only lightly."),
            Text("Lay a straightedge beside it, and align the rail to that with a dial gauge."),
            _IN_TURN,
        ]
        yield Procedure(Text("{rail}, if there is no shoulder", rail=name), steps, spec.source)


def _followers(product: Configuration, source: Text) -> Iterator[Procedure]:
    name = Text("Each follower rail")
    check = Text("Check that the rails are parallel and lie in one plane.")
    steps = [Text("Mount it like the master rail."), check]
    yield Procedure(Text("{rail}, against a shoulder", rail=name), steps, source)
    if spec := asks(product, "no-shoulder"):
        steps = [
            CLEAN_SEAT,
            Text("Lay the rail on and tighten its screws only lightly."),
            Text(
                "Set a straightedge between the rails, parallel to the master. Or screw the "
                "carriage to the master's blocks and to one block of this rail, and go by that."
            ),
            Text("Work from one end to the other, and align the rail with a dial gauge."),
            _IN_TURN,
        ]
        yield Procedure(Text("{rail}, if there is no shoulder", rail=name), steps, spec.source)


def _caps(product: Configuration) -> Iterator[Procedure]:
    title = Text("Hole caps")
    if product.rail is None or product.rail.holes == "bottom":
        return
    if spec := spec_of(product, "driven_caps", product.option_code("cover")):
        step = Text("Lay a flat pad on each cap, and tap it flush with a plastic hammer.")
        yield Procedure(title, (step,), spec.source)
    elif (cover := product.option("cover")) and cover.code:
        step = Text(
            "Fit it over the screw holes once the rail is aligned. The catalogue gives no steps, "
            "so follow those that come with it."
        )
        yield Procedure(cover.label, (step,), cover.source)
    elif spec := asks(product, "fit-caps"):
        step = Text(
            "Close each screw hole of the rail with a cap. The catalogue gives the caps no code, "
            "so have it confirmed that they come with the rail."
        )
        yield Procedure(title, (step,), spec.source)


def _carriage(product: Configuration, has_followers: bool) -> list[Text]:
    if has_followers:
        press = Text(
            "Press the master's blocks against the carriage's shoulder with the side screws."
        )
        tighten = Text("Tighten the screws of the master's blocks, then those of the others.")
    else:
        press = Text("Press the blocks against the carriage's shoulder with the side screws.")
        tighten = Text("Tighten the blocks' screws.")
    if asks(product, "diagonal"):
        tighten = sentences([tighten, Text("Work diagonally.")])
    check = Text("Check how straight the carriage runs, with a dial gauge or a laser.")
    return [
        Text("Lower the carriage gently onto the blocks, and tighten its screws only lightly."),
        press,
        tighten,
        *step_if(product, "check-running", check),
    ]
