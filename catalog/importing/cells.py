"""From the text of a cell to the value of a model's field."""

from functools import cache
from typing import Any

from django.db import models

from catalog.importing.numbers import CellError, Numbers
from catalog.lettering import LETTERED
from catalog.loading import TEXT_COLUMNS

_FLAGS = {"yes": True, "true": True, "": False, "no": False, "false": False}


@cache
def columns_of(table: type[models.Model]) -> "dict[str, models.Field[Any, Any]]":
    fields = sorted(table._meta.fields, key=lambda field: field.name == "source")
    return {field.name: field for field in fields if field.editable and not field.auto_created}


def is_numeric(field: "models.Field[Any, Any]") -> bool:
    return isinstance(field, models.FloatField | models.IntegerField)


def read_cell(field: "models.Field[Any, Any]", cell: str, numbers: Numbers) -> object:
    if isinstance(field, models.BooleanField):
        return _flag(cell)
    if not cell:
        if not field.blank:
            raise CellError("The cell is empty. Fill it in.")
        return None if field.null else ""
    if isinstance(field, models.FloatField):
        return numbers.real(cell)
    if isinstance(field, models.IntegerField):
        return numbers.whole(cell)
    if field.max_length and len(cell) > field.max_length:
        raise CellError(f"The text is too long. Shorten it to {field.max_length} characters.")
    return _words(field.name, cell, numbers)


def _flag(cell: str) -> bool:
    if cell.lower() not in _FLAGS:
        raise CellError(f"'{cell}' is not a flag. Write 'yes', or leave the cell empty.")
    return _FLAGS[cell.lower()]


def _words(column: str, cell: str, numbers: Numbers) -> str:
    if column in (*TEXT_COLUMNS, "text") and {"{", "}"} & set(cell):
        raise CellError("Braces mark the values in a message. Use round brackets.")
    if column == "sizes":
        return " ".join(_size(size) for size in cell.split())
    if column == "holes_mm":
        return " ".join(_hole(hole, numbers) for hole in cell.split())
    if column == "dimensions_mm":
        return _dimensions(cell, numbers)
    return cell


def _dimensions(cell: str, numbers: Numbers) -> str:
    read: dict[str, str] = {}
    for word in cell.split():
        if not (match := LETTERED.fullmatch(word)):
            raise CellError(f"'{word}' is not a dimension. Write a letter and a size: A=23.2 B=7.")
        if match["letter"] in read:
            raise CellError(f"The dimension {match['letter']} is repeated. Keep one.")
        size = f"{numbers.real(match['size']):f}".rstrip("0").removesuffix(".")
        read[match["letter"]] = size + (match["fit"] or "")
    return " ".join(f"{letter}={size}" for letter, size in read.items())


def _size(word: str) -> str:
    if not (word.isascii() and word.isdigit()):
        raise CellError(f"'{word}' is not a size. List whole numbers with spaces between: 28 43.")
    return str(int(word))


def _hole(word: str, numbers: Numbers) -> str:
    # Unless the file has decimal commas, "10,20" is more likely two holes than one.
    if word.count(":") > 1 or ("," in word and numbers.decimal_mark != ","):
        raise CellError(f"'{word}' is not a hole. Write along or along:across: -17.5 17.5:4.")
    return ":".join(str(numbers.real(part)).removesuffix(".0") for part in word.split(":"))
