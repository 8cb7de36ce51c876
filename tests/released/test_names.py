"""`names-*.txt` list every public name of a release, with its parameters; `=` marks a default."""

import inspect
import re
from functools import reduce
from importlib import import_module
from pathlib import Path

import pytest
from django.conf import settings
from jinja2 import DictLoader

from calculations.text import Text
from configurator.former_names import MOVED
from configurator.web.voice import speaking

ROWS = [
    pytest.param(module, names, id=f"{file.stem}-{module}")
    for file in sorted(Path(__file__).parent.glob("names-*.txt"))
    for module, _, names in (row.partition(":") for row in file.read_text().splitlines())
]
# Importing these starts threads or registers hooks, so their source is read instead.
NOT_IMPORTED = {"configurator.wsgi": "configurator", "benchmarks.fuzz_hooks": "tools/benchmarks"}


@pytest.mark.parametrize(("module", "names"), ROWS)
def test_a_released_name_imports_and_takes_its_arguments(module, names):
    entries = re.findall(r"([\w.]+)(\(.*?\))?", names)
    if module in NOT_IMPORTED:
        file = settings.RESOURCES / NOT_IMPORTED[module] / f"{module.rpartition('.')[2]}.py"
        assert all(name in file.read_text() for name, _ in entries)
        return
    imported = import_module(module)
    for name, listed in entries:
        thing = reduce(getattr, name.split("."), imported)
        if listed:
            assert_takes(thing, re.findall(r"(\w+)(=?)", listed))


def assert_takes(function, released):
    signature, names = inspect.signature(function), [name for name, _ in released]
    assert set(names) <= set(signature.parameters), function
    placed = [name for name, p in signature.parameters.items() if p.kind is not p.KEYWORD_ONLY]
    assert placed[: len(set(names) & set(placed))] == [n for n in names if n in placed], function
    needed = {
        name
        for name, p in signature.parameters.items()
        if p.default is p.empty and p.kind in (p.POSITIONAL_ONLY, p.POSITIONAL_OR_KEYWORD)
    }
    assert needed <= {name for name, default in released if not default}, function


def test_a_former_path_gives_the_very_same_object():
    from configurator.drawings import icons  # noqa: PLC0415
    from configurator.sizing.check import check_axis  # noqa: PLC0415

    assert check_axis is import_module("configurator.engine.axis.check").check_axis
    assert icons.line_icon is import_module("configurator.documents.drawings.icons").line_icon


def test_patching_a_former_path_reaches_the_code(monkeypatch):
    monkeypatch.setattr("configurator.reports.forms.LOAD_STEPS", 9)
    assert import_module("configurator.pages.reports.forms").LOAD_STEPS == 9


def test_an_unknown_name_is_still_an_import_error():
    with pytest.raises(ImportError):
        from configurator.reports.life import nothing  # noqa: F401, PLC0415


def test_the_project_itself_uses_no_former_path():
    root = settings.RESOURCES
    paths = {module: root / "configurator" / module.replace(".", "/") for module in MOVED}
    gone = [
        module
        for module, path in paths.items()
        if not (path.with_suffix(".py").exists() or (path / "__init__.py").exists())
    ]
    former = re.compile(r"configurator\.(?:" + "|".join(map(re.escape, gone)) + r")\b")
    files = [file for folder in ("configurator", "tools") for file in (root / folder).rglob("*.py")]
    assert [file.name for file in files if former.search(file.read_text("utf-8"))] == []


def test_the_retired_template_parts_still_render_and_escape():
    environment = import_module("configurator.web.rendering").SpeakingEnvironment(
        loader=DictLoader({"page": "{% call remembered('key') %}{{ words }}{% endcall %}"}),
        bytecode_cache=import_module("configurator.web.compiled").CompiledTemplates(__file__),
    )
    remembered = import_module("configurator.web.fragments").remembered
    page = environment.get_template("page")
    with speaking("de"):
        assert page.render(remembered=remembered, words=Text("Yes")) == "Ja"
    assert page.render(remembered=remembered, words="<") == "&lt;"


def test_the_retired_parts_of_the_server_still_work():
    links = import_module("configurator.serving.links")
    html = """<a href="/size/?a=1&amp;b=2"></a><a href="https://example.com/"></a>
    <input type="radio" name="a" value="1" checked><input type="radio" name="a" value="2">
    <select name="b"><option value="x" selected></option><option value="y&amp;z"></option></select>
    <form method="post"><button name="language" value="it"></button></form>"""
    assert list(links.links_in(html)) == ["/size/?a=1&b=2"]
    assert links.choices_in(html, "/p/?a=1") == ["/p/?a=2", "/p/?a=1&b=y%26z"]
    assert links.kind_of("/size/?a=1") == links.kind_of("/size/?a=2") != ()
    assert links.kind_of("/api/v1/docs/") == ()
    swept = import_module("configurator.serving.sweeping").sweep_by_size(lambda *_: [b"answer"])
    assert swept({}, None) == [b"answer"]
