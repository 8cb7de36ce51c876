import pickle

import pytest

from calculations.notices import by_urgency, error, info, warning
from calculations.text import ENGLISH, Text, Voice, published


@pytest.mark.parametrize(
    ("value", "unit", "shown"),
    [
        (4982.8, "km", "4,980 km"),
        (617.41, "N", "617.4 N"),
        (3.5147, "safety", "3.51"),
        (99_920, "mm", "99,920 mm"),
        (-20, "degC", "−20 °C"),
        (0.0401, "deg", "0.0401°"),
        (0, "N", "0 N"),
    ],
)
def test_figures_are_rounded_for_their_unit(value, unit, shown):
    assert " ".join(ENGLISH.amount(value, unit).split()) == shown


def test_a_voice_translates_templates_but_never_codes():
    words = {"Use {codes}, {mass}": "Usa {codes}, {mass}", "TLC": "wrong"}
    voice = Voice(lambda template: words.get(template, template), ",", ".")
    assert voice.say(Text("Use {codes}, {mass}", codes=["TLC"], mass=1.5)) == "Usa TLC, 1,5"


def test_a_missing_figure_is_never_shown_as_zero():
    assert str(published(None, "N")) == "not published"


def test_notices_come_errors_first_and_once_each():
    note, warn, fail = (make("rule", "field", Text("Words")) for make in (info, warning, error))
    assert by_urgency([note, warn, fail, warn]) == (fail, warn, note)


def test_a_text_follows_each_voice_and_can_be_pickled():
    text = Text("Cut to {length:mm}", length=12.5)
    assert (str(text), Voice(decimal_mark=",").say(text)) == ("Cut to 12.5 mm", "Cut to 12,5 mm")
    assert str(pickle.loads(pickle.dumps(text))) == "Cut to 12.5 mm"
