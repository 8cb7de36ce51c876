"""Which way roller sliders face: as the order fixes it, and else as the loads need."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from calculations.axis import Axis
from calculations.distribution import Array, strong_senses
from calculations.notices import Notice, info, warning
from calculations.text import Text
from catalog.capacity import slider_of
from catalog.configuration import Configuration
from catalog.products import RollerSlider
from catalog.variants import SENSES, edge_letter, is_edge_mounted, variant_of, with_variant
from configurator.engine.kit import KitRail


@dataclass(frozen=True, slots=True)
class Facing:
    """The sense (1 or −1) of each slider of a rail from −x to +x, as ordered and at `best`."""

    senses: list[int]
    best: list[int]


def openings(axis: Axis) -> list[str]:
    """Where each roller rail's open side looks: toward the other, or a lone one's load.

    A flat rail opens toward the load or, if it moves with the load, away from it.
    """
    places = [(mass.kg, mass.at_mm[1]) for mass in axis.all_masses] or [
        (1, f.at_mm[1]) for f in axis.all_forces
    ]
    is_load_at_plus_y = sum(weight * y_mm for weight, y_mm in places) > 0
    sideways = ("+y",) if axis.layout.rails == 1 and is_load_at_plus_y else ("−y", "+y")
    pairs = zip(axis.layout.mountings, sideways, strict=False)
    flat = "−z" if axis.rails_move else "+z"
    return [flat if mounting == "flat" else way for mounting, way in pairs]


def has_strong_side(rail: Configuration) -> bool:
    slider = slider_of(rail)
    return isinstance(slider, RollerSlider) and (rail.one_way or slider.weak_side_factor > 1)


def arrangement_of(senses: Sequence[int], opens: str) -> str:
    """Empty for a pattern without a name.

    Seen from the open side, DS has the left slider's strong side up. So the same loads are DS on
    one rail and DD on the rail that faces it, and the same on two rails that lie flat.
    """
    if len(set(senses)) == 1:
        return "DA"
    if len(senses) != 2:
        return ""
    return "DS" if (senses[0] > 0) == (opens not in ("+y", "−z")) else "DD"


def facing_of(rail: KitRail, radial_n: Array, distances_mm: tuple[float, ...]) -> Facing:
    """`radial_n` is indexed by slider and state, and points to the rollers that bear it."""
    product = rail.configuration
    if letter := variant_of(product):
        senses = [SENSES[each] for each in rail.variants or letter * len(radial_n)]
    else:
        senses = strong_senses(radial_n, distances_mm, product.one_way)
        stated = None if is_edge_mounted(product) else product.options.get("arrangement")
        if not stated or stated.code == arrangement_of(senses, rail.opens):
            return Facing(senses, senses)
        opposed = ([1, -1], [-1, 1]) if len(senses) == 2 else ()
        named = (pair for pair in opposed if arrangement_of(pair, rail.opens) == stated.code)
        senses = next(named, list[int]()) or strong_senses(radial_n, distances_mm, together=True)
    return Facing(senses, strong_senses(radial_n, distances_mm, product.one_way, senses))


def faced(rail: KitRail, senses: Sequence[int]) -> KitRail:
    """The rail, with the variants or the arrangement that face its sliders so."""
    product = rail.configuration
    if not has_strong_side(product) or rail.count != len(senses):
        return rail
    rail = replace(rail, senses=tuple(senses))
    if is_edge_mounted(product):
        letters = tuple(map(edge_letter, senses))
        product = with_variant(product, letters[0]) or product
        return replace(
            rail, configuration=product, variants=letters if len(set(letters)) > 1 else ()
        )
    option = product.offered_options.get("arrangement", {}).get(arrangement_of(senses, rail.opens))
    if option and not option.default and product.kind == "assembly":
        return replace(
            rail, configuration=replace(product, options={**product.options, "arrangement": option})
        )
    return rail


def as_loads_need(rail: KitRail, facing: Facing) -> KitRail:
    product = rail.configuration
    if not is_misfaced(rail, facing):
        return rail
    options = {group: option for group, option in product.options.items() if group != "arrangement"}
    return faced(replace(rail, configuration=replace(product, options=options)), facing.best)


def is_misfaced(rail: KitRail, facing: Facing) -> bool:
    return bool(rail.senses) and facing.senses != facing.best


def facing_notices(rail: KitRail, facing: Facing) -> Iterator[Notice]:
    product = rail.configuration
    if is_misfaced(rail, facing) and is_edge_mounted(product):
        best = as_loads_need(rail, facing).sliders
        message = Text(
            "An edge-mounted slider cannot be turned round, and here one has its larger load on "
            "its weak side. Counted from the start of the stroke, the loads suit the variants "
            "{letters} ({models}).",
            letters=" + ".join(map(variant_of, best)),
            models=list(dict.fromkeys(slider_of(each).model for each in best)),
        )
        yield warning("variant-needed", "code", message)
    elif is_misfaced(rail, facing):
        message = Text(
            "In the arrangement {stated}, a slider has its larger load on its weak side. "
            "The figures are for {stated}, as ordered.",
            stated=product.option_code("arrangement"),
        )
        yield warning("arrangement-needed", "arrangement", message)
    if rail.variants:
        message = Text(
            "An assembly holds one slider model, so the rail and its A and B sliders are ordered "
            "apart, and their preload is set on site."
        )
        yield warning("preload-set-on-site", "variants", message)
    elif len(set(rail.senses)) > 1 and rail.count == 2:
        message = Text(
            "The two sliders on a rail must face opposite ways. Whether that is called DS or DD "
            "depends on the side you look from, so send the maker the whole order text, which "
            "says how each one faces."
        )
        yield info("arrangement-opposed", "arrangement", message)
