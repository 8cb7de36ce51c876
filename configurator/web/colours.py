"""The accent colour, its shades, and whether text in it can be read."""

ACCENT = "#0b5cad"
LEAST_CONTRAST = 4.5  # WCAG 2, level AA.
_DARKEST_GROUND = 0.87  # The luminance of the darkest tint that accented text stands on.


def _channels(colour: str) -> list[int]:
    return list(bytes.fromhex(colour.removeprefix("#")))


def _mixed(colour: str, share: float, ground: int) -> str:
    return "#" + bytes(round(share * n + (1 - share) * ground) for n in _channels(colour)).hex()


def darker(colour: str) -> str:
    return _mixed(colour, 0.77, ground=0)


def tinted(colour: str) -> str:
    return _mixed(colour, 0.06, ground=255)


def _luminance(colour: str) -> float:
    shares = (n / 255 for n in _channels(colour))
    linear = (n / 12.92 if n <= 0.04045 else ((n + 0.055) / 1.055) ** 2.4 for n in shares)
    return float(sum(w * n for w, n in zip((0.2126, 0.7152, 0.0722), linear, strict=True)))


def readable(colour: str) -> str:
    """The colour itself, or its lightest shade that keeps the contrast."""
    shades = (_mixed(colour, percent / 100, ground=0) for percent in range(100, -1, -1))
    return next(
        shade
        for shade in shades
        if (_DARKEST_GROUND + 0.05) / (_luminance(shade) + 0.05) >= LEAST_CONTRAST
    )
