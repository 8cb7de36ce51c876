import uuid

from django.db import models
from django.utils import timezone


class Upload(models.Model):
    """A list while its reading is being settled. `content` is compressed.

    So is `preview`, the HTML that was last shown of it. `preview_of` says for which choices.
    """

    id = models.UUIDField(primary_key=True, default=uuid.uuid4)
    name = models.CharField(max_length=200, blank=True)
    is_pasted = models.BooleanField(default=False)
    content = models.BinaryField()
    preview = models.BinaryField(default=b"")
    preview_of = models.CharField(max_length=16, blank=True)
    size = models.PositiveIntegerField()
    created_at = models.DateTimeField(default=timezone.now, db_index=True)

    def __str__(self) -> str:
        return self.name
