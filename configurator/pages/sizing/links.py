"""The guide under a machine, and links between the sizing page, the guide and the axis report."""

from collections.abc import Mapping
from dataclasses import replace

from django.urls import reverse
from django.utils.http import urlencode

from calculations.notices import error
from calculations.text import Text
from catalog.capacity import slider_of
from catalog.codes.reading import check_code
from catalog.custom_block import CustomBlock
from catalog.products import BallBlock
from catalog.snapshot import Catalog
from configurator.engine.axis.case import AxisCase
from configurator.engine.axis.check import AxisReport, check_axis, custom_rails
from configurator.engine.kit import Kit
from configurator.engine.ordered import Rails, read_rails
from configurator.pages.reports.kit_links import Guide, as_kit, order_fields, read_ordered
from configurator.pages.reports.links import link, number_fields
from configurator.pages.sizing.forms import axis_fields, read_axis_case
from configurator.web.entries import Entries
from configurator.web.inputs import INPUTS

_MOMENTS = {
    "block_mx_nm": Text("Roll rating Mx"),
    "block_my_nm": Text("Pitch rating My"),
    "block_mz_nm": Text("Yaw rating Mz"),
}
BLOCK_FIELDS = ("c_n", "c0_n", "basis_km", *_MOMENTS, "block_length_mm")


def axis_report_from(catalog: Catalog, entries: Entries) -> AxisReport:
    """Without rails or figures if a code is refused or `entries` is left with faults."""
    case = read_axis_case(entries)
    rails = read_guide(catalog, entries, case)
    if entries.faults:
        message = Text("Correct the entries first.")
        rails = Rails((), (*rails.notices, error("entries-at-fault", "", message)))
    return check_rails(rails, case)


def check_rails(rails: Rails, case: AxisCase) -> AxisReport:
    """`check_axis`, but a second rail that the machine lacks is refused."""
    if len(rails.configurations) > case.axis.layout.rails:
        message = Text("This is a pair of rails, and the machine has one. Make them agree.")
        rails = Rails((), (error("rail-count-differs", "second_code", message),))
    return check_axis(rails, case)


def read_guide(catalog: Catalog, entries: Entries, case: AxisCase) -> Rails:
    """One or two codes or, with `view=custom`, a block's own ratings."""
    if entries.typed.get("view") == "custom":
        entries.text("view")
        return custom_rails(catalog, _read_block(entries), case)
    return read_rails(catalog, read_ordered(entries).for_rails(case.axis.layout.rails))


def _read_block(entries: Entries) -> CustomBlock:
    entries.suppose("basis_km", CustomBlock(1, 1).basis_km)
    c_n, c0_n, basis_km = (entries.number(name, required=True) or 1 for name in BLOCK_FIELDS[:3])
    mx_nm, my_nm, mz_nm = (
        entries.number(name, replace(INPUTS["moment_rating_nm"], label=label))
        for name, label in _MOMENTS.items()
    )
    length_mm = entries.number("block_length_mm") or 0
    return CustomBlock(c_n, c0_n, basis_km, mx_nm, my_nm, mz_nm, length_mm)


def checked_fields(rails: Guide) -> dict[str, str]:
    """The fields that `read_guide` turns back into these rails."""
    first = as_kit(rails).configurations[0]
    if first.rail:
        return order_fields(rails)
    block = slider_of(first)
    basis = first.line.spec("basis_km", block)
    assert isinstance(block, BallBlock)
    rated, basis_km = block.ratings, basis.value if basis else None
    moments = rated.mx_nm, rated.my_nm, rated.mz_nm
    figures = (rated.c_n, rated.c0_n, basis_km, *moments, block.length_mm or None)
    return {"view": "custom", **number_fields(dict(zip(BLOCK_FIELDS, figures, strict=True)))}


def axis_report_url(report: AxisReport, more: Mapping[str, str] | None = None) -> str:
    fields = {**checked_fields(report.kit), **axis_fields(report.case), **(more or {})}
    return f"{reverse('axis-report')}?{urlencode(fields)}"


def sizing_url(rails: Guide, machine: Mapping[str, str]) -> str:
    """The sizing page, checking these rails if there are any."""
    fields = {"view": "check", **checked_fields(rails)} if as_kit(rails).rails else {}
    return f"{reverse('size')}?{urlencode({**fields, **machine})}"


def guide_url(rails: Guide, machine: Mapping[str, str]) -> str:
    """The guide names a pair in the maker's order; `swapped` puts its first on rail 2."""
    kit = as_kit(rails)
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
        for code in check_code(catalog, entries.kept[name]).suggestions
    ]
