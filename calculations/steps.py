"""One line of working: a formula, the numbers put into it, and the result."""

from collections.abc import Mapping
from dataclasses import dataclass

from calculations.text import ENGLISH, Text, Voice

METRIC_WORKING = Text(
    "The formulas use the makers' metric figures (N, N·m, kg, m). "
    "Each force that results is given in lbf too."
)


@dataclass(frozen=True, slots=True)
class Step:
    """`formula` has a `{symbol}` for each input; `_` starts a subscript and `^` a power."""

    symbol: str
    label: Text
    formula: str
    inputs: Mapping[str, float]
    value: float
    unit: str
    source: Text

    @property
    def symbolic(self) -> str:
        return self.formula.replace("{", "").replace("}", "")

    def numbers(self, voice: Voice = ENGLISH) -> dict[str, str]:
        return {symbol: voice.number(value, "working") for symbol, value in self.inputs.items()}

    def result(self, voice: Voice = ENGLISH) -> str:
        """What the metric numbers come to and, if the reader's units differ, the same in those."""
        both = (speaker.amount(self.value, self.unit) for speaker in (voice.metric, voice))
        return " = ".join(dict.fromkeys(both))

    def substituted(self, voice: Voice = ENGLISH) -> str:
        return self.formula.format_map(self.numbers(voice))
