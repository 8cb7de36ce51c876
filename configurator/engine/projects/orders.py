"""All that is ordered for a whole machine."""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from calculations.text import NOTHING, Text, sentences
from catalog.ordering import Extra, Order
from configurator.engine.projects.sizing import SizedAxis, SizedProject
from configurator.engine.verdict import EXAMPLE_WORDS


class AxisOrder(NamedTuple):
    """`caution` says why it is empty, or should not be ordered as it is."""

    axes: tuple[str, ...]
    order: Order
    caution: Text = NOTHING


def orders_of(sized: SizedProject) -> Iterator[AxisOrder]:
    """Each axis's kit, and then each tool once, for all the axes that need it."""
    tools: dict[str, tuple[Extra, list[str]]] = {}
    for axis in sized.axes:
        order = Order((), ())
        if axis.report and axis.report.kit.is_orderable:
            order = axis.report.order
        for tool in (extra for extra in order.extras if extra.is_tool):
            tools.setdefault(tool.accessory.code, (tool, []))[1].append(axis.name)
        own = tuple(extra for extra in order.extras if not extra.is_tool)
        cautions = list(_cautions(axis))
        caution = sentences(cautions) if cautions else NOTHING
        yield AxisOrder((axis.name,), replace(order, extras=own), caution)
    for tool, names in tools.values():
        yield AxisOrder(tuple(names), Order((), (tool,)))


def _cautions(axis: SizedAxis) -> Iterator[Text]:
    if axis.report is None or not axis.report.rails:
        yield Text("This axis has no kit yet, so nothing is listed for it.")
    elif not axis.report.kit.is_orderable:
        yield Text("This axis has your own block, which is not listed.")
    elif not axis.passes:
        yield Text("This kit fails its check. See the report before you order it.")
    elif axis.design.is_example:
        yield EXAMPLE_WORDS
