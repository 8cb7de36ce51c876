"""The order text: all that a maker needs beside the code, and the parts to order with it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from calculations.text import Text, Voice, verbatim
from catalog.codes.keys import write_code
from catalog.configuration import Configuration
from catalog.holes import hole_count, hole_pattern
from catalog.joints import side_by_side, split, staggered, write_composition
from catalog.labels import GROUP_LABELS
from catalog.products import Accessory, RollerRail
from catalog.rules.options import option_name

Detail = tuple[Text, Text]


@dataclass(frozen=True, slots=True)
class OrderLine:
    quantity: int
    code: str
    details: tuple[Detail, ...]
    configuration: Configuration

    @property
    def name(self) -> str:
        """The code or, for a custom block, the name that stands for one."""
        return self.code if self.configuration.line.maker else self.configuration.line.name


@dataclass(frozen=True, slots=True)
class Extra:
    """A recommended accessory."""

    quantity: int
    accessory: Accessory
    purpose: Text


@dataclass(frozen=True, slots=True)
class Order:
    lines: tuple[OrderLine, ...]
    extras: tuple[Extra, ...]

    def as_text(self, voice: Voice) -> str:
        rows = []
        for line in self.lines:
            rows.append(f"{line.quantity} x {line.code}")
            rows += [f"  {voice.say(label)}: {voice.say(value)}" for label, value in line.details]
        if self.extras:
            rows.append(voice.say(Text("Recommended accessories")) + ":")
        for extra in self.extras:
            rows.append(f"  {extra.quantity} x {extra.accessory.code}: {voice.say(extra.purpose)}")
        return "\n".join(rows)


def with_staggered_joints(rails: Sequence[Configuration]) -> list[Configuration]:
    """The same rails, the second re-cut if its joints would lie beside the first's."""
    if len(rails) == 2 and isinstance(rail := rails[1].rail, RollerRail):
        first, second = rails[0].pieces_mm, rails[1].pieces_mm
        # Pieces that the user chose for the second rail alone are kept.
        recuttable = first and second and second in (first, split(rail, sum(second)))
        if recuttable and side_by_side(rail, first, second):
            return [rails[0], replace(rails[1], pieces_mm=staggered(rail, first, sum(second)))]
    return list(rails)


def write_order(rails: Sequence[Configuration], further: Sequence[Sequence[Detail]] = ()) -> Order:
    """One line for each distinct rail. `further` adds details to each, such as slider facing."""
    lines: list[OrderLine] = []
    for index, configuration in enumerate(rails):
        details = (*order_details(configuration), *(further[index] if further else ()))
        line = OrderLine(1, write_code(configuration), details, configuration)
        if lines and (lines[-1].code, lines[-1].details) == (line.code, line.details):
            lines[-1] = replace(line, quantity=lines[-1].quantity + 1)
        else:
            lines.append(line)
    return Order(tuple(lines), _extras(rails))


def order_details(configuration: Configuration) -> Iterator[Detail]:
    assembly = configuration.kind == "assembly"
    if assembly and (preload := configuration.option("preload")):
        yield GROUP_LABELS["preload"], option_name(preload)
    if len(configuration.pieces_mm) > 1:
        yield Text("Composition"), verbatim(write_composition(configuration.pieces_mm))
    if pattern := hole_pattern(configuration):
        yield Text("Hole pattern"), verbatim(pattern)
    elif configuration.pieces_mm:
        yield Text("Hole pattern"), Text("to be agreed with the maker")
    if assembly and configuration.count == 2 and (pair := configuration.option("arrangement")):
        yield GROUP_LABELS["arrangement"], option_name(pair)
    if screws := _screws(configuration):
        yield Text("Rail screws"), screws
    rail, joints = configuration.rail, len(configuration.pieces_mm) - 1
    if isinstance(rail, RollerRail) and joints > 0:
        supplied = Text("{count} × {screw}, supplied", count=2 * joints, screw=rail.joint_screw)
        yield Text("Joint screws"), supplied


def _screws(configuration: Configuration) -> Text | None:
    rail, holes = configuration.rail, hole_count(configuration)
    if rail is None or holes is None:
        return None
    count, screw = holes * configuration.rails, rail.screw or rail.thread
    if isinstance(rail, RollerRail) and rail.screws_included:
        return Text("{count} × {screw}, supplied", count=count, screw=screw)
    return Text("{count} × {screw}, not supplied", count=count, screw=screw)


def accessories_for(configuration: Configuration, role: str) -> list[Accessory]:
    """The accessories of one role that fit, those made for this very series first."""
    slider, rail = configuration.slider, configuration.rail
    profile = rail.profile if isinstance(rail, RollerRail) else None
    fitting = [
        accessory
        for accessory in configuration.line.accessories
        if (accessory.role, accessory.size) == (role, configuration.size)
        and (not accessory.series or (slider is not None and slider.series in accessory.series))
        and (not accessory.profiles or profile in accessory.profiles)
    ]
    return sorted(fitting, key=lambda accessory: not accessory.series)


def _extras(rails: Sequence[Configuration]) -> tuple[Extra, ...]:
    extras: dict[str, Extra] = {}
    for configuration in rails:
        if len(configuration.pieces_mm) > 1:
            for tool in accessories_for(configuration, "alignment-tool")[:1]:
                extras[tool.code] = Extra(1, tool, Text("aligns the pieces at each joint"))
        if configuration.slider:
            for wiper in accessories_for(configuration, "wiper")[:1]:
                before = extras[wiper.code].quantity if wiper.code in extras else 0
                purpose = Text("spare wipers, one pair for each slider")
                extras[wiper.code] = Extra(before + (configuration.count or 1), wiper, purpose)
    return tuple(extras.values())
