"""A drill's figures, and which of them fail it."""

from collections.abc import Sequence
from dataclasses import dataclass, field


@dataclass
class Findings:
    failures: list[str] = field(default_factory=list)

    def note(self, label: str, figure: object) -> None:
        _show("", label, figure)

    def check(self, label: str, figure: object, holds: bool) -> None:
        _show("ok" if holds else "FAIL", label, figure)
        if not holds:
            self.failures.append(f"{label}: {figure}")

    def equal(self, label: str, found: object, expected: object) -> None:
        holds = found == expected
        self.check(label, found if holds else f"{found}, not {expected}", holds)

    def none(self, label: str, found: Sequence[object]) -> None:
        self.check(label, f"{len(found)}, such as {str(found[0])[:300]}" if found else 0, not found)


def _show(verdict: str, label: str, figure: object) -> None:
    print(f"  {verdict:4}  {label:62} {figure}", flush=True)
