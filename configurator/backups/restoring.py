"""Loads a backup into a database that has nothing to lose, wholly or not at all."""

import logging
from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import groupby
from pathlib import Path
from typing import Any

from django.core.management import CommandError, call_command
from django.core.management.color import no_style
from django.db import connection, transaction
from django.db.models import Model

from catalog.models import CatalogVersion, Line
from configurator.backups import archive, tables
from configurator.serving import database

_PRECIOUS = {
    tables.QUOTES: "quotes",
    "quotes_pricelist": "price lists",
    "auth_user": "users",
    tables.PROJECTS: "saved machines",
}

logger = logging.getLogger(__name__)


def restore(path: Path) -> Counter[str]:
    """Returns the number of rows of each table."""
    migrations = _check(path)
    with database.alone():
        _require_empty()
        try:
            _migrate_to(migrations)
            with transaction.atomic():
                counts = _replace(tables.tables_after(migrations), path)
        finally:
            call_command("migrate", interactive=False, verbosity=0)
    database.prepare()
    return counts


def _check(path: Path) -> list[tables.Migration]:
    """Reads the whole file, so that a damaged one changes nothing."""
    records = archive.read(path)
    header = next(records)
    for _ in records:
        pass
    migrations = [(app, name) for app, name in header["migrations"]]
    if tables.unknown(migrations):
        raise CommandError(
            f"{path} comes from a newer Railwright ({header['version']}). Upgrade, then restore."
        )
    return migrations


def _require_empty() -> None:
    with connection.cursor() as cursor:
        existing = connection.introspection.table_names(cursor)
        for table, things in _PRECIOUS.items():
            if table not in existing:
                continue
            cursor.execute(f"SELECT 1 FROM {table} LIMIT 1")  # noqa: S608
            if cursor.fetchone():
                raise CommandError(
                    f"The database {connection.settings_dict['NAME']} already has {things}, so "
                    "nothing was restored. Point DATABASE_URL at a new database, or "
                    "RAILWRIGHT_DATA_DIR at a new folder."
                )


def _migrate_to(migrations: list[tables.Migration]) -> None:
    """An older backup goes into the tables of its day, and is then migrated like any database."""
    call_command("migrate", interactive=False, verbosity=0)
    latest, wanted = dict(tables.applied_migrations()), dict(sorted(migrations))
    if wanted.get("catalog") != latest["catalog"]:
        _drop_catalog()
    for app, name in latest.items():
        if wanted.get(app) != name:
            call_command("migrate", app, wanted.get(app, "zero"), interactive=False, verbosity=0)


@transaction.atomic
def _drop_catalog() -> None:
    """Its rows need not fit the older tables."""
    if CatalogVersion.objects.exists():
        logger.warning(
            "The backup is from an older version, so this database's catalogue and settings are "
            "dropped first. If the restore does not finish, run it again before you serve."
        )
    Line.objects.all().delete()
    CatalogVersion.objects.all().delete()


def _replace(models: dict[str, type[Model]], path: Path) -> Counter[str]:
    names = [connection.ops.quote_name(table) for table in models]
    with connection.cursor() as cursor:
        if connection.vendor == "postgresql":
            cursor.execute(f"LOCK TABLE {', '.join(names)} IN EXCLUSIVE MODE")
        _require_empty()  # A running server may have taken a quote meanwhile.
        for name in names:
            cursor.execute(f"DELETE FROM {name}")  # noqa: S608
        counts: Counter[str] = Counter()
        for heading, rows in groupby(_headed_rows(path), key=lambda pair: pair[0]):
            table = heading["table"]
            _insert(models[table], heading["columns"], (row for _, row in rows))
            counts[table] = models[table]._base_manager.count()
        for statement in connection.ops.sequence_reset_sql(no_style(), list(models.values())):
            cursor.execute(statement)
    return counts


def _headed_rows(path: Path) -> Iterator[tuple[dict[str, Any], list[Any]]]:
    heading: dict[str, Any] = {}
    for record in archive.read(path):
        if isinstance(record, dict):
            heading = record
        else:
            yield heading, record


def _insert(model: type[Model], columns: list[str], rows: Iterable[list[Any]]) -> None:
    """In SQL, since bulk_create cannot fill an inherited table and would stamp times afresh."""
    by_name = {field.attname: field for field in model._meta.local_concrete_fields}
    fields, quoted = [by_name[column] for column in columns], connection.ops.quote_name
    names, marks = ", ".join(quoted(str(f.column)) for f in fields), ", ".join(["%s"] * len(fields))
    values: Any = (
        [f.get_db_prep_save(f.to_python(v), connection) for f, v in zip(fields, row, strict=True)]
        for row in rows
    )
    with connection.cursor() as cursor:
        table = quoted(model._meta.db_table)
        cursor.executemany(f"INSERT INTO {table} ({names}) VALUES ({marks})", values)  # noqa: S608
