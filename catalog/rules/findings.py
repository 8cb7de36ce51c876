"""What the rules have found about one draft."""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace

from calculations.notices import Notice, error, info, warning
from calculations.text import Text
from catalog.configuration import Configuration, Draft
from catalog.snapshot import Line


@dataclass(frozen=True, slots=True)
class Resolution:
    """`fixes` are drafts that mend the first error; they may still have others."""

    configuration: Configuration | None
    notices: tuple[Notice, ...]
    fixes: tuple[Draft, ...]


@dataclass(slots=True)
class Findings:
    line: Line
    draft: Draft
    notices: list[Notice] = field(default_factory=list)
    fixes: tuple[Draft, ...] = ()
    refused: bool = False

    def refuse(self, rule: str, field: str, message: Text, fixes: Iterable[Draft] = ()) -> None:
        self.notices.append(error(rule, field, message))
        if not self.refused:
            self.fixes = tuple(fixes)
        self.refused = True

    def warn(self, rule: str, field: str, message: Text) -> None:
        self.notices.append(warning(rule, field, message))

    def note(self, rule: str, field: str, message: Text) -> None:
        self.notices.append(info(rule, field, message))

    def refuse_unread(self) -> None:
        if unread := self.draft.unread.strip("- "):
            message = Text("“{part}” has no place in this code. Remove it.", part=unread)
            self.refuse("segment-unknown", "code", message, [replace(self.draft, unread="")])

    def conclude(self, configuration: Configuration | None) -> Resolution:
        return Resolution(None if self.refused else configuration, tuple(self.notices), self.fixes)
