"""The catalogue as its makers print it. Only the importer writes these tables.

A model's editable fields are the columns of its fixture. See docs/adding-a-catalogue.md.
"""

from catalog.models.added import AddedFile
from catalog.models.advice import Application, Special
from catalog.models.balls import BallBlock, BallRail
from catalog.models.corrections import Correction
from catalog.models.lines import Line, LineRow, Series
from catalog.models.options import Accessory, Option
from catalog.models.rollers import RollerBody, RollerRail, RollerSlider, System, Track
from catalog.models.sliders import Slider
from catalog.models.specs import Spec
from catalog.models.version import CatalogVersion

# A table comes after those it refers to.
TABLES: tuple[type[Line | LineRow], ...] = (
    Line,
    Series,
    RollerBody,
    RollerSlider,
    RollerRail,
    Track,
    System,
    BallBlock,
    BallRail,
    Option,
    Accessory,
    Spec,
    Correction,
    Application,
    Special,
)

__all__ = [
    "TABLES",
    "Accessory",
    "AddedFile",
    "Application",
    "BallBlock",
    "BallRail",
    "CatalogVersion",
    "Correction",
    "Line",
    "LineRow",
    "Option",
    "RollerBody",
    "RollerRail",
    "RollerSlider",
    "Series",
    "Slider",
    "Spec",
    "Special",
    "System",
    "Track",
]
