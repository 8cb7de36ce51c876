"""SVG pieces. Presentation attributes only and no ids, so a picture can be inlined anywhere."""

import textwrap
from collections.abc import Iterable
from html import escape

from configurator.documents.drawings.model import Point

INK = "#1f2a37"
GREY = "#5b6675"
ACCENT = "#0b5cad"
FONTS = "Helvetica, Arial, 'Liberation Sans', 'DejaVu Sans', sans-serif"

# Fonts differ between readers, so widths are estimated on the generous side.
_EM_PER_CHARACTER = 0.58


def short(value: float) -> str:
    return f"{value:.1f}".removesuffix(".0")


def coordinates(points: Iterable[Point]) -> list[str]:
    return [f"{x:.1f} {y:.1f}".replace(".0", "") for x, y in points]


def path_data(points: Iterable[Point]) -> str:
    return "M" + " ".join(coordinates(points))


def text_width(words: str, size: float) -> float:
    return len(words) * size * _EM_PER_CHARACTER


def wrap(words: str, size: float, width: float) -> list[str]:
    if text_width(words, size) <= width:
        return [words]
    return textwrap.wrap(words, int(width / text_width(" ", size)))


def text(words: str, x: float, y: float, attributes: str = "") -> str:
    return f'<text x="{short(x)}" y="{short(y)}"{attributes}>{escape(words)}</text>'


def shifted(markup: str, x: float, y: float) -> str:
    return f'<g transform="translate({short(x)} {short(y)})">{markup}</g>'


def document(title: str, markup: str, width: int, height: int, font_size: float) -> str:
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {width} {height}" '
        f'width="{width}" height="{height}" role="img" font-family="{FONTS}" '
        f'font-size="{font_size:g}" fill="{GREY}" stroke-linejoin="round">'
        f'<title>{escape(title)}</title><path fill="#fff" d="M0 0H{width}V{height}H0z"/>'
        f"{markup}</svg>"
    )
