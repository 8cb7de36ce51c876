"""What the choice cards cannot say: how the two rails of a kit, or their sliders, differ."""

from collections.abc import Sequence
from dataclasses import replace

from calculations.notices import Notice, errors_in
from calculations.text import Text
from catalog.choices import Walk
from catalog.choices.walk import Change
from catalog.configuration import Configuration, Draft
from catalog.joints import write_composition
from catalog.ordering import with_staggered_joints
from catalog.rules import resolve
from catalog.snapshot import Catalog
from catalog.variants import is_edge_mounted, variant_of
from configurator.engine.ordered import Ordered, Rails, joint_notices, read_rails, with_variants
from configurator.pages.reports.kit_links import RAIL_BY_RAIL, read_ordered, with_rail_by_rail
from configurator.pages.sizing.forms import describes_machine
from configurator.web.entries import Entries

_NOT_THESE_SLIDERS = Text("Its letters do not match the sliders that are now on the rail.")


def second_rail_fields(catalog: Catalog, codes: Sequence[str], entries: Entries) -> dict[str, str]:
    """What keeps a link's second rail as it is, where it would otherwise follow the first."""
    ordered = replace(read_ordered(Entries(entries.typed)), codes=tuple(codes))
    if not describes_machine(entries) and entries.typed.get("rail_mounting") != "flat":
        ordered = ordered.facing(catalog)
    rails = read_rails(catalog, ordered).configurations
    if len(rails) < 2:
        return {}
    (first, second), fields = rails, {}
    if "arrangement" in first.options or "arrangement" in second.options:
        fields["second_arrangement"] = second.option_code("arrangement")
    if variant_of(second) != variant_of(first):
        fields["second_variants"] = variant_of(second) * (second.count or 1)
    if len(second.pieces_mm) > 1:
        fields["second_pieces"] = write_composition(second.pieces_mm)
    return fields


def each_rail_by_itself(
    entries: Entries, walk: Walk, rails: Sequence[Configuration], rails_of_machine: int = 0
) -> Rails:
    """The walk's rails with the fields of `RAIL_BY_RAIL`, less those that no longer fit them."""
    stated = with_rail_by_rail(Ordered(()), entries)
    rails, notices = list(rails), list(walk.notices)
    if not rails:
        return Rails((), tuple(notices))
    if len(rails) < rails_of_machine and stated.describes_second_rail and rails[0].rails == 1:
        rails = with_staggered_joints(rails * 2)
    _forget_what_has_no_field(entries, walk, rails)
    if len(rails) == 1:
        stated = Ordered((), variants=stated.variants[:1])
    if code := stated.second_arrangement:
        draft = rails[1].draft().with_option("arrangement", code)
        notices += _change_second(rails, draft, "second_arrangement", entries, walk)
    if stated.second_pieces_mm:
        draft = replace(rails[1].draft(), pieces_mm=stated.second_pieces_mm)
        notices += _change_second(rails, draft, "second_pieces", entries, walk)
    notices += joint_notices(rails)
    variants = [*stated.variants] or [()]
    if variants[0] and variants[0][0] != variant_of(rails[0]):
        # The first letter is the card's, so the user has chosen another slider since.
        variants = []
    chosen = with_variants(rails, variants, notices)
    if not chosen.configurations or not variants:
        for name in ("variants", "second_variants"):
            leave_out(name, _NOT_THESE_SLIDERS, entries, walk)
        return with_variants(rails, (), notices)
    return chosen


def _forget_what_has_no_field(entries: Entries, walk: Walk, rails: Sequence[Configuration]) -> None:
    """An entry at fault could not be corrected once the page no longer shows its field."""
    is_pair = len(rails) > 1 and rails[0].line.kind == "roller"
    for name in RAIL_BY_RAIL:
        reason = None
        if name.endswith("variants") and not is_edge_mounted(rails[0]):
            reason = Text("Only edge-mounted sliders have the variants A and B.")
        elif name.startswith("second_") and not is_pair:
            reason = Text("There is no second roller rail.")
        if reason and entries.faults.pop(name, None):
            leave_out(name, reason, entries, walk)
        if name.startswith("second_") and len(rails) == 1:
            entries.kept.pop(name, None)


def _change_second(
    rails: list[Configuration], draft: Draft, name: str, entries: Entries, walk: Walk
) -> Sequence[Notice]:
    """A field that changes nothing is not kept, so that the second rail follows the first again."""
    resolution = resolve(rails[1].line, draft)
    if resolution.configuration is None:
        leave_out(name, errors_in(resolution.notices)[0].message, entries, walk)
        return ()
    if resolution.configuration == rails[1]:
        del entries.kept[name]
    rails[1] = resolution.configuration
    return resolution.notices


def leave_out(name: str, reason: Text, entries: Entries, walk: Walk) -> None:
    """Drop an entry and say so. One at fault stays, to be corrected."""
    if name not in entries.faults and (value := entries.kept.pop(name, "")):
        message = Text(
            "Your entry “{value}” has been left out. {reason}", value=value[:40], reason=reason
        )
        if all(change.message != message for change in walk.changes):
            walk.changes.append(Change(name, message))
