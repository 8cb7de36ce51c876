"""Length limits in our own words: DRF lacks some translations, and keeps the first that it used."""

from django.core.validators import MaxLengthValidator, MinLengthValidator
from django.utils.functional import lazy
from rest_framework.fields import CharField, Field

from calculations.text import Text
from configurator.web.voice import say

_said_later = lazy(say, str)


def reword_length_limits(field: Field) -> None:  # type: ignore[type-arg]
    least, most = (getattr(field, name, None) or 0 for name in ("min_length", "max_length"))
    if isinstance(field, CharField):
        short = Text("Too few characters. The least is {least}.", least=least)
        long = Text("Too many characters. The most is {most}.", most=most)
    else:
        short = Text("Too few items. The least is {least}.", least=least)
        long = Text("Too many items. The most is {most}.", most=most)
    ours = {"min_length": _said_later(short), "max_length": _said_later(long)}
    field.error_messages = {**field.error_messages, **ours}
    if hasattr(field, "max_length"):
        for validator in field.validators:
            if isinstance(validator, MinLengthValidator | MaxLengthValidator):
                validator.message = field.error_messages[validator.code]
    if child := getattr(field, "child", None):
        reword_length_limits(child)
