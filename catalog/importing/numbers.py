"""Numbers with a decimal point or comma, refused wherever they could be read two ways."""

import re
from collections.abc import Iterable
from dataclasses import dataclass

_NUMBER = re.compile(r"[-+−]?(?:[0-9]{1,15}|[0-9]{0,15}([.,])[0-9]{1,20})")
_GROUPED = re.compile(r"[-+−]?[1-9][0-9]{0,2}[.,][0-9]{3}")
_LARGEST_WHOLE = 2**31 - 1


class CellError(Exception):
    """A cell that cannot be read. The message includes the remedy."""


@dataclass(frozen=True)
class Numbers:
    """How one file writes numbers. Its decimal mark is empty if it uses both or shows neither."""

    decimal_mark: str

    @classmethod
    def of_file(cls, cells: Iterable[str], delimiter: str) -> "Numbers":
        clear = (_NUMBER.fullmatch(cell) for cell in cells if not _GROUPED.fullmatch(cell))
        marks = {match[1] for match in clear if match and match[1]}
        if not marks and delimiter == ",":
            return cls(".")
        return cls(marks.pop() if len(marks) == 1 else "")

    def real(self, cell: str) -> float:
        match = _NUMBER.fullmatch(cell)
        if not match:
            raise CellError(
                f"'{cell}' is not a number. Write it like 1234.5, without units or separators."
            )
        mark = match[1]
        if _GROUPED.fullmatch(cell) and mark != self.decimal_mark:
            whole, fraction = cell.split(mark)
            raise CellError(
                f"'{cell}' can be read two ways. Write {whole}{fraction} or {whole}.{fraction}0."
            )
        return float(cell.replace(",", ".").replace("−", "-"))

    def whole(self, cell: str) -> int:
        value = self.real(cell)
        # No one gives a whole number three decimals, so "4.000" is a grouped four thousand.
        if _GROUPED.fullmatch(cell) or not value.is_integer() or not 0 <= value <= _LARGEST_WHOLE:
            raise CellError(f"'{cell}' is not a whole number. Write it like 1200, in digits only.")
        return int(value)
