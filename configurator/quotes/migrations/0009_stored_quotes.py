"""Stores the tax that issued offers showed, and spells their search text in the new way."""

from collections.abc import Iterator
from decimal import ROUND_HALF_UP, Context, Decimal
from itertools import islice
from typing import Any

from django.apps.registry import Apps
from django.db import connection, migrations
from django.db.backends.base.schema import BaseDatabaseSchemaEditor
from django.db.models import F

from configurator.quotes.searching import search_text

_EXACT = Context(prec=60, rounding=ROUND_HALF_UP)
_BATCH = 1000
_SEARCHED = ("number", "customer_name", "customer_company", "customer_email", "reference")


def keep_tax(apps: Apps, _: BaseDatabaseSchemaEditor) -> None:
    """A total has the decimals that its currency had on that day, whatever Babel says now."""
    revisions = apps.get_model("quotes", "Revision")
    taxed = revisions.objects.exclude(stored_tax_percent="").exclude(stored_total="")
    rows = taxed.values_list("pk", "stored_total", "stored_tax_percent").iterator(_BATCH)
    _update(
        "UPDATE quotes_revision SET stored_tax = %s WHERE id = %s",
        (
            (
                _tax(Decimal(net), Decimal(rate)),
                revisions._meta.pk.get_db_prep_value(pk, connection),
            )
            for pk, net, rate in rows
        ),
    )


def _tax(net: Decimal, percent: Decimal) -> str:
    return f"{_EXACT.multiply(net, percent / 100).quantize(net, context=_EXACT):f}"


def respell_search(apps: Apps, _: BaseDatabaseSchemaEditor) -> None:
    latest = apps.get_model("quotes", "Revision").objects.filter(revision=F("quote__revision"))
    fields = (f"quote__{name}" for name in _SEARCHED)
    rows = latest.values_list("quote", "stored_lines", *fields, "order_number").iterator(100)
    _update(
        "UPDATE quotes_quote SET search_text = %s WHERE id = %s",
        ((search_text([*words, *(n["code"] for n in lines)]), pk) for pk, lines, *words in rows),
    )


def _update(statement: str, rows: Iterator[tuple[str, Any]]) -> None:
    """In SQL, as bulk_update takes minutes over 100,000 rows."""
    with connection.cursor() as cursor:
        while batch := list(islice(rows, _BATCH)):
            cursor.executemany(statement, batch)


class Migration(migrations.Migration):
    dependencies = [("quotes", "0008_tax_and_form_keys")]
    operations = [
        migrations.RunPython(keep_tax, migrations.RunPython.noop),
        migrations.RunPython(respell_search, migrations.RunPython.noop),
    ]
