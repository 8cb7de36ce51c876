from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("catalog", "0006_drawn_doubts"),
    ]

    operations = [
        migrations.RemoveConstraint(
            model_name="accessory",
            name="accessory_role_in",
        ),
        migrations.AddConstraint(
            model_name="accessory",
            constraint=models.CheckConstraint(
                condition=models.Q(
                    (
                        "role__in",
                        [
                            "wiper",
                            "alignment-tool",
                            "clamp",
                            "roller",
                            "stainless-roller",
                            "rail-screw",
                        ],
                    )
                ),
                name="accessory_role_in",
            ),
        ),
    ]
