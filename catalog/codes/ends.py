"""A ball rail's first end distance. No maker's key has a place for it, so it follows the code."""

import re

# Makers call it E, E1 or G.
_REMARK = re.compile(
    r"[(,;]? ?(?<![A-Z0-9])[EЕG]1? ?= ?([0-9]{1,5}(?:[.,][0-9]{1,6})?) ?(?:mm|мм)? ?\)?",
    re.IGNORECASE,
)


def end_remark(end_mm: float) -> str:
    return f"(E={end_mm:g})"


def with_end(code: str, end_mm: float | None) -> str:
    return code if end_mm is None else f"{code} {end_remark(end_mm)}"


def split_ends(text: str) -> tuple[str, list[float]]:
    """The text without its remarks, and each different distance that they give."""
    if "=" not in text:
        return text, []
    figures = (round(float(figure.replace(",", ".")), 2) for figure in _REMARK.findall(text))
    return _REMARK.sub(" ", text), list(dict.fromkeys(figures))
