"""Random text is never an order code, so most cases get a real one and reach the calculations."""

from typing import Any
from zlib import crc32

import schemathesis

_CODES = [
    "TLC-04560/2/NSW28-4B-2Z-N",
    "TLC-02000/1/NSW43-5A-2Z-N",
    "ULC-02000/2/NSA43-4A-2Z-N",
    "TLC-28-04560",
    "NSW28-4B-2Z",
]
_REAL = {
    "code": _CODES,
    "second_code": _CODES,
    "model": ["NSW28-3", "NSD43-5A"],
    "slider": ["NSW28-3", "NSD43-5A"],
    "email": ["ada@example.com"],
}


def _with_real_values(value: Any, name: str, choice: int) -> Any:
    if isinstance(value, dict):
        return {key: _with_real_values(inner, key, choice) for key, inner in value.items()}
    if isinstance(value, list):
        return [_with_real_values(inner, name, choice) for inner in value]
    if isinstance(value, str) and name in _REAL:
        return _REAL[name][choice % len(_REAL[name])]
    return value


@schemathesis.hook
def before_call(context: object, case: Any, kwargs: object) -> None:
    """The choice follows from the case, so that a seed repeats a run."""
    choice, quarter = divmod(
        crc32(ascii((case.body, case.query, case.path_parameters)).encode()), 4
    )
    if quarter:
        for part in ("body", "query", "path_parameters"):
            setattr(case, part, _with_real_values(getattr(case, part), "", choice))
