"""What was typed and ticked beside a list's rows. Kept by row, it outlasts a new reading."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

from django.http import QueryDict

from catalog.codes.spelling import LONGEST_CODE
from configurator.engine.line_request import MOST_QUANTITY
from configurator.importing.parts.answers import Answer
from configurator.quotes.contact import printable
from configurator.quotes.customer.basket.items import TYPED_FIELDS
from configurator.web.entries import Entries
from configurator.web.inputs import INPUTS, NumberInput
from configurator.web.measures import with_units

Typed = dict[str, dict[str, str]]  # By a row's key, and then by field.
ROWS = "rows"  # The form numbers its rows; this field has their keys, in that order.
_NUMBERS = {
    "quantity": NumberInput(TYPED_FIELDS["quantity"], "", 1, MOST_QUANTITY, whole=True),
    "length_mm": INPUTS["length_mm"],
    "end_mm": replace(INPUTS["end_mm"], help=None),
    "sliders_per_rail": INPUTS["sliders_per_rail"],
}
_FIELDS = ("typed", "model", "without", "replace", "ask", *_NUMBERS)
_MOST_ROWS = 2000


@dataclass(frozen=True, slots=True)
class RowForm:
    entries: Entries
    answer: Answer

    def is_ticked(self, name: str) -> bool:
        return bool(self.entries.typed.get(name))


def typed_in(form: QueryDict, earlier: Typed) -> Typed:
    """A row that the form does not show keeps its earlier entries."""
    fields = with_units({name: printable(str(form[name])[:LONGEST_CODE]).strip() for name in form})
    typed = dict(earlier)
    for place, key in enumerate(form.get(ROWS, "").split()[:_MOST_ROWS]):
        own = {name: value for name in _FIELDS if (value := fields.get(f"{name}-{place}"))}
        is_retyped = own.get("typed", "") not in ("", earlier.get(key, {}).get("typed"))
        if (suggestion := fields.get(f"code-{place}")) and not is_retyped:
            # It has a length of its own, perhaps the next that is made.
            own = {name: v for name, v in own.items() if name != "length_mm"} | {
                "typed": suggestion
            }
        typed[key[:20]] = own
    return {key: own for key, own in list(typed.items())[-_MOST_ROWS:] if own}


def row_form(typed: Mapping[str, str]) -> RowForm:
    entries = Entries(typed)
    number = {name: entries.number(name, spec) for name, spec in _NUMBERS.items()}
    whole = {name: int(value) for name, value in number.items() if value}
    answer = Answer(
        entries.text("typed"),
        entries.text("model"),
        whole.get("quantity"),
        whole.get("length_mm"),
        number["end_mm"],
        whole.get("sliders_per_rail"),
    )
    return RowForm(entries, answer)
