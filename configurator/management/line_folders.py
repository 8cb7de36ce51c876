"""What the commands for added lines share."""

from collections.abc import Iterator
from contextlib import contextmanager

from django.core.management import CommandError

from catalog.importing import InvalidCatalogError


@contextmanager
def refusals() -> Iterator[None]:
    try:
        yield
    except InvalidCatalogError as error:
        raise CommandError(f"Nothing was changed. {error}") from error
    except OSError as error:
        raise CommandError(
            f"Cannot write {error.filename}: {error.strerror}. Name a new folder."
        ) from error
