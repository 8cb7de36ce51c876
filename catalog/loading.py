"""From the printed rows to the snapshot: corrections applied, ratings in N and N·m."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from dataclasses import fields
from typing import Any, TypeVar

from django.db import connection
from django.db.models import Model

from calculations.text import Text
from catalog import models, products
from catalog.lettering import read_dimensions
from catalog.limits import with_cautious_limits
from catalog.models.version import VERSION_DIGITS
from catalog.snapshot import Catalog, Line
from catalog.sources import as_printed, source_text
from catalog.stiffness import with_peer_stiffness

Record = models.Line | models.LineRow
T = TypeVar("T")

TEXT_COLUMNS = ("label", "help", "summary", "subject", "reason")
LIST_COLUMNS = (
    "series", "profiles", "models", "standard_with", "environments", "aliases", "accessories",
    "classes",
)  # fmt: skip


class CatalogMissing(Exception):
    def __init__(self) -> None:
        super().__init__("No catalogue has been imported. Run `railwright import_catalog`.")


def load_catalog() -> Catalog:
    """The database's catalogue: wholly the old or wholly the new one if an import is under way."""
    if models.CatalogVersion._meta.db_table not in connection.introspection.table_names():
        raise CatalogMissing
    # An import commits its rows and its stamp together, so an unchanged stamp proves that none
    # came between the queries. Unlike a snapshot transaction, this works inside any caller's.
    while stamp := _stamp():
        records = [record for table in models.TABLES for record in _fetch(table)]
        if _stamp() == stamp:
            return build_catalog(stamp[0], records)
    raise CatalogMissing


def _stamp() -> tuple[str, object] | None:
    return models.CatalogVersion.objects.values_list("digest", "imported_at").first()


def _fetch(table: type[Record]) -> Iterable[Record]:
    links = [field.name for field in table._meta.fields if field.many_to_one and field.editable]
    rows = table._default_manager.all()
    return rows.select_related(*links) if links else rows


def build_catalog(digest: str, records: Sequence[Record]) -> Catalog:
    """The snapshot of these records, saved or not. It makes no queries."""
    rows: dict[str, list[models.LineRow]] = defaultdict(list)
    for record in records:
        if isinstance(record, models.LineRow):
            rows[record.line_id].append(record)
    lines = sorted(_only(models.Line, records), key=lambda line: (line.position, line.id))
    built = [_line(line, rows[line.id]) for line in lines]
    sold = with_cautious_limits([line for line in built if not line.is_reference])
    sold = with_peer_stiffness(sold, built)
    references = {line.id: line for line in built if line.is_reference}
    return Catalog(digest[:VERSION_DIGITS], {line.id: line for line in sold}, references)


def _only(kind: type[T], records: Iterable[Model]) -> list[T]:
    return [record for record in records if isinstance(record, kind)]


def _line(line: models.Line, rows: list[models.LineRow]) -> Line:
    def each(table: type[Model], product: type[T]) -> tuple[T, ...]:
        return tuple(_convert(product, row) for row in _only(table, rows))

    corrections = _only(models.Correction, rows)
    notes = each(models.Correction, products.Correction)
    specials = each(models.Special, products.Special)
    applications = each(models.Application, products.Application)
    return _convert(
        Line,
        line,
        cautious_limits={},
        peer_tolerances=(),
        peer_stiffness=(),
        successor=line.successor_id or "",
        series={row.code: _series(row, specials) for row in _only(models.Series, rows)},
        sliders=tuple(_slider(row, corrections) for row in _only(models.Slider, rows)),
        rails=each(models.RollerRail, products.RollerRail)
        + each(models.BallRail, products.BallRail),
        tracks=each(models.Track, products.Track),
        systems=tuple(map(_system, _only(models.System, rows))),
        options=tuple(_option(row, applications) for row in _only(models.Option, rows)),
        accessories=tuple(_accessory(row, notes) for row in _only(models.Accessory, rows)),
        specs=tuple(map(_spec, _only(models.Spec, rows))),
        corrections=notes,
    )


def _series(row: models.Series, specials: Iterable[products.Special]) -> products.Series:
    own = tuple(each for each in specials if not each.series or row.code in each.series)
    return _convert(products.Series, row, specials=own)


def _option(row: models.Option, applications: Iterable[products.Application]) -> products.Option:
    own = tuple(a for a in applications if row.group == "accuracy" and row.code in a.classes)
    return _convert(products.Option, row, applications=own)


def _accessory(row: models.Accessory, notes: Iterable[products.Correction]) -> products.Accessory:
    own = tuple(note for note in notes if row.code in note.accessories)
    return _convert(products.Accessory, row, corrections=own)


def _slider(row: models.Slider, corrections: list[models.Correction]) -> products.Slider:
    own = [correction for correction in corrections if row.model in correction.models.split()]
    for correction in own:
        row = correction.applied_to(row)
    doubted = row
    for correction in own:
        doubted = correction.with_safer_figures(doubted)
    assert isinstance(doubted, models.RollerSlider | models.BallBlock)
    shared = {
        "safer_ratings": doubted.ratings if any(c.safer for c in own) else None,
        "series": row.series.code,
        "corrections": tuple(_convert(products.Correction, correction) for correction in own),
    }
    if isinstance(row, models.RollerSlider):
        body = _convert(products.RollerBody, row.body)
        return _convert(products.RollerSlider, row, body=body, **shared)
    return _convert(products.BallBlock, row, **shared)


def _system(row: models.System) -> products.System:
    tracks = [_convert(products.Track, track) for track in (row.first, row.second) if track]
    return _convert(products.System, row, tracks=tuple(tracks))


def _spec(row: models.Spec) -> products.Spec:
    return _convert(products.Spec, row, value=row.value or 0.0)


def _holes(cell: str) -> tuple[tuple[float, float], ...]:
    holes = (hole.partition(":") for hole in cell.split())
    return tuple((float(along), float(across or 0)) for along, _, across in holes)


_READERS: dict[str, Callable[[str], object]] = {
    **dict.fromkeys(TEXT_COLUMNS, Text),
    **dict.fromkeys(LIST_COLUMNS, lambda cell: tuple(cell.split())),
    "sizes": lambda cell: tuple(map(int, cell.split())),
    "holes_mm": _holes,
    "dimensions_mm": read_dimensions,
    **dict.fromkeys(("source", "screw_source", "torque_source", "joint_source"), source_text),
    **dict.fromkeys(("printed", "used"), as_printed),
}


def _convert(product: type[T], row: Model, **values: Any) -> T:
    """A dataclass whose other fields are the row's columns of the same name."""
    for field in fields(product):  # type: ignore[arg-type]
        if field.init and field.name not in values:
            cell, read = getattr(row, field.name), _READERS.get(field.name)
            values[field.name] = read(cell) if read else cell
    return product(**values)
