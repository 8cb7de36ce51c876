"""Workbooks are read in a process of their own, which may run out of memory or time, or panic.

A file within the limits can still be damaged so that a library asks for gigabytes or never ends.
"""

import logging
import os
import pickle
import re
import shutil
import subprocess
import sys
from collections.abc import Callable
from importlib import import_module
from pathlib import Path

from calculations.text import Text
from configurator.importing.tables.rows import Sheet, UnreadableFile, not_a_table, refusal

_MOST_BYTES = 280 * 2**20
_MOST_CPU_S = 6
_MOST_WAIT_S = 30
_OLD_EXCEL = b"\xd0\xcf\x11\xe0"
_OPEN_DOCUMENT = b"application/vnd.oasis.opendocument.spreadsheet"
_STARTED = b"reading\n"

logger = logging.getLogger(__name__)


def is_workbook(content: bytes) -> bool:
    return content.startswith((b"PK\x03\x04", _OLD_EXCEL))


def workbook_sheets(content: bytes) -> list[Sheet]:
    """The visible sheets."""
    env = os.environ | {"PYTHONPATH": os.pathsep.join(filter(None, sys.path))}
    try:
        answer = subprocess.run(  # noqa: S603
            [_python(), "-P", "-m", __name__],
            input=content,
            capture_output=True,
            env=env,
            timeout=_MOST_WAIT_S,
            check=True,
        )
    except OSError as fault:
        raise _unavailable(str(fault)) from fault
    except (subprocess.CalledProcessError, subprocess.TimeoutExpired) as fault:
        raise _explained(fault) from fault
    _, started, pickled = answer.stdout.partition(_STARTED)
    if not started:
        raise _unavailable(f"{answer.args[0]} did not run the reader.")
    sheets, refusals = pickle.loads(pickled)  # noqa: S301 (written by `_answer`)
    if refusals:
        raise UnreadableFile(refusals)
    return list(sheets)


def _python() -> str:
    """A server that embeds Python, such as uWSGI, puts its own program in `sys.executable`."""
    name = "python{}.{}".format(*sys.version_info)
    places = [
        Path(prefix, place)
        for prefix in (sys.exec_prefix, sys.base_exec_prefix)
        for place in (f"bin/{name}", "Scripts/python.exe", "python.exe")
    ]
    if Path(sys.executable or "").name.lower().startswith("python"):
        places.append(Path(sys.executable))
    if found := next(filter(shutil.which, places), None):
        return str(found)
    raise FileNotFoundError(f"There is no {name} in {Path(sys.exec_prefix, 'bin')}.")


def _explained(fault: subprocess.CalledProcessError | subprocess.TimeoutExpired) -> UnreadableFile:
    """The file is at fault only if the reader got as far as opening it."""
    last_line = (fault.stderr or b"").decode(errors="replace").strip().rpartition("\n")[2]
    if _STARTED not in (fault.stdout or b""):
        return _unavailable(f"{fault} {last_line}")
    # Only the kind of exception, as its words may quote the file.
    kind = re.match(r"[\w.]*(Error|Exception|File)\b", last_line)
    logger.warning("A workbook was refused as damaged: %s %s", fault, kind[0] if kind else "")
    return not_a_table()


def _unavailable(cause: str) -> UnreadableFile:
    logger.error("Cannot start the workbook reader: %s", cause)
    message = Text(
        "This site cannot read workbooks at the moment, and your file is not at fault. "
        "Save it as CSV, or try again later."
    )
    return refusal("workbooks-unavailable", message)


def load(content: bytes) -> list[Sheet]:
    """In this process. A damaged file can raise anything."""
    return _reader(content)(content)


def _reader(content: bytes) -> Callable[[bytes], list[Sheet]]:
    is_ods = _OPEN_DOCUMENT in content[:200] or b"META-INF/manifest.xml" in content[-5000:]
    kind = "xls" if content.startswith(_OLD_EXCEL) else "ods" if is_ods else "xlsx"
    read: Callable[[bytes], list[Sheet]] = import_module(f"{__package__}.{kind}").sheets_of
    return read


def _answer() -> None:
    if sys.platform == "linux":
        import resource  # noqa: PLC0415

        limits = {resource.RLIMIT_DATA: _MOST_BYTES, resource.RLIMIT_CPU: _MOST_CPU_S}
        for name, most in (limits | {resource.RLIMIT_CORE: 0}).items():
            hard = resource.getrlimit(name)[1]
            resource.setrlimit(name, (most if hard < 0 else min(most, hard),) * 2)
    content = sys.stdin.buffer.read()
    read = _reader(content)
    sys.stdout.buffer.write(_STARTED)
    sys.stdout.buffer.flush()
    try:
        pickle.dump((read(content), []), sys.stdout.buffer)
    except UnreadableFile as refused:
        pickle.dump(([], refused.notices), sys.stdout.buffer)


if __name__ == "__main__":
    import gc

    gc.disable()
    _answer()
