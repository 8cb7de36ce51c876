"""Writes a backup from one instant of the database, without holding up its writers."""

from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from django.core.management import CommandError
from django.db import connection, transaction
from django.db.models import Model
from django.utils import timezone

from configurator import VERSION
from configurator.backups import archive, tables


def back_up(path: Path) -> Counter[str]:
    """Returns the number of rows of each table."""
    if path.exists():
        raise CommandError(f"{path} exists. Choose a new name.")
    counts: Counter[str] = Counter()
    with _snapshot():
        migrations = tables.applied_migrations()
        _require_known(migrations)
        header = {"version": VERSION, "made_at": timezone.now(), "migrations": migrations}
        try:
            archive.write(path, header, _records(tables.tables_after(migrations), counts))
        except OSError as error:
            raise CommandError(f"Cannot write {path}: {error.strerror}.") from error
    return counts


def _require_known(migrations: list[tables.Migration]) -> None:
    if not migrations:
        raise CommandError(
            f"The database {connection.settings_dict['NAME']} holds no Railwright data. "
            "Set DATABASE_URL and RAILWRIGHT_DATA_DIR as the server has them."
        )
    if tables.unknown(migrations):
        raise CommandError("A newer Railwright has used this database. Back it up with that one.")


@contextmanager
def _snapshot() -> Iterator[None]:
    if connection.vendor == "postgresql":
        with transaction.atomic(), connection.cursor() as cursor:
            cursor.execute("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ READ ONLY")
            yield
        return
    with connection.cursor() as cursor:
        cursor.execute("BEGIN DEFERRED")  # atomic() would take the write lock.
        try:
            yield
        finally:
            cursor.execute("ROLLBACK")


def _records(models: dict[str, type[Model]], counts: Counter[str]) -> Iterator[object]:
    for table, model in sorted(models.items()):
        columns = [field.attname for field in model._meta.local_concrete_fields]
        yield {"table": table, "columns": columns}
        for row in model._base_manager.order_by("pk").values_list(*columns).iterator(200):
            counts[table] += 1
            yield row
