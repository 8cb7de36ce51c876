from django.db import models

from calculations.ratings import RollerRatings
from catalog.models.constraints import (
    at_most,
    below,
    not_negative,
    one_of,
    positive,
    unique_in_line,
)
from catalog.models.lines import LineRow
from catalog.models.sliders import Slider


class RollerBody(LineRow):
    code = models.CharField(max_length=40)
    mounting = models.CharField(max_length=10)
    body_length_mm = models.FloatField()
    length_mm = models.FloatField()
    width_mm = models.FloatField()
    thickness_mm = models.FloatField()
    thread = models.CharField(max_length=40, blank=True)
    holes_mm = models.TextField()
    system_height_mm = models.FloatField()
    system_span_mm = models.FloatField(null=True, blank=True)
    hole_inset_mm = models.FloatField(null=True, blank=True)

    class Meta(LineRow.Meta):
        verbose_name_plural = "roller bodies"
        constraints = (
            unique_in_line("code"),
            one_of("mounting", ["face", "edge"]),
            *positive("body_length_mm", "width_mm", "thickness_mm"),
            *positive("system_height_mm", "system_span_mm", "hole_inset_mm"),
            at_most("body_length_mm", "length_mm"),
        )

    def __str__(self) -> str:
        return self.code


class RollerSlider(Slider):
    rollers = models.PositiveIntegerField()
    strong_rollers = models.PositiveIntegerField()
    variant = models.CharField(max_length=10, blank=True)
    body = models.ForeignKey(RollerBody, models.CASCADE, related_name="+")
    c_n = models.FloatField()
    c0_radial_n = models.FloatField()
    c0_axial_n = models.FloatField(null=True, blank=True)
    mx_nm = models.FloatField(null=True, blank=True)
    my_nm = models.FloatField(null=True, blank=True)
    mzd_nm = models.FloatField(null=True, blank=True)
    mzs_nm = models.FloatField(null=True, blank=True)

    class Meta:
        constraints = (
            *positive("strong_rollers", "c_n", "c0_radial_n", "mzd_nm", "mzs_nm"),
            # Floating and rotating sliders are printed with zeros here.
            *not_negative("c0_axial_n", "mx_nm", "my_nm"),
            below("strong_rollers", "rollers"),
        )

    @property
    def ratings(self) -> RollerRatings:
        moments = (self.mx_nm, self.my_nm, self.mzd_nm, self.mzs_nm)
        return RollerRatings(self.c_n, self.c0_radial_n, self.c0_axial_n, *moments)


class RollerRail(LineRow):
    code = models.CharField(max_length=40)
    profile = models.CharField(max_length=40)
    holes = models.CharField(max_length=10)
    size = models.PositiveIntegerField()
    height_mm = models.FloatField()
    depth_mm = models.FloatField()
    web_mm = models.FloatField()
    recess_diameter_mm = models.FloatField(null=True, blank=True)
    recess_depth_mm = models.FloatField(null=True, blank=True)
    mass_kg_m = models.FloatField()
    pitch_mm = models.PositiveIntegerField()
    end_mm = models.PositiveIntegerField()
    min_length_mm = models.PositiveIntegerField()
    max_length_mm = models.PositiveIntegerField()
    request_length_mm = models.PositiveIntegerField()
    thread = models.CharField(max_length=40, blank=True)
    screw = models.TextField(blank=True)
    screw_torque_nm = models.FloatField(null=True, blank=True)
    screws_included = models.BooleanField(default=False)
    joint_screw = models.TextField(blank=True)
    joint_hole_mm = models.FloatField(null=True, blank=True)
    screw_source = models.TextField(blank=True, default="")
    torque_source = models.TextField(blank=True, default="")
    joint_source = models.TextField(blank=True, default="")

    class Meta(LineRow.Meta):
        constraints = (
            unique_in_line("code", "size"),
            one_of("holes", ["C", "V"]),
            *positive("size", "height_mm", "depth_mm", "web_mm", "mass_kg_m"),
            *positive("recess_diameter_mm", "recess_depth_mm", "screw_torque_nm"),
            *positive("pitch_mm", "end_mm", "min_length_mm", "joint_hole_mm"),
            at_most("min_length_mm", "max_length_mm"),
            at_most("max_length_mm", "request_length_mm"),
        )

    def __str__(self) -> str:
        return f"{self.code} {self.size}"


class Track(LineRow):
    code = models.CharField(max_length=40)
    profile = models.CharField(max_length=40)
    series = models.CharField(max_length=200)
    role = models.CharField(max_length=10)
    one_way = models.BooleanField(default=False)

    class Meta(LineRow.Meta):
        constraints = (
            unique_in_line("code"),
            one_of("role", ["guiding", "rotating", "floating"]),
        )

    def __str__(self) -> str:
        return self.code


class System(LineRow):
    code = models.CharField(max_length=40)
    first = models.ForeignKey(Track, models.CASCADE, related_name="+")
    second = models.ForeignKey(Track, models.CASCADE, null=True, blank=True, related_name="+")
    label = models.TextField()
    help = models.TextField(blank=True)

    class Meta(LineRow.Meta):
        constraints = (unique_in_line("code"),)

    def __str__(self) -> str:
        return self.code
