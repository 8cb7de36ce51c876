"""What is in the kit, and how to treat it."""

from collections.abc import Iterator

from calculations.text import Text, verbatim
from catalog.configuration import Configuration
from catalog.fact import Fact
from catalog.labels import GROUP_LABELS
from catalog.ordering import stated_option
from catalog.parts import rail_name
from catalog.rules.options import option_name
from configurator.engine.bearings import PLACES, WAYS
from configurator.engine.facts import limits
from configurator.engine.installation.chapters import Chapter, Note
from configurator.engine.installation.reading import (
    advice,
    asks,
    notes_of,
    ordered_rail,
    rail_by_rail,
    with_sliders,
)
from configurator.engine.kit import RAIL_MOVES, Kit, KitRail

_OTHER_WAY_ROUND = Text(
    "The makers write for fixed rails. Where this sheet says frame, read the moving part; where it "
    "says carriage, read the fixed frame. The sliders' facing is already given for moving rails."
)
_END_STOPS = Text(
    "Fit end stops on the machine that halt the travel before a slider reaches its rail's end."
)


def contents(kit: Kit) -> Chapter:
    facts = rail_by_rail(kit, _identity)
    if (count := len(kit.mounted_rails)) > 1:
        facts.append(Fact(GROUP_LABELS["rails"], verbatim(str(count))))
    notes = notes_of(kit.configurations, _left_out)
    if kit.rails[0].moves:
        notes += [Note(RAIL_MOVES, is_warning=True), Note(_OTHER_WAY_ROUND)]
    return Chapter("kit", Text("The kit"), facts, notes)


def _identity(rail: KitRail) -> Iterator[Fact]:
    yield Fact(Text("Order code"), verbatim(rail.name))
    if preload := stated_option(rail.configuration, "preload"):
        yield Fact(GROUP_LABELS["preload"], option_name(preload))
    if rail.configuration.line.kind == "ball":
        return
    if rail.bearings.place:
        yield Fact(Text("Place"), PLACES[rail.bearings.place])
    if rail.bearings.opens:
        yield Fact(Text("Open side"), WAYS[rail.bearings.opens])


def _left_out(product: Configuration) -> Iterator[Note]:
    if product.slider is None:
        yield Note(
            Text(
                "A code without sliders says nothing of their setting, their lubrication or the "
                "tolerances of a pair. Give an assembly's code for those."
            )
        )
    elif product.rail and not ordered_rail(product):
        words = Text(
            "The code names no rail, so mounting one is left out. The figures hold in {rail}.",
            rail=rail_name(product.rail),
        )
        yield Note(words)


def handling(kit: Kit) -> Chapter:
    notes = notes_of(kit.configurations, _care)
    if not asks(kit.configurations[0], "handling"):
        notes.append(Note(Text("The maker publishes no advice on storage or transport.")))
    if with_sliders(kit):
        notes += [Note(words, is_warning=True) for words in (_END_STOPS, *_against_falling(kit))]
    facts = [fact for product in with_sliders(kit)[:1] for fact in limits(product) if fact.source]
    return Chapter("handling", Text("Handling and limits"), facts, notes)


def _against_falling(kit: Kit) -> Iterator[Text]:
    """The kit knows how its rails stand, but not whether it carries a door."""
    first = kit.rails[0]
    is_flat, seen = first.open_side.endswith("z"), first.bearings
    if seen.start:
        yield Text("A vertical axis falls if its drive fails. Fit a holding brake.")
    elif is_flat and seen.plus in ("up", "down"):
        yield Text("If it carries a hung door, fit a safety catch.")
        if len(kit.mounted_rails) == 1:
            yield Text("A door on one rail also needs a floor guide.")
    elif (seen.opens == ("up" if first.moves else "down")) if is_flat else seen.plus == "down":
        yield Text("The load hangs from the guide, and falls if that fails. Fit a safety catch.")


def _care(product: Configuration) -> Iterator[Note]:
    yield from advice(
        product,
        "handling",
        Text("Carry the rail level: a block can slide off a tilted rail."),
        Text("Avoid knocks and drops. They can do damage that does not show."),
        Text("Never take a block apart. To take one off, slide it onto the dummy rail."),
        is_warning=True,
    )
    yield from advice(
        product, "handling", Text("Store the guides lying flat in their packing, cool and dry.")
    )
    if _is_one_way(product):
        words = Text(
            "Never mount {rail} vertically. The load must press at least two rollers of each "
            "slider onto its V-shaped raceway.",
            rail=rail_name(product.rail) if product.rail else "",
        )
        yield from advice(product, "one-way", words, is_warning=True)


def _is_one_way(product: Configuration) -> bool:
    """A bare rail has no track, but its profile tells."""
    profile = getattr(product.rail, "profile", "")
    return any(track.one_way for track in product.line.tracks if track.profile == profile)
