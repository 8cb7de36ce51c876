from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("catalog", "0002_doubts_and_wipers"),
    ]

    operations = [
        migrations.AddField(
            model_name="ballrail",
            name="screw_source",
            field=models.TextField(blank=True, default=""),
        ),
        migrations.AddField(
            model_name="rollerrail",
            name="joint_source",
            field=models.TextField(blank=True, default=""),
        ),
        migrations.AddField(
            model_name="rollerrail",
            name="screw_source",
            field=models.TextField(blank=True, default=""),
        ),
        migrations.AddField(
            model_name="rollerrail",
            name="torque_source",
            field=models.TextField(blank=True, default=""),
        ),
    ]
