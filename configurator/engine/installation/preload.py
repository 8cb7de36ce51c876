"""Setting the preload of roller sliders."""

from collections.abc import Iterator

from calculations.text import AtLeast, AtMost, Text
from catalog.capacity import role_of
from catalog.configuration import Configuration
from catalog.fact import Fact
from catalog.products import RollerSlider
from configurator.engine.installation.chapters import Chapter, Note, Procedure
from configurator.engine.installation.reading import (
    asks,
    notes_of,
    optional,
    rail_by_rail,
    spec_of,
    stated,
    step_if,
    with_sliders,
)
from configurator.engine.kit import Kit, KitRail

_CLEAN = Text("Clean the raceways.")
_WIPERS_OFF = Text("Take off any wipers, so that you can feel the rollers.")
_CHECK = Text(
    "Push the slider along the whole rail. It must run smoothly, with no play anywhere; "
    "otherwise set it again."
)
_FURTHER_ROLLERS = Text("Set any further eccentric roller alike, so that all bear evenly.")
_WIPERS_ON = Text("Put the wipers back.")
_LUBRICATE = Text("Lubricate the raceways.")


def preload(kit: Kit) -> Chapter:
    title = Text("Setting the preload")
    products = [p for p in with_sliders(kit) if isinstance(p.slider, RollerSlider)]
    if not products:
        return Chapter("preload", title)
    floats = any(role_of(product) == "floating" for product in products)
    procedures = [*_with_flat_key(products[0], floats), *_with_hex_keys(products[0])]
    notes = [_who_sets_it(kit), *notes_of(products, _cautions)]
    return Chapter("preload", title, rail_by_rail(kit, _figures), notes, procedures)


def _who_sets_it(kit: Kit) -> Note:
    if any(rail.variants or rail.configuration.kind == "slider" for rail in kit.rails):
        words = Text("Sliders that come loose are not set. Set each one in its own rail.")
        return Note(words, is_warning=True)
    return Note(
        Text(
            "Sliders ordered in their rail with a preload are set at the factory; keep them in it. "
            "Follow these steps only for a slider that comes loose or changes rails."
        )
    )


def _cautions(product: Configuration) -> Iterator[Note]:
    yield Note(Text("Too much preload wears the guide and shortens its life."))
    if spec := spec_of(product, "external_preload_mm"):
        words = Text(
            "For more stiffness at one place only, such as a reversal, press the rail's flanks "
            "together there with pads and screws (the maker's dimension A is {length:mm}). Keep "
            "sliders out of that stretch meanwhile, and measure the flanks from both sides. "
            "The life here does not count that load; take it from the maker's graph.",
            length=spec.value,
        )
        yield Note(words, spec.source)
    if spec := spec_of(product, "thread_locker"):
        words = Text(
            "If the setting does not hold in service, repeat it with {product} or a similar "
            "thread locker on the roller screws.",
            product=spec.text,
        )
        yield Note(words, spec.source)


def _figures(rail: KitRail) -> Iterator[Fact]:
    product = rail.configuration
    if product.slider is None:
        return
    yield from _tools(product)
    yield stated(Text("Roller screw torque"), spec_of(product, "roller_torque_nm"), "Nm")
    grade = product.option_code("preload")
    label = Text("Interference of the rollers at {preload}", preload=grade)
    yield from optional(label, spec_of(product, "preload_interference_mm", grade), "mm")
    least, most = spec_of(product, "insertion_min_n"), spec_of(product, "insertion_max_n")
    if least and most:
        force = Text("{least:N} to {most:N}", least=AtLeast(least.value), most=AtMost(most.value))
        yield Fact(Text("Force to push the slider into the rail"), force, least.source)


def _tools(product: Configuration) -> Iterator[Fact]:
    flat, hexagon = asks(product, "flat-key"), asks(product, "hex-keys")
    if flat:
        supplied = asks(product, "key-supplied")
        key = Text("flat adjusting key (supplied)") if supplied else Text("flat adjusting key")
        yield Fact(Text("Tools"), Text("{key} and a torque wrench", key=key), flat.source)
    if hexagon:
        tools = Text("{key} and a torque wrench", key=Text("two hex keys"))
        yield Fact(
            Text("Other tools that will do") if flat else Text("Tools"), tools, hexagon.source
        )


def _with_flat_key(product: Configuration, floats: bool) -> Iterator[Procedure]:
    if not (spec := asks(product, "flat-key")):
        return
    prop = Text(
        "In the floating rail, put a thin shim under each end of the body to keep it level."
    )
    steps = [
        _CLEAN,
        *step_if(product, "wipers-off", _WIPERS_OFF),
        *_loosening(product),
        *(step_if(product, "prop-slider", prop) if floats else ()),
        Text("Slip the flat key between rail and slider, onto the eccentric roller's hexagon."),
        Text("Turn it clockwise until the roller meets its raceway and the play is gone."),
        *step_if(
            product,
            "watch-rollers",
            Text("Move the slider and watch through a rail hole: the roller must turn with it."),
        ),
        Text("Hold the key still and tighten the roller's screw lightly."),
        _CHECK,
        _FURTHER_ROLLERS,
        Text("Hold each roller with the key and tighten its screw to the roller screw torque."),
        *step_if(product, "wipers-off", _WIPERS_ON),
        _LUBRICATE,
    ]
    yield Procedure(Text("With the flat key"), steps, spec.source)


def _loosening(product: Configuration) -> list[Text]:
    if asks(product, "sticker"):
        return [
            Text("Slacken the roller screws that the sticker leaves free. Leave the sticker on."),
            Text(
                "Put the slider into one end of the rail, with the sticker's dots toward the "
                "groove that marks the lower raceway."
            ),
        ]
    return [
        Text("Slacken the screws of the eccentric rollers, which are the unmarked ones."),
        Text("Put the slider into one end of the rail."),
    ]


def _with_hex_keys(product: Configuration) -> Iterator[Procedure]:
    if not (spec := asks(product, "hex-keys")):
        return
    steps = [
        _CLEAN,
        *step_if(product, "wipers-off", _WIPERS_OFF),
        Text("Snug the eccentric roller's screw, so that its pivot turns stiffly."),
        Text("Turn the pivot until the roller is about in line with the fixed ones."),
        Text("Clamp the loose rail to a bench and put the slider in."),
        Text(
            "Reach the pivot through a rail hole with one key, and turn it until the roller just "
            "meets the raceway opposite the fixed rollers. Turn the screw along with the other key."
        ),
        _CHECK,
        Text("Hold the pivot and tighten the screw. Never lock or free a roller by its pivot."),
        _FURTHER_ROLLERS,
        Text("Push the slider slowly into the rail's end, and compare the force with that above."),
        Text("Hold each roller with the key and tighten its screw to the roller screw torque."),
        *step_if(product, "wipers-off", _WIPERS_ON),
        _LUBRICATE,
    ]
    yield Procedure(Text("With two hex keys"), steps, spec.source)
