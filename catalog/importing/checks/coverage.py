"""Which sliders an option or a spec applies to."""

from catalog.importing.folders import Folder
from catalog.models import Option, Spec


def series_and_sizes(folder: Folder) -> list[tuple[str, int]]:
    rows = folder.sliders.having("series", "size")
    return list(dict.fromkeys((row.cells["series"], row.record.size) for row in rows))


def covers(record: Option | Spec, series: str, size: int) -> bool:
    return (not record.series or series in record.series.split()) and (
        not record.sizes or str(size) in record.sizes.split()
    )


def name_some(sliders: list[tuple[str, int]]) -> str:
    names = ", ".join(f"{series} {size}" for series, size in sliders[:3])
    return f"{names} and {len(sliders) - 3} more" if len(sliders) > 3 else names
