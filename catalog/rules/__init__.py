"""Which drafts can be ordered. The configurator, the code checker and the API all ask here."""

import re
from dataclasses import replace

from calculations.text import Text
from catalog.codes.keys import caveats_of
from catalog.configuration import Draft
from catalog.rules.ball import resolve_ball
from catalog.rules.ends import refuse_stray_end
from catalog.rules.findings import Findings, Resolution
from catalog.rules.roller import resolve_roller
from catalog.snapshot import Line

__all__ = ["Resolution", "resolve"]

_RESOLVERS = {"roller": resolve_roller, "ball": resolve_ball}
_SPECIAL = re.compile("S[0-9]{2}")


def resolve(line: Line, draft: Draft) -> Resolution:
    findings = Findings(line, draft)
    findings.refuse_unread()
    refuse_stray_end(findings)
    configuration = _RESOLVERS[line.kind](findings)
    if suffix := draft.rail_special:
        _check_special(findings, "rail_special", suffix, replace(draft, rail_special=""))
    if suffix := draft.slider_special:
        _check_special(findings, "slider_special", suffix, replace(draft, slider_special=""))
    if configuration and not findings.refused:
        findings.notices += caveats_of(configuration)
        if line.successor:
            message = Text("{line} is the previous generation.", line=line.title)
            findings.note("previous-generation", "line", message)
    return findings.conclude(configuration)


def _check_special(findings: Findings, field: str, suffix: str, without: Draft) -> None:
    if _SPECIAL.fullmatch(suffix):
        message = Text(
            "{suffix} is a special version, on request. The figures here are the standard part's.",
            suffix=suffix,
        )
        findings.warn("special-on-request", field, message)
    else:
        message = Text("A special suffix is an S and two digits, like S01.")
        findings.refuse("special-unknown", field, message, [without])
