"""The fields of a submitted form or link: read, checked, and kept for showing again."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from typing import TypeVar
from urllib.parse import urlencode

from calculations.text import Text, quantity
from configurator.inputs import INPUTS, NumberInput
from configurator.web.numbers import readings, spell
from configurator.web.voice import current_voice

Word = TypeVar("Word", bound=str)
_LONGEST_ENTRY = 400


@dataclass(frozen=True, slots=True)
class Fault:
    """What is wrong with a field, and values that one click would put there."""

    label: Text
    message: Text
    fixes: Sequence[tuple[Text, str]] = ()


class Entries:
    """`kept` gathers each field that was read, in its canonical spelling or, if bad, as typed."""

    def __init__(self, query: Mapping[str, object]) -> None:
        self.typed = {name: str(query[name])[:_LONGEST_ENTRY].strip() for name in query}
        # A quick-fix button sends `set=name=value`.
        name, _, value = self.typed.pop("set", "").partition("=")
        if name:
            self.typed[name] = value
        self.kept: dict[str, str] = {}
        self.faults: dict[str, Fault] = {}
        self.inputs: dict[str, NumberInput] = {}

    def __contains__(self, name: str) -> bool:
        return name in self.typed

    def text(self, name: str) -> str:
        if value := self.typed.get(name, ""):
            self.kept[name] = value
        return value

    def flag(self, name: str) -> bool:
        return self.choice(name, ("yes", "no"), "no", Text("Yes or no")) == "yes"

    def choice(self, name: str, allowed: Collection[Word], default: Word, label: Text) -> Word:
        typed = self.typed.get(name, "")
        chosen = next((word for word in allowed if word == typed), default)
        if typed and chosen != typed:
            self.kept[name] = typed
            message = Text("“{value}” is not one of the choices. Choose again.", value=typed[:40])
            self.faults[name] = Fault(label, message, [(Text("Use the default"), default)])
        elif chosen != default:
            self.kept[name] = chosen
        return chosen

    def number(
        self, name: str, spec: NumberInput | None = None, required: bool = False
    ) -> float | None:
        """None if the field is empty or at fault."""
        spec = self.inputs[name] = spec or INPUTS[name]
        typed = self.text(name)
        if not typed:
            if required:
                self.kept[name] = ""
                self.refuse(name, spec.range_message)
            return None
        values = readings(typed.removesuffix(current_voice().symbol(spec.unit)))
        if len(values) != 1:
            self._refuse_spelling(name, spec, values)
        elif not spec.low <= values[0] <= spec.high:
            self.refuse(name, spec.range_message)
        elif spec.whole and not values[0].is_integer():
            self.refuse(name, Text("Enter a whole number."))
        else:
            self.kept[name] = spell(values[0])
            return values[0]
        return None

    def _refuse_spelling(self, name: str, spec: NumberInput, values: Sequence[float]) -> None:
        typed = self.typed[name][:40]
        if not values:
            message = Text("“{value}” is not a number. Type it like 1.5 or 4 560.", value=typed)
            self.refuse(name, message)
            return
        symbol = current_voice().symbol(spec.unit)
        fixes = [
            (Text("{value} {unit}", value=self._spell(value), unit=symbol), spell(value))
            for value in values
        ]
        self.refuse(
            name, Text("“{value}” can be read in two ways. Which is it?", value=typed), fixes
        )

    def refuse(self, name: str, message: Text, fixes: Sequence[tuple[Text, str]] = ()) -> None:
        self.faults.setdefault(name, Fault(self.spec(name).label, message, fixes))

    def offer(self, name: str, values: Sequence[float]) -> list[tuple[Text, str]]:
        """Quick fixes that put these values in a number field."""
        return [(quantity(value, self.spec(name).unit), spell(value)) for value in values]

    def suppose(self, name: str, value: float) -> None:
        """Fill a number field that the link leaves out."""
        self.typed.setdefault(name, spell(value))

    def spec(self, name: str) -> NumberInput:
        return self.inputs.get(name) or INPUTS[name]

    def shown(self, name: str) -> str:
        """What a field's input holds."""
        kept = self.kept.get(name, "")
        if kept and name in self.inputs and name not in self.faults:
            return self._spell(float(kept))
        return kept

    def _spell(self, value: float) -> str:
        return spell(value, current_voice().decimal_mark)

    def query(self, **changes: str) -> str:
        return urlencode({**self.kept, **changes})
