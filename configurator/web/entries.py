"""The fields of a submitted form or link: read, checked, and kept for showing again."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from typing import TypeVar

from calculations.text import Text, quantity
from calculations.units import METRIC, Unit
from configurator.web.inputs import INPUTS, NumberInput
from configurator.web.measures import (
    input_name,
    readings_in,
    rounded_in,
    split_unit,
    to_metric,
    with_units,
    without_inches,
)
from configurator.web.numbers import readings, spell
from configurator.web.queries import query_of
from configurator.web.voice import current_voice

Word = TypeVar("Word", bound=str)
LONGEST_ENTRY = 20_000  # Room for a packed project.


@dataclass(frozen=True, slots=True)
class Fault:
    """What is wrong with a field, and values that one click would put there."""

    label: Text
    message: Text
    fixes: Sequence[tuple[Text, str]] = ()


class Entries:
    """`kept` gathers each field that was read, metric and canonical or, if bad, as typed.

    `typical` has the figures that fields stand for while they are empty, and `supposed` names
    those that do so now. A form shows such a figure in grey, and never as the field's value.
    """

    def __init__(self, query: Mapping[str, object]) -> None:
        self.typed = with_units({name: str(query[name])[:LONGEST_ENTRY].strip() for name in query})
        # A quick-fix button sends `set=name=value`.
        name, _, value = self.typed.pop("set", "").partition("=")
        if name:
            self.typed[name] = value
        self.kept: dict[str, str] = {}
        self.faults: dict[str, Fault] = {}
        self.inputs: dict[str, NumberInput] = {}
        self.typical: dict[str, str] = {}
        self.supposed: set[str] = set()
        self._values: dict[str, float] = {}

    def __contains__(self, name: str) -> bool:
        return name in self.typed

    def text(self, name: str) -> str:
        if value := self.typed.get(name, ""):
            self.kept[name] = value
        return value

    def carry(self, name: str) -> None:
        """Keep a number field that is not in use, unchecked but metric."""
        if name not in self.kept and (value := self.typed.get(name)):
            self.kept[name] = without_inches(value)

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
        digits, unit = split_unit(typed, spec.unit)
        values = readings_in(digits, unit)
        if len(values) != 1:
            self._refuse_spelling(name, digits, values, unit)
            return None
        value = to_metric(values[0], unit)
        if spec.whole and unit is not METRIC[spec.unit]:
            value = float(round(value))
        if not spec.low <= value <= spec.high:
            self.refuse(name, spec.range_message)
        elif spec.whole and not value.is_integer():
            self.refuse(name, Text("Enter a whole number."))
        else:
            self.kept[name], self._values[name] = spell(value), value
            return value
        return None

    def _refuse_spelling(self, name: str, digits: str, values: Sequence[float], unit: Unit) -> None:
        if not values:
            message = Text(
                "“{value}” is not a number. Type it like 1.5 or 4 560.", value=digits[:40]
            )
            self.refuse(name, message)
            return
        mark = current_voice().decimal_mark
        fixes = [
            (
                Text("{value} {unit}", value=spell(value, mark), unit=Text(unit.symbol)),
                spell(to_metric(value, unit)),
            )
            for value in values
        ]
        message = Text("“{value}” can be read in two ways. Which is it?", value=digits[:40])
        self.refuse(name, message, fixes)

    def refuse(self, name: str, message: Text, fixes: Sequence[tuple[Text, str]] = ()) -> None:
        self.faults.setdefault(name, Fault(self.spec(name).label, message, fixes))

    def offer(self, name: str, values: Sequence[float]) -> list[tuple[Text, str]]:
        """Quick fixes that put these values in a number field."""
        return [(quantity(value, self.spec(name).unit), spell(value)) for value in values]

    def suppose(self, name: str, value: float) -> None:
        """Fill a number field that the link leaves out."""
        self.typed.setdefault(name, spell(value))

    def fall_back(self, name: str, value: str) -> None:
        """Let a field stand for this figure whenever it is empty."""
        self.typical[name] = value
        if not self.typed.get(name):
            self.typed[name] = value
            self.supposed.add(name)

    def spec(self, name: str) -> NumberInput:
        return self.inputs.get(name) or INPUTS[name]

    def shown(self, name: str) -> str:
        """What a field's input holds, in the reader's units."""
        kept, voice = self.kept.get(name, ""), current_voice()
        if name in self.supposed:
            return ""
        if not kept or name not in self.inputs:
            return kept
        unit = self.inputs[name].unit
        if (value := self._accepted(name)) is not None:
            return spell(rounded_in(value, voice.units[unit]), voice.decimal_mark)
        digits, typed_in = split_unit(kept, unit)
        return (
            digits
            if typed_in is voice.units[unit] or not readings_in(digits, typed_in)
            else f"{digits} {typed_in.symbol}"
        )

    def placeholder(self, name: str) -> str:
        """A field's typical figure, in the reader's units."""
        values, voice = readings(self.typical.get(name, "")), current_voice()
        if len(values) != 1:
            return ""
        return spell(rounded_in(values[0], voice.units[self.spec(name).unit]), voice.decimal_mark)

    def input_name(self, name: str) -> str:
        return input_name(name, self.spec(name).unit, self._accepted(name))

    def _accepted(self, name: str) -> float | None:
        value = self._values.get(name)
        return value if value is not None and self.kept.get(name) == spell(value) else None

    def query(self, **changes: str) -> str:
        return query_of({**self.kept, **changes})
