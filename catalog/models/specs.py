from django.db import models
from django.db.models.functions import Coalesce

from catalog.models.constraints import not_negative
from catalog.models.lines import LineRow


class Spec(LineRow):
    """A row of limits.csv, factors.csv or mounting.csv. A value in words is kept in `text`."""

    name = models.CharField(max_length=60)
    series = models.CharField(max_length=200, blank=True)
    sizes = models.CharField(max_length=200, blank=True)
    key = models.CharField(max_length=40, blank=True)
    bound = models.FloatField(null=True, blank=True)
    value = models.FloatField(null=True)
    text = models.TextField(blank=True, editable=False)

    class Meta(LineRow.Meta):
        constraints = (
            # A unique index treats every NULL as different.
            models.UniqueConstraint(
                "line",
                "name",
                "series",
                "sizes",
                "key",
                Coalesce("bound", -1.0),
                name="spec_unique",
            ),
            *not_negative("bound"),
        )

    def __str__(self) -> str:
        return f"{self.name} {self.key}".strip()
