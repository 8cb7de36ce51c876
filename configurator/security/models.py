from django.db import models


class Usage(models.Model):
    """What one client has used of one limit in one period, summed over all processes."""

    limit = models.CharField(max_length=20)
    client = models.CharField(max_length=39)  # A pseudonym, never an address.
    ends_at_s = models.BigIntegerField()  # Unix time.
    used = models.BigIntegerField(default=0)

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["ends_at_s", "limit", "client"], name="one_usage")
        ]

    def __str__(self) -> str:
        return f"{self.limit}: {self.used}"
