"""The file: gzipped JSON lines. A header, then each table's heading and rows, then an end mark."""

import gzip
import json
import os
import tempfile
import zlib
from collections.abc import Iterable, Iterator
from datetime import date
from decimal import Decimal
from pathlib import Path
from typing import Any
from uuid import UUID

from django.core.management import CommandError

FORMAT = "railwright-backup-1"
_END = "end"


def write(path: Path, header: dict[str, Any], records: Iterable[object]) -> None:
    """The file appears whole or not at all, and only its owner can read it."""
    handle, draft = tempfile.mkstemp(dir=path.parent, prefix=f".{path.name}.")
    try:
        with os.fdopen(handle, "wb") as file:
            with gzip.open(file, "wt", compresslevel=6, encoding="ascii") as lines:
                for part in ([{"format": FORMAT, **header}], records, [_END]):
                    lines.writelines(json.dumps(record, default=_spell) + "\n" for record in part)
            file.flush()
            os.fsync(file.fileno())
        Path(draft).rename(path)
    finally:
        Path(draft).unlink(missing_ok=True)


def _spell(value: object) -> str:
    """Django's own encoder would cut times to the millisecond."""
    if isinstance(value, date):
        return value.isoformat()
    if isinstance(value, UUID | Decimal):
        return str(value)
    raise TypeError(f"A backup cannot hold a {type(value).__name__}.")


def read(path: Path) -> Iterator[Any]:
    """The header, then the records. Damage may show only after the last of them."""
    damaged = CommandError(f"{path} is damaged or is not a Railwright backup. Use another file.")
    try:
        with gzip.open(path, "rt", encoding="ascii") as lines:
            records = map(json.loads, lines)
            record = next(records, None)
            if not isinstance(record, dict) or record.get("format") != FORMAT:
                raise damaged
            yield record
            for record in records:
                if record != _END:
                    yield record
    except (gzip.BadGzipFile, zlib.error, EOFError, ValueError) as error:
        raise damaged from error
    except OSError as error:
        raise CommandError(f"Cannot read {path}: {error.strerror}.") from error
    if record != _END:
        raise damaged
