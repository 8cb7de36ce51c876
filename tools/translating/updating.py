"""Bringing the .po files up to date, and trading their entries with a translator."""

import zlib
from collections.abc import Iterable, Mapping
from pathlib import Path

from babel.messages.pofile import read_po

from translating.checking import fault_in
from translating.compiling import ROOT
from translating.extracting import Messages
from translating.po_files import RETIRED, PoFile, with_retired

# A quote stores its lines' descriptions, notices and results as English templates from these.
_STORED = (
    "calculations/",
    "catalog/",
    "fixtures/",
    "configurator/engine/",
    "configurator/quotes/drafting.py",
    "configurator/quotes/lines.py",
    "configurator/quotes/prices/pricing.py",
)


def update(po_files: Iterable[PoFile], messages: Messages, root: Path = ROOT) -> None:
    po_files = list(po_files)
    current = with_retired(messages, root)
    leaving = {words for po in po_files for words in _storable(po) if words not in current}
    with (root / RETIRED).open("a", encoding="utf-8") as file:
        file.writelines(f"{words}\n" for words in sorted(leaving))
    for po in po_files:
        po.write(with_retired(messages, root), po.read())


def _storable(po: PoFile) -> list[str]:
    if not po.path.exists():
        return []
    with po.path.open("rb") as file:
        return [
            str(entry.id)
            for entry in read_po(file)
            if entry.string and any(name.startswith(_STORED) for name, _ in entry.locations)
        ]


def number_of(english: str) -> str:
    """It follows from the words, so it holds while the source changes around them."""
    return str(zlib.crc32(english.encode()))


def untranslated(po: PoFile, messages: Messages) -> dict[str, dict[str, str]]:
    """By file, then by number."""
    translations = po.read()
    missing: dict[str, dict[str, str]] = {}
    for english, files in messages.items():
        if fault_in(english, translations.get(english, "")):
            missing.setdefault(files[0], {})[number_of(english)] = english
    return missing


def merge(po: PoFile, messages: Messages, offered: Mapping[str, object]) -> list[str]:
    """Takes translations by number or by their English. Returns why any were left out."""
    by_key = {number_of(english): english for english in messages} | {m: m for m in messages}
    translations, faults = po.read(), []
    for key, words in _flattened(offered).items():
        if key not in by_key:
            faults.append(f"{key}: The source has no such message.")
        elif fault := fault_in(by_key[key], words if isinstance(words, str) else ""):
            faults.append(f"{key}: {fault}")
        else:
            translations[by_key[key]] = str(words)
    po.write(messages, translations)
    return faults


def _flattened(offered: Mapping[str, object]) -> dict[str, object]:
    flat: dict[str, object] = {}
    for key, value in offered.items():
        flat |= value if isinstance(value, dict) else {key: value}
    return flat
