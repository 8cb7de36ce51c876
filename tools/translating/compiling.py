"""The .po files as the .mo files that gettext reads. It needs Babel alone, for the build hook."""

from io import BytesIO
from pathlib import Path

from babel.messages.mofile import write_mo
from babel.messages.pofile import read_po

ROOT = Path(__file__).resolve().parents[2]
LOCALE_DIR = ROOT / "configurator" / "locale"


def compile_all(locale_dir: Path = LOCALE_DIR) -> None:
    for po in locale_dir.glob("*/LC_MESSAGES/*.po"):
        compiled = BytesIO()
        write_mo(compiled, read_po(BytesIO(po.read_bytes()), abort_invalid=True))
        po.with_suffix(".mo").write_bytes(compiled.getvalue())
