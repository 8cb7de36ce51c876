"""A chart's scales, with round ticks."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

_MOST_TICKS = 9


@dataclass(frozen=True, slots=True)
class Scale:
    """Puts `low` at the pixel `start` and `high` at `end`."""

    low: float
    high: float
    start: float
    end: float
    ticks: Sequence[float]
    logarithmic: bool = False

    def at(self, value: float) -> float:
        if self.logarithmic:
            share = math.log(value / self.low) / math.log(self.high / self.low)
        else:
            share = (value - self.low) / (self.high - self.low)
        return self.start + share * (self.end - self.start)


def linear_scale(most: float, start: float, end: float) -> Scale:
    most = max(most, 1) * 1.05
    decade = 10 ** math.floor(math.log10(most / 4))
    step = next(decade * n for n in (1, 2, 5, 10) if decade * n * 5 >= most)
    ticks = [step * n for n in range(math.ceil(most / step) + 1)]
    return Scale(0, ticks[-1], start, end, ticks)


def log_scale(values: Sequence[float], start: float, end: float, digits: Sequence[int]) -> Scale:
    """`digits` are where ticks fall in each decade."""
    least, most = min(values) / 1.05, max(values) * 1.05
    powers = range(math.floor(math.log10(least)) - 1, math.ceil(math.log10(most)) + 2)
    rounds = [digit * 10.0**power for power in powers for digit in digits]
    low, high = max(r for r in rounds if r <= least), min(r for r in rounds if r >= most)
    ticks = [r for r in rounds if low <= r <= high]
    return Scale(low, high, start, end, ticks[:: math.ceil(len(ticks) / _MOST_TICKS)], True)
