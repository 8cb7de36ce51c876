"""Writing checked records. Both functions run inside the caller's transaction."""

from collections.abc import Sequence

from django.db import transaction
from django.db.models import Model
from django.utils import timezone

from catalog import store
from catalog.loading import Record
from catalog.models import TABLES, CatalogVersion, Line, Slider


def lock_version() -> CatalogVersion:
    """Wait for any other import. Before the first, the version is a bundled one with no digest."""
    # The insert gives the first import a row to lock, and on SQLite takes the write lock itself.
    blank = CatalogVersion(digest="", imported_at=timezone.now(), bundled=True)
    CatalogVersion.objects.bulk_create([blank], ignore_conflicts=True)
    return CatalogVersion.objects.select_for_update().get()


def replace_tables(
    version: CatalogVersion, records: Sequence[Record], digest: str, *, bundled: bool
) -> None:
    Line.objects.all().delete()
    for table in TABLES:
        _insert(table, [record for record in records if isinstance(record, table)])
    version.digest, version.bundled, version.imported_at = digest, bundled, timezone.now()
    version.save()
    transaction.on_commit(store.refresh, robust=True)


def _insert(table: type[Model], records: Sequence[Model]) -> None:
    if issubclass(table, Slider):  # bulk_create cannot fill a parent table
        for record in records:
            record.save(force_insert=(Slider,))
    else:
        table._default_manager.bulk_create(records)
