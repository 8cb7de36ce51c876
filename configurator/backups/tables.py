"""Which tables a backup holds, as the database has them now: it may be older than the program."""

from collections import Counter

from django.db import connection
from django.db.migrations.loader import MigrationLoader
from django.db.models import Model

# Not sessions, uploads, lockouts or rate counts, which soon expire.
APPS = ("contenttypes", "auth", "admin", "catalog", "projects", "quotes")
QUOTES = "quotes_quote"
PROJECTS = "projects_savedproject"
_UPLOADS = "quotes_upload"

Migration = tuple[str, str]


def applied_migrations() -> list[Migration]:
    return sorted(key for key in MigrationLoader(connection).applied_migrations if key[0] in APPS)


def unknown(migrations: list[Migration]) -> set[Migration]:
    return set(migrations).difference(MigrationLoader(None).graph.nodes)


def tables_after(migrations: list[Migration]) -> dict[str, type[Model]]:
    state = MigrationLoader(None).graph.make_state(migrations)
    models = state.apps.get_models(include_auto_created=True)
    kept = (m for m in models if not m._meta.proxy and m._meta.db_table != _UPLOADS)
    return {model._meta.db_table: model for model in kept}


def summary(counts: Counter[str]) -> str:
    return (
        f"quotes: {counts[QUOTES]}, price lists: {counts['quotes_pricelist']}, "
        f"users: {counts['auth_user']}, API tokens: {counts['quotes_apitoken']}, "
        f"saved machines: {counts[PROJECTS]}"
    )
