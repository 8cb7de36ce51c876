"""A step's formula as a tree, which templates/pdf/formula.typ sets as maths.

A node is a tuple of its kind and its parts, such as `("fraction", above, below)`.
"""

import re
from collections import deque
from collections.abc import Mapping
from typing import Any

Node = tuple[Any, ...]

_TOKEN = re.compile(r"\{[^{}]+\}|[0-9]+(?:\.[0-9]+)?|\^(?:\([0-9/]+\)|[0-9]+)|\S")
_MOST_TERMS_IN_LINE = 5
_TERMS_IN_EACH_LINE = 3


def symbol_tree(symbol: str) -> Node:
    letter, _, index = symbol.partition("_")
    return "symbol", letter, index


def formula_tree(
    formula: str, numbers: Mapping[str, str] | None = None, decimal_mark: str = "."
) -> Node:
    """With `numbers`, each symbol gives way to its own."""
    reader = _Reader(formula, numbers, decimal_mark)
    tree = reader.sum()
    if reader.tokens:
        raise ValueError(f"Cannot read {reader.tokens[0]!r} in {formula!r}")
    return tree


def _bare(node: Node) -> Node:
    """A fraction's bar does the work of brackets."""
    return tuple(node[1]) if node[0] == "brackets" else node


def _over(above: Node, below: Node) -> Node:
    if above[0] == "lines":  # Too tall to stand on a bar.
        return "product", ("fraction", ("number", "1"), below), ("brackets", above)
    return "fraction", above, below


def _joined(kind: str, parts: list[Node]) -> Node:
    return parts[0] if len(parts) == 1 else (kind, *parts)


class _Reader:
    def __init__(self, formula: str, numbers: Mapping[str, str] | None, decimal_mark: str) -> None:
        self.tokens = deque[str](_TOKEN.findall(formula))
        self.numbers, self.decimal_mark = numbers, decimal_mark

    def _takes(self, start: str) -> str:
        return self.tokens.popleft() if self.tokens and self.tokens[0].startswith(start) else ""

    def sum(self) -> Node:
        terms = [self._product()]
        while self._takes("+"):
            terms.append(self._product())
        if len(terms) <= _MOST_TERMS_IN_LINE:
            return _joined("sum", terms)
        starts = range(0, len(terms), _TERMS_IN_EACH_LINE)
        return "lines", *(_joined("sum", terms[n : n + _TERMS_IN_EACH_LINE]) for n in starts)

    def _product(self) -> Node:
        factors = [self._fraction()]
        while self._takes("·"):
            factors.append(self._fraction())
        return _joined("product", factors)

    def _fraction(self) -> Node:
        node = self._power()
        while self._takes("/"):
            node = _over(_bare(node), _bare(self._power()))
        return node

    def _power(self) -> Node:
        base = self._atom()
        exponent = self._takes("^")
        return ("power", base, exponent.strip("^()")) if exponent else base

    def _atom(self) -> Node:
        if self._takes("("):
            inner = self.sum()
            if not self._takes(")"):
                raise ValueError("A formula lacks a closing bracket")
            return "brackets", inner
        if symbol := self._takes("{")[1:-1]:
            return symbol_tree(symbol) if self.numbers is None else ("number", self.numbers[symbol])
        constant = self.tokens.popleft()
        if not constant[0].isdigit():
            raise ValueError(f"Cannot read {constant!r} in a formula")
        return "number", constant.replace(".", self.decimal_mark)
