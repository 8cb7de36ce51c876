"""Serializer parts that refuse whatever they would otherwise have to guess at."""

import re
from collections.abc import Mapping
from decimal import Decimal
from functools import cache
from typing import Any

from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers
from rest_framework.exceptions import ErrorDetail, ValidationError
from rest_framework.request import Request

from calculations.text import Text
from catalog.codes.spelling import LONGEST_CODE
from configurator.api.lengths import reword_length_limits
from configurator.web.inputs import INPUTS, NumberInput
from configurator.web.voice import say

_DECIMAL = re.compile(r"-?[0-9]{1,12}(\.[0-9]{1,12})?")


def fault(rule: str, message: Text) -> list[ErrorDetail]:
    return [ErrorDetail(say(message), code=rule)]


class Strict(serializers.Serializer[Any]):
    """A misspelt field would silently be a missing load, so unknown fields are refused."""

    def get_fields(self) -> dict[str, Any]:
        fields = super().get_fields()
        for field in fields.values():
            reword_length_limits(field)
        return fields

    def to_internal_value(self, data: Any) -> Any:
        unknown = (
            [name for name in data if name not in self.fields] if isinstance(data, dict) else []
        )
        if not unknown:
            return super().to_internal_value(data)
        message = Text("Unknown field. The fields here are: {names}.", names=list(self.fields))
        raise ValidationError(
            {ascii(name)[1:-1][:60]: fault("field-unknown", message) for name in unknown}
        )


@cache
def _shared(serializer: type[Strict]) -> Strict:
    return serializer()


def validated(serializer: type[Strict], request: Request) -> Mapping[str, Any]:
    """Validation keeps no state, and building the fields costs more than the calculation."""
    if request.data is None:
        raise ValidationError(fault("wrong-type", Text("Send a JSON object.")))
    return dict(_shared(serializer).run_validation(request.data))


def _checked_number(data: object, spec: NumberInput) -> float:
    if isinstance(data, bool) or not isinstance(data, int | float):
        raise ValidationError(fault("wrong-type", Text("Give a JSON number, without quotes.")))
    if not spec.low <= data <= spec.high:  # Also true of NaN.
        raise ValidationError(fault("out-of-range", spec.range_message))
    if spec.whole and data != int(data):
        raise ValidationError(fault("wrong-type", Text("Enter a whole number.")))
    return data


class Number(serializers.FloatField):
    """A number with the range of an input; optional unless it says otherwise."""

    def __init__(self, spec: NumberInput | str, **options: Any) -> None:
        self.spec = INPUTS[spec] if isinstance(spec, str) else spec
        options.setdefault("required", False)
        options.setdefault("help_text", f"{self.spec.label}. {self.spec.help or ''}".strip())
        super().__init__(min_value=self.spec.low, max_value=self.spec.high, **options)

    def to_internal_value(self, data: Any) -> float:
        return float(_checked_number(data, self.spec))


class Whole(serializers.IntegerField):
    def __init__(self, spec: NumberInput | str, **options: Any) -> None:
        self.spec = INPUTS[spec] if isinstance(spec, str) else spec
        options.setdefault("required", False)
        super().__init__(min_value=int(self.spec.low), max_value=int(self.spec.high), **options)

    def to_internal_value(self, data: Any) -> int:
        return int(_checked_number(data, self.spec))


class Words(serializers.CharField):
    """A JSON string; DRF's own field would take a number too."""

    def __init__(self, **options: Any) -> None:
        options.setdefault("max_length", LONGEST_CODE)
        super().__init__(**options)

    def to_internal_value(self, data: Any) -> str:
        if not isinstance(data, str):
            raise ValidationError(fault("wrong-type", Text("Give a JSON string, in quotes.")))
        return data.strip()


@extend_schema_field({"type": "string", "pattern": r"^[0-9]{1,12}(\.[0-9]{1,12})?$"})
class Exact(serializers.Field[Decimal, Any, str, Any]):
    """A decimal string from 0 to `high`, or a JSON number. It is never rounded."""

    def __init__(self, high: Decimal, places: int, **options: Any) -> None:
        self.high, self.places = high, places
        super().__init__(**{"required": False, **options})

    def to_internal_value(self, data: Any) -> Decimal:
        if not isinstance(data, str | int | float) or not _DECIMAL.fullmatch(str(data)):
            raise ValidationError(fault("wrong-type", Text("Give a decimal string, like “12.5”.")))
        value = Decimal(str(data))
        if not 0 <= value <= self.high:
            message = Text("Enter a number from {low} to {high}.", low=0, high=int(self.high))
            raise ValidationError(fault("out-of-range", message))
        if value != round(value, self.places):
            message = Text("Use at most {places} decimals.", places=self.places)
            raise ValidationError(fault("out-of-range", message))
        return abs(value)

    def to_representation(self, value: Decimal) -> str:
        return f"{value:f}"


class Choice(serializers.ChoiceField):
    def __init__(self, choices: Any, **options: Any) -> None:
        options.setdefault("required", False)
        super().__init__(list(choices), **options)

    def to_internal_value(self, data: Any) -> Any:
        if isinstance(data, str | int | float) and data in self.choices:
            return next(choice for choice in self.choices if choice == data)
        message = Text("Use one of: {choices}.", choices=list(self.choices))
        raise ValidationError(fault("choice-unknown", message))


class Flag(serializers.BooleanField):
    def __init__(self, **options: Any) -> None:
        super().__init__(**{"required": False, **options})

    def to_internal_value(self, data: Any) -> bool:
        if not isinstance(data, bool):
            raise ValidationError(fault("wrong-type", Text("Give true or false.")))
        return data
