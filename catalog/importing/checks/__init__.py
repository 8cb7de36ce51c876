"""What must hold within and between rows. A check reports what it finds and carries on."""

from contextlib import suppress

from catalog.importing.checks import constraints, corrections, fits, lines, links, options, specs
from catalog.importing.folders import Folder
from catalog.importing.tables import UndecidableError

_CHECKS = (
    constraints.check_rows,
    constraints.check_duplicates,
    lines.check_identity,
    lines.check_ordering_key,
    links.link_series,
    links.link_bodies,
    links.link_tracks,
    links.check_series_lists,
    links.check_sizes,
    links.check_profiles,
    links.check_noted_accessories,
    fits.check_roller_counts,
    fits.check_tracks_differ,
    fits.check_roller_rails,
    fits.check_ball_rails,
    options.check_values,
    options.check_standard_with,
    options.check_applications,
    options.check_defaults,
    specs.check_shapes,
    specs.check_overlaps,
    specs.check_required,
    corrections.check_corrections,
)


def check_folders(folders: list[Folder]) -> None:
    for folder in folders:
        for check in _CHECKS:
            with suppress(UndecidableError):
                check(folder)
    lines.link_successors(folders)
    lines.check_model_names(folders)
    lines.check_item_names(folders)
