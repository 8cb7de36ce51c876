"""The configurator's offer of the current generation in place of a previous one."""

from dataclasses import dataclass

from django.urls import reverse
from django.utils.http import urlencode

from catalog.codes.keys import write_code
from catalog.equivalents import successors
from catalog.snapshot import Catalog, Line
from configurator.pages.guide.state import GuideState
from configurator.pages.reports.links import link


@dataclass(frozen=True, slots=True)
class SuccessorOffer:
    line: Line
    code: str
    url: str
    differences_url: str


def successor_offer(catalog: Catalog, state: GuideState, step_id: str) -> SuccessorOffer | None:
    rails = successors(catalog, state.rails)
    if not rails:
        return None
    return SuccessorOffer(
        rails[0].line,
        write_code(rails[0]),
        link("configure", rails, {**state.duty_fields, "step": step_id}),
        f"{reverse('equivalents')}?{urlencode({'code': write_code(state.rails[0])})}",
    )
