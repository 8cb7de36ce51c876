"""What a machine is like beside its figures, and what that asks of a guide."""

from dataclasses import dataclass, replace
from typing import Literal

from catalog.configuration import Configuration
from catalog.products import Option
from configurator.engine.axis.case import AxisCase
from configurator.engine.selection.candidates import LIGHT_PRELOAD
from configurator.engine.selection.ranking import Scope

Frame = Literal["machined", "profile", "welded"]
Dirt = Literal["clean", "dusty"]
Job = Literal["handling", "precision", "manual"]

_OUT_OF_PARALLEL_MM = {"profile": 0.5, "welded": 1.5}


@dataclass(frozen=True, slots=True)
class Application:
    frame: Frame = "machined"
    dirt: Dirt = "clean"
    job: Job = "handling"
    is_offset_given: bool = False  # Even one of zero.

    def needs_float(self, case: AxisCase) -> bool:
        """A precise axis gets ball guides, and with them a machined seat on any frame."""
        return self.frame != "machined" and case.axis.layout.rails == 2 and self.job != "precision"

    def assumed_sideways_mm(self, case: AxisCase) -> float:
        is_given = self.is_offset_given or case.duty.misalignment.sideways_mm
        return _OUT_OF_PARALLEL_MM[self.frame] if self.needs_float(case) and not is_given else 0

    def applied_to(self, case: AxisCase) -> AxisCase:
        if not (sideways_mm := self.assumed_sideways_mm(case)):
            return case
        misalignment = replace(case.duty.misalignment, sideways_mm=sideways_mm)
        return replace(case, duty=replace(case.duty, misalignment=misalignment))

    def narrowed(self, scope: Scope) -> Scope:
        preloads = {"precision": LIGHT_PRELOAD, "manual": "", "handling": scope.preload}
        return replace(scope, preload=preloads[self.job])

    def options_for(self, rail: Configuration) -> dict[str, str]:
        """Those that change no rating. A line lists its options from the plainest to the best."""
        options = {}
        for group in ("seal", "cover") if self.dirt == "dusty" else ():
            if standard := standard_options(rail, group):
                options[group] = standard[-1].code
        classes = standard_options(rail, "accuracy") if self.job == "precision" else []
        usual = next((at for at, option in enumerate(classes) if option.default), len(classes))
        if usual + 1 < len(classes):
            options["accuracy"] = classes[usual + 1].code
        return options


def standard_options(rail: Configuration, group: str) -> list[Option]:
    offered = rail.offered_options.get(group, {}).values()
    return [option for option in offered if not option.on_request]
