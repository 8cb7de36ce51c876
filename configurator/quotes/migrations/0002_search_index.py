"""A trigram index for the work list's search, where PostgreSQL can make one."""

from contextlib import suppress

from django.apps.registry import Apps
from django.db import DatabaseError, migrations, transaction
from django.db.backends.base.schema import BaseDatabaseSchemaEditor


def add_index(_: Apps, editor: BaseDatabaseSchemaEditor) -> None:
    if editor.connection.vendor != "postgresql":
        return
    # Without the extension, or the right to add it, search is slower but finds the same.
    with suppress(DatabaseError), transaction.atomic(editor.connection.alias):
        editor.execute("CREATE EXTENSION IF NOT EXISTS pg_trgm")
        editor.execute(
            "CREATE INDEX quote_search ON quotes_quote USING gin (search_text gin_trgm_ops)"
        )


def drop_index(_: Apps, editor: BaseDatabaseSchemaEditor) -> None:
    editor.execute("DROP INDEX IF EXISTS quote_search")


class Migration(migrations.Migration):
    dependencies = [("quotes", "0001_initial")]
    operations = [migrations.RunPython(add_index, drop_index)]
