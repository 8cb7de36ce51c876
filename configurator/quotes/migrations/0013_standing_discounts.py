"""Each standing discount becomes a customer's record, to which its API user belongs."""

from decimal import Decimal
from typing import Any

from django.apps.registry import Apps
from django.db import connection, migrations, models
from django.db.backends.base.schema import BaseDatabaseSchemaEditor

from configurator.quotes.searching import search_text


def make_records(apps: Apps, _: BaseDatabaseSchemaEditor) -> None:
    """They get no number, as one that the ERP does not know would reach it with every quote."""
    records = apps.get_model("quotes", "CustomerRecord").objects
    for account in _accounts(apps):
        if not Decimal(account.stored_discount):
            account.delete()
            continue
        name = account.user.username
        account.customer = records.create(
            name=name, stored_discount=account.stored_discount, search_text=search_text([name])
        )
        account.save()
    _run_triggers()


def take_back(apps: Apps, _: BaseDatabaseSchemaEditor) -> None:
    for account in _accounts(apps):
        account.stored_discount = account.customer.stored_discount
        account.save()
    _run_triggers()


def _accounts(apps: Apps) -> list[Any]:
    return list(apps.get_model("quotes", "Account").objects.all())


def _run_triggers() -> None:
    """PostgreSQL alters no table while checks of its rows are pending."""
    connection.check_constraints(["quotes_account"])


def _customer(null: bool) -> "models.ForeignKey[models.Model]":
    return models.ForeignKey(
        "quotes.customerrecord", models.CASCADE, null=null, related_name="accounts"
    )


class Migration(migrations.Migration):
    dependencies = [("quotes", "0012_customers")]
    operations = [
        migrations.AddField("account", "customer", _customer(null=True)),
        migrations.AlterField(
            "account", "stored_discount", models.CharField(max_length=10, default="0")
        ),
        migrations.RunPython(make_records, take_back),
        migrations.AlterField("account", "customer", _customer(null=False)),
        migrations.RemoveField("account", "stored_discount"),
    ]
