"""The link that reopens a life report, however it was asked for."""

from calculations.mean_load import Profile
from catalog.labels import LOAD_LABELS
from configurator.engine.life import LoadCase
from configurator.engine.report import Report
from configurator.pages.reports.links import fields_of_duty, link, number_fields
from configurator.web.numbers import spell


def life_report_url(report: Report, case: LoadCase) -> str:
    return link("report", report.kit, load_case_fields(case))


def load_case_fields(case: LoadCase) -> dict[str, str]:
    """The fields that `read_load_case` turns back into this case."""
    numbers = {name: getattr(case, name) for name in (*LOAD_LABELS, "slider_spacing_mm")}
    fields = number_fields({name: value or None for name, value in numbers.items()})
    if not fields.keys() & LOAD_LABELS.keys():
        fields["radial_n"] = "0"  # Without any load, the page would ask for one.
    usual = LoadCase(case.duty)
    for name in ("mz_sense", "radial_side"):
        if getattr(case, name) != getattr(usual, name):
            fields[name] = getattr(case, name)
    if "flat" in case.duty.misalignment.mountings:
        fields["rail_mounting"] = "flat"
    return fields | _profile_fields(case.profile) | fields_of_duty(case.duty)


def _profile_fields(profile: Profile) -> dict[str, str]:
    fields: dict[str, str] = {} if profile.shape == "constant" else {"profile": profile.shape}
    if profile.shape == "linear":
        fields["least_percent"] = spell(100 * profile.levels[0])
    for index, distance_mm in enumerate(profile.distances_mm):
        # A step without a distance is the peak, which `Profile.stepped` adds again.
        if distance_mm:
            fields[f"step{index + 1}_percent"] = spell(100 * profile.levels[index])
            fields[f"step{index + 1}_mm"] = spell(distance_mm, digits=15)
    return fields
