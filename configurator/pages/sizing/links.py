"""A design's guide in a link, and the links between the pages that show a design."""

from collections.abc import Mapping
from dataclasses import astuple, replace

from calculations.text import Text
from catalog.codes.printed import printed_parts
from catalog.codes.reading import check_code
from catalog.custom_block import CustomBlock
from catalog.snapshot import Catalog
from configurator.engine.axis.check import AxisReport
from configurator.engine.design.checking import (
    DesignReport,
    as_design_report,
    check_design,
    guide_of,
)
from configurator.engine.design.model import Design
from configurator.engine.kit import Kit
from configurator.engine.ordered import Ordered
from configurator.pages.reports.kit_links import Guide, as_kit, ordered_fields, read_ordered
from configurator.pages.reports.links import link, number_fields
from configurator.pages.sizing.forms import design_fields, read_design
from configurator.web.entries import Entries
from configurator.web.inputs import INPUTS
from configurator.web.queries import path_of, query_of

_MOMENTS = {
    "block_mx_nm": Text("Roll rating Mx"),
    "block_my_nm": Text("Pitch rating My"),
    "block_mz_nm": Text("Yaw rating Mz"),
}
BLOCK_FIELDS = ("c_n", "c0_n", "basis_km", *_MOMENTS, "block_length_mm")


def report_of_link(catalog: Catalog, entries: Entries) -> DesignReport | None:
    """None if `entries` is left with faults. A report has no rails if a code is refused."""
    design = replace(read_design(entries), guide=read_given_guide(entries))
    return None if entries.faults else check_design(catalog, design)


def read_given_guide(entries: Entries) -> Ordered | CustomBlock:
    """One or two codes or, with `view=custom`, a block's own ratings."""
    if entries.typed.get("view") == "custom":
        entries.text("view")
        return _read_block(entries)
    return read_ordered(entries)


def _read_block(entries: Entries) -> CustomBlock:
    entries.suppose("basis_km", CustomBlock(1, 1).basis_km)
    c_n, c0_n, basis_km = (entries.number(name, required=True) or 1 for name in BLOCK_FIELDS[:3])
    mx_nm, my_nm, mz_nm = (
        entries.number(name, replace(INPUTS["moment_rating_nm"], label=label))
        for name, label in _MOMENTS.items()
    )
    length_mm = entries.number("block_length_mm") or 0
    return CustomBlock(c_n, c0_n, basis_km, mx_nm, my_nm, mz_nm, length_mm)


def guide_fields(guide: Ordered | CustomBlock | None) -> dict[str, str]:
    """The fields that `read_given_guide` turns back into this guide."""
    if isinstance(guide, CustomBlock):
        figures = (figure or None for figure in astuple(guide))
        return {"view": "custom", **number_fields(dict(zip(BLOCK_FIELDS, figures, strict=True)))}
    return ordered_fields(guide) if guide else {}


def checked_fields(rails: Guide) -> dict[str, str]:
    return guide_fields(guide_of(as_kit(rails)))


def design_url(design: Design, more: Mapping[str, str] | None = None) -> str:
    """The sizing page, which checks the design's guide or, if it has none, recommends one."""
    view = {"view": "check" if design.guide else "select"}
    fields = {**view, **guide_fields(design.guide), **design_fields(design), **(more or {})}
    return f"{path_of('size')}?{query_of(fields)}"


def axis_report_url(report: AxisReport, more: Mapping[str, str] | None = None) -> str:
    design = as_design_report(report).design
    fields = {**guide_fields(design.guide), **design_fields(design), **(more or {})}
    return f"{path_of('axis-report')}?{query_of(fields)}"


def sizing_url(rails: Guide, machine: Mapping[str, str]) -> str:
    """The sizing page, checking these rails if there are any."""
    fields = {"view": "check", **checked_fields(rails)} if as_kit(rails).rails else {}
    return f"{path_of('size')}?{query_of({**fields, **machine})}"


def guide_url(rails: Guide, machine: Mapping[str, str]) -> str:
    """The guide names a pair in the maker's order; `swapped` puts its first on rail 2."""
    kit = as_kit(rails)
    if "length_from" not in machine and kit.configurations[0].length_mm:
        # For a length that is taken from the stroke later.
        machine = {**machine, "usual_overtravel": "yes"}
    tracks, systems = (
        tuple(rail.track for rail in kit.configurations),
        kit.configurations[0].line.systems,
    )
    if tracks != tracks[::-1] and any(system.tracks == tracks[::-1] for system in systems):
        return link("configure", Kit(kit.rails[::-1]), {**machine, "swapped": "yes"})
    return link("configure", kit, machine)


def suggested_links(catalog: Catalog, entries: Entries) -> list[tuple[str, str]]:
    """For each code that is refused, the same page with a likely one in its place."""
    return [
        (code, f"?{entries.query(**{name: code})}")
        for name in ("code", "second_code")
        if name in entries.kept and entries.kept.get("view") != "custom"
        if not _is_a_printed_kit(catalog, entries.kept[name])
        for code in check_code(catalog, entries.kept[name]).suggestions
    ]


def _is_a_printed_kit(catalog: Catalog, text: str) -> bool:
    parts = printed_parts(catalog, text)
    return bool(parts) and all(part.product for part in parts)
