"""The order text: all that a maker needs beside the code, and the parts to order with it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from calculations.text import Text, Voice, sentences, verbatim
from catalog.codes.keys import is_ordered_in_two_lines, write_order_code
from catalog.configuration import Configuration
from catalog.holes import hole_count, hole_pattern
from catalog.joints import side_by_side, split, staggered, write_composition
from catalog.labels import GROUP_LABELS, LABELS
from catalog.products import Accessory, Option, RollerRail
from catalog.rules.options import option_name

Detail = tuple[Text, Text]
_OWN_SCREWS = Text("the only screws that fit these rails; the maker gives them no order code")


@dataclass(frozen=True, slots=True)
class OrderLine:
    quantity: int
    code: str
    details: tuple[Detail, ...]
    configuration: Configuration
    kit_details: tuple[Detail, ...] = ()  # those of `details` that do not follow from the product

    @property
    def name(self) -> str:
        """The code or, for a custom block, the name that stands for one."""
        return self.code if self.configuration.line.maker else self.configuration.line.name


@dataclass(frozen=True, slots=True)
class Extra:
    """A recommended accessory. The kit cannot be mounted without one that is `needed`."""

    quantity: int
    accessory: Accessory
    purpose: Text
    needed: bool = False

    @property
    def is_tool(self) -> bool:
        """One serves any number of kits."""
        return self.accessory.role == "alignment-tool"


@dataclass(frozen=True, slots=True)
class Order:
    lines: tuple[OrderLine, ...]
    extras: tuple[Extra, ...]

    @property
    def contents(self) -> Text | None:
        """What several lines come to, so that nobody has to multiply."""
        products = [(n.quantity * n.configuration.rails, n.configuration) for n in self.lines]
        rails = sum(count for count, product in products if product.length_mm)
        sliders = sum(count * (p.count or 1) for count, p in products if p.slider)
        if rails < 2 or not sliders:
            return None
        return Text("In all: {rails} rails and {sliders} sliders", rails=rails, sliders=sliders)

    @property
    def pattern_key(self) -> Text | None:
        """How to read the makers' notation, if a line uses it."""
        patterns = [hole_pattern(line.configuration) or "" for line in self.lines]
        if not any(patterns):
            return None
        key = Text(
            "A hole pattern runs from end to end: the distance to the first hole, the number of "
            "gaps between holes and their length, and the distance from the last hole."
        )
        if not any("//" in pattern for pattern in patterns):
            return key
        return sentences([key, Text("Two slashes mark a joint.")])

    @property
    def extra_groups(self) -> list[tuple[Text, list[Extra]]]:
        titles = {True: Text("Needed for mounting"), False: Text("Recommended accessories")}
        groups = [(t, [e for e in self.extras if e.needed is need]) for need, t in titles.items()]
        return [(title, extras) for title, extras in groups if extras]

    def as_text(self, voice: Voice) -> str:
        rows = []
        for line in self.lines:
            rows.append(f"{line.quantity} x {line.code}")
            rows += [f"  {voice.say(label)}: {voice.say(value)}" for label, value in line.details]
        if self.contents:
            rows.append(voice.say(self.contents))
        for title, extras in self.extra_groups:
            rows.append(f"{voice.say(title)}:")
            rows += [f"  {e.quantity} x {e.accessory.code}: {voice.say(e.purpose)}" for e in extras]
        return "\n".join(rows)


def with_staggered_joints(rails: Sequence[Configuration]) -> list[Configuration]:
    """The same rails, the second re-cut if its joints would lie beside the first's."""
    if len(rails) == 2 and isinstance(rail := rails[1].rail, RollerRail):
        first, second = rails[0].pieces_mm, rails[1].pieces_mm
        # Pieces that the user chose for the second rail alone are kept.
        recuttable = first and second and second in (first, split(rail, sum(second)))
        if recuttable and side_by_side(rail, first, second, either_way=True):
            return [rails[0], replace(rails[1], pieces_mm=staggered(rail, first, sum(second)))]
    return list(rails)


def write_order(
    rails: Sequence[Configuration],
    further: Sequence[Sequence[Detail]] = (),
    places: Sequence[Sequence[Detail]] = (),
) -> Order:
    """One line for each distinct product. `further` adds details to each, such as slider facing.

    `places` say where each goes, and do not keep like products from sharing a line.
    """
    lines: list[OrderLine] = []
    before: tuple[str, tuple[Detail, ...]] | None = None
    for index, configuration in enumerate(rails):
        code, place = write_order_code(configuration), places[index] if places else ()
        more = tuple(further[index]) if further else ()
        details = (*order_details(configuration), *more)
        # "2 x rail + 2x slider" could mean two sliders or four.
        if before == (code, details) and " + " not in code:
            last = lines[-1]
            new = tuple(each for each in place if each not in last.kit_details)
            lines[-1] = OrderLine(
                last.quantity + 1, code, last.details + new, configuration, last.kit_details + new
            )
        else:
            before = code, details
            lines.append(OrderLine(1, code, (*details, *place), configuration, (*more, *place)))
    return Order(tuple(lines), _extras(rails))


def stated_option(configuration: Configuration, group: str) -> Option | None:
    """The preload or arrangement that an order line names, be it only the maker's standard."""
    count, is_stated = configuration.count or 1, group in configuration.options
    if group == "arrangement":
        applies = count == 2 or (is_stated and count > 2)
    else:
        applies = configuration.kind == "assembly" or (is_stated and bool(configuration.slider))
    return configuration.option(group) if applies else None


def order_details(configuration: Configuration) -> Iterator[Detail]:
    assembly = configuration.kind == "assembly"
    if preload := stated_option(configuration, "preload"):
        loose = not assembly and configuration.line.kind == "roller"
        name = option_name(preload)
        yield (
            GROUP_LABELS["preload"],
            Text("{preload}, set on site", preload=name) if loose else name,
        )
    if assembly and is_ordered_in_two_lines(configuration.line):
        holds = Text("one rail; sliders on it: {count}", count=configuration.count)
        yield Text("Each set holds"), holds
    if (wipers := configuration.option("wipers")) and configuration.slider and wipers.code:
        yield GROUP_LABELS["wipers"], wipers.label
    yield from _cutting_details(configuration)
    if assembly and (pair := stated_option(configuration, "arrangement")):
        yield GROUP_LABELS["arrangement"], option_name(pair)
    if screws := _screws(configuration):
        yield Text("Rail screws"), screws
    rail, joints = configuration.rail, len(configuration.pieces_mm) - 1
    if isinstance(rail, RollerRail) and joints > 0:
        supplied = Text("{count} × {screw}, supplied", count=2 * joints, screw=rail.joint_screw)
        yield Text("Joint screws"), supplied


def _cutting_details(configuration: Configuration) -> Iterator[Detail]:
    if len(configuration.pieces_mm) > 1:
        yield Text("Composition"), verbatim(write_composition(configuration.pieces_mm))
    if configuration.end_mm is not None:
        yield LABELS["end_mm"], Text("{end:order_mm}", end=configuration.end_mm)
    if pattern := hole_pattern(configuration):
        yield Text("Hole pattern"), verbatim(pattern)
    elif configuration.pieces_mm:
        yield Text("Hole pattern"), Text("to be agreed with the maker")


def _screws(configuration: Configuration) -> Text | None:
    rail, holes = configuration.rail, hole_count(configuration)
    if rail is None or holes is None:
        return None
    count, screw = holes * configuration.rails, rail.screw or rail.thread
    if isinstance(rail, RollerRail) and rail.screws_included:
        return Text("{count} × {screw}, supplied", count=count, screw=screw)
    if accessories_for(configuration, "rail-screw"):
        return Text("{count} × {screw}, the maker's own, ordered apart", count=count, screw=screw)
    return Text("{count} × {screw}, not supplied", count=count, screw=screw)


def accessories_for(configuration: Configuration, role: str) -> list[Accessory]:
    """The accessories of one role that fit, those made for this very series first."""
    slider, rail = configuration.slider, configuration.rail
    profile = rail.profile if isinstance(rail, RollerRail) else None
    if role == "rail-screw" and not (rail and rail.holes == "C"):
        return []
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
                extras[tool.code] = Extra(1, tool, Text("aligns the pieces at each joint"), True)
        if holes := hole_count(configuration):
            for screw in accessories_for(configuration, "rail-screw")[:1]:
                holes += extras[screw.code].quantity if screw.code in extras else 0
                extras[screw.code] = Extra(holes, screw, _OWN_SCREWS, True)
        if configuration.slider:
            for wiper in accessories_for(configuration, "wiper")[:1]:
                before = extras[wiper.code].quantity if wiper.code in extras else 0
                purpose = Text("spare wipers, one pair for each slider")
                extras[wiper.code] = Extra(before + (configuration.count or 1), wiper, purpose)
    return tuple(extras.values())
