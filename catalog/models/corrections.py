from copy import copy
from typing import TypeVar

from django.db.models import BooleanField, TextField

from catalog.models.lines import LineRow
from catalog.models.sliders import Slider

UNPUBLISHED = "unpublished"

AnySlider = TypeVar("AnySlider", bound=Slider)


class Correction(LineRow):
    """A misprint. With a `field` it replaces a cell of the slider table; without, it is a note.

    A note that doubts a rating gives a sibling's lower figures in `safer`, as `c=19 c0=33.3`.
    One that is `drawn` doubts a dimension, and is printed on the drawings of its models.
    """

    models = TextField(blank=True)
    subject = TextField()
    field = TextField(blank=True)
    printed = TextField(blank=True)
    used = TextField(blank=True)
    reason = TextField()
    safer = TextField(blank=True, default="")
    accessories = TextField(blank=True)
    drawn = BooleanField(default=False)

    def __str__(self) -> str:
        return self.subject

    def applied_to(self, slider: AnySlider) -> AnySlider:
        """A copy of the slider with the used value in place of the printed one."""
        if not self.field:
            return slider
        column = next(column for column in slider._meta.fields if column.name == self.field)
        value = column.get_default() if self.used == UNPUBLISHED else column.to_python(self.used)
        corrected = copy(slider)
        setattr(corrected, self.field, value)
        return corrected

    @property
    def safer_cells(self) -> dict[str, str]:
        return {
            name: cell for name, _, cell in (pair.partition("=") for pair in self.safer.split())
        }

    def with_safer_figures(self, slider: AnySlider) -> AnySlider:
        doubted = copy(slider)
        for name, cell in self.safer_cells.items():
            setattr(doubted, name, float(cell.replace(",", ".")))
        return doubted
