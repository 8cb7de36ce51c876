"""Every English message, with the files that hold it."""

import ast
import csv
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path
from string import Formatter

from jinja2 import Environment
from jinja2.ext import extract_from_ast

from calculations.units import IMPERIAL, METRIC
from catalog.sources import sections_of
from translating.compiling import ROOT

_PACKAGES = ("calculations", "catalog", "configurator")
_WORDED_COLUMNS = ("label", "help", "summary", "subject", "reason", "printed", "used")

Messages = dict[str, list[str]]


def extract(root: Path = ROOT) -> Messages:
    """In the order of the files, so that a translator meets a page's messages together."""
    found: defaultdict[str, dict[str, None]] = defaultdict(dict)
    for unit in (*METRIC.values(), *IMPERIAL.values()):
        found[unit.symbol]["calculations/units.py"] = None
    readers = [(f"{package}/**/*.py", _in_python) for package in _PACKAGES]
    readers += [("templates/**/*.html", _in_template), ("fixtures/*/*.csv", _in_fixture)]
    for pattern, read in readers:
        for path in sorted(root.glob(pattern)):
            for message in read(path):
                found[message][path.relative_to(root).as_posix()] = None
    return {message: list(files) for message, files in found.items() if has_words(message)}


def has_words(template: str) -> bool:
    return any(c.isalpha() for words, *_ in Formatter().parse(template) for c in words)


def _in_python(path: Path) -> Iterator[str]:
    # Babel's own reader misses a message that stands inside an f-string.
    calls = [node for node in ast.walk(ast.parse(path.read_bytes())) if isinstance(node, ast.Call)]
    for call in sorted(calls, key=lambda call: (call.lineno, call.col_offset)):
        match call:
            case ast.Call(func=ast.Name("Text" | "Name"), args=[ast.Constant(str(message))]):
                yield message


def _in_template(path: Path) -> Iterator[str]:
    tree = Environment(autoescape=True).parse(path.read_text("utf-8"))
    for _, _, arguments in extract_from_ast(tree, ["_"]):
        if message := arguments[0] if isinstance(arguments, tuple) else arguments:
            yield message


def _in_fixture(path: Path) -> Iterator[str]:
    with path.open(encoding="utf-8-sig", newline="") as file:
        for row in csv.DictReader(file):
            yield from (row[name] for name in _WORDED_COLUMNS if row.get(name))
            if row.get("name") == "lubricant":
                yield row["value"]
            for source in (cell for name, cell in row.items() if name.endswith("source")):
                yield from (section.template for section in sections_of(source))
