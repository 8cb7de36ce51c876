"""The configurator for programs: a wish that does not fit is refused, never adjusted."""

from dataclasses import dataclass, replace

from calculations.notices import Notice, by_urgency, error, errors_in
from calculations.text import Text
from catalog.choices import Wishes, walk_guide
from catalog.choices.walk import Question
from catalog.codes.keys import write_code
from catalog.codes.reading import Checked
from catalog.configuration import Configuration
from catalog.labels import GROUP_LABELS
from catalog.products import RollerRail
from catalog.snapshot import Catalog

_IMPLIED_BY_SLIDER = ("line", "size", "shape", "mounting", "system")


@dataclass(frozen=True, slots=True)
class Built:
    """`questions` stops at the first open one, as later offers depend on its answer."""

    missing: tuple[str, ...]
    questions: tuple[Question, ...]
    rails: tuple[Configuration, ...]
    checked: Checked


def build(catalog: Catalog, wishes: Wishes, rail_code: str = "") -> Built:
    """`rail_code` is a short way to give a roller system and its holes."""
    implied, refusals = _from_rail(catalog, wishes, rail_code) if rail_code else ({}, [])
    wishes = replace(wishes, choices={**implied, **wishes.choices})
    walk = walk_guide(catalog, wishes)
    line = walk.line
    optional = {*GROUP_LABELS, "second_hand", *(_IMPLIED_BY_SLIDER if walk.last_slider else ())}
    optional |= {"holes"} if line.kind == "ball" else set()
    missing = [name for name in walk.questions if name not in optional and not walk.wish(name)]
    asked = list(walk.questions)
    asked = asked[: asked.index(missing[0]) + 1] if missing else asked
    if not (wishes.length_mm or wishes.stroke_mm):
        missing.append("length_mm")
    rail = walk.rails[0].rail if walk.rails and not missing else None
    if rail and rail_code not in ("", rail.code) and not refusals:
        message = Text("These choices need the rail {rail}.", rail=rail.code)
        refusals.append(error("slider-rail-mismatch", "rail", message))
    # While a question is open its default stands in, and must not count against later answers.
    changes = [change for change in walk.changes if not missing or change.field in asked]
    notices = [*refusals, *(change.as_error() for change in changes)]
    notices += [n for n in walk.notices if not missing or n.rule == "length-off-pitch"]
    rails = () if missing or errors_in(notices) else walk.rails
    near = [walk_guide(catalog, replace(wishes, length_mm=n)) for n in walk.length_fixes] or [walk]
    suggestions = () if missing or rails else tuple(write_code(w.rails[0]) for w in near if w.rails)
    checked = Checked(
        rails[0] if rails else None, by_urgency(notices), suggestions, line, "assembly"
    )
    return Built(tuple(missing), tuple(walk.questions[name] for name in asked), rails, checked)


def _from_rail(catalog: Catalog, wishes: Wishes, code: str) -> tuple[dict[str, str], list[Notice]]:
    slider = catalog.sliders.get(wishes.choices.get("slider", ""))
    line_id = wishes.choices.get("line") or (slider.line_id if slider else "")
    for line in sorted(catalog.lines.values(), key=lambda line: line.id != line_id):
        rail = next((r for r in line.rails if isinstance(r, RollerRail) and r.code == code), None)
        if rail:
            singles = [s for s in line.systems if [t.profile for t in s.tracks] == [rail.profile]]
            singles.sort(key=lambda s: not (slider and slider.series in s.tracks[0].series))
            return {"line": line.id, "holes": rail.holes, "system": singles[0].code}, []
    message = Text("No roller rail is called {code}. Give system and holes instead.", code=code)
    return {}, [error("rail-unknown", "rail", message)]
