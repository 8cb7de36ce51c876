"""Jinja that says texts in the reader's voice, and escapes every value that is not markup."""

from collections.abc import MutableMapping
from typing import Any

from jinja2 import Environment, nodes
from jinja2.compiler import CodeGenerator, Frame
from markupsafe import Markup, escape

from calculations.text import Name, Text
from configurator.web.voice import say


class _Generator(CodeGenerator):
    def visit_Call(self, node: nodes.Call, frame: Frame, forward_caller: bool = False) -> None:  # noqa: N802
        """Jinja inspects whatever it calls for `pass_context`. Here only filters can have that."""
        self.visit(node.node, frame)
        self.write("(*()")
        self.signature(node, frame, {"caller": "caller"} if forward_caller else None)
        self.write(")")

    def _output_child_pre(self, node: nodes.Expr, frame: Frame, finalize: Any) -> None:
        self.write("environment.as_html(")

    def _output_child_post(self, node: nodes.Expr, frame: Frame, finalize: Any) -> None:
        self.write(")")


class SpeakingEnvironment(Environment):
    code_generator_class = _Generator

    def make_globals(self, d: MutableMapping[str, Any] | None) -> dict[str, Any]:
        """Jinja's own is a ChainMap, which every import and include walks key by key."""
        return {**self.globals, **(d or {})}

    @staticmethod
    def as_html(value: object) -> str:
        """`escape` copies its value, though most are markup already or have nothing to escape."""
        if isinstance(value, Text):
            value = say(value)
        elif isinstance(value, Markup):
            return value
        elif isinstance(value, Name):
            value = say(Text(value))
        if type(value) is str and not (
            "&" in value or "<" in value or ">" in value or '"' in value or "'" in value
        ):
            return value
        return escape(value)
