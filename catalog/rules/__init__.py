"""Which drafts can be ordered. The guide, the code checker and the API all ask here."""

from catalog.configuration import Draft
from catalog.rules.findings import Findings, Resolution
from catalog.rules.roller import resolve_roller
from catalog.snapshot import Line

__all__ = ["Resolution", "resolve"]

_RESOLVERS = {"roller": resolve_roller}


def resolve(line: Line, draft: Draft) -> Resolution:
    findings = Findings(line, draft)
    configuration = _RESOLVERS[line.kind](findings)
    findings.refuse_unread()
    return findings.conclude(configuration)
