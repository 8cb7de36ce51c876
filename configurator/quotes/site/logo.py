"""An uploaded logo, drawn again as a small PNG, so that nothing else in the file is kept."""

import io
import warnings
from contextlib import suppress
from typing import TYPE_CHECKING

from calculations.text import Text
from configurator.quotes.refusals import Refused

if TYPE_CHECKING:
    from PIL.Image import Image

MOST_BYTES = 2_000_000
_MOST_PIXELS = 9_000_000
_SIZE = (640, 160)
_FORMATS = ("PNG", "JPEG", "WEBP", "GIF")
_PALEST = 235
# Process inks on coated paper, in sRGB: none, C, M, C + M, Y, C + Y, M + Y and all three.
_OVERPRINTS = ("ffffff", "00aeef", "ec008c", "2e3192", "fff200", "00a651", "ed1c24", "363639")
_BLACK_INK = "#231f20"


def logo_png(content: bytes) -> bytes:
    """Raises Refused."""
    if len(content) > MOST_BYTES:
        raise Refused("file-too-large", Text("Use a picture of at most 2 MB."))
    picture = _decoded(content)
    picture.thumbnail(_SIZE)
    if not _shows_on_white(picture):
        message = Text("This picture would not show on a white page. Use a darker version.")
        raise Refused("logo-blank", message)
    picture.info.clear()
    png = io.BytesIO()
    picture.save(png, "PNG", optimize=True)
    return png.getvalue()


def _decoded(content: bytes) -> "Image":
    from PIL import Image, ImageOps  # noqa: PLC0415 - Most workers never see a logo.

    too_large = Refused("file-too-large", Text("Use a picture of at most 3000 × 3000 pixels."))
    try:
        with (
            warnings.catch_warnings(action="ignore"),
            Image.open(io.BytesIO(content), formats=_FORMATS) as opened,
        ):
            if opened.width * opened.height > _MOST_PIXELS:
                raise too_large
            upright = ImageOps.exif_transpose(opened)
            if upright.mode.startswith("I"):  # 16 bits of grey, which converting would clip.
                upright = upright.point(lambda level: level / 256).convert("L")
            return _in_srgb(upright, opened.info.get("icc_profile"))
    except (Refused, Image.DecompressionBombError):
        raise too_large from None
    except Exception:  # noqa: BLE001 - A damaged file makes the decoders raise anything.
        message = Text("This is not a picture that can be read. Use a PNG, JPEG, WebP or GIF file.")
        raise Refused("file-unreadable", message) from None


def _in_srgb(picture: "Image", profile: bytes | None) -> "Image":
    """With alpha. Like a browser, it ignores a profile that is damaged or for other channels."""
    from PIL import ImageCms  # noqa: PLC0415

    plain = _as_printed(picture) if picture.mode == "CMYK" else picture.convert("RGBA")
    if profile:
        mode = {"CMYK": "CMYK", "1": "L", "L": "L", "LA": "L"}.get(picture.mode, "RGB")
        with suppress(ImageCms.PyCMSError):
            to_srgb = ImageCms.buildTransform(
                io.BytesIO(profile), ImageCms.createProfile("sRGB"), mode, "RGB"
            )
            managed = to_srgb.apply(picture if mode == "CMYK" else plain.convert(mode))
            managed.putalpha(plain.getchannel("A"))
            return managed
    return plain


def _as_printed(picture: "Image") -> "Image":
    """Pillow's own conversion takes the inks for pure light, which makes them neon."""
    from PIL import Image, ImageChops, ImageFilter, ImageOps  # noqa: PLC0415

    *inks, black = picture.split()
    corners = [level / 255 for level in bytes.fromhex("".join(_OVERPRINTS))]
    colours = Image.merge("RGB", inks).filter(ImageFilter.Color3DLUT(2, corners))
    shade = ImageOps.colorize(black, black="white", white=_BLACK_INK)
    return ImageChops.multiply(colours, shade).convert("RGBA")


def _shows_on_white(picture: "Image") -> bool:
    page = picture.copy()
    page.paste("white", (0, 0, *page.size))
    page.alpha_composite(picture)
    return any(page.convert("L").histogram()[:_PALEST])
