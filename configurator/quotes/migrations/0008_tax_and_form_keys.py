from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("quotes", "0007_delivery"),
    ]

    operations = [
        migrations.AddField(
            model_name="apitoken",
            name="form_key",
            field=models.CharField(blank=True, max_length=64, null=True, unique=True),
        ),
        migrations.AddField(
            model_name="event",
            name="form_key",
            field=models.CharField(blank=True, max_length=64, null=True, unique=True),
        ),
        migrations.AddField(
            model_name="revision",
            name="stored_tax",
            field=models.CharField(blank=True, max_length=40),
        ),
    ]
