"""What has become of an axis since it was last sized."""

from calculations.text import Text
from configurator.engine.lives import shown_life, shown_safety
from configurator.engine.projects.model import Outcome

_WORTH_SAYING = 0.02


def change_in_words(before: Outcome | None, now: Outcome | None) -> Text | None:
    if before is None or now is None:
        return None
    if before.kit != now.kit:
        return Text("Before: {kit}", kit=before.kit) if before.kit else Text("Before: no kit")
    pairs = (before.life_km, now.life_km), (before.static_safety, now.static_safety)
    has_moved = any(abs((new or 0) - (old or 0)) > _WORTH_SAYING * (old or 0) for old, new in pairs)
    has_moved &= str(_figures(before)) != str(_figures(now))  # Both may be beyond what is shown.
    if before.life_km is None or not (has_moved or before.passes != now.passes):
        return None
    return _figures(before)


def _figures(before: Outcome) -> Text:
    return Text(
        "Before: a life of {life}, and a static safety of {safety}",
        life=shown_life(before.life_km),
        safety=shown_safety(before.static_safety),
    )
