"""One line of working: a formula, the numbers put into it, and the result."""

from collections.abc import Mapping
from dataclasses import dataclass

from calculations.text import ENGLISH, Text, Voice


@dataclass(frozen=True, slots=True)
class Step:
    """`formula` has a `{symbol}` for each input; `_` starts a subscript and `^` a power."""

    symbol: str
    label: Text
    formula: str
    inputs: Mapping[str, float]
    value: float
    unit: str
    source: str

    @property
    def symbolic(self) -> str:
        return self.formula.replace("{", "").replace("}", "")

    def numbers(self, voice: Voice = ENGLISH) -> dict[str, str]:
        return {symbol: voice.number(value, "working") for symbol, value in self.inputs.items()}

    def substituted(self, voice: Voice = ENGLISH) -> str:
        return self.formula.format_map(self.numbers(voice))
