"""An ordering key that a ball line gives as text: `{model}{count}{holes:R/T}{length}{preload}`."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace

NAMING = ("model", "series", "size", "style")
OPTIONS = ("preload", "accuracy", "rails", "seal", "cover")
_FIELDS = (*NAMING, "count", "holes", "length", *OPTIONS)
_FIELD = re.compile(r"\{([^{}]*)\}")
_BETWEEN = re.compile(r"(?P<suffix>[A-Z]*)(?P<before>[-+/ ]*)(?P<prefix>(?:[A-Z]+=?)?)")
_HOLES = re.compile(r"([A-Z]*)/([A-Z]*)")


class PatternError(Exception):
    """The message includes the remedy."""


@dataclass(frozen=True, slots=True)
class Place:
    """A field, with the letters that belong to it and the separator before them."""

    field: str
    before: str = ""
    prefix: str = ""
    suffix: str = ""
    digits: int = 0
    letters: tuple[str, str] = ("", "")  # for a rail screwed from above, and from below


def is_pattern(ordering_key: str) -> bool:
    return "{" in ordering_key or "}" in ordering_key


def places_of(pattern: str) -> list[Place]:
    lead, *pieces = _FIELD.split(pattern)
    if any(map(is_pattern, [lead, *pieces[1::2]])):
        raise PatternError("A brace has no partner. Write each field like {length}.")
    places = [_place(field) for field in pieces[::2]]
    _check_fields(lead, [place.field for place in places])
    for at, text in enumerate(pieces[1::2]):
        suffix, before, prefix = _split(text, places[at], is_last=at == len(places) - 1)
        places[at] = replace(places[at], suffix=suffix)
        if before or prefix:
            places[at + 1] = replace(places[at + 1], before=before, prefix=prefix)
    return places


def _place(text: str) -> Place:
    field, colon, detail = (part.strip() for part in text.upper().partition(":"))
    if (field := field.lower()) not in _FIELDS:
        fields = ", ".join(f"{{{name}}}" for name in _FIELDS)
        raise PatternError(f"{{{text}}} is not a field. Use one of: {fields}.")
    if field == "holes":
        if not (letters := _HOLES.fullmatch(detail)) or letters[1] == letters[2]:
            raise PatternError(
                "Give {holes} two different codes, for a rail screwed from above and from below: "
                "{holes:R/T}. One may be empty."
            )
        return Place(field, letters=(letters[1], letters[2]))
    if colon and not (field in ("size", "count", "length") and re.fullmatch("[1-5]", detail)):
        raise PatternError(
            f"{{{text}}} cannot be read. Write {{{field}}}; only a size, count or length takes a "
            "number of digits, as in {length:4}."
        )
    return Place(field, digits=int(detail or 0))


def _check_fields(lead: str, fields: Sequence[str]) -> None:
    if repeated := next((field for field in fields if fields.count(field) > 1), None):
        raise PatternError(f"{{{repeated}}} is repeated. Keep one.")
    naming = [field for field in fields if field in NAMING]
    is_named = naming == ["model"] or (naming[:1] == ["series"] and "model" not in naming)
    if lead or not is_named or fields[: len(naming)] != naming:
        raise PatternError(
            "A code starts with its block. Begin with {model}, or with {series} and then {size} "
            "and {style}."
        )
    if missing := next((field for field in ("count", "length") if field not in fields), None):
        raise PatternError(
            f"The pattern has no {{{missing}}}. Add it where the maker's key has it."
        )


def _split(text: str, last: Place, is_last: bool) -> tuple[str, str, str]:
    """The letters of the field before, the separator, and the letters of the next."""
    whole = text.upper()
    if not is_last and last.field != "length" and re.fullmatch("[A-Z]+=?", whole):
        return "", "", whole
    parts = _BETWEEN.fullmatch(whole)
    if parts is None or (is_last and parts["suffix"] != whole):
        raise PatternError(
            f"'{text}' cannot follow {{{last.field}}}. Between fields, write Latin letters and the "
            "separators space, -, + and /."
        )
    return parts["suffix"], parts["before"], parts["prefix"]
