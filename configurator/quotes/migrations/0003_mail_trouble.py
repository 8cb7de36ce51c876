"""Marks mail that needs attention, including what was given up before there was a mark."""

from django.apps.registry import Apps
from django.db import migrations, models
from django.db.backends.base.schema import BaseDatabaseSchemaEditor


def mark_given_up(apps: Apps, _: BaseDatabaseSchemaEditor) -> None:
    emails = apps.get_model("quotes", "Email").objects
    emails.filter(sent_at=None, due_at=None).update(trouble="given-up")
    # The text of this error quoted the SMTP password.
    emails.filter(last_error__startswith="UnicodeEncodeError").update(
        last_error="UnicodeEncodeError"
    )


class Migration(migrations.Migration):
    dependencies = [("quotes", "0002_search_index")]
    operations = [
        migrations.AddField("email", "trouble", models.CharField(blank=True, max_length=10)),
        migrations.AddIndex(
            "email", models.Index(fields=["trouble", "-created_at"], name="email_by_trouble")
        ),
        migrations.RunPython(mark_given_up, migrations.RunPython.noop),
    ]
