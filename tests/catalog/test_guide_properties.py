"""Properties of the guide and the code reader, over every line in the catalogue."""

from dataclasses import replace

from hypothesis import given, settings
from hypothesis import strategies as st

from calculations.notices import errors_in
from calculations.text import ENGLISH
from catalog.choices import Wishes, walk_guide
from catalog.choices.reopening import wishes_for
from catalog.codes.explanation import explain
from catalog.codes.keys import write_code
from catalog.codes.reading import check_code
from catalog.ordering import write_order

examples = settings(max_examples=120, deadline=None, derandomize=True, database=None)
_LENGTHS = st.integers(1, 150).map(lambda steps: 80 * steps) | st.integers(-5, 120_000)
_CODE_CHARACTERS = "ABCDHIKLNRSTUVWZ0123456789-/ ()x+.=–Н"


def choosing(wishes, name, value):
    return replace(wishes, choices={**wishes.choices, name: value})


def open_offers(question):
    return [offer.value for offer in question.offers if not offer.blocked]


def clicked_through(catalog, data):
    """Answer each question with an enabled offer, and a refused length with a suggested one."""
    wishes = data.draw(
        st.builds(Wishes, length_mm=_LENGTHS) | st.builds(Wishes, stroke_mm=st.floats(1, 20_000))
    )
    walk = walk_guide(catalog, wishes)
    while name := next((name for name in walk.questions if name not in wishes.choices), None):
        wishes = choosing(
            wishes, name, data.draw(st.sampled_from(open_offers(walk.questions[name])))
        )
        walk = walk_guide(catalog, wishes)
    assert walk.choices == wishes.choices
    if walk.length_fixes:
        walk = walk_guide(catalog, replace(wishes, length_mm=walk.length_fixes[-1]))
    assert walk.rails, [str(notice.message) for notice in walk.notices]
    return walk


def identity(rail):
    return rail.line.id, rail.rail, rail.slider, rail.length_mm, rail.count


def assert_round_trip(catalog, rails):
    codes = [write_code(rail) for rail in rails]
    for rail, code in zip(rails, codes, strict=True):
        checked = check_code(catalog, code)
        assert checked.code == code
        assert identity(checked.configuration) == identity(rail)
        assert all(str(segment.meaning) for segment in explain(rail))
        pasted = walk_guide(catalog, wishes_for([checked.configuration]))
        assert (write_code(pasted.rails[0]), pasted.changes) == (code, [])
    reopened = walk_guide(catalog, wishes_for(rails))
    assert write_order(reopened.rails).as_text(ENGLISH) == write_order(rails).as_text(ENGLISH)


def assert_sound_verdict(catalog, text):
    checked = check_code(catalog, text)
    assert checked.valid != bool(errors_in(checked.notices))
    assert all(str(notice.message) and notice.field for notice in checked.notices)
    for code in (checked.code,) if checked.valid else checked.suggestions:
        assert check_code(catalog, code).code == code


def test_every_model_is_reached_and_reads_back(catalog):
    for model in catalog.sliders:
        rails = walk_guide(catalog, Wishes({"slider": model})).rails
        assert rails[0].slider.model == model
        assert_round_trip(catalog, rails)


def test_the_shortest_rail_of_every_size_takes_a_slider(catalog):
    for line in catalog.lines.values():
        for system in [system.code for system in line.systems] or [""]:
            for size in line.sizes:
                wishes = Wishes({"line": line.id, "system": system, "size": str(size)}, 0)
                (shortest_mm,) = walk_guide(catalog, wishes).length_fixes
                assert walk_guide(catalog, replace(wishes, length_mm=shortest_mm)).rails, wishes


@examples
@given(st.data())
def test_every_configuration_reads_back_and_reopens(catalog, data):
    assert_round_trip(catalog, clicked_through(catalog, data).rails)


@settings(examples, max_examples=40)
@given(st.data())
def test_no_enabled_offer_is_a_dead_end(catalog, data):
    walk = clicked_through(catalog, data)
    wishes = replace(walk.wishes, length_basis=walk.length_basis)
    for name, question in walk.questions.items():
        for value in open_offers(question):
            changed = walk_guide(catalog, choosing(wishes, name, value))
            assert changed.choices[name] == value
            assert changed.rails, (name, value, [str(n.message) for n in changed.notices])


@settings(examples, max_examples=60)
@given(st.data())
def test_any_mix_of_wishes_ends_in_a_code_or_a_reason(catalog, data):
    first, second = (clicked_through(catalog, data).choices for _ in range(2))
    choices = {
        name: data.draw(
            st.sampled_from([first.get(name, ""), second.get(name, "")]) | st.text(max_size=4)
        )
        for name in {**first, **second}
    }
    pieces_mm = data.draw(st.lists(_LENGTHS, max_size=2).map(tuple))
    walk = walk_guide(
        catalog, Wishes(choices, data.draw(st.none() | _LENGTHS), pieces_mm=pieces_mm)
    )
    assert bool(walk.rails) != bool(errors_in(walk.notices))
    if walk.rails:
        assert_round_trip(catalog, walk.rails)


@examples
@given(st.text() | st.text(_CODE_CHARACTERS, max_size=30))
def test_no_text_crashes_the_reader(catalog, text):
    assert_sound_verdict(catalog, text)


@examples
@given(st.data())
def test_a_damaged_code_is_read_or_refused_with_valid_suggestions(catalog, data):
    code = write_code(clicked_through(catalog, data).rails[-1])
    for _ in range(3):
        start = data.draw(st.integers(0, len(code)))
        end = start + data.draw(st.integers(0, 6))
        code = code[:start] + data.draw(st.text(_CODE_CHARACTERS, max_size=3)) + code[end:]
        assert_sound_verdict(catalog, code)
