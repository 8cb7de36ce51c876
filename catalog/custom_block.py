"""A ball block of any maker, rated from the user's figures."""

from dataclasses import dataclass, replace

from calculations.ratings import BallRatings
from calculations.text import NOTHING, Name, Text
from catalog.configuration import Configuration
from catalog.products import BallBlock, Spec
from catalog.snapshot import Catalog, Line

_NAME = Name("Custom block")
_BORROWED = ("service", "static_safety", "full_rating_temperature_c")


@dataclass(frozen=True, slots=True)
class CustomBlock:
    c_n: float
    c0_n: float
    basis_km: float = 50
    mx_nm: float | None = None
    my_nm: float | None = None
    mz_nm: float | None = None
    length_mm: float = 0


def custom_configuration(catalog: Catalog, custom: CustomBlock, count: int) -> Configuration | None:
    """None if no line of the catalogue lends its factor tables (`rates_custom_blocks`)."""
    lenders = (
        line
        for line in catalog.lines.values()
        if any(spec.name == "rates_custom_blocks" for spec in line.specs)
    )
    if (lender := next(lenders, None)) is None:
        return None
    specs = [
        replace(spec, source=lender.cite(spec.source))
        for spec in lender.specs
        if spec.name.startswith(_BORROWED)
    ]
    specs.append(Spec("basis_km", (), (), "", None, custom.basis_km, "", NOTHING))
    block = _block(custom)
    line = Line(
        id="custom", maker="", name=_NAME, catalogue="", kind="ball", ordering_key="custom",
        successor="", summary=Text(""), series={}, sliders=(block,), rails=(), tracks=(),
        systems=(), options=(), accessories=(), specs=tuple(specs), corrections=(),
        cautious_limits=lender.cautious_limits,
    )  # fmt: skip
    return Configuration(line, "slider", 0, slider=block, count=count)


def _block(custom: CustomBlock) -> BallBlock:
    ratings = BallRatings(custom.c_n, custom.c0_n, custom.mx_nm, custom.my_nm, custom.mz_nm)
    return BallBlock(
        line_id="custom", model=_NAME, series="", size=0, style="", shape="square",
        build="standard", mounting="top", rail_family="", height_mm=0, width_mm=0,
        length_mm=custom.length_mm, body_length_mm=0, hole_across_mm=0, hole_along_mm=None,
        thread="", ratings=ratings, mass_kg=None, source=NOTHING, corrections=(),
    )  # fmt: skip
