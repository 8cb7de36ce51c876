import json
from dataclasses import replace

from django.db import models
from django.utils import timezone
from django.utils.crypto import get_random_string

from configurator.engine.projects.as_json import project_from_json
from configurator.engine.projects.model import LONGEST_PROJECT_NAME, Outcome, Project

KEY_LENGTH = 20
# None that look alike, as a key may be typed from a printed page. They make 99 bits.
_SIGNS = "abcdefghjkmnpqrstuvwxyz23456789"


def new_key() -> str:
    return get_random_string(KEY_LENGTH, _SIGNS)


class SavedProject(models.Model):
    """`first_save` is a digest of who first saved what, so that a repeated post finds it again."""

    first_save = models.CharField(max_length=64, unique=True)
    last_number = models.PositiveIntegerField(default=0)
    saved_at = models.DateTimeField(default=timezone.now)

    def __str__(self) -> str:
        return f"Saved machine {self.pk}"


class SavedRevision(models.Model):
    """Never changed. `body` is the API's JSON, and `outcomes` go by its axes.

    `after` is the number of the revision that it was made from, or 0.
    """

    saved = models.ForeignKey(SavedProject, models.CASCADE, related_name="revisions")
    number = models.PositiveIntegerField()
    after = models.PositiveIntegerField()
    key = models.CharField(max_length=KEY_LENGTH, unique=True, default=new_key)
    saved_at = models.DateTimeField(default=timezone.now)
    name = models.CharField(max_length=LONGEST_PROJECT_NAME)
    author = models.CharField(max_length=LONGEST_PROJECT_NAME, blank=True)
    search_text = models.TextField()  # Case-folded here, as SQLite folds only ASCII.
    body = models.TextField()
    outcomes = models.JSONField()

    class Meta:
        constraints = (models.UniqueConstraint(fields=["saved", "number"], name="one_of_a_number"),)

    def __str__(self) -> str:
        return f"{self.name}, revision {self.number}"

    @property
    def project(self) -> Project:
        """With the outcomes of the day that it was saved."""
        project = project_from_json(json.loads(self.body))
        members = (
            replace(member, outcome=Outcome(**outcome))
            for member, outcome in zip(project.members, self.outcomes, strict=True)
        )
        return replace(project, members=tuple(members), saved_as=self.key)
