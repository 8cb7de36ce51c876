from base64 import b64decode

from django.db import models


class Logo(models.Model):
    """Never changed or deleted, since issued offers keep theirs. Text, as backups are JSON."""

    digest = models.CharField(max_length=64, primary_key=True)
    encoded = models.TextField()

    def __str__(self) -> str:
        return self.digest

    @property
    def png(self) -> bytes:
        return b64decode(self.encoded)


class SiteSettings(models.Model):
    """One row, once anything is set. `values` are those of `quotes.site.values.Site`."""

    version = models.PositiveIntegerField(default=0)
    values = models.JSONField(default=dict)
    changed_at = models.DateTimeField(null=True)
    changed_by = models.CharField(max_length=150, blank=True)

    def __str__(self) -> str:
        return f"Version {self.version}"
