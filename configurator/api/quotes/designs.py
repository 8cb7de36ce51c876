"""The `designs` of a request for a quote, each as the lines of its kit."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from calculations.notices import Notice, errors_in
from catalog.snapshot import Catalog
from configurator.api.axis.input import design_from
from configurator.api.problems import Refusal
from configurator.engine.design.checking import check_design
from configurator.engine.line_request import LineRequest
from configurator.pages.basket.sources import item_of_design
from configurator.quotes.customer.basket.items import line_request_of

_LINE = re.compile(r"lines\[([0-9]+)\]")


def design_lines(catalog: Catalog, designs: Sequence[Mapping[str, Any]]) -> list[LineRequest]:
    """A kit's number is its design's place, from 1. Raises Refusal if a code is refused."""
    lines, faults = list[LineRequest](), list[Notice]()
    for index, body in enumerate(designs):
        report = check_design(catalog, design_from(body))
        if item := item_of_design(catalog, report):
            kit = replace(item, quantity=str(body["quantity"]), with_tools=True)
            named = {"kit": index + 1, "kit_name": body.get("name", "")}
            lines += (replace(line_request_of(n, int(n.quantity)), **named) for n in kit.lines)
        else:
            refusals = errors_in(report.notices)
            faults += (replace(n, field=f"designs[{index}].{n.field}") for n in refusals)
    if faults:
        raise Refusal(faults)
    return lines


def under_its_design(notice: Notice, lines: Sequence[LineRequest]) -> Notice:
    """The client never sent the line that a design became."""
    place = _LINE.match(notice.field)
    if not place or not (kit := lines[int(place[1])].kit):
        return notice
    field = "quantity" if notice.field.endswith(".quantity") else "codes"
    return replace(notice, field=f"designs[{kit - 1}].{field}")
