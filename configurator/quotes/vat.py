"""Tells a mistyped VAT number by its form and check digits. No register is asked."""

from __future__ import annotations

import re

from stdnum import get_cc_module
from stdnum.ch import uid
from stdnum.eu import vat
from stdnum.exceptions import InvalidChecksum, ValidationError
from stdnum.util import NumberValidationModule

UNION = {*map(str.upper, vat.MEMBER_STATES)} - {"XI"}  # That stands for Northern Ireland.
_PREFIXES = {"EL", *map(str.upper, vat.MEMBER_STATES)}
# At home, a Hungarian number goes on with its VAT class and its county.
_HUNGARIAN = re.compile(r"(?:HU)?([0-9]{8})[1-5][0-9]{2}")
_HUNGARIAN_AS_PRINTED = re.compile(r"[0-9]{8}-[1-5]-[0-9]{2}")


def _compact(typed: str) -> str:
    return re.sub(r"[\s.-]", "", typed).upper()


def is_number_of(country: str, typed: str) -> bool:
    """Whether it is well formed for this EU country, with its prefix or with none."""
    number, prefix = _compact(typed), "EL" if country == "GR" else country
    if number[:2] not in _PREFIXES:
        number = prefix + number
    return number.startswith(prefix) and vat.is_valid(number)


def is_northern_irish(typed: str) -> bool:
    return _compact(typed).startswith("XI")


def is_mistyped(typed: str, country: str) -> bool:
    """Countries outside the EU have several kinds of number, so an unknown form passes there."""
    if not (number := _compact(typed)):
        return False
    prefix = number[:2] if number[:2].isalpha() else ""
    may_be_hungarian = "HU" in (country, prefix) or _HUNGARIAN_AS_PRINTED.fullmatch(typed)
    if may_be_hungarian and (found := _HUNGARIAN.fullmatch(number)):
        return not vat.is_valid("HU" + found[1])
    if prefix in _PREFIXES:
        return _is_mistyped_european(number, country)
    if country in _PREFIXES and not prefix:
        return not vat.is_valid(country + number)
    rules = uid if number.startswith("CHE") else _rules_of(prefix) or _rules_of(country)
    bare = re.sub("(MWST|TVA|IVA|TPV|VAT)$", "", number) if rules is uid else number
    return rules is not None and isinstance(_fault(rules, bare), InvalidChecksum)


def _is_mistyped_european(number: str, country: str) -> bool:
    """Another country's own number may only start like a European one, as Mexico's do."""
    if (fault := _fault(vat, number)) is None:
        return False
    if country in _PREFIXES:
        return not vat.is_valid(country + number)
    if rules := _rules_of(country):
        return _fault(rules, number) is not None
    is_of_that_form = isinstance(fault, InvalidChecksum) or number[3:].isdigit()
    return is_of_that_form or not country


def _rules_of(country: str) -> NumberValidationModule | None:
    return get_cc_module(country, "vat") if re.fullmatch("[A-Z]{2}", country) else None


def _fault(rules: NumberValidationModule, number: str) -> ValidationError | None:
    try:
        rules.validate(number)
    except ValidationError as fault:
        return fault
    return None
