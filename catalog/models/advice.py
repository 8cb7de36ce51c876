"""What a catalogue says in words, beside the options that have a code."""

from django.db import models

from catalog.models.constraints import unique_in_line
from catalog.models.lines import LineRow


class Application(LineRow):
    """A kind of machine, with the accuracy classes that the maker advises for it."""

    label = models.TextField()
    classes = models.CharField(max_length=200)

    class Meta(LineRow.Meta):
        constraints = (unique_in_line("label"),)

    def __str__(self) -> str:
        return self.label


class Special(LineRow):
    """A version that is made on request and has no ordering code."""

    series = models.CharField(max_length=200, blank=True)
    sizes = models.CharField(max_length=200, blank=True)
    label = models.TextField()

    class Meta(LineRow.Meta):
        constraints = (unique_in_line("label", "series", "sizes"),)

    def __str__(self) -> str:
        return self.label
