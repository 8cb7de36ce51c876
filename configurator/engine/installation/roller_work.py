"""The order of work for one roller rail or a pair."""

from collections.abc import Iterator

from calculations.text import Text
from catalog.capacity import role_of
from catalog.configuration import Configuration
from configurator.engine.installation.chapters import Chapter, Note, Procedure
from configurator.engine.installation.reading import asks, ordered_rail, with_rails
from configurator.engine.kit import Kit

CLEAN_SEAT = Text("Clear the seat of burrs, dents and dirt.")
ORDER_OF_WORK = Text("Order of work")
_FROM_ONE_END = Text("Tighten the screws to their torque, one after another from one end.")

Numbered = tuple[int, Configuration]


def order_of_work(kit: Kit) -> Chapter:
    rails = [(n, p) for n, p in enumerate(kit.configurations, 1) if ordered_rail(p)]
    return Chapter("work", ORDER_OF_WORK, (), list(_notes(kit)), list(_procedures(rails)))


def _notes(kit: Kit) -> Iterator[Note]:
    if any(len(product.pieces_mm) > 1 for product in with_rails(kit)):
        yield Note(Text("Align a rail's joints, as under “Joints”, before it is fully tightened."))


def _procedures(rails: list[Numbered]) -> Iterator[Procedure]:
    if len(rails) == 1:
        yield from _alone(rails[0][1], Text("The rail"))
        return
    # A floating rail is lined up by the carriage, so the other one comes first.
    ordered = sorted(rails, key=lambda numbered: role_of(numbered[1]) == "floating")
    is_pair = all(p.slider for _, p in ordered) and not all(_floats(p) for _, p in ordered)
    for index, (number, product) in enumerate(ordered):
        name = Text("Rail {number}", number=number)
        if not index or not is_pair:
            yield from _alone(product, name)
        elif _floats(product):
            yield from _floating(product, name)
        else:
            yield from _parallel(product, name)


def _floats(product: Configuration) -> bool:
    return role_of(product) == "floating"


def _is_countersunk(product: Configuration) -> bool:
    return product.rail is not None and product.rail.holes == "V"


def _alone(product: Configuration, name: Text) -> Iterator[Procedure]:
    if not (spec := asks(product, "mount-rail")):
        return
    if _is_countersunk(product):
        steps = [CLEAN_SEAT, Text("Lay the rail on and start every screw."), _FROM_ONE_END]
        yield Procedure(name, steps, spec.source)
        return
    against_shoulder = [
        CLEAN_SEAT,
        Text("Press the rail against the shoulder and start every screw."),
        Text("Keep it pressed, and tighten the screws to their torque from one end."),
    ]
    yield Procedure(Text("{rail}, against a shoulder", rail=name), against_shoulder, spec.source)
    yield Procedure(Text("{rail}, if there is no shoulder", rail=name), _by_dial(), spec.source)


def _by_dial() -> list[Text]:
    return [
        CLEAN_SEAT,
        Text("Lay the rail on with a slider in it, and tighten the screws just until it seats."),
        Text("Fix a dial gauge to the slider, reading on a straight reference. Zero it mid-rail."),
        Text(
            "Align the rail over two hole pitches around the middle, and tighten the three "
            "screws there to their torque."
        ),
        Text("Move the slider to one end, and shift that end until the gauge reads zero."),
        Text("Tighten screw by screw toward the middle, with the gauge following and at zero."),
        Text("Do the same from the other end."),
    ]


def _floating(product: Configuration, name: Text) -> Iterator[Procedure]:
    if spec := asks(product, "mount-floating"):
        steps = [
            CLEAN_SEAT,
            Text("Lay the rail on and tighten its screws only lightly."),
            Text("With the sliders in both rails, fit the carriage and leave its screws slack."),
            Text(
                "Move the carriage to the middle, check the setting height and tighten its screws."
            ),
            Text("Tighten the rail's middle screws to their torque."),
            Text(
                "Move the carriage to one end, and tighten the rest from there as it moves along."
            ),
        ]
        yield Procedure(Text("{rail}, which floats", rail=name), steps, spec.source)


def _parallel(product: Configuration, name: Text) -> Iterator[Procedure]:
    if not (spec := asks(product, "mount-parallel")):
        return
    steps = [
        Text("Hold the rail with a screw at each end and one in the middle."),
        Text("Tighten one end, and measure the distance between the two rails' raceways there."),
        Text("Bring the other end to that distance, within the parallelism above, and tighten it."),
        Text("Bring the middle to the mean of the two readings, and tighten it."),
        Text("Tighten the other screws, then check the torque of all."),
    ]
    if _is_countersunk(product):
        steps = [
            Text("Lay the rail on and start every screw."),
            _FROM_ONE_END,
            Text(
                "Measure between the two rails' raceways at both ends and in the middle. The "
                "readings must agree within the parallelism above."
            ),
        ]
    yield Procedure(
        Text("{rail}, parallel to the first", rail=name), [CLEAN_SEAT, *steps], spec.source
    )
