"""Short ways to ask for a report."""

from dataclasses import fields

from calculations.duty import Duty
from configurator.engine.facts import sections
from configurator.engine.life import LoadCase, life_report
from configurator.engine.ordered import Ordered, read_rails

_DUTY_FIELDS = {field.name for field in fields(Duty)}


def load_case(**inputs):
    duty = {name: inputs.pop(name) for name in _DUTY_FIELDS & set(inputs)}
    return LoadCase(Duty(**{"stroke_mm": 1000, **duty}), **inputs)


def report_on(catalog, *codes, options=None, pieces_mm=(), **inputs):
    rails = read_rails(catalog, Ordered(codes, options or {}, pieces_mm))
    return life_report(rails, load_case(**inputs))


def found(report, severity="error"):
    return {(n.rule, n.field) for n in report.notices if n.severity == severity}


def facts_of(report):
    facts = (fact for section in sections(report) for fact in section.facts)
    return {" ".join(str(f.label).split()): " ".join(str(f.value).split()) for f in facts}
