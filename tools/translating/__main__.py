"""Keeps the translations in step with the source. See docs/languages.md."""

import argparse
import json
import sys
from pathlib import Path

from translating.compiling import compile_all
from translating.extracting import extract
from translating.po_files import LANGUAGES, PoFile, with_retired
from translating.updating import merge, untranslated, update


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="python -m translating", description=__doc__)
    commands = parser.add_subparsers(dest="command", required=True)
    commands.add_parser("update", help="bring the .po files up to date and compile them")
    commands.add_parser("compile", help="compile the .po files")
    missing = commands.add_parser("missing", help="print the untranslated entries as JSON")
    merging = commands.add_parser("merge", help="take translations from a JSON file")
    for command in (missing, merging):
        command.add_argument("language", choices=LANGUAGES)
    merging.add_argument("file", type=Path, help='{"number or English": "translation", ...}')
    return parser


def _merge(po: PoFile, file: Path) -> int:
    try:
        offered = json.loads(file.read_text("utf-8"))
    except (OSError, ValueError) as error:
        sys.exit(f"{file}: {error}")
    if not isinstance(offered, dict):
        sys.exit(f'{file}: Give one object, {{"number": "translation", ...}}.')
    messages = extract()
    update([po], messages)
    faults = merge(po, with_retired(messages), offered)
    left = sum(map(len, untranslated(po, with_retired(messages)).values()))
    print(*faults, f"{po.language}: {left} left to translate", sep="\n")
    return 1 if faults else 0


def main() -> int:
    arguments, status = _parser().parse_args(), 0
    if arguments.command == "missing":
        missing = untranslated(PoFile(arguments.language), with_retired(extract()))
        print(json.dumps(missing, ensure_ascii=False, indent=0))
        return 0
    if arguments.command == "update":
        update(map(PoFile, LANGUAGES), extract())
    elif arguments.command == "merge":
        status = _merge(PoFile(arguments.language), arguments.file)
    compile_all()
    return status


if __name__ == "__main__":
    sys.exit(main())
