from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("quotes", "0009_stored_quotes"),
    ]

    operations = [
        migrations.AddField(
            model_name="upload",
            name="preview",
            field=models.BinaryField(default=b""),
        ),
        migrations.AddField(
            model_name="upload",
            name="preview_of",
            field=models.CharField(blank=True, max_length=16),
        ),
    ]
