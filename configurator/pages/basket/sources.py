"""From the link of a page to a basket item. No figure is taken on trust."""

import secrets
from collections.abc import Mapping, Sequence
from dataclasses import replace

from django.http import QueryDict
from django.urls import reverse

from calculations.notices import Notice, errors_in
from calculations.text import Text, sentences
from catalog.codes.ends import split_ends
from catalog.codes.printed import printed_parts
from catalog.codes.reading import check_code
from catalog.off_sale import NOT_ON_SALE
from catalog.snapshot import Catalog
from configurator.engine.design.checking import DesignReport
from configurator.engine.kit import Kit, kit_of
from configurator.engine.life import life_report
from configurator.engine.line_request import Calculation, InMachine
from configurator.engine.projects.model import Project
from configurator.engine.projects.sizing import size_project
from configurator.engine.report import Report
from configurator.engine.verdict import EXAMPLE_WORDS
from configurator.importing.parts.other_makers import note_in_place_of
from configurator.pages.reports.examples import is_example
from configurator.pages.reports.forms import gives_duty, read_life
from configurator.pages.reports.kit_links import kit_fields
from configurator.pages.reports.links import FOR_THE_BASKET, basket_item, carried, duty_fields
from configurator.pages.reports.links import link as link_to
from configurator.pages.sizing.forms import design_fields
from configurator.pages.sizing.in_project import with_design
from configurator.pages.sizing.links import axis_report_url, guide_url, report_of_link, sizing_url
from configurator.pages.sizing.project_link import project_url, unpacked
from configurator.pages.spares.form import for_the_basket, picked, read_identified
from configurator.quotes.contact import printable
from configurator.quotes.customer.basket.items import Item, item_for, item_of_kit
from configurator.quotes.prices.shown import ranking_price
from configurator.quotes.records import Refused
from configurator.web.addresses import addresses_in, plain, plain_path
from configurator.web.entries import Entries
from configurator.web.queries import query_of

_UNUSABLE = Text("Nothing was added, as that page names no product that can be ordered. Check it.")


@addresses_in("")  # An item's links are stored, and opened in any language.
def items_from(catalog: Catalog, link: str) -> list[Item]:
    """One item, or a machine's kits. The link is only read, never followed. Raises Refused."""
    path, _, query = plain(link).partition("?")
    entries = Entries(QueryDict(query))
    project = unpacked(entries.text("project")) if path == reverse("machine") else None
    if project and (kits := kits_of(catalog, project)):
        return kits
    readers = {
        "home": _code,
        "configure": _unrated,
        "report": _life,
        "axis-report": _axis,
        "spare": _spare,
    }
    read = next((read for route, read in readers.items() if reverse(route) == path), None)
    if read and (item := read(catalog, Entries(QueryDict(query)))):
        return [
            item if read is _spare else _as_a_spare(item, basket_item(Entries(QueryDict(query))))
        ]
    raise Refused("nothing-to-add", _UNUSABLE)


def _as_a_spare(item: Item, fields: Mapping[str, str]) -> Item:
    """With what the spares page has passed on. The basket checks the quantity as any other."""
    if not (name := printable(fields.get("replaces", ""))):
        return item
    is_open = "unmeasured" in fields and not split_ends(item.code)[1]
    note, origin = note_in_place_of(name, is_open), fields.get("origin", "")
    kept = {n: value for n, value in fields.items() if n not in ("item", "quantity")}
    return replace(
        item.edited({"quantity": fields.get("quantity", item.quantity), "note": note}),
        parts=tuple(replace(part, note=note, origin=origin) for part in item.parts),
        link=item.link and f"{item.link}&{query_of(kept)}",
        origin=origin,
    )


def _code(catalog: Catalog, entries: Entries) -> Item | None:
    typed = entries.text("code")
    counted = [(part.product, part.count) for part in printed_parts(catalog, typed)]
    counted = counted or [(check_code(catalog, typed).configuration, 1)]
    items = [item_for(product, count, None) for product, count in counted if product]
    if len(items) < len(counted):
        return None
    return Item(typed, parts=tuple(items)) if items[1:] else items[0]


def _spare(catalog: Catalog, entries: Entries) -> Item | None:
    found = read_identified(catalog, entries)
    chosen = picked(found, entries) if found else None
    # A link that names a replacement which is no longer offered must not order another.
    if (
        not (found and chosen and found.can_order(chosen))
        or entries.typed.get("pick") != chosen.name
        or found.sharings(chosen)
    ):
        return None
    item = item_for(chosen.product, 1, None)
    if chosen.scope == "guide":
        kit = kit_of([chosen.product])
        item = _item(kit, None, link_to("configure", kit, {}))
    return _as_a_spare(item, for_the_basket(found, chosen, entries))


def _unrated(catalog: Catalog, entries: Entries) -> Item | None:
    """From the configurator, before it has both a load and a stroke."""
    rails, case = read_life(catalog, entries)
    if entries.faults.keys() - {"stroke_mm"} or not rails.configurations:
        return None
    kit = kit_of(rails.configurations, rails.variants, bool(case.duty.misalignment.height_mm))
    return _item(kit, None, _in_the_guide(kit, entries))


def _life(catalog: Catalog, entries: Entries) -> Item | None:
    if entries.typed.get("stroke_mm") and not gives_duty(entries):
        return _unrated(catalog, entries)
    rails, case = read_life(catalog, entries)
    if entries.faults or not rails.configurations:
        return None
    report = life_report(rails, case)
    path = link_to("report", report.kit, duty_fields(entries))
    calculation = None if is_example(entries) else _calculation(report, path, rails.notices)
    return _item(report.kit, calculation, _in_the_guide(report.kit, entries))


def _item(kit: Kit, calculation: Calculation | None, link: str) -> Item:
    sheet_query = "" if calculation else query_of(kit_fields(kit))
    return replace(item_of_kit(kit, calculation, link), sheet_query=sheet_query)


def _in_the_guide(kit: Kit, entries: Entries) -> str:
    fields = duty_fields(entries) | carried(entries)
    kept = {name: value for name, value in fields.items() if value and name not in FOR_THE_BASKET}
    return link_to("configure", kit, kept)


def _axis(catalog: Catalog, entries: Entries) -> Item | None:
    report = report_of_link(catalog, entries)
    return item_of_design(catalog, report) if report else None


@addresses_in("")
def kits_of(catalog: Catalog, project: Project) -> list[Item]:
    """One for each axis that has a kit to order. Their links hold all of them as chosen ones."""
    sized = size_project(catalog, replace(project, count=1), ranking_price())
    if any(axis.advice for axis in sized.axes):
        sized = size_project(catalog, sized.with_its_kits)
    names = tuple(axis.name for axis in sized.axes)
    machine = InMachine(secrets.token_hex(6), project.name, project_url(sized.project), "", names)
    return [
        replace(
            item,
            name=axis.name,
            quantity=str(project.count),
            with_tools=True,
            machine=replace(machine, axis=axis.name),
        )
        for axis in sized.axes
        if axis.report and (item := item_of_design(catalog, axis.report))
    ]


def machine_around(catalog: Catalog, link: str) -> Project | None:
    """The machine that the link of an axis's report puts it in, with that axis as it is there."""
    path, _, query = link.partition("?")
    if plain(path) != plain_path("axis-report"):
        return None
    report = report_of_link(catalog, Entries(QueryDict(query)))
    return with_design(report.design) if report and report.design.within else None


def item_of_design(catalog: Catalog, report: DesignReport) -> Item | None:
    """None if it has no kit to order. An example never comes as one that passes."""
    if not report.kit.is_orderable:
        return None
    kit, design = report.kit, report.design
    on_lines = [
        n
        for line in kit.order.lines
        for n in check_code(catalog, line.code, line.configuration.pieces_mm).notices
    ]
    calculation = None
    if not design.is_example or _fails_by_what_was_given(report):
        calculation = _calculation(report, axis_report_url(report), on_lines)
    if calculation and design.is_example:
        calculation = replace(calculation, warnings=(EXAMPLE_WORDS, *calculation.warnings))
    # The configurator would put a rail under a bare slider.
    reopen = guide_url if kit.configurations[0].kind == "assembly" else sizing_url
    return _item(kit, calculation, reopen(kit, design_fields(design)))


def _fails_by_what_was_given(report: DesignReport) -> bool:
    """A machine's kits passed until the user changed something. A rail's length needs no load."""
    design, broken = report.design, {notice.rule for notice in errors_in(report.notices)}
    if design.within:
        return bool(broken)
    return "rail-too-short" in broken and "axis.motion.stroke_mm" not in design.typical


def _calculation(report: Report, path: str, on_lines: Sequence[Notice]) -> Calculation:
    """`on_lines` are the notices that the quote's lines show anyway."""
    warnings = (
        n
        for n in report.notices
        if n.severity == "warning" and n not in on_lines and n.rule != NOT_ON_SALE
    )
    errors = [notice.message for notice in errors_in(report.notices)]
    headline = sentences(dict.fromkeys(errors)) if errors else report.headline
    figures = report.passes, headline, report.least_life_km, report.static_safety
    said = tuple(notice.message for notice in warnings)
    return Calculation(path, *figures, warnings=said, assumptions=report.assumptions)
