"""Where the sliders stand in their rails, and which way they face."""

from collections.abc import Iterator

from calculations.text import NOT_PUBLISHED, Text, quantity
from catalog.accuracy import accuracy_facts
from catalog.capacity import role_of, slider_of
from catalog.configuration import Configuration
from catalog.fact import Fact
from catalog.features import freedom_features
from catalog.floating import float_cautions
from catalog.holes import hole_offset_limits
from catalog.labels import GROUP_LABELS
from catalog.misalignment import Setting
from catalog.products import RollerSlider
from catalog.rules.options import option_name
from catalog.variants import is_edge_mounted
from configurator.engine.axis.facing import has_strong_side
from configurator.engine.installation.chapters import Chapter, Note
from configurator.engine.installation.reading import advice, rail_by_rail, spec_of
from configurator.engine.kit import Kit, KitRail

_FOR_DESIGNERS = (Text("This class is advised for"), Text("This preload cuts deflection by"))


def sliders(kit: Kit) -> Chapter:
    facts = [fact for part in (_heights, _spread, _facing) for fact in rail_by_rail(kit, part)]
    notes = list(dict.fromkeys(note for rail in kit.rails for note in _advice(rail)))
    faced = [rail for rail in kit.rails if rail.senses]
    is_faced = bool(faced) and all(map(_is_roller, faced))
    return Chapter("sliders", Text("Sliders"), facts, notes, shows_facing=is_faced)


def _is_roller(rail: KitRail) -> bool:
    return isinstance(rail.configuration.slider, RollerSlider)


def _heights(rail: KitRail) -> Iterator[Fact]:
    if (setting := rail.setting) is None:
        return
    product = rail.configuration
    height = Text("{height:mm} from the rail's back to the slider's face", height=setting.height_mm)
    yield Fact(Text("Setting height"), height, setting.source or _source_of_height(product))
    if role_of(product) == "floating":
        yield _float(product, setting)


def _source_of_height(product: Configuration) -> Text:
    """The assembly table of this very rail, which prints the height with its tolerance."""
    slider, profile = slider_of(product), getattr(product.rail, "profile", "")
    for name in ("system_height_mm", "assembly_tolerance_mm"):
        if spec := spec_of(product, name, profile):
            return spec.source
    return slider.body.source if isinstance(slider, RollerSlider) else slider.source


def _float(product: Configuration, setting: Setting) -> Fact:
    label = Text("Float")
    if setting.float_mm:
        return Fact(label, setting.float_in_words, setting.source)
    spec = spec_of(product, "float_out_mm")
    if spec is None:
        return Fact(label, NOT_PUBLISHED)
    return Fact(label, next(freedom_features(product)).shown, spec.source)


def _facing(rail: KitRail) -> Iterator[Fact]:
    if not _is_roller(rail):
        return
    product = rail.configuration
    if arrangement := product.options.get("arrangement"):
        yield Fact(GROUP_LABELS["arrangement"], option_name(arrangement), arrangement.source)
    if rail.opens and is_edge_mounted(product):
        yield Fact(Text("Fixing edges"), rail.direction(1))
    yield from (Fact(label, value) for label, value in rail.slider_details)


def _spread(rail: KitRail) -> Iterator[Fact]:
    """How far the sliders of one rail may stand from each other, and from their nominal place."""
    product = rail.configuration
    if product.kind == "assembly":
        yield from (fact for fact in accuracy_facts(product) if fact.label not in _FOR_DESIGNERS)
    if limits := hole_offset_limits(product):
        least, most = (spec.value for spec in limits)
        between = Text("{least:mm} to {most:mm}", least=least, most=most)
        yield Fact(Text("Offset of the slider's holes from the rail's"), between, limits[0].source)
    if isinstance(product.slider, RollerSlider) and rail.count > 1:
        yield from _deviation(rail, product.slider)


def _are_opposed(rail: KitRail) -> bool:
    arrangement = rail.configuration.options.get("arrangement")
    stated = arrangement is not None and not arrangement.default
    return stated or len(set(rail.senses)) > 1 or len(set(rail.variants)) > 1


def _deviation(rail: KitRail, slider: RollerSlider) -> Iterator[Fact]:
    label = Text("Deviation ΔL between two sliders")
    alike, opposed, side, rollers = (
        spec_of(rail.configuration, f"deviation_{name}")
        for name in ("alike_mm", "opposed_mm", "side_mm", "rollers")
    )
    if not (alike and opposed and side and rollers):
        yield Fact(Text("Deviation between two sliders"), NOT_PUBLISHED)
        return
    if _are_opposed(rail):
        value = Text("{opposed:mm}, as they face opposite ways", opposed=opposed.value)
    else:
        value = Text(
            "{alike:mm}, but {opposed:mm} if they face opposite ways",
            alike=alike.value,
            opposed=opposed.value,
        )
    for name, shown in (
        (label, value),
        (Text("Deviation ΔS between two sliders"), quantity(side.value, "mm")),
    ):
        yield Fact(name, _for_rollers(shown, rollers.value, slider), alike.source)


def _for_rollers(value: Text, rollers: float, slider: RollerSlider) -> Text:
    if slider.rollers == rollers:
        return value
    return Text("{value} (published only for {count}-roller sliders)", value=value, count=rollers)


def _advice(rail: KitRail) -> Iterator[Note]:
    product = rail.configuration
    for notice, source in float_cautions(product):
        yield Note(notice.message, source, notice.severity == "warning")
    if not _is_roller(rail) or not has_strong_side(product):
        return
    if not rail.senses and not is_edge_mounted(product) and not product.one_way:
        yield Note(Text("Fit each slider so that its side with more rollers bears the load."))
    words = Text("Marks on the slider's body show on which side each roller runs.")
    yield from advice(product, "marked-rollers", words)
