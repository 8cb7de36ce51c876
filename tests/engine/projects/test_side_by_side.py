"""Requests that size machines at once never wait for each other."""

from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from threading import Barrier

from configurator.engine.projects import model
from configurator.engine.projects.pictures import pictured


def test_two_threads_work_out_a_stack_at_the_same_time(monkeypatch):
    both_inside, neighbour = Barrier(2), model._neighbour

    def meeting(member, along):
        both_inside.wait(timeout=10)
        return neighbour(member, along)

    monkeypatch.setattr(model, "_neighbour", meeting)
    designs = [pictured("xy", name).design_of("X") for name in "AB"]
    with ThreadPoolExecutor(2) as pool:
        first, second = pool.map(lambda design: design.aligned_case, designs)
    assert first == second
    assert first is designs[0].aligned_case


def test_the_engine_has_no_property_that_locks():
    sources = [*Path("calculations").rglob("*.py"), *Path("configurator/engine").rglob("*.py")]
    texts = {path: path.read_text(encoding="utf-8") for path in sources}
    assert texts
    assert [p for p, text in texts.items() if "from functools import cached_property" in text] == []
