"""What a column of a trace or of a table of moves holds, and in which unit."""

import re
import unicodedata

from calculations.units import MM_PER_INCH, NEWTONS_PER_KGF
from configurator.importing.tables.words import any_word, fold

LENGTHS_MM = {"mm": 1.0, "m": 1000.0, "cm": 10.0, "µm": 0.001, "in": MM_PER_INCH, "ft": 304.8}
TIMES_S = {"s": 1.0, "ms": 0.001, "µs": 1e-6, "min": 60.0}
_SPELLINGS = {
    "um": "µm",
    "μm": "µm",
    "us": "µs",
    "μs": "µs",
    "inch": "in",
    "inches": "in",
    "zoll": "in",
    "sec": "s",
    "secs": "s",
    "seconds": "s",
    "sek": "s",
    "msec": "ms",
    "мм": "mm",
    "м": "m",
    "см": "cm",
    "мкм": "µm",
    "с": "s",
    "мс": "ms",
    "мин": "min",
}
# In order, as "dwell time" is a dwell and "position command speed" a speed.
_ROLES = {
    "other": any_word(
        "error, fehler, schlepp*, errore, erreur, ошибка, lag, jerk, ruck, torque, current, force"
    ),
    "dwell_s": any_word("dwell*, paus*, wait*, delay, verweil*, warte*, sosta, attente, пауза"),
    "deceleration_m_s2": any_word(
        "dec*, retard*, brak*, brems*, verzog*, frenata, freinage, тормож*, замедл*"
    ),
    "acceleration_m_s2": any_word("acc*, a, beschl*, ускор*"),
    "speed_m_s": any_word("speed, vel*, v, feed*, *geschw*, vitesse, скорост*"),
    "repeat": any_word(
        "repeat*, times, qty, quantity, count, anzahl, wiederh*, "
        "ripet*, volte, repet*, fois, повтор*, раз"
    ),
    "by_mm": any_word(
        "by, dist*, travel, stroke, length, weg, *strecke, hub, corsa, spostamento, course, "
        "deplacement, расстояние, перемещение, ход"
    ),
    "position": any_word(
        "*pos*, x, y, z, target, ziel, lage, quota, положение, позиция, координата"
    ),
    "time": any_word("time*, t, zeit*, tempo, temps, время"),
    "name": any_word(
        "name, move, step, label, schritt, bewegung, nome, nom, movimento, имя, название"
    ),
}
_BRACKETS = re.compile(r"[\[(]([^\[\]()]*)[\])]")
_WORD = re.compile(r"[^\W_]+")
# What a figure of each role is converted to, as powers of length and time.
KINDS = {
    **dict.fromkeys(("position", "by_mm"), (1, 0)),
    **dict.fromkeys(("time", "dwell_s"), (0, 1)),
    "speed_m_s": (1, -1),
    **dict.fromkeys(("acceleration_m_s2", "deceleration_m_s2"), (1, -2)),
}
_FOREIGN = any_word("count*, cts, inc*, ink*, puls*, steps, deg*, grad, rev*, rpm, rad, puu, ticks")


def role_of(heading: str) -> str:
    """Empty if it is not known."""
    words = fold(_BRACKETS.sub(" ", heading))
    return next((role for role, pattern in _ROLES.items() if pattern.search(words)), "")


def unit_words(heading: str, role: str) -> str:
    """The part of a heading that names a unit, be it a known one or not."""
    if found := _BRACKETS.findall(heading):
        return str(found[-1]).strip()
    words = _words(heading)[1:]
    for start in range(max(len(words) - 3, 0), len(words)):
        if factor_of(tail := "/".join(words[start:]), role):
            return tail
    return words[-1] if words and _FOREIGN.fullmatch(words[-1]) else ""


def _words(text: str) -> list[str]:
    plain = unicodedata.normalize("NFKC", text).lower().replace("^", "").replace('"', " in ")
    return _WORD.findall(plain)


def factor_of(unit: str, role: str) -> float | None:
    """From this unit to mm, s, m/s or m/s². None if it is not one of that role's."""
    words, (length, time) = _words(unit), KINDS[role]
    if time == -2:
        if words == ["g"]:
            return NEWTONS_PER_KGF
        is_squared = len(words) == 2 and words[1].endswith("2")
        if not (is_squared or (len(words) == 3 and words[2] in ("2", words[1]))):
            return None
        words = [words[0], words[1].removesuffix("2")]
    words = {"ips": ["in", "s"], "ipm": ["in", "min"]}.get("".join(words), words)
    tables = [LENGTHS_MM] * length + [TIMES_S] * bool(time)
    if len(words) != len(tables):
        return None
    scales = [table.get(_SPELLINGS.get(w, w), 0) for w, table in zip(words, tables, strict=True)]
    if not all(scales):
        return None
    return scales[0] if len(scales) == 1 else scales[0] / 1000 * scales[1] ** time
