from decimal import Decimal

from django.db import models

from calculations.ratings import BallRatings
from calculations.units import FORCE_UNITS, MOMENT_UNITS
from catalog.models.constraints import at_most, one_of, positive, unique_in_line
from catalog.models.lines import LineRow
from catalog.models.sliders import Slider


def _times(printed: float, factor: float) -> float:
    # In decimal, so that 16.1 kN is 16100 N and not 16100.000000000002.
    return float(Decimal(str(printed)) * Decimal(str(factor)))


class BallBlock(Slider):
    style = models.CharField(max_length=10, blank=True)
    shape = models.CharField(max_length=10)
    build = models.CharField(max_length=10)
    mounting = models.CharField(max_length=10)
    rail_family = models.CharField(max_length=40)
    height_mm = models.FloatField()
    width_mm = models.FloatField()
    length_mm = models.FloatField()
    body_length_mm = models.FloatField()
    hole_across_mm = models.FloatField()
    hole_along_mm = models.FloatField(null=True, blank=True)
    thread = models.CharField(max_length=40, blank=True)
    force_unit = models.CharField(max_length=10)
    moment_unit = models.CharField(max_length=10)
    c = models.FloatField()
    c0 = models.FloatField()
    roll = models.FloatField(null=True, blank=True)
    pitch = models.FloatField(null=True, blank=True)
    yaw = models.FloatField(null=True, blank=True)

    class Meta:
        constraints = (
            one_of("shape", ["flanged", "square", "miniature"]),
            one_of("build", ["short", "standard", "long"]),
            one_of("mounting", ["top", "bottom", "both"]),
            one_of("force_unit", FORCE_UNITS),
            one_of("moment_unit", MOMENT_UNITS),
            *positive("height_mm", "width_mm", "body_length_mm", "hole_across_mm", "hole_along_mm"),
            *positive("c", "c0", "roll", "pitch", "yaw"),
            at_most("body_length_mm", "length_mm"),
        )

    @property
    def ratings(self) -> BallRatings:
        """In N and N·m, whatever the printed units."""
        newtons, newton_metres = FORCE_UNITS[self.force_unit], MOMENT_UNITS[self.moment_unit]
        moments = [
            None if moment is None else _times(moment, newton_metres)
            for moment in (self.roll, self.pitch, self.yaw)
        ]
        return BallRatings(_times(self.c, newtons), _times(self.c0, newtons), *moments)


class BallRail(LineRow):
    code = models.CharField(max_length=40)
    family = models.CharField(max_length=40)
    holes = models.CharField(max_length=10)
    size = models.PositiveIntegerField()
    width_mm = models.FloatField()
    height_mm = models.FloatField()
    pitch_mm = models.FloatField()
    end_mm = models.FloatField()
    hole_mm = models.FloatField(null=True, blank=True)
    recess_diameter_mm = models.FloatField(null=True, blank=True)
    recess_depth_mm = models.FloatField(null=True, blank=True)
    mass_kg_m = models.FloatField()
    max_length_mm = models.PositiveIntegerField()
    thread = models.CharField(max_length=40, blank=True)
    screw = models.TextField(blank=True)
    screw_source = models.TextField(blank=True, default="")

    class Meta(LineRow.Meta):
        constraints = (
            unique_in_line("code", "size"),
            one_of("holes", ["top", "bottom"]),
            *positive("size", "width_mm", "height_mm", "pitch_mm", "end_mm", "mass_kg_m"),
            *positive("hole_mm", "recess_diameter_mm", "recess_depth_mm"),
            at_most("pitch_mm", "max_length_mm"),
        )

    def __str__(self) -> str:
        return f"{self.code} {self.size}"
