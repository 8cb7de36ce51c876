"""Workbooks are read in a process of their own, which may run out of memory or time, or panic.

A file within the limits can still be damaged so that a library asks for gigabytes or never ends.
"""

import os
import pickle
import subprocess
import sys
from importlib import import_module

from configurator.importing.tables.rows import Sheet, UnreadableFile, not_a_table

_MOST_BYTES = 280 * 2**20
_MOST_CPU_S = 6
_MOST_WAIT_S = 30
_OLD_EXCEL = b"\xd0\xcf\x11\xe0"
_OPEN_DOCUMENT = b"application/vnd.oasis.opendocument.spreadsheet"


def is_workbook(content: bytes) -> bool:
    return content.startswith((b"PK\x03\x04", _OLD_EXCEL))


def workbook_sheets(content: bytes) -> list[Sheet]:
    """The visible sheets."""
    env = os.environ | {"PYTHONPATH": os.pathsep.join(filter(None, sys.path))}
    try:
        answer = subprocess.run(  # noqa: S603
            [sys.executable, "-P", "-m", __name__],
            input=content,
            capture_output=True,
            env=env,
            timeout=_MOST_WAIT_S,
            check=True,
        )
    except subprocess.SubprocessError as fault:
        raise not_a_table() from fault
    sheets, refusals = pickle.loads(answer.stdout)  # noqa: S301 (written by `_answer`)
    if refusals:
        raise UnreadableFile(refusals)
    return list(sheets)


def load(content: bytes) -> list[Sheet]:
    """In this process. A damaged file can raise anything."""
    is_ods = _OPEN_DOCUMENT in content[:200] or b"META-INF/manifest.xml" in content[-5000:]
    kind = "xls" if content.startswith(_OLD_EXCEL) else "ods" if is_ods else "xlsx"
    sheets: list[Sheet] = import_module(f"{__package__}.{kind}").sheets_of(content)
    return sheets


def _answer() -> None:
    if sys.platform == "linux":
        import resource  # noqa: PLC0415

        limits = {resource.RLIMIT_DATA: _MOST_BYTES, resource.RLIMIT_CPU: _MOST_CPU_S}
        for name, most in (limits | {resource.RLIMIT_CORE: 0}).items():
            hard = resource.getrlimit(name)[1]
            resource.setrlimit(name, (most if hard < 0 else min(most, hard),) * 2)
    try:
        pickle.dump((load(sys.stdin.buffer.read()), []), sys.stdout.buffer)
    except UnreadableFile as refused:
        pickle.dump(([], refused.notices), sys.stdout.buffer)


if __name__ == "__main__":
    import gc

    gc.disable()
    _answer()
