"""Every slider runs in a rail, and in one way only."""

from catalog.importing.folders import Folder
from catalog.models import BallBlock, BallRail, RollerRail, RollerSlider, Track


def check_roller_counts(folder: Folder) -> None:
    for row in folder[RollerSlider].having("rollers", "strong_rollers"):
        if 2 * row.record.strong_rollers < row.record.rollers:
            row.report("strong_rollers", "This is the weak side. Count the side with more rollers.")


def check_tracks_differ(folder: Folder) -> None:
    seen: dict[tuple[str, str], Track] = {}
    for row in folder[Track].having("profile", "series"):
        for series in row.record.series.split():
            first = seen.setdefault((row.record.profile, series), row.record)
            if first is not row.record:
                row.report(
                    "series",
                    f"Track {first.code} has {series} in this profile too. Keep it in one.",
                )


def check_roller_rails(folder: Folder) -> None:
    rails = [row.record for row in folder[RollerRail].whole("profile", "size")]
    tracks = [row.record for row in folder[Track].whole("profile", "series")]
    fits = {
        (series, rail.size)
        for track in tracks
        for rail in rails
        if rail.profile == track.profile
        for series in track.series.split()
    }
    for row in folder[RollerSlider].having("series", "size"):
        series, size = row.cells["series"], row.record.size
        if (series, size) not in fits:
            row.report(
                "series",
                f"No rail takes this slider. List {series} in tracks.csv, under a profile that "
                f"roller_rails.csv has in size {size}.",
            )


def check_ball_rails(folder: Folder) -> None:
    sizes: dict[str, set[int]] = {}
    for rail in folder[BallRail].whole("family", "size"):
        sizes.setdefault(rail.record.family, set()).add(rail.record.size)
    for row in folder[BallBlock].having("rail_family", "size"):
        family = row.record.rail_family
        row.check_known("rail_family", family, sizes, "a family in ball_rails.csv")
        if others := sizes.get(family, set()) - {row.record.size}:
            row.report(
                "rail_family",
                f"A block runs on every rail of its family, and {family} has one of size "
                f"{min(others)}. Give each size a family of its own.",
            )
