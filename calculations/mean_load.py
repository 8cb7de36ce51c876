"""One constant load that wears a slider as much as a varying one.

Loads are equivalent loads: magnitudes in N. The formulas are those of SEFRA, Monoguide, "Calcolo
del carico medio", and NITEK, Guide lineari, section 7. The roller makers print none, so on an axis
their sliders take the cubic mean too.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from calculations.life import Number

Shape = Literal["constant", "stepped", "linear", "sinusoidal", "half-sinusoidal"]
_SINE_FACTORS = {"sinusoidal": 0.65, "half-sinusoidal": 0.75}
_MOST_TERMS = 12  # A longer sum is shown as one figure.


def cubic_mean(loads_n: Sequence[Number], distances_mm: Sequence[float]) -> Number:
    """Pm = (Σ Pn³ · Ln / Σ Ln)^(1/3) in N, where Pn acts over Ln mm. Neither may be negative."""
    # Multiplied out, which on arrays is several times as fast as a power.
    cubes = loads_n[0] * loads_n[0] * loads_n[0] * distances_mm[0]
    for load_n, distance_mm in zip(loads_n[1:], distances_mm[1:], strict=True):
        cubes = cubes + load_n * load_n * load_n * distance_mm
    mean: Number = (cubes / sum(distances_mm)) ** (1 / 3)
    return mean


@dataclass(frozen=True, slots=True)
class Profile:
    """How a load varies. `levels` are shares of the peak: each step's, or the least and 1."""

    shape: Shape = "constant"
    levels: tuple[float, ...] = (1.0,)
    distances_mm: tuple[float, ...] = ()

    @classmethod
    def stepped(cls, steps: Sequence[tuple[float, float]]) -> "Profile":
        """From (level, distance) pairs. The peak itself always counts for the static safety."""
        levels, distances_mm = zip(*steps, strict=True)
        if max(levels) < 1:
            levels, distances_mm = (*levels, 1.0), (*distances_mm, 0.0)
        return cls("stepped", levels, distances_mm)

    def mean_n(self, loads_n: Sequence[float]) -> float:
        """Pm in N. Steps take `cubic_mean`, and a linear load (Pmin + 2 · Pmax) / 3.

        A sine takes 0.65 · Pmax, and a half sine 0.75 · Pmax, which only NITEK prints.
        """
        if self.shape == "stepped":
            return cubic_mean(loads_n, self.distances_mm)
        if self.shape == "linear":
            return (min(loads_n) + 2 * max(loads_n)) / 3
        return _SINE_FACTORS.get(self.shape, 1.0) * max(loads_n)

    def formula(self, loads_n: Sequence[float]) -> tuple[str, dict[str, float]]:
        """`mean_n` as a step's formula and inputs."""
        if self.shape == "linear":
            return "({P_min} + 2 · {P_max}) / 3", {"P_min": min(loads_n), "P_max": max(loads_n)}
        if self.shape != "stepped":
            return "{k} · {P_max}", {"k": _SINE_FACTORS.get(self.shape, 1), "P_max": max(loads_n)}
        terms, inputs = [], {"l": sum(self.distances_mm)}
        if len(loads_n) > _MOST_TERMS:
            inputs["ΣP³l"] = self.mean_n(loads_n) ** 3 * inputs["l"]
            return "({ΣP³l} / {l})^(1/3)", inputs
        for n, (load_n, distance_mm) in enumerate(zip(loads_n, self.distances_mm, strict=True), 1):
            if distance_mm:
                terms.append(f"{{P_{n}}}^3 · {{l_{n}}}")
                inputs |= {f"P_{n}": load_n, f"l_{n}": distance_mm}
        return f"(({' + '.join(terms)}) / {{l}})^(1/3)", inputs


CONSTANT = Profile()
