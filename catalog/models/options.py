from django.db import models

from catalog.models.constraints import not_negative, one_of, positive, unique_in_line
from catalog.models.lines import LineRow

GROUPS = (
    "preload",
    "seal",
    "treatment",
    "arrangement",
    "hand",
    "accuracy",
    "rails",
    "cover",
    "wipers",
    "extra",
)
ROLES = ("wiper", "alignment-tool", "clamp", "roller", "stainless-roller", "rail-screw")
ENVIRONMENTS = ("indoor", "outdoor", "corrosive")
RACEWAYS = ("bare", "wears", "treated")


class Option(LineRow):
    group = models.CharField(max_length=20)
    code = models.CharField(max_length=40, blank=True)
    series = models.CharField(max_length=200, blank=True)
    sizes = models.CharField(max_length=200, blank=True)
    label = models.TextField()
    help = models.TextField(blank=True)
    value = models.FloatField(null=True, blank=True)
    default = models.BooleanField(default=False)
    on_request = models.BooleanField(default=False)
    standard_with = models.TextField(blank=True)
    stainless = models.BooleanField(default=False)
    environments = models.TextField(blank=True)
    aliases = models.TextField(blank=True)
    raceways = models.CharField(max_length=20, blank=True)

    class Meta(LineRow.Meta):
        constraints = (
            unique_in_line("group", "code", "series", "sizes"),
            one_of("group", GROUPS),
            *not_negative("value"),
        )

    def __str__(self) -> str:
        return f"{self.group} {self.code or self.label}"


class Accessory(LineRow):
    code = models.CharField(max_length=40)
    role = models.CharField(max_length=20)
    series = models.CharField(max_length=200, blank=True)
    profiles = models.CharField(max_length=200, blank=True)
    size = models.PositiveIntegerField()
    label = models.TextField()
    c_n = models.FloatField(null=True, blank=True)
    c0_radial_n = models.FloatField(null=True, blank=True)
    holding_force_n = models.FloatField(null=True, blank=True)
    mass_kg = models.FloatField(null=True, blank=True)
    c0_axial_n = models.FloatField(null=True, blank=True)
    torque_nm = models.FloatField(null=True, blank=True)
    thread = models.CharField(max_length=20, blank=True)
    dimensions_mm = models.TextField(blank=True)

    class Meta(LineRow.Meta):
        verbose_name_plural = "accessories"
        constraints = (
            unique_in_line("code", "size"),
            one_of("role", ROLES),
            *positive("size", "c_n", "c0_radial_n", "holding_force_n", "mass_kg", "torque_nm"),
            *not_negative("c0_axial_n"),
        )

    def __str__(self) -> str:
        return self.code
