"""A kit: all that one axis needs, as it is ordered and mounted.

It is what the engine rates. The order text, drawings, parts list, basket and quote are views of it.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from calculations.lazy import cached_property
from calculations.text import Text, sentences, verbatim
from catalog.capacity import figure
from catalog.codes.keys import write_order_code
from catalog.configuration import Configuration
from catalog.joints import joint_positions_mm
from catalog.misalignment import Position, Setting, position_of, setting_of
from catalog.ordering import Detail, Order, write_order
from catalog.variants import is_edge_mounted, variant_of, with_variant
from configurator.engine.bearings import PLACES, UNKNOWN, WAYS, Bearings, signed

_RAIL_OPTIONS = ("treatment",)
_V_RACEWAY, _STRONG_SIDE = Text("V-shaped raceway"), Text("Side with more rollers")
_VARIANTS, FOR_RAIL = Text("Variant of each slider"), Text("For rail")
MEANING_OF_VARIANTS = Text("Variants A and B")
RAIL_MOVES = Text("The rail is screwed to the moving part, and its sliders to the fixed frame.")
# Stored quotes still hold these.
_FORMER_LABELS = (
    Text("V raceway toward"),
    Text("Strong side, from −x to +x"),
    Text("Slider variants, from −x to +x"),
)
FACING_LABELS = {each.template for each in (_V_RACEWAY, _STRONG_SIDE, _VARIANTS, *_FORMER_LABELS)}
_FIRST_SLIDER = {
    "": Text("slider 1, nearest the start of the stroke"),
    "down": Text("slider 1, the lowest"),
    "up": Text("slider 1, the highest"),
}
_ENDS = {
    "": Text("the end where the stroke starts"),
    "down": Text("the lower end"),
    "up": Text("the upper end"),
}


@dataclass(frozen=True, slots=True)
class KitRail:
    """One rail with its `count` sliders. Pieces and sliders run from the machine's −x end.

    `variants` is there only if A and B share the rail. A machine gives `opens`, the way that a
    roller rail's open side looks, and `senses`, where it matters which way the sliders face.
    Its `bearings` put both into words. A rail that `moves` runs on sliders that are fixed.
    """

    configuration: Configuration
    count: int = 1
    variants: tuple[str, ...] = ()
    opens: str = ""
    senses: tuple[int, ...] = ()
    position: Position = "middle"
    bearings: Bearings = UNKNOWN
    moves: bool = False

    @property
    def open_side(self) -> str:
        """Where its sliders are. A ball rail, or one without a machine, lies flat."""
        return self.opens or ("−z" if self.moves else "+z")

    @property
    def radial_axis(self) -> str:
        return "y" if self.opens.endswith("z") else "z"

    @property
    def facings(self) -> list[str]:
        """Where each strong side points, such as −z."""
        return [("+" if sense > 0 else "−") + self.radial_axis for sense in self.senses]

    @property
    def handedness(self) -> int:
        """The sense that is up when the open side is seen with the stroke's start on the left."""
        return -1 if self.opens in ("+y", "−z") else 1

    def way(self, sense: int) -> str:
        """A key of `WAYS`. Where the machine has no landmark, the rail itself is one."""
        return signed(self.bearings.plus or signed("railleft", self.handedness), sense)

    def direction(self, sense: int) -> Text:
        return WAYS[self.way(sense)]

    @property
    def alone(self) -> "KitRail":
        """Without its place in a pair, so that like rails share a drawing."""
        return replace(self, bearings=self.bearings._replace(place=""))

    @property
    def joints_mm(self) -> list[int]:
        return joint_positions_mm(self.configuration.pieces_mm)

    @property
    def setting(self) -> Setting | None:
        """None unless there is both a rail and a slider."""
        product = self.configuration
        return setting_of(product, self.position) if product.rail and product.slider else None

    @property
    def sliders(self) -> list[Configuration]:
        """The rail's configuration as it is for each of its sliders."""
        product = self.configuration
        mixed = [with_variant(product, letter) or product for letter in self.variants]
        return mixed or [product] * self.count

    @property
    def products(self) -> list[Configuration]:
        """What is ordered. An assembly holds one model, so A and B come loose, with a bare rail."""
        whole = self.configuration
        if whole.kind == "slider":
            return self.sliders
        if not self.variants:
            return [whole]
        options = {g: option for g, option in whole.options.items() if g in _RAIL_OPTIONS}
        bare = replace(whole, kind="rail", slider=None, count=None, options=options)
        return [replace(bare, slider_special=""), *map(_loose, self.sliders)]

    @property
    def name(self) -> str:
        """What tells this rail from a similar one, on one line."""
        codes = [write_order_code(product) for product in self.products]
        if not self.variants:
            codes = codes[:1]
        arrangement = self.configuration.options.get("arrangement")
        if arrangement and not arrangement.default and arrangement.code not in codes[0].split("-"):
            return f"{codes[0]} ({arrangement.code})"
        return " + ".join(codes)

    @property
    def facing_details(self) -> Iterator[Detail]:
        product = self.configuration
        if self.senses and product.one_way:
            yield _V_RACEWAY, self.direction(self.senses[0])
        elif self.senses:
            yield _STRONG_SIDE, self._of_each([self.direction(sense) for sense in self.senses])
        if variant_of(product) and (self.senses or self.variants):
            yield _VARIANTS, self._of_each([verbatim(variant_of(each)) for each in self.sliders])

    def _of_each(self, values: Sequence[Text]) -> Text:
        if all(value == values[0] for value in values):
            return Text("{value} (every slider)", value=values[0]) if values[1:] else values[0]
        words = Text(
            "{value} ({slider})", value=values[0], slider=_FIRST_SLIDER[self.bearings.start]
        )
        for number, value in enumerate(values[1:], 2):
            words = Text("{before}; {value} (slider {n})", before=words, value=value, n=number)
        return words

    @property
    def slider_details(self) -> Iterator[Detail]:
        """What the maker must know of the sliders, beside the code."""
        yield from self.facing_details
        if variant_of(self.configuration):
            yield MEANING_OF_VARIANTS, _meaning_of_variants(self.configuration)

    @property
    def mounting(self) -> Iterator[Text]:
        """What the designer and the fitter must keep to, in sentences."""
        if self.moves:
            yield RAIL_MOVES
        if self.bearings.place:
            yield PLACES[self.bearings.place]
        if self.opens and self.bearings.opens:
            yield Text("Its open side faces {direction}.", direction=WAYS[self.bearings.opens])
        if self.opens and is_edge_mounted(self.configuration):
            yield Text("The sliders' fixing edges face {direction}.", direction=self.direction(1))
        if (setting := self.setting) and setting.float_mm:
            yield Text(
                "Allow {height:mm} from the rail's back to the slider's face; "
                "the slider can then float {room}.",
                height=setting.height_mm,
                room=setting.float_in_words,
            )
        elif setting:
            yield Text(
                "Allow {height:mm} from the rail's back to the slider's face.",
                height=setting.height_mm,
            )
        if joints_mm := self.joints_mm:
            yield Text(
                "Joints, measured from {end}: {joints:mm}.",
                end=_ENDS[self.bearings.start],
                joints=joints_mm,
            )


def mounting_label(number: int) -> Text:
    return Text("Mounting of rail {n}", n=number)


def _rail_left_out(rail: KitRail) -> Iterator[Text]:
    product = rail.configuration
    if product.kind == "slider" and product.rail:
        yield Text(
            "The rail is not included; the sliders are rated in {rail}.", rail=product.rail.code
        )


def _oil_details(rail: KitRail) -> Iterator[Detail]:
    """A rail that lies level is what the maker expects. Without a machine, that is not known."""
    product, seen = rail.configuration, rail.bearings
    may_be_turned = seen == UNKNOWN or seen.start or seen.opens not in ("", "up")
    if (
        may_be_turned
        and product.slider
        and product.line.spec("instruction", product.slider, "oil-orientation")
    ):
        yield Text("If lubricated with oil"), Text("state the mounting orientation on the order")


def _loose(assembly: Configuration) -> Configuration:
    options = {g: option for g, option in assembly.options.items() if g != "arrangement"}
    if preload := assembly.option("preload"):
        options["preload"] = preload
    alone = replace(assembly, kind="slider", rail=None, length_mm=None, pieces_mm=(), count=None)
    return replace(alone, options=options, rail_special="")


def _meaning_of_variants(product: Configuration) -> Text:
    meaning = Text("A is strong away from its fixing edge, and B toward it.")
    if figure(product, "describes_variants"):
        return meaning
    inferred = Text("The catalogue does not say so outright; have the maker confirm it.")
    return sentences([meaning, inferred])


@dataclass(frozen=True)
class Kit:
    """`rails` has one entry for each code; a ball code may order several like rails."""

    rails: tuple[KitRail, ...] = ()

    @property
    def configurations(self) -> tuple[Configuration, ...]:
        return tuple(rail.configuration for rail in self.rails)

    @property
    def variants(self) -> tuple[tuple[str, ...], ...]:
        return tuple(rail.variants for rail in self.rails)

    @property
    def mounted_rails(self) -> list[KitRail]:
        """Rail 1, rail 2 and so on."""
        return [rail for rail in self.rails for _ in range(rail.configuration.rails)]

    @property
    def is_orderable(self) -> bool:
        """A custom block has neither a code nor dimensions."""
        return bool(self.rails) and all(rail.configuration.line.rails for rail in self.rails)

    @property
    def is_placed(self) -> bool:
        """Whether there is more to say about mounting it than the drawing of its code does."""
        if not self.rails or self.rails[0].configuration.line.kind != "roller":
            return False
        first = self.rails[0]
        return bool(
            len(self.rails) > 1
            or first.opens
            or first.variants
            or (first.setting and first.setting.float_mm)
        )

    @property
    def name(self) -> str:
        names = [rail.name for rail in self.rails]
        if len(names) == 2 and names[0] == names[1] and " + " not in names[0]:
            return f"{sum(len(rail.products) for rail in self.rails)} × {names[0]}"
        return " · ".join(names)

    @cached_property
    def order(self) -> Order:
        products, further, places = list[Configuration](), list[list[Detail]](), []
        for number, rail in enumerate(self.rails, 1):
            mounting = [*_rail_left_out(rail), *rail.mounting] if self.is_placed else []
            mounting = mounting or ([RAIL_MOVES] if rail.moves else [])
            place = [(mounting_label(number), sentences(mounting))] if mounting else []
            details = [*rail.slider_details, *_oil_details(rail)]
            for index, product in enumerate(rail.products):
                follows_its_rail = index and rail.configuration.kind == "assembly"
                products.append(product)
                further.append([] if follows_its_rail else details)
                places.append([(FOR_RAIL, verbatim(str(number)))] if follows_its_rail else place)
        return write_order(products, further, places)


def kit_of(
    rails: Sequence[Configuration], variants: Sequence[tuple[str, ...]] = (), tilted: bool = False
) -> Kit:
    """The kit of these rails, as far as it is known without a machine."""
    position = position_of(rails, tilted)
    return Kit(
        tuple(
            KitRail(_without_usual_arrangement(rail), rail.count or 1, letters, position=position)
            for rail, letters in zip(rails, variants or [()] * len(rails), strict=True)
        )
    )


def _without_usual_arrangement(rail: Configuration) -> Configuration:
    """Nobody has weighed it against a machine's loads, so a machine may still choose another."""
    if (stated := rail.options.get("arrangement")) and stated.default:
        return replace(rail, options={g: o for g, o in rail.options.items() if o is not stated})
    return rail
