from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("catalog", "0001_initial"),
    ]

    operations = [
        migrations.RemoveConstraint(
            model_name="option",
            name="option_group_in",
        ),
        migrations.AddField(
            model_name="correction",
            name="safer",
            field=models.TextField(blank=True, default=""),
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
                            "wipers",
                        ],
                    )
                ),
                name="option_group_in",
            ),
        ),
    ]
