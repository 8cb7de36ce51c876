"""The .po files, written so that only a change of words changes them."""

from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

from babel.messages.pofile import escape, read_po

from translating.compiling import LOCALE_DIR, ROOT
from translating.extracting import Messages

LANGUAGES = ("it", "fr", "de", "ru")
RETIRED = "tools/translating/retired.txt"
_HEADER = r"""# Railwright, model-translated. `make translations` writes this file.
msgid ""
msgstr ""
"Language: {language}\n"
"MIME-Version: 1.0\n"
"Content-Type: text/plain; charset=utf-8\n"
"Content-Transfer-Encoding: 8bit\n"
"""


@dataclass(frozen=True)
class PoFile:
    language: str
    locale_dir: Path = LOCALE_DIR

    @property
    def path(self) -> Path:
        return self.locale_dir / self.language / "LC_MESSAGES" / "railwright.po"

    def read(self) -> dict[str, str]:
        """A fuzzy entry counts as untranslated."""
        if not self.path.exists():
            return {}
        with self.path.open("rb") as file:
            entries = read_po(file, abort_invalid=True)
        return {str(e.id): "" if e.fuzzy else str(e.string) for e in entries if e.id}

    def write(self, messages: Messages, translations: Mapping[str, str]) -> None:
        # Babel's writer would stamp dates, and flag the unit specs as Python formats.
        entries = [_HEADER.format(language=self.language)]
        for english, files in messages.items():
            words = translations.get(english, "")
            entries.append(
                f"#: {' '.join(files)}\nmsgid {escape(english)}\nmsgstr {escape(words)}\n"
            )
        self.path.parent.mkdir(parents=True, exist_ok=True)
        self.path.write_text("\n".join(entries), "utf-8", newline="\n")


def with_retired(messages: Messages, root: Path = ROOT) -> Messages:
    """Adds the wordings that have left the source but that stored quotes still hold."""
    lines = (root / RETIRED).read_text("utf-8").splitlines()
    kept = [line for line in lines if line and not line.startswith("#")]
    return messages | {line: [RETIRED] for line in kept if line not in messages}
