"""A logo keeps the colours that its maker saw. The profiles are written here, after ICC.1."""

import io
import struct
from itertools import product

import pytest
from PIL import Image

from configurator.quotes.site.logo import logo_png
from tests.quotes.samples import picture


def xyz(*values):
    return b"XYZ \0\0\0\0" + struct.pack(">3i", *(round(65536 * value) for value in values))


def profile(kinds, tags):
    """`kinds` names the class of device, its colour space and the connection space."""
    white = xyz(0.9642, 1, 0.8249)
    tags, table, data = {b"wtpt": white, **tags}, b"", b""
    start = 132 + 12 * len(tags)
    for name, content in tags.items():
        table += struct.pack(">4sII", name, start + len(data), len(content))
        data += content
    head = struct.pack(">I4xI12s12x4s28x", start + len(data), 0x02100000, kinds, b"acsp")
    return (head + white[8:]).ljust(128, b"\0") + struct.pack(">I", len(tags)) + table + data


LINEAR = b"curv" + bytes(8)
LINEAR_GREY = profile(b"mntrGRAYXYZ ", {b"kTRC": LINEAR})
LINEAR_RGB = profile(
    b"mntrRGB XYZ ",
    {
        b"rXYZ": xyz(0.4361, 0.2225, 0.0139),
        b"gXYZ": xyz(0.3851, 0.7169, 0.0971),
        b"bXYZ": xyz(0.1431, 0.0606, 0.7141),
        **dict.fromkeys((b"rTRC", b"gTRC", b"bTRC"), LINEAR),
    },
)


def press():
    """Its cyan ink is a grey of L* = 60, which is 145 in sRGB."""
    corners = b"".join(
        bytes((0 if black else 153 if cyan else 255, 128, 128))
        for cyan, _, _, black in product((0, 1), repeat=4)
    )
    matrix, ramp = struct.pack(">9i", *[65536, 0, 0, 0] * 2, 65536), bytes(range(256))
    table = b"mft1" + bytes((0, 0, 0, 0, 4, 3, 2, 0)) + matrix + 4 * ramp + corners + 3 * ramp
    return profile(b"prtrCMYKLab ", {b"A2B0": table})


def shown(kind, mode, colour, **options):
    png = Image.open(io.BytesIO(logo_png(picture(kind, mode=mode, colour=colour, **options))))
    assert "icc_profile" not in png.info
    return png.getpixel((5, 5))


# A quarter of the light is 1.055 × 0.251 ^ (1 / 2.4) − 0.055 = 137 / 255 in sRGB.
@pytest.mark.parametrize(
    ("kind", "mode", "colour", "icc", "expected"),
    [
        ("JPEG", "CMYK", (255, 0, 0, 0), press(), (145, 145, 145, 255)),
        ("JPEG", "RGB", (64, 64, 64), LINEAR_RGB, (137, 137, 137, 255)),
        ("WEBP", "RGB", (64, 64, 64), LINEAR_RGB, (137, 137, 137, 255)),
        ("PNG", "RGBA", (64, 0, 255, 200), LINEAR_RGB, (137, 0, 255, 200)),
        ("PNG", "P", (64, 0, 0), LINEAR_RGB, (137, 0, 0, 255)),
        ("PNG", "LA", (64, 200), LINEAR_GREY, (137, 137, 137, 200)),
        ("PNG", "I;16", 0x4000, LINEAR_GREY, (137, 137, 137, 255)),
    ],
    ids=["cmyk", "jpeg", "webp", "alpha", "palette", "grey", "16 bits"],
)
def test_a_profile_is_applied(kind, mode, colour, icc, expected):
    assert shown(kind, mode, colour, icc_profile=icc) == pytest.approx(expected, abs=3)


@pytest.mark.parametrize(
    "icc", [b"nonsense", LINEAR_RGB[:150], press()], ids=["text", "cut", "cmyk"]
)
def test_a_profile_that_does_not_fit_is_left_out(icc):
    assert shown("PNG", "RGB", (20, 83, 45), icc_profile=icc) == (20, 83, 45, 255)


@pytest.mark.parametrize(
    ("inks", "printed"),
    [
        ((255, 0, 0, 0), (0, 174, 239)),
        ((255, 0, 255, 0), (0, 166, 81)),
        ((0, 255, 255, 0), (237, 28, 36)),
        ((0, 0, 0, 255), (35, 31, 32)),
    ],
)
def test_inks_without_a_profile_look_as_they_print(inks, printed):
    assert shown("JPEG", "CMYK", inks)[:3] == pytest.approx(printed, abs=3)
