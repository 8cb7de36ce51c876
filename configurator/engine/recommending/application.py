"""What a machine is like beside its figures, and what that asks of a guide."""

from dataclasses import dataclass, replace
from typing import Literal

from catalog.configuration import Configuration
from configurator.engine.axis.case import AxisCase
from configurator.engine.selection.candidates import (
    LIGHT_BALL_PRELOAD,
    TOOL_ACCURACY,
    TOOL_PRELOAD,
    standard_options,
)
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

    def for_case(self, case: AxisCase) -> "Application":
        """A machine tool implies precision."""
        return replace(self, job="precision") if case.duty.machine_tool else self

    def needed_preload(self, case: AxisCase) -> str:
        """Of a ball guide. A model that lacks it as standard does not suit the job."""
        if case.duty.machine_tool:
            return TOOL_PRELOAD
        return LIGHT_BALL_PRELOAD if self.job == "precision" else ""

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

    def narrowed(self, scope: Scope, case: AxisCase | None = None) -> Scope:
        ball_preload = LIGHT_BALL_PRELOAD if self.job == "precision" else ""
        if case:
            is_rocked = case.axis.layout.rails == 1 or case.axis.is_vertical
            ball_preload = self.needed_preload(case) or (LIGHT_BALL_PRELOAD if is_rocked else "")
        return replace(
            scope,
            preload=scope.preload if self.job == "handling" else "",
            ball_preload=ball_preload,
            best_seals=self.dirt == "dusty",
        )

    def options_for(self, rail: Configuration) -> dict[str, str]:
        """Those that change no rating. A line lists its options from the plainest to the best."""
        options = {}
        for group in ("seal", "cover") if self.dirt == "dusty" else ():
            if standard := standard_options(rail, group):
                options[group] = standard[-1].code
        classes = standard_options(rail, "accuracy") if self.job == "precision" else []
        usual = next((at for at, option in enumerate(classes) if option.default), len(classes))
        if usual + 1 < len(classes) and rail.option_code("accuracy") != TOOL_ACCURACY:
            options["accuracy"] = classes[usual + 1].code
        return options
