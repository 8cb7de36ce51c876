"""The configurator's state, from its URL to a walk, a load case and a report."""

from dataclasses import dataclass, field, replace

from calculations.notices import Notice, by_urgency, errors_in
from calculations.text import Text
from catalog.choices import Walk, Wishes, walk_guide
from catalog.choices.walk import FIELD_LABELS, SPECIALS
from catalog.codes.keys import write_order_code
from catalog.configuration import Configuration
from catalog.joints import write_composition
from catalog.labels import LOAD_LABELS
from catalog.snapshot import Catalog
from configurator.engine.axis.case import AxisCase, with_overtravel
from configurator.engine.design.checking import check_with
from configurator.engine.design.model import Design
from configurator.engine.kit import Kit, kit_of
from configurator.engine.life import LoadCase, life_report
from configurator.engine.ordered import Ordered
from configurator.engine.report import Report
from configurator.engine.selection.advice import MOST_SLIDERS_ON_AN_AXIS
from configurator.pages.guide.kinds import follow_the_kind
from configurator.pages.guide.rail_by_rail import each_rail_by_itself, leave_out
from configurator.pages.reports.examples import follow_example, note_supposed
from configurator.pages.reports.forms import gives_duty, read_load_case
from configurator.pages.reports.kit_links import RAIL_BY_RAIL, read_pieces
from configurator.pages.reports.links import basket_item
from configurator.pages.sizing.forms import describes_machine, follow_typical, read_design
from configurator.pages.sizing.pictures import follow_the_machine
from configurator.web.entries import Entries, Fault
from configurator.web.numbers import spell

_FIGURES = ("length_mm", "pieces_mm", "end_mm")
CHOICES = (*(name for name in FIELD_LABELS if name not in _FIGURES), *SPECIALS)
EXAMPLE_LOAD_N = 400
EXAMPLE_STROKE_MM = 1000
_OF_AN_EXAMPLE = ("stroke_mm", *LOAD_LABELS)
# Read before the product is settled, though they are no part of it.
_OF_THE_DUTY = {"stroke_mm", "slider_spacing_mm", "example", "untouched", "usual_overtravel"}


@dataclass(frozen=True, slots=True)
class GuideState:
    """`report` waits for a load and a stroke, and is None while any entry is at fault.

    `rails` is empty only while one of their own is. `supposed` names the example's figures.
    """

    entries: Entries
    walk: Walk
    rails: tuple[Configuration, ...]
    case: LoadCase
    report: Report | None
    duty_fields: dict[str, str]
    supposed: tuple[str, ...]
    machine: AxisCase | None = None
    chosen: Kit = field(default_factory=Kit)
    chosen_notices: tuple[Notice, ...] = ()
    design: Design | None = None

    @property
    def kit(self) -> Kit:
        """A machine may need the chosen rail twice, or a pair the other way round."""
        return self.report.kit if self.report and self.report.rails else self.chosen

    @property
    def notices(self) -> list[Notice]:
        return (
            list(self.report.notices)
            if self.report
            else list(by_urgency(self.chosen_notices or self.walk.notices))
        )

    @property
    def ordered_rails(self) -> tuple[Configuration, ...]:
        return self.kit.configurations

    @property
    def fields(self) -> dict[str, str]:
        return dict(self.entries.kept)


def fields_of(wishes: Wishes) -> dict[str, str]:
    fields = dict(wishes.choices)
    if wishes.length_mm:
        fields["length_mm"] = str(wishes.length_mm)
    if wishes.end_mm is not None:
        fields["end_mm"] = spell(wishes.end_mm)
    if wishes.pieces_mm:
        fields["pieces"] = write_composition(wishes.pieces_mm)
    return fields


def read_state(catalog: Catalog, entries: Entries) -> GuideState:
    if describes_machine(entries):
        follow_typical(entries)
        _start_from_machine(entries.typed)
    else:
        follow_example(entries, _OF_AN_EXAMPLE)
        if entries.typed.get("rail_mounting") == "flat":
            entries.typed.setdefault("second_hand", "same")
    walk = walk_guide(catalog, _read_wishes(entries))
    _forget_what_has_no_field(entries, walk)
    rails = () if entries.faults else walk.rails
    _keep_walk(entries, walk)
    if describes_machine(entries):
        return _under_machine(entries, walk, rails)
    chosen = each_rail_by_itself(entries, walk, rails)
    product_fields = set(entries.kept) - _OF_THE_DUTY
    follow_the_kind(entries, walk)
    note_supposed(entries, _OF_AN_EXAMPLE)
    case = read_load_case(entries)
    if not entries.typed.get("stroke_mm"):
        del entries.faults["stroke_mm"], entries.kept["stroke_mm"]
    basket_item(entries)
    entries.text("described")
    duty_fields = {k: v for k, v in entries.kept.items() if k not in product_fields}
    report = None
    if rails and not entries.faults and gives_duty(entries):
        report = life_report(chosen, case)
    kit = kit_of(chosen.configurations, chosen.variants, bool(case.duty.misalignment.height_mm))
    supposed = tuple(sorted(entries.supposed))
    return GuideState(
        entries, walk, rails, case, report, duty_fields, supposed, None, kit, chosen.notices
    )


def _start_from_machine(typed: dict[str, str]) -> None:
    """What a bare slider code leaves open is taken from the machine, not from the defaults."""
    typed.setdefault("sliders_per_rail", typed.get("axis_sliders", "2"))
    if "length_mm" not in typed and ("stroke_mm" in typed or "moves" in typed):
        typed.setdefault("length_from", "stroke")


def _under_machine(entries: Entries, walk: Walk, rails: tuple[Configuration, ...]) -> GuideState:
    """The machine gives the loads. Its number of sliders follows the chosen one, where it can."""
    product_fields = {*entries.kept, *RAIL_BY_RAIL} - _OF_THE_DUTY
    count = rails[0].count if rails else None
    if count and count <= MOST_SLIDERS_ON_AN_AXIS:
        entries.typed["axis_sliders"] = str(count)
    follow_the_machine(entries, Ordered(tuple(map(write_order_code, rails))) if rails else None)
    design = read_design(entries)
    machine = design.case
    basket_item(entries)
    chosen = each_rail_by_itself(entries, walk, rails, machine.axis.layout.rails)
    if entries.flag("swapped"):
        chosen = replace(
            chosen, configurations=chosen.configurations[::-1], variants=chosen.variants[::-1]
        )
    duty_fields = {k: v for k, v in entries.kept.items() if k not in product_fields}
    case = LoadCase(machine.duty, slider_spacing_mm=machine.axis.layout.slider_spacing_mm or None)
    report = check_with(chosen, design) if rails and not entries.faults else None
    kit = kit_of(chosen.configurations, chosen.variants)
    return GuideState(entries, walk, rails, case, report, duty_fields, (), machine, kit, (), design)


def _read_wishes(entries: Entries) -> Wishes:
    source = entries.choice("length_from", ("length", "stroke"), "length", Text("Length"))
    stroke_mm = spacing_mm = length_mm = None
    has_moves = describes_machine(entries) and "moves" in entries
    if source == "stroke":
        stroke_mm = None if has_moves else entries.number("stroke_mm")
        spacing_mm = entries.number("slider_spacing_mm")
    has_room = entries.flag("usual_overtravel")  # Released links, which lack it, keep their rail.
    if source == "stroke" and describes_machine(entries) and (stroke_mm or has_moves):
        design = read_design(Entries(entries.typed))
        stroke_mm = (with_overtravel(design.case) if has_room else design.case).duty.swept_mm
    has_stroke = source == "stroke" and (has_moves or entries.typed.get("stroke_mm"))
    if "length_mm" in entries and not has_stroke:
        length_mm = entries.number("length_mm", required=True)
    return Wishes(
        {name: entries.typed[name] for name in CHOICES if entries.typed.get(name)},
        int(length_mm) if length_mm else None,
        stroke_mm,
        spacing_mm,
        read_pieces(entries),
        entries.typed.get("length_basis", ""),
        describes_machine(entries),
        entries.number("end_mm"),
    )


def _forget_what_has_no_field(entries: Entries, walk: Walk) -> None:
    """The walk has reported an entry that it could read; one at fault is reported here."""
    name = "end_mm" if walk.line.kind == "roller" else "pieces"
    if fault := entries.faults.pop(name, None):
        reason = Text("{line} has no field “{field}”.", line=walk.line.title, field=fault.label)
        leave_out(name, reason, entries, walk)
    entries.kept.pop(name, None)


def _keep_walk(entries: Entries, walk: Walk) -> None:
    """Put the settled choices in the form, and the walk's errors beside their fields."""
    entries.kept = {name: value for name, value in walk.choices.items() if value} | entries.kept
    for name in SPECIALS:
        if walk.wish(name) and not any(change.field == name for change in walk.changes):
            entries.text(name)
    for notice in errors_in(walk.notices):
        if notice.field == "length_mm":
            name = "stroke_mm" if entries.kept.get("length_from") == "stroke" else "length_mm"
            entries.refuse(name, notice.message, entries.offer(name, walk.length_fixes))
        else:
            name = "pieces" if notice.field == "pieces_mm" else notice.field
            label = FIELD_LABELS.get(notice.field, Text("Special"))
            entries.faults.setdefault(name, Fault(label, notice.message))
    if "length_mm" not in entries.faults and walk.length_mm:
        entries.typed["length_mm"] = spell(walk.length_mm)
        entries.number("length_mm")
    if not walk.pieces_mm and "pieces" not in entries.faults:
        entries.kept.pop("pieces", None)
