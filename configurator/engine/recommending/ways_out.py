"""Single changes to a machine, each tried and found to give a recommendation."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import islice

from calculations.axis import Mounting
from calculations.duty import RELIABILITY_FACTORS
from calculations.text import AtLeast, Text
from catalog.snapshot import Catalog
from configurator.engine.axis.case import AxisCase, axis_case
from configurator.engine.recommending import rules, words
from configurator.engine.recommending.application import Application
from configurator.engine.recommending.choosing import Advised, PriceOf, Recommendation, recommend
from configurator.engine.selection.advice import MOST_SLIDERS_ON_AN_AXIS, more_sliders, wider
from configurator.engine.selection.ranking import Scope

_MOST_WAYS = 3
_MOUNTINGS: tuple[tuple[Mounting, ...], ...] = (
    ("flat", "side"), ("side", "side"), ("side", "flat"), ("flat", "flat"), ("side",), ("flat",),
)  # fmt: skip

Change = tuple[Text, AxisCase, Application]


@dataclass(frozen=True, slots=True)
class WayOut:
    change: Text
    case: AxisCase
    application: Application
    best: Advised


def ways_out(catalog: Catalog, advice: Recommendation, scope: Scope) -> list[WayOut]:
    """For a machine with no recommendation, or only a miniature under a load too great for one."""
    if advice.best and "miniature" not in advice.relaxed:
        return []
    search = _Search(catalog, advice.asked, scope, advice.application, advice.price_of)
    return list(islice(search, _MOST_WAYS))


@dataclass(frozen=True, slots=True)
class _Search:
    catalog: Catalog
    case: AxisCase
    scope: Scope
    application: Application
    price_of: PriceOf | None

    def __iter__(self) -> Iterator[WayOut]:
        """The first of each kind that works. Those that keep the requirements come first."""
        kinds = self._turned, self._seats, self._wider, self._sliders, self._higher, self._enclosed
        for kind in (*kinds, self._shorter_lived):
            for change, case, application in kind():
                other = recommend(self.catalog, case, self.scope, application, None, self.price_of)
                if other.best and "miniature" not in other.relaxed:
                    yield WayOut(change, case, application, other.best)
                    break

    def _turned(self) -> Iterator[Change]:
        case, layout = self.case, self.case.axis.layout
        ways = [m for m in _MOUNTINGS if len(m) == layout.rails and m != layout.mountings]
        ways.sort(key=lambda way: sum(a != b for a, b in zip(way, layout.mountings, strict=True)))
        for mountings in ways:
            axis = replace(case.axis, layout=replace(layout, mountings=mountings))
            turned = axis_case(axis, case.duty, case.max_height_mm)
            yield words.turned_layout(case, turned), turned, self.application

    def _seats(self) -> Iterator[Change]:
        duty, declared = self.case.duty, self.case.duty.misalignment
        if self.application.frame != "machined" or declared.sideways_mm or declared.height_mm:
            exact = replace(duty, misalignment=replace(declared, sideways_mm=0, height_mm=0))
            yield (
                Text("Machine the rails' seats, so that they lie parallel and level."),
                replace(self.case, duty=exact),
                replace(self.application, frame="machined"),
            )

    def _wider(self) -> Iterator[Change]:
        for change, axis in wider(self.case.axis):
            yield change, axis_case(axis, self.case.duty, self.case.max_height_mm), self.application

    def _sliders(self) -> Iterator[Change]:
        case = self.case
        for count in range(case.axis.layout.sliders_per_rail + 1, MOST_SLIDERS_ON_AN_AXIS + 1):
            change, axis = more_sliders(case.axis, count)
            yield change, axis_case(axis, case.duty, case.max_height_mm), self.application

    def _higher(self) -> Iterator[Change]:
        if not self.case.max_height_mm:
            return
        unlimited = replace(self.case, max_height_mm=None)
        other = recommend(self.catalog, unlimited, self.scope, self.application)
        if other.best:
            least_mm = float(rules.heights_mm(other.selection.screening)[other.ranking].min())
            change = Text("Allow a height of {best:mm}.", best=AtLeast(least_mm))
            yield change, replace(self.case, max_height_mm=least_mm), self.application

    def _enclosed(self) -> Iterator[Change]:
        if self.application.dirt == "dusty" or self.case.duty.environment != "indoor":
            yield (
                Text("Enclose the axis, so that it runs in clean, dry air."),
                replace(self.case, duty=replace(self.case.duty, environment="indoor")),
                replace(self.application, dirt="clean"),
            )

    def _shorter_lived(self) -> Iterator[Change]:
        other = recommend(self.catalog, self._lasting(1), self.scope, self.application)
        if other.best:
            longest_km = rules.cautious_life_km(other.selection.screening)[other.ranking].max()
            share = RELIABILITY_FACTORS[self.case.duty.required.reliability_percent]
            # A twentieth less, as two figures may round it up by that much.
            life_km = float(f"{0.95 * share * longest_km / rules.LIFE_MARGIN:.2g}")
            if 1 <= life_km < share * rules.wanted_life_km(self.case):
                change = Text("Accept a life of {life:km}.", life=life_km)
                yield change, self._lasting(life_km), self.application

    def _lasting(self, life_km: float) -> AxisCase:
        duty = self.case.duty
        required = replace(duty.required, life_km=life_km, life_h=None, life_years=None)
        return replace(self.case, duty=replace(duty, required=required))
