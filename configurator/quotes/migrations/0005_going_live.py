"""Site settings, accounts, webhooks, and what a complete offer holds."""

import uuid

import django.db.models.deletion
import django.utils.timezone
from django.conf import settings
from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("auth", "0012_alter_user_first_name_max_length"),
        ("quotes", "0004_upload"),
    ]

    operations = [
        migrations.CreateModel(
            name="Account",
            fields=[
                (
                    "user",
                    models.OneToOneField(
                        on_delete=django.db.models.deletion.CASCADE,
                        primary_key=True,
                        related_name="account",
                        serialize=False,
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                ("stored_discount", models.CharField(max_length=10)),
            ],
        ),
        migrations.CreateModel(
            name="Logo",
            fields=[
                ("digest", models.CharField(max_length=64, primary_key=True, serialize=False)),
                ("encoded", models.TextField()),
            ],
        ),
        migrations.CreateModel(
            name="SiteSettings",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("version", models.PositiveIntegerField(default=0)),
                ("values", models.JSONField(default=dict)),
                ("changed_at", models.DateTimeField(null=True)),
                ("changed_by", models.CharField(blank=True, max_length=150)),
            ],
        ),
        migrations.CreateModel(
            name="Webhook",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("message_id", models.UUIDField(default=uuid.uuid4)),
                ("type", models.CharField(max_length=30)),
                ("body", models.TextField(blank=True)),
                ("created_at", models.DateTimeField(default=django.utils.timezone.now)),
                (
                    "due_at",
                    models.DateTimeField(
                        db_index=True, default=django.utils.timezone.now, null=True
                    ),
                ),
                ("attempts", models.PositiveIntegerField(default=0)),
                ("sent_at", models.DateTimeField(null=True)),
                ("last_error", models.CharField(blank=True, max_length=300)),
            ],
        ),
        migrations.RemoveConstraint(
            model_name="revision",
            name="offer_has_total_and_date",
        ),
        migrations.AddField(
            model_name="quote",
            name="customer_address",
            field=models.TextField(blank=True),
        ),
        migrations.AddField(
            model_name="quote",
            name="customer_country",
            field=models.CharField(blank=True, max_length=2),
        ),
        migrations.AddField(
            model_name="quote",
            name="customer_vat_id",
            field=models.CharField(blank=True, max_length=30),
        ),
        migrations.AddField(
            model_name="quote",
            name="expiry_due",
            field=models.DateField(db_index=True, null=True),
        ),
        migrations.AddField(
            model_name="quote",
            name="reference",
            field=models.CharField(blank=True, max_length=100),
        ),
        migrations.AddField(
            model_name="quote",
            name="updated_at",
            field=models.DateTimeField(db_index=True, default=django.utils.timezone.now),
        ),
        migrations.AddField(
            model_name="revision",
            name="answered_at",
            field=models.DateTimeField(null=True),
        ),
        migrations.AddField(
            model_name="revision",
            name="is_held",
            field=models.BooleanField(default=False),
        ),
        migrations.AddField(
            model_name="revision",
            name="letterhead",
            field=models.JSONField(default=dict),
        ),
        migrations.AddField(
            model_name="revision",
            name="order_number",
            field=models.CharField(blank=True, max_length=100),
        ),
        migrations.AddField(
            model_name="revision",
            name="stored_tax_percent",
            field=models.CharField(blank=True, max_length=10),
        ),
        migrations.AlterField(
            model_name="quote",
            name="stored_status",
            field=models.CharField(
                choices=[
                    ("requested", "Requested"),
                    ("offered", "Offered"),
                    ("accepted", "Accepted"),
                    ("declined", "Declined"),
                    ("expired", "Expired"),
                    ("superseded", "Superseded"),
                    ("withdrawn", "Withdrawn"),
                ],
                max_length=10,
            ),
        ),
        migrations.AlterField(
            model_name="revision",
            name="stored_status",
            field=models.CharField(
                choices=[
                    ("requested", "Requested"),
                    ("offered", "Offered"),
                    ("accepted", "Accepted"),
                    ("declined", "Declined"),
                    ("expired", "Expired"),
                    ("superseded", "Superseded"),
                    ("withdrawn", "Withdrawn"),
                ],
                max_length=10,
            ),
        ),
        migrations.AddConstraint(
            model_name="revision",
            constraint=models.CheckConstraint(
                condition=models.Q(
                    ("stored_status__in", ["requested", "withdrawn"]),
                    models.Q(
                        models.Q(("stored_total", ""), _negated=True),
                        ("valid_until__isnull", False),
                    ),
                    _connector="OR",
                ),
                name="offer_has_total_and_date",
            ),
        ),
        migrations.AddField(
            model_name="webhook",
            name="quote",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.CASCADE,
                related_name="webhooks",
                to="quotes.quote",
            ),
        ),
    ]
