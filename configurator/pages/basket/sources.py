"""From the link of a report, or of the code box, to basket lines. No figure is taken on trust."""

from collections.abc import Iterator

from django.http import QueryDict
from django.urls import reverse

from calculations.duty import Duty
from calculations.text import Text
from catalog.codes.reading import check_code
from catalog.ordering import order_details
from catalog.snapshot import Catalog
from configurator.engine.life import LoadCase, life_report, read_rails
from configurator.engine.report import Report
from configurator.pages.guide.state import EXAMPLE_LOAD_N, EXAMPLE_STROKE_MM
from configurator.pages.reports.forms import read_load_case
from configurator.pages.reports.links import read_ordered
from configurator.pages.sizing.links import axis_report_from, axis_report_url
from configurator.quotes.customer.basket.items import Item, item_for
from configurator.quotes.lines import Calculation
from configurator.quotes.records import Refused
from configurator.web.entries import Entries

_UNUSABLE = Text("Nothing was added, as that page names no product that can be ordered. Check it.")


def items_from(catalog: Catalog, link: str) -> list[Item]:
    """The link is only read, never followed. Raises Refused."""
    path, _, query = link.partition("?")
    readers = {reverse("home"): _code, reverse("report"): _life, reverse("axis-report"): _axis}
    items = readers[path](catalog, Entries(QueryDict(query))) if path in readers else []
    if not items:
        raise Refused("nothing-to-add", _UNUSABLE)
    return items


def _code(catalog: Catalog, entries: Entries) -> list[Item]:
    product = check_code(catalog, entries.text("code")).configuration
    return [item_for(product, 1, None)] if product else []


def _life(catalog: Catalog, entries: Entries) -> list[Item]:
    rails, case = read_rails(catalog, read_ordered(entries)), read_load_case(entries)
    if entries.faults or not rails.configurations:
        return []
    path = f"{reverse('report')}?{entries.query()}"
    is_example = "example" in entries or _is_the_example(case)
    return list(_items(life_report(rails, case), "" if is_example else path))


def _is_the_example(case: LoadCase) -> bool:
    """The guide's load step sends the example back even if nobody has touched it."""
    stroke_mm, load_n = case.duty.stroke_mm, case.radial_n
    return (
        case == LoadCase(Duty(stroke_mm), radial_n=load_n)
        # Shown in pounds and inches, it may come back rounded.
        and abs(load_n - EXAMPLE_LOAD_N) < 0.5
        and stroke_mm < EXAMPLE_STROKE_MM + 0.5
    )


def _axis(catalog: Catalog, entries: Entries) -> list[Item]:
    report = axis_report_from(catalog, entries)
    if not report.rails or not report.rails[0].rail:
        return []
    sliders = report.case.axis.layout.sliders_per_rail
    return list(_items(report, axis_report_url(report), sliders))


def _items(report: Report, path: str, sliders_per_rail: int = 1) -> Iterator[Item]:
    """Without a `path`, they have no calculation."""
    for line in report.order.lines:
        product = line.configuration
        usual = list(order_details(product))
        calculation = Calculation(
            path,
            report.passes,
            report.headline,
            report.least_life_km,
            report.static_safety,
            tuple(detail for detail in line.details if detail not in usual),
        )
        quantity = line.quantity * (sliders_per_rail if product.kind == "slider" else 1)
        yield item_for(product, quantity, calculation if path else None)
