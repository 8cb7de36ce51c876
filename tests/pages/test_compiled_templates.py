"""Templates that were compiled by an earlier process."""

import sys

import pytest
from django.template import engines
from jinja2 import DictLoader, Environment

from configurator.web.compiled import CompiledTemplates


@pytest.fixture
def compiler(tmp_path, monkeypatch):
    monkeypatch.setattr(sys, "dont_write_bytecode", False)
    monkeypatch.setattr(sys, "pycache_prefix", None)
    (tmp_path / "__pycache__").mkdir()
    (tmp_path / "compiler.py").write_text("first")
    return tmp_path / "compiler.py"


def rendered(compiler, source, **options):
    kept = CompiledTemplates(str(compiler))
    env = Environment(loader=DictLoader({"page": source}), bytecode_cache=kept, **options)
    return env.get_template("page").render(sign="<")


def test_one_is_used_until_it_or_its_compiler_changes(compiler):
    assert rendered(compiler, "{{ sign }}") == "<"
    assert rendered(compiler, "{{ sign }}", autoescape=True) == "<"
    compiler.write_text("second")
    assert rendered(compiler, "{{ sign }}", autoescape=True) == "&lt;"
    assert rendered(compiler, "{{ sign }}=", autoescape=True) == "&lt;="


def test_a_folder_that_cannot_be_written_does_no_harm(compiler):
    compiler.with_name("__pycache__").rmdir()
    assert rendered(compiler, "{{ sign }}") == "<"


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
