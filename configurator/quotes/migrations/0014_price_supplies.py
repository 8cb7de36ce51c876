from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("quotes", "0013_standing_discounts"),
    ]

    operations = [
        migrations.AddField(
            model_name="pricelist",
            name="form_key",
            field=models.CharField(blank=True, max_length=64, null=True, unique=True),
        ),
        migrations.AddField(
            model_name="pricelist",
            name="stored_supplies",
            field=models.JSONField(default=dict),
        ),
    ]
