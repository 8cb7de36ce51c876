import django.db.models.deletion
import django.db.models.functions.comparison
from django.db import migrations, models


class Migration(migrations.Migration):
    initial = True

    dependencies = []

    operations = [
        migrations.CreateModel(
            name="Line",
            fields=[
                ("id", models.CharField(max_length=60, primary_key=True, serialize=False)),
                ("position", models.PositiveIntegerField()),
                ("maker", models.CharField(max_length=100)),
                ("name", models.CharField(max_length=100)),
                ("catalogue", models.TextField()),
                ("kind", models.CharField(max_length=10)),
                ("ordering_key", models.CharField(max_length=60)),
                ("summary", models.TextField()),
                (
                    "successor",
                    models.ForeignKey(
                        blank=True,
                        null=True,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="+",
                        to="catalog.line",
                    ),
                ),
            ],
            options={
                "ordering": ("position", "id"),
            },
        ),
        migrations.CreateModel(
            name="Series",
            fields=[
                (
                    "id",
                    models.PositiveIntegerField(editable=False, primary_key=True, serialize=False),
                ),
                ("source", models.TextField()),
                ("code", models.CharField(max_length=40)),
                ("label", models.TextField()),
                ("help", models.TextField(blank=True)),
                (
                    "line",
                    models.ForeignKey(
                        editable=False,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="+",
                        to="catalog.line",
                    ),
                ),
            ],
            options={
                "verbose_name_plural": "series",
                "ordering": ("id",),
                "abstract": False,
            },
        ),
        migrations.CreateModel(
            name="CatalogVersion",
            fields=[
                (
                    "id",
                    models.PositiveSmallIntegerField(
                        default=1, editable=False, primary_key=True, serialize=False
                    ),
                ),
                ("digest", models.CharField(max_length=64)),
                ("imported_at", models.DateTimeField()),
                ("bundled", models.BooleanField()),
            ],
            options={
                "verbose_name": "catalogue version",
                "constraints": [
                    models.CheckConstraint(
                        condition=models.Q(("id", 1)), name="catalogversion_single"
                    )
                ],
            },
        ),
        migrations.CreateModel(
            name="Correction",
            fields=[
                (
                    "id",
                    models.PositiveIntegerField(editable=False, primary_key=True, serialize=False),
                ),
                ("source", models.TextField()),
                ("models", models.TextField(blank=True)),
                ("subject", models.TextField()),
                ("field", models.TextField(blank=True)),
                ("printed", models.TextField(blank=True)),
                ("used", models.TextField(blank=True)),
                ("reason", models.TextField()),
                (
                    "line",
                    models.ForeignKey(
                        editable=False,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="+",
                        to="catalog.line",
                    ),
                ),
            ],
            options={
                "ordering": ("id",),
                "abstract": False,
            },
        ),
        migrations.CreateModel(
            name="BallRail",
            fields=[
                (
                    "id",
                    models.PositiveIntegerField(editable=False, primary_key=True, serialize=False),
                ),
                ("source", models.TextField()),
                ("code", models.CharField(max_length=40)),
                ("family", models.CharField(max_length=40)),
                ("holes", models.CharField(max_length=10)),
                ("size", models.PositiveIntegerField()),
                ("width_mm", models.FloatField()),
                ("height_mm", models.FloatField()),
                ("pitch_mm", models.FloatField()),
                ("end_mm", models.FloatField()),
                ("hole_mm", models.FloatField(blank=True, null=True)),
                ("recess_diameter_mm", models.FloatField(blank=True, null=True)),
                ("recess_depth_mm", models.FloatField(blank=True, null=True)),
                ("mass_kg_m", models.FloatField()),
                ("max_length_mm", models.PositiveIntegerField()),
                ("thread", models.CharField(blank=True, max_length=40)),
                ("screw", models.TextField(blank=True)),
                (
                    "line",
                    models.ForeignKey(
                        editable=False,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="+",
                        to="catalog.line",
                    ),
                ),
            ],
            options={
                "ordering": ("id",),
                "abstract": False,
            },
        ),
        migrations.CreateModel(
            name="Accessory",
            fields=[
                (
                    "id",
                    models.PositiveIntegerField(editable=False, primary_key=True, serialize=False),
                ),
                ("source", models.TextField()),
                ("code", models.CharField(max_length=40)),
                ("role", models.CharField(max_length=20)),
                ("series", models.CharField(blank=True, max_length=200)),
                ("profiles", models.CharField(blank=True, max_length=200)),
                ("size", models.PositiveIntegerField()),
                ("label", models.TextField()),
                ("c_n", models.FloatField(blank=True, null=True)),
                ("c0_radial_n", models.FloatField(blank=True, null=True)),
                ("holding_force_n", models.FloatField(blank=True, null=True)),
                ("mass_kg", models.FloatField(blank=True, null=True)),
                (
                    "line",
                    models.ForeignKey(
                        editable=False,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="+",
                        to="catalog.line",
                    ),
                ),
            ],
            options={
                "verbose_name_plural": "accessories",
                "ordering": ("id",),
                "abstract": False,
            },
        ),
        migrations.CreateModel(
            name="Option",
            fields=[
                (
                    "id",
                    models.PositiveIntegerField(editable=False, primary_key=True, serialize=False),
                ),
                ("source", models.TextField()),
                ("group", models.CharField(max_length=20)),
                ("code", models.CharField(blank=True, max_length=40)),
                ("series", models.CharField(blank=True, max_length=200)),
                ("sizes", models.CharField(blank=True, max_length=200)),
                ("label", models.TextField()),
                ("help", models.TextField(blank=True)),
                ("value", models.FloatField(blank=True, null=True)),
                ("default", models.BooleanField(default=False)),
                ("on_request", models.BooleanField(default=False)),
                ("standard_with", models.TextField(blank=True)),
                ("stainless", models.BooleanField(default=False)),
                ("environments", models.TextField(blank=True)),
                ("aliases", models.TextField(blank=True)),
                (
                    "line",
                    models.ForeignKey(
                        editable=False,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="+",
                        to="catalog.line",
                    ),
                ),
            ],
            options={
                "ordering": ("id",),
                "abstract": False,
            },
        ),
        migrations.CreateModel(
            name="RollerBody",
            fields=[
                (
                    "id",
                    models.PositiveIntegerField(editable=False, primary_key=True, serialize=False),
                ),
                ("source", models.TextField()),
                ("code", models.CharField(max_length=40)),
                ("mounting", models.CharField(max_length=10)),
                ("body_length_mm", models.FloatField()),
                ("length_mm", models.FloatField()),
                ("width_mm", models.FloatField()),
                ("thickness_mm", models.FloatField()),
                ("thread", models.CharField(blank=True, max_length=40)),
                ("holes_mm", models.TextField()),
                ("system_height_mm", models.FloatField()),
                ("system_span_mm", models.FloatField(blank=True, null=True)),
                (
                    "line",
                    models.ForeignKey(
                        editable=False,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="+",
                        to="catalog.line",
                    ),
                ),
            ],
            options={
                "verbose_name_plural": "roller bodies",
                "ordering": ("id",),
                "abstract": False,
            },
        ),
        migrations.CreateModel(
            name="RollerRail",
            fields=[
                (
                    "id",
                    models.PositiveIntegerField(editable=False, primary_key=True, serialize=False),
                ),
                ("source", models.TextField()),
                ("code", models.CharField(max_length=40)),
                ("profile", models.CharField(max_length=40)),
                ("holes", models.CharField(max_length=10)),
                ("size", models.PositiveIntegerField()),
                ("height_mm", models.FloatField()),
                ("depth_mm", models.FloatField()),
                ("web_mm", models.FloatField()),
                ("recess_diameter_mm", models.FloatField(blank=True, null=True)),
                ("recess_depth_mm", models.FloatField(blank=True, null=True)),
                ("mass_kg_m", models.FloatField()),
                ("pitch_mm", models.PositiveIntegerField()),
                ("end_mm", models.PositiveIntegerField()),
                ("min_length_mm", models.PositiveIntegerField()),
                ("max_length_mm", models.PositiveIntegerField()),
                ("request_length_mm", models.PositiveIntegerField()),
                ("thread", models.CharField(blank=True, max_length=40)),
                ("screw", models.TextField(blank=True)),
                ("screw_torque_nm", models.FloatField(blank=True, null=True)),
                ("screws_included", models.BooleanField(default=False)),
                ("joint_screw", models.TextField(blank=True)),
                ("joint_hole_mm", models.FloatField(blank=True, null=True)),
                (
                    "line",
                    models.ForeignKey(
                        editable=False,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="+",
                        to="catalog.line",
                    ),
                ),
            ],
            options={
                "ordering": ("id",),
                "abstract": False,
            },
        ),
        migrations.CreateModel(
            name="Slider",
            fields=[
                (
                    "id",
                    models.PositiveIntegerField(editable=False, primary_key=True, serialize=False),
                ),
                ("source", models.TextField()),
                ("model", models.CharField(max_length=40, unique=True)),
                ("size", models.PositiveIntegerField()),
                ("mass_kg", models.FloatField(blank=True, null=True)),
                (
                    "line",
                    models.ForeignKey(
                        editable=False,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="+",
                        to="catalog.line",
                    ),
                ),
                (
                    "series",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="+",
                        to="catalog.series",
                    ),
                ),
            ],
            options={
                "ordering": ("id",),
                "abstract": False,
            },
        ),
        migrations.CreateModel(
            name="Spec",
            fields=[
                (
                    "id",
                    models.PositiveIntegerField(editable=False, primary_key=True, serialize=False),
                ),
                ("source", models.TextField()),
                ("name", models.CharField(max_length=60)),
                ("series", models.CharField(blank=True, max_length=200)),
                ("sizes", models.CharField(blank=True, max_length=200)),
                ("key", models.CharField(blank=True, max_length=40)),
                ("bound", models.FloatField(blank=True, null=True)),
                ("value", models.FloatField(null=True)),
                ("text", models.TextField(blank=True, editable=False)),
                (
                    "line",
                    models.ForeignKey(
                        editable=False,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="+",
                        to="catalog.line",
                    ),
                ),
            ],
            options={
                "ordering": ("id",),
                "abstract": False,
            },
        ),
        migrations.CreateModel(
            name="Track",
            fields=[
                (
                    "id",
                    models.PositiveIntegerField(editable=False, primary_key=True, serialize=False),
                ),
                ("source", models.TextField()),
                ("code", models.CharField(max_length=40)),
                ("profile", models.CharField(max_length=40)),
                ("series", models.CharField(max_length=200)),
                ("role", models.CharField(max_length=10)),
                ("one_way", models.BooleanField(default=False)),
                (
                    "line",
                    models.ForeignKey(
                        editable=False,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="+",
                        to="catalog.line",
                    ),
                ),
            ],
            options={
                "ordering": ("id",),
                "abstract": False,
            },
        ),
        migrations.CreateModel(
            name="System",
            fields=[
                (
                    "id",
                    models.PositiveIntegerField(editable=False, primary_key=True, serialize=False),
                ),
                ("source", models.TextField()),
                ("code", models.CharField(max_length=40)),
                ("label", models.TextField()),
                ("help", models.TextField(blank=True)),
                (
                    "line",
                    models.ForeignKey(
                        editable=False,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="+",
                        to="catalog.line",
                    ),
                ),
                (
                    "first",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="+",
                        to="catalog.track",
                    ),
                ),
                (
                    "second",
                    models.ForeignKey(
                        blank=True,
                        null=True,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="+",
                        to="catalog.track",
                    ),
                ),
            ],
            options={
                "ordering": ("id",),
                "abstract": False,
            },
        ),
        migrations.CreateModel(
            name="BallBlock",
            fields=[
                (
                    "slider_ptr",
                    models.OneToOneField(
                        auto_created=True,
                        on_delete=django.db.models.deletion.CASCADE,
                        parent_link=True,
                        primary_key=True,
                        serialize=False,
                        to="catalog.slider",
                    ),
                ),
                ("style", models.CharField(blank=True, max_length=10)),
                ("shape", models.CharField(max_length=10)),
                ("build", models.CharField(max_length=10)),
                ("mounting", models.CharField(max_length=10)),
                ("rail_family", models.CharField(max_length=40)),
                ("height_mm", models.FloatField()),
                ("width_mm", models.FloatField()),
                ("length_mm", models.FloatField()),
                ("body_length_mm", models.FloatField()),
                ("hole_across_mm", models.FloatField()),
                ("hole_along_mm", models.FloatField(blank=True, null=True)),
                ("thread", models.CharField(blank=True, max_length=40)),
                ("force_unit", models.CharField(max_length=10)),
                ("moment_unit", models.CharField(max_length=10)),
                ("c", models.FloatField()),
                ("c0", models.FloatField()),
                ("roll", models.FloatField(blank=True, null=True)),
                ("pitch", models.FloatField(blank=True, null=True)),
                ("yaw", models.FloatField(blank=True, null=True)),
            ],
            options={
                "constraints": [
                    models.CheckConstraint(
                        condition=models.Q(("shape__in", ["flanged", "square", "miniature"])),
                        name="ballblock_shape_in",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("build__in", ["short", "standard", "long"])),
                        name="ballblock_build_in",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("mounting__in", ["top", "bottom", "both"])),
                        name="ballblock_mounting_in",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("force_unit__in", ["N", "kN", "kgf"])),
                        name="ballblock_force_unit_in",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("moment_unit__in", ["Nm", "kNm", "kgfm"])),
                        name="ballblock_moment_unit_in",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("height_mm__gt", 0)), name="ballblock_height_mm_gt"
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("width_mm__gt", 0)), name="ballblock_width_mm_gt"
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("body_length_mm__gt", 0)),
                        name="ballblock_body_length_mm_gt",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("hole_across_mm__gt", 0)),
                        name="ballblock_hole_across_mm_gt",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("hole_along_mm__gt", 0)),
                        name="ballblock_hole_along_mm_gt",
                    ),
                    models.CheckConstraint(condition=models.Q(("c__gt", 0)), name="ballblock_c_gt"),
                    models.CheckConstraint(
                        condition=models.Q(("c0__gt", 0)), name="ballblock_c0_gt"
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("roll__gt", 0)), name="ballblock_roll_gt"
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("pitch__gt", 0)), name="ballblock_pitch_gt"
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("yaw__gt", 0)), name="ballblock_yaw_gt"
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("body_length_mm__lte", models.F("length_mm"))),
                        name="ballblock_body_length_mm_lte",
                    ),
                ],
            },
            bases=("catalog.slider",),
        ),
        migrations.CreateModel(
            name="RollerSlider",
            fields=[
                (
                    "slider_ptr",
                    models.OneToOneField(
                        auto_created=True,
                        on_delete=django.db.models.deletion.CASCADE,
                        parent_link=True,
                        primary_key=True,
                        serialize=False,
                        to="catalog.slider",
                    ),
                ),
                ("rollers", models.PositiveIntegerField()),
                ("strong_rollers", models.PositiveIntegerField()),
                ("variant", models.CharField(blank=True, max_length=10)),
                ("c_n", models.FloatField()),
                ("c0_radial_n", models.FloatField()),
                ("c0_axial_n", models.FloatField(blank=True, null=True)),
                ("mx_nm", models.FloatField(blank=True, null=True)),
                ("my_nm", models.FloatField(blank=True, null=True)),
                ("mzd_nm", models.FloatField(blank=True, null=True)),
                ("mzs_nm", models.FloatField(blank=True, null=True)),
                (
                    "body",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="+",
                        to="catalog.rollerbody",
                    ),
                ),
            ],
            bases=("catalog.slider",),
        ),
        migrations.AddConstraint(
            model_name="line",
            constraint=models.CheckConstraint(
                condition=models.Q(("kind__in", ["roller", "ball"])), name="line_kind_in"
            ),
        ),
        migrations.AddConstraint(
            model_name="ballrail",
            constraint=models.UniqueConstraint(
                fields=("line", "code", "size"), name="ballrail_unique"
            ),
        ),
        migrations.AddConstraint(
            model_name="ballrail",
            constraint=models.CheckConstraint(
                condition=models.Q(("holes__in", ["top", "bottom"])), name="ballrail_holes_in"
            ),
        ),
        migrations.AddConstraint(
            model_name="ballrail",
            constraint=models.CheckConstraint(
                condition=models.Q(("size__gt", 0)), name="ballrail_size_gt"
            ),
        ),
        migrations.AddConstraint(
            model_name="ballrail",
            constraint=models.CheckConstraint(
                condition=models.Q(("width_mm__gt", 0)), name="ballrail_width_mm_gt"
            ),
        ),
        migrations.AddConstraint(
            model_name="ballrail",
            constraint=models.CheckConstraint(
                condition=models.Q(("height_mm__gt", 0)), name="ballrail_height_mm_gt"
            ),
        ),
        migrations.AddConstraint(
            model_name="ballrail",
            constraint=models.CheckConstraint(
                condition=models.Q(("pitch_mm__gt", 0)), name="ballrail_pitch_mm_gt"
            ),
        ),
        migrations.AddConstraint(
            model_name="ballrail",
            constraint=models.CheckConstraint(
                condition=models.Q(("end_mm__gt", 0)), name="ballrail_end_mm_gt"
            ),
        ),
        migrations.AddConstraint(
            model_name="ballrail",
            constraint=models.CheckConstraint(
                condition=models.Q(("mass_kg_m__gt", 0)), name="ballrail_mass_kg_m_gt"
            ),
        ),
        migrations.AddConstraint(
            model_name="ballrail",
            constraint=models.CheckConstraint(
                condition=models.Q(("hole_mm__gt", 0)), name="ballrail_hole_mm_gt"
            ),
        ),
        migrations.AddConstraint(
            model_name="ballrail",
            constraint=models.CheckConstraint(
                condition=models.Q(("recess_diameter_mm__gt", 0)),
                name="ballrail_recess_diameter_mm_gt",
            ),
        ),
        migrations.AddConstraint(
            model_name="ballrail",
            constraint=models.CheckConstraint(
                condition=models.Q(("recess_depth_mm__gt", 0)), name="ballrail_recess_depth_mm_gt"
            ),
        ),
        migrations.AddConstraint(
            model_name="ballrail",
            constraint=models.CheckConstraint(
                condition=models.Q(("pitch_mm__lte", models.F("max_length_mm"))),
                name="ballrail_pitch_mm_lte",
            ),
        ),
        migrations.AddConstraint(
            model_name="accessory",
            constraint=models.UniqueConstraint(
                fields=("line", "code", "size"), name="accessory_unique"
            ),
        ),
        migrations.AddConstraint(
            model_name="accessory",
            constraint=models.CheckConstraint(
                condition=models.Q(
                    ("role__in", ["wiper", "alignment-tool", "clamp", "roller", "stainless-roller"])
                ),
                name="accessory_role_in",
            ),
        ),
        migrations.AddConstraint(
            model_name="accessory",
            constraint=models.CheckConstraint(
                condition=models.Q(("size__gt", 0)), name="accessory_size_gt"
            ),
        ),
        migrations.AddConstraint(
            model_name="accessory",
            constraint=models.CheckConstraint(
                condition=models.Q(("c_n__gt", 0)), name="accessory_c_n_gt"
            ),
        ),
        migrations.AddConstraint(
            model_name="accessory",
            constraint=models.CheckConstraint(
                condition=models.Q(("c0_radial_n__gt", 0)), name="accessory_c0_radial_n_gt"
            ),
        ),
        migrations.AddConstraint(
            model_name="accessory",
            constraint=models.CheckConstraint(
                condition=models.Q(("holding_force_n__gt", 0)), name="accessory_holding_force_n_gt"
            ),
        ),
        migrations.AddConstraint(
            model_name="accessory",
            constraint=models.CheckConstraint(
                condition=models.Q(("mass_kg__gt", 0)), name="accessory_mass_kg_gt"
            ),
        ),
        migrations.AddConstraint(
            model_name="option",
            constraint=models.UniqueConstraint(
                fields=("line", "group", "code", "series", "sizes"), name="option_unique"
            ),
        ),
        migrations.AddConstraint(
            model_name="option",
            constraint=models.CheckConstraint(
                condition=models.Q(
                    (
                        "group__in",
                        [
                            "preload",
                            "seal",
                            "treatment",
                            "arrangement",
                            "hand",
                            "accuracy",
                            "rails",
                            "cover",
                        ],
                    )
                ),
                name="option_group_in",
            ),
        ),
        migrations.AddConstraint(
            model_name="option",
            constraint=models.CheckConstraint(
                condition=models.Q(("value__gte", 0)), name="option_value_gte"
            ),
        ),
        migrations.AddConstraint(
            model_name="rollerbody",
            constraint=models.UniqueConstraint(fields=("line", "code"), name="rollerbody_unique"),
        ),
        migrations.AddConstraint(
            model_name="rollerbody",
            constraint=models.CheckConstraint(
                condition=models.Q(("mounting__in", ["face", "edge"])),
                name="rollerbody_mounting_in",
            ),
        ),
        migrations.AddConstraint(
            model_name="rollerbody",
            constraint=models.CheckConstraint(
                condition=models.Q(("body_length_mm__gt", 0)), name="rollerbody_body_length_mm_gt"
            ),
        ),
        migrations.AddConstraint(
            model_name="rollerbody",
            constraint=models.CheckConstraint(
                condition=models.Q(("width_mm__gt", 0)), name="rollerbody_width_mm_gt"
            ),
        ),
        migrations.AddConstraint(
            model_name="rollerbody",
            constraint=models.CheckConstraint(
                condition=models.Q(("thickness_mm__gt", 0)), name="rollerbody_thickness_mm_gt"
            ),
        ),
        migrations.AddConstraint(
            model_name="rollerbody",
            constraint=models.CheckConstraint(
                condition=models.Q(("system_height_mm__gt", 0)),
                name="rollerbody_system_height_mm_gt",
            ),
        ),
        migrations.AddConstraint(
            model_name="rollerbody",
            constraint=models.CheckConstraint(
                condition=models.Q(("system_span_mm__gt", 0)), name="rollerbody_system_span_mm_gt"
            ),
        ),
        migrations.AddConstraint(
            model_name="rollerbody",
            constraint=models.CheckConstraint(
                condition=models.Q(("body_length_mm__lte", models.F("length_mm"))),
                name="rollerbody_body_length_mm_lte",
            ),
        ),
        migrations.AddConstraint(
            model_name="rollerrail",
            constraint=models.UniqueConstraint(
                fields=("line", "code", "size"), name="rollerrail_unique"
            ),
        ),
        migrations.AddConstraint(
            model_name="rollerrail",
            constraint=models.CheckConstraint(
                condition=models.Q(("holes__in", ["C", "V"])), name="rollerrail_holes_in"
            ),
        ),
        migrations.AddConstraint(
            model_name="rollerrail",
            constraint=models.CheckConstraint(
                condition=models.Q(("size__gt", 0)), name="rollerrail_size_gt"
            ),
        ),
        migrations.AddConstraint(
            model_name="rollerrail",
            constraint=models.CheckConstraint(
                condition=models.Q(("height_mm__gt", 0)), name="rollerrail_height_mm_gt"
            ),
        ),
        migrations.AddConstraint(
            model_name="rollerrail",
            constraint=models.CheckConstraint(
                condition=models.Q(("depth_mm__gt", 0)), name="rollerrail_depth_mm_gt"
            ),
        ),
        migrations.AddConstraint(
            model_name="rollerrail",
            constraint=models.CheckConstraint(
                condition=models.Q(("web_mm__gt", 0)), name="rollerrail_web_mm_gt"
            ),
        ),
        migrations.AddConstraint(
            model_name="rollerrail",
            constraint=models.CheckConstraint(
                condition=models.Q(("mass_kg_m__gt", 0)), name="rollerrail_mass_kg_m_gt"
            ),
        ),
        migrations.AddConstraint(
            model_name="rollerrail",
            constraint=models.CheckConstraint(
                condition=models.Q(("recess_diameter_mm__gt", 0)),
                name="rollerrail_recess_diameter_mm_gt",
            ),
        ),
        migrations.AddConstraint(
            model_name="rollerrail",
            constraint=models.CheckConstraint(
                condition=models.Q(("recess_depth_mm__gt", 0)), name="rollerrail_recess_depth_mm_gt"
            ),
        ),
        migrations.AddConstraint(
            model_name="rollerrail",
            constraint=models.CheckConstraint(
                condition=models.Q(("screw_torque_nm__gt", 0)), name="rollerrail_screw_torque_nm_gt"
            ),
        ),
        migrations.AddConstraint(
            model_name="rollerrail",
            constraint=models.CheckConstraint(
                condition=models.Q(("pitch_mm__gt", 0)), name="rollerrail_pitch_mm_gt"
            ),
        ),
        migrations.AddConstraint(
            model_name="rollerrail",
            constraint=models.CheckConstraint(
                condition=models.Q(("end_mm__gt", 0)), name="rollerrail_end_mm_gt"
            ),
        ),
        migrations.AddConstraint(
            model_name="rollerrail",
            constraint=models.CheckConstraint(
                condition=models.Q(("min_length_mm__gt", 0)), name="rollerrail_min_length_mm_gt"
            ),
        ),
        migrations.AddConstraint(
            model_name="rollerrail",
            constraint=models.CheckConstraint(
                condition=models.Q(("joint_hole_mm__gt", 0)), name="rollerrail_joint_hole_mm_gt"
            ),
        ),
        migrations.AddConstraint(
            model_name="rollerrail",
            constraint=models.CheckConstraint(
                condition=models.Q(("min_length_mm__lte", models.F("max_length_mm"))),
                name="rollerrail_min_length_mm_lte",
            ),
        ),
        migrations.AddConstraint(
            model_name="rollerrail",
            constraint=models.CheckConstraint(
                condition=models.Q(("max_length_mm__lte", models.F("request_length_mm"))),
                name="rollerrail_max_length_mm_lte",
            ),
        ),
        migrations.AddConstraint(
            model_name="slider",
            constraint=models.CheckConstraint(
                condition=models.Q(("size__gt", 0)), name="slider_size_gt"
            ),
        ),
        migrations.AddConstraint(
            model_name="slider",
            constraint=models.CheckConstraint(
                condition=models.Q(("mass_kg__gt", 0)), name="slider_mass_kg_gt"
            ),
        ),
        migrations.AddConstraint(
            model_name="series",
            constraint=models.UniqueConstraint(fields=("line", "code"), name="series_unique"),
        ),
        migrations.AddConstraint(
            model_name="spec",
            constraint=models.UniqueConstraint(
                models.F("line"),
                models.F("name"),
                models.F("series"),
                models.F("sizes"),
                models.F("key"),
                django.db.models.functions.comparison.Coalesce("bound", -1.0),
                name="spec_unique",
            ),
        ),
        migrations.AddConstraint(
            model_name="spec",
            constraint=models.CheckConstraint(
                condition=models.Q(("bound__gte", 0)), name="spec_bound_gte"
            ),
        ),
        migrations.AddConstraint(
            model_name="track",
            constraint=models.UniqueConstraint(fields=("line", "code"), name="track_unique"),
        ),
        migrations.AddConstraint(
            model_name="track",
            constraint=models.CheckConstraint(
                condition=models.Q(("role__in", ["guiding", "rotating", "floating"])),
                name="track_role_in",
            ),
        ),
        migrations.AddConstraint(
            model_name="system",
            constraint=models.UniqueConstraint(fields=("line", "code"), name="system_unique"),
        ),
        migrations.AddConstraint(
            model_name="rollerslider",
            constraint=models.CheckConstraint(
                condition=models.Q(("strong_rollers__gt", 0)), name="rollerslider_strong_rollers_gt"
            ),
        ),
        migrations.AddConstraint(
            model_name="rollerslider",
            constraint=models.CheckConstraint(
                condition=models.Q(("c_n__gt", 0)), name="rollerslider_c_n_gt"
            ),
        ),
        migrations.AddConstraint(
            model_name="rollerslider",
            constraint=models.CheckConstraint(
                condition=models.Q(("c0_radial_n__gt", 0)), name="rollerslider_c0_radial_n_gt"
            ),
        ),
        migrations.AddConstraint(
            model_name="rollerslider",
            constraint=models.CheckConstraint(
                condition=models.Q(("mzd_nm__gt", 0)), name="rollerslider_mzd_nm_gt"
            ),
        ),
        migrations.AddConstraint(
            model_name="rollerslider",
            constraint=models.CheckConstraint(
                condition=models.Q(("mzs_nm__gt", 0)), name="rollerslider_mzs_nm_gt"
            ),
        ),
        migrations.AddConstraint(
            model_name="rollerslider",
            constraint=models.CheckConstraint(
                condition=models.Q(("c0_axial_n__gte", 0)), name="rollerslider_c0_axial_n_gte"
            ),
        ),
        migrations.AddConstraint(
            model_name="rollerslider",
            constraint=models.CheckConstraint(
                condition=models.Q(("mx_nm__gte", 0)), name="rollerslider_mx_nm_gte"
            ),
        ),
        migrations.AddConstraint(
            model_name="rollerslider",
            constraint=models.CheckConstraint(
                condition=models.Q(("my_nm__gte", 0)), name="rollerslider_my_nm_gte"
            ),
        ),
        migrations.AddConstraint(
            model_name="rollerslider",
            constraint=models.CheckConstraint(
                condition=models.Q(("strong_rollers__lt", models.F("rollers"))),
                name="rollerslider_strong_rollers_lt",
            ),
        ),
    ]
