from django.db import models

from catalog.models.constraints import positive
from catalog.models.lines import LineRow, Series


class Slider(LineRow):
    """What roller sliders and ball blocks share. One table keeps a model name unique over both."""

    model = models.CharField(max_length=40, unique=True)
    series = models.ForeignKey(Series, models.CASCADE, related_name="+")
    size = models.PositiveIntegerField()
    mass_kg = models.FloatField(null=True, blank=True)

    class Meta(LineRow.Meta):
        constraints = (*positive("size", "mass_kg"),)

    def __str__(self) -> str:
        return self.model
