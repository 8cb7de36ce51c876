"""Released names from before a design had one type. Only `former_names` leads here."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any

from calculations.axis import Axis
from calculations.duty import Duty
from calculations.notices import error
from calculations.text import Text
from catalog.fact import Fact
from catalog.snapshot import Catalog
from configurator.api.axis.input import design_from
from configurator.engine.axis.case import AxisCase, axis_case
from configurator.engine.axis.check import AxisReport
from configurator.engine.design.checking import check_rails, rails_of
from configurator.engine.design.machines import machine_like, title_of
from configurator.engine.design.model import design_of
from configurator.engine.design.words import machine_inputs
from configurator.engine.lives import running_years
from configurator.engine.ordered import Rails
from configurator.engine.recommending.choosing import Recommendation
from configurator.engine.recommending.rules import USUAL_LIFE_KM
from configurator.engine.selection.ranking import Scope
from configurator.pages.sizing.advising import card_context
from configurator.pages.sizing.forms import design_fields, read_design
from configurator.pages.sizing.links import read_given_guide, report_of_link
from configurator.pages.sizing.presentation import design_summary
from configurator.web.entries import Entries

MINUTES_IN_A_DAY = 1440


def years_of(life_km: float | None, duty: Duty) -> float | None:
    return running_years(life_km, duty)


def case_from(data: Mapping[str, Any]) -> AxisCase:
    return replace(design_from(data), application=None).case


def axis_question(catalog: Catalog, data: Mapping[str, Any]) -> tuple[Rails, AxisCase]:
    design = design_from(data)
    return rails_of(catalog, design), design.case


def read_axis_case(entries: Entries) -> AxisCase:
    design = read_design(entries)
    case = design.aligned_case
    if design.required.has_life:
        return case
    required = replace(case.duty.required, life_km=None, life_years=None)
    return replace(case, duty=replace(case.duty, required=required))


def axis_fields(case: AxisCase) -> dict[str, str]:
    return design_fields(design_of(case))


def read_guide(catalog: Catalog, entries: Entries, case: AxisCase) -> Rails:
    return rails_of(catalog, replace(design_of(case), guide=read_given_guide(entries)))


def axis_report_from(catalog: Catalog, entries: Entries) -> AxisReport:
    refusal = error("entries-at-fault", "", Text("Correct the entries first."))
    report = report_of_link(catalog, entries)
    return report or check_rails(Rails((), (refusal,)), read_axis_case(entries))


def with_usual_life(case: AxisCase) -> AxisCase:
    if case.duty.required_km:
        return case
    required = replace(case.duty.required, life_km=USUAL_LIFE_KM)
    return replace(case, duty=replace(case.duty, required=required))


def advice_context(
    catalog: Catalog,
    entries: Entries,
    advice: Recommendation,
    scope: Scope,
    machine: Mapping[str, str],
) -> dict[str, object]:
    design = design_of(advice.asked, advice.application)
    return card_context(catalog, entries, design, advice, scope)


def incline_deg(axis: Axis) -> float:
    return round(math.degrees(math.atan2(-axis.gravity[0], -axis.gravity[2])), 7)


def machine_of(axis: Axis) -> str | None:
    return machine_like(axis.gravity, axis.layout.mountings)


def machine_title(axis: Axis) -> Text:
    return title_of(machine_of(axis), axis.gravity)


def machine_summary(axis: Axis) -> Text:
    return design_summary(design_of(axis_case(axis, Duty(axis.motion.stroke_mm))))


def machine_facts(case: AxisCase) -> Iterator[Fact]:
    return machine_inputs(design_of(case))
