from django.db import models


class AddedFile(models.Model):
    """A file of a line that was added beside the bundled ones, kept to be imported with them."""

    folder = models.CharField(max_length=60)
    name = models.CharField(max_length=60)
    base64 = models.TextField()

    class Meta:
        constraints = (models.UniqueConstraint(fields=("folder", "name"), name="addedfile_once"),)

    def __str__(self) -> str:
        return f"{self.folder}/{self.name}"
