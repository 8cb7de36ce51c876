"""Units: their symbols, and the conversions that catalogues and readers need.

The kilogram-force, inch, pound and pound-force are exact by definition (NIST SP 811, appendix B).
"""

from dataclasses import dataclass

NEWTONS_PER_KGF = 9.80665
MM_PER_INCH = 25.4
NEWTONS_PER_LBF = 4.4482216152605
KG_PER_LB = 0.45359237
_LBF_IN_PER_NM = 1000 / MM_PER_INCH / NEWTONS_PER_LBF

FORCE_UNITS = {"N": 1.0, "kN": 1000.0, "kgf": NEWTONS_PER_KGF}
MOMENT_UNITS = {"Nm": 1.0, "kNm": 1000.0, "kgfm": NEWTONS_PER_KGF}


@dataclass(frozen=True, slots=True)
class Unit:
    """How a metric value is shown: value × scale + offset, then the symbol.

    `most_places` trims the decimals, but never to fewer than three figures.
    """

    symbol: str
    scale: float = 1.0
    offset: float = 0.0
    digits: int = 5
    most_places: int = 8

    def from_metric(self, value: float) -> float:
        return value * self.scale + self.offset

    def to_metric(self, value: float) -> float:
        return (value - self.offset) / self.scale


METRIC = {
    "": Unit("", digits=4),
    "mm": Unit("mm", digits=7),
    "bare_mm": Unit("", digits=7),
    "order_mm": Unit("mm", digits=7),
    "um": Unit("µm"),
    "fine_mm": Unit("mm", digits=3),
    "N_um": Unit("N/µm", digits=3),
    "m": Unit("m"),
    "N": Unit("N", digits=4),
    "Nm": Unit("N·m"),
    "bare_Nm": Unit(""),
    "kg": Unit("kg", digits=4),
    "rough_kg": Unit("kg", digits=3),
    "kg_m": Unit("kg/m"),
    "m_s": Unit("m/s", digits=3),
    "m_s2": Unit("m/s²", digits=3),
    "degC": Unit("°C"),
    "deg": Unit("°", digits=3),
    "s": Unit("s", digits=3),
    "cm3": Unit("cm³"),
    "percent": Unit("%", digits=3),
    "safety": Unit("", digits=3),
    "working": Unit(""),
    # Lives are estimates: three figures say all that is known.
    "km": Unit("km", digits=3),
    "h": Unit("h", digits=3),
    "cycles": Unit("", digits=3),
}
# Lives stay in kilometres, and micrometres stay: the makers' tables are read in those.
IMPERIAL = METRIC | {
    "mm": Unit("in", 1 / MM_PER_INCH, most_places=3),
    "fine_mm": Unit("in", 1 / MM_PER_INCH, digits=3),
    "bare_mm": Unit("", 1 / MM_PER_INCH, most_places=3),
    "order_mm": Unit("in", 1 / MM_PER_INCH, most_places=3),
    "N": Unit("lbf", 1 / NEWTONS_PER_LBF, digits=4),
    "Nm": Unit("lbf·in", _LBF_IN_PER_NM, digits=4),
    "bare_Nm": Unit("", _LBF_IN_PER_NM, digits=4),
    "kg": Unit("lb", 1 / KG_PER_LB, digits=4),
    "rough_kg": Unit("lb", 1 / KG_PER_LB, digits=3),
    "kg_m": Unit("lb/ft", 12 * MM_PER_INCH / 1000 / KG_PER_LB, digits=3),
    "m_s": Unit("in/s", 1000 / MM_PER_INCH, digits=3),
    "m_s2": Unit("in/s²", 1000 / MM_PER_INCH, digits=3),
    "degC": Unit("°F", 1.8, 32),
}
LIFE_UNITS = frozenset({"km", "h", "cycles"})
# A length that goes into an order is shown in millimetres too.
ORDER_UNITS = frozenset({"order_mm"})
