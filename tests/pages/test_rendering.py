"""What templates write."""

import pytest
from django.template import engines
from jinja2 import Environment
from markupsafe import Markup

from calculations.text import Name, Text
from configurator.web.voice import speaking


def rendered(source, **values):
    return engines["jinja2"].env.from_string(source).render(values)


@pytest.mark.parametrize(
    ("sign", "escaped"),
    [("&", "&amp;"), ("<", "&lt;"), (">", "&gt;"), ('"', "&#34;"), ("'", "&#39;")],
)
@pytest.mark.parametrize("kind", [str, Name, Text, lambda sign: Text("{x}", x=sign), ValueError])
def test_any_value_is_escaped_once(kind, sign, escaped):
    source = "{% macro show(x) %}{{ x }}{% endmacro %}{{ value }} {{ show(value) }}"
    assert rendered(source, value=kind(sign)) == f"{escaped} {escaped}"


def test_markup_stays_and_a_constant_is_escaped():
    assert rendered("{{ value }}{{ '<' }}", value=Markup("<b>&amp;</b>")) == "<b>&amp;</b>&lt;"


def test_texts_and_names_are_translated_but_strings_are_not():
    with speaking("de"):
        said = rendered("{{ a }} {{ b }} {{ c }}", a=Text("Yes"), b=Name("Yes"), c="Yes")
    assert said == "Ja Ja Yes"


def test_compiling_runs_none_of_our_filters():
    """Jinja works out a filter on a constant at once, which would fix its language and units."""
    env, called = engines["jinja2"].env.overlay(), []
    own = env.filters.keys() - Environment().filters.keys()
    env.filters = env.filters | {name: lambda *_, n=name, **__: called.append(n) for name in own}
    for name in env.list_templates(["html"]):
        env.compile(env.loader.get_source(env, name)[0], name, raw=True)
    assert called == []
    env.compile("{{ 5|amount }}")
    assert "amount" in called
