from django.db import models

VERSION_DIGITS = 12


class CatalogVersion(models.Model):
    """Which files the tables came from. Its single row is also the lock that imports queue on."""

    id = models.PositiveSmallIntegerField(primary_key=True, default=1, editable=False)
    digest = models.CharField(max_length=64)
    imported_at = models.DateTimeField()
    bundled = models.BooleanField()

    class Meta:
        verbose_name = "catalogue version"
        constraints = (
            models.CheckConstraint(condition=models.Q(id=1), name="catalogversion_single"),
        )

    def __str__(self) -> str:
        return self.version

    @property
    def version(self) -> str:
        return self.digest[:VERSION_DIGITS]
