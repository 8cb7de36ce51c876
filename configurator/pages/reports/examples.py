"""Figures that the user did not give. A result that rests on a load or stroke of ours says so.

A link holds such a figure in its field, and again in `untouched`, as `name:value`. A form leaves
the field empty and sends the figure in `typical`. So whatever is typed is the user's, even the
same figure.
"""

from collections.abc import Collection, Iterable, Mapping

from configurator.web.entries import Entries
from configurator.web.numbers import readings

# A form always sends one answer to each of these, so they cannot be left empty.
ANSWERS = ("frame", "job", "moving", "driven", "machine_tool")


def is_example(entries: Entries) -> bool:
    return entries.typed.get("example", "") not in ("", "no")


def follow_example(entries: Entries, names: Iterable[str], others: Collection[str] = ()) -> None:
    """Find the fields that hold our figures. Call it before they are read.

    One among `names` makes the result an example; one among `others` is only an assumption.
    """
    typed, of_example = entries.typed, tuple(names)
    linked, offered = _pairs(typed.get("untouched", "")), _pairs(typed.pop("typical", ""))
    if is_example(entries) and not any(name in of_example for name in linked):
        linked |= {name: typed.get(name, "") for name in of_example}
    for name in (*of_example, *others):
        if name in linked and _same(typed.get(name, ""), linked[name]):
            entries.fall_back(name, typed.pop(name))
        elif offered.get(name):
            entries.fall_back(name, offered[name])
    if typed.get("example") == "no":
        entries.supposed.difference_update(of_example)
    note_supposed(entries, of_example)


def note_supposed(entries: Entries, of_example: Collection[str]) -> None:
    """Put `entries.supposed` into the fields that links carry."""
    fields = supposed_fields({name: entries.typed[name] for name in entries.supposed}, of_example)
    for holder in (entries.typed, entries.kept):
        for name in ("example", "untouched"):
            holder.pop(name, None)
        holder.update(fields)


def supposed_fields(figures: Mapping[str, str], of_example: Collection[str]) -> dict[str, str]:
    fields = {"example": "yes"} if any(name in of_example for name in figures) else {}
    return fields | ({"untouched": _listed(figures)} if figures else {})


def supposed_in(link: Mapping[str, str]) -> dict[str, str]:
    return _pairs(link.get("untouched", ""))


def without_supposed(link: Mapping[str, str], given: Collection[str]) -> dict[str, str]:
    """The same link, once the user has given these fields."""
    left = {name: value for name, value in supposed_in(link).items() if name not in given}
    return {**link, "example": "", "untouched": _listed(left)}


def form_state(entries: Entries) -> dict[str, str]:
    """The hidden fields by which a form's next request knows our figures from the user's."""
    answers = {name: entries.typed[name] for name in ANSWERS if name in entries.supposed}
    figures = {name: value for name, value in entries.typical.items() if name not in ANSWERS}
    fields = {"untouched": _listed(answers), "typical": _listed(figures)}
    return {name: value for name, value in fields.items() if value}


def _listed(figures: Mapping[str, str]) -> str:
    return " ".join(f"{name}:{figures[name]}" for name in sorted(figures))


def _pairs(listed: str) -> dict[str, str]:
    return dict(pair.partition(":")[::2] for pair in listed.split())


def _same(typed: str, ours: str) -> bool:
    values = readings(ours)
    return readings(typed) == values if len(values) == 1 else ours.isalpha() and typed == ours
