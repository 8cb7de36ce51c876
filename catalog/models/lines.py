from django.db import models

from catalog.models.constraints import one_of, unique_in_line

KINDS = ("roller", "ball")


class Line(models.Model):
    id = models.CharField(primary_key=True, max_length=60)
    position = models.PositiveIntegerField()
    maker = models.CharField(max_length=100)
    name = models.CharField(max_length=100)
    catalogue = models.TextField()
    kind = models.CharField(max_length=10)
    ordering_key = models.CharField(max_length=200)
    successor = models.ForeignKey("self", models.CASCADE, null=True, blank=True, related_name="+")
    summary = models.TextField()

    class Meta:
        ordering = ("position", "id")
        constraints = (one_of("kind", KINDS),)

    def __str__(self) -> str:
        return f"{self.maker} {self.name}"


class LineRow(models.Model):
    """A row of one of a line's tables. The importer numbers rows in fixture order."""

    id = models.PositiveIntegerField(primary_key=True, editable=False)
    line = models.ForeignKey(Line, models.CASCADE, editable=False, related_name="+")
    source = models.TextField()

    class Meta:
        abstract = True
        ordering = ("id",)


class Series(LineRow):
    code = models.CharField(max_length=40)
    label = models.TextField()
    help = models.TextField(blank=True)

    class Meta(LineRow.Meta):
        verbose_name_plural = "series"
        constraints = (unique_in_line("code"),)

    def __str__(self) -> str:
        return self.code
