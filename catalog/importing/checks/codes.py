"""Every code that a line writes is read as the same product, and as no other line's."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from django.db.models import Model

from catalog import models
from catalog.codes.keys import write_code
from catalog.codes.patterns import OPTIONS, is_pattern, places_of
from catalog.codes.reading import Checked, verdict_on
from catalog.configuration import Configuration
from catalog.importing.checks.examples import bare_rails, standard_forms, varied_forms
from catalog.importing.folders import Folder
from catalog.importing.tables import Row
from catalog.products import BallRail, Option
from catalog.snapshot import Catalog, Line

_NEW_PATTERN = "Write the maker's key as a pattern, such as {model}{count}R{length}{preload}."


def check_codes(catalog: Catalog, folders: Sequence[Folder]) -> None:
    """Where two lines claim a code, the fault is that of the later folder."""
    reader = _Reader(catalog, {folder.name: folder for folder in folders})
    for line in catalog.lines.values():
        reader.check_line(line)
    for line in catalog.references.values():
        for block in line.sliders:
            if found := verdict_on(catalog, block.model).configuration:
                reader.report_taken(block.model, line, found)


@dataclass
class _Reader:
    catalog: Catalog
    folders: dict[str, Folder]

    def check_line(self, line: Line) -> None:
        faults = {
            slider.model: fault
            for slider in line.sliders
            if (fault := next(filter(None, map(self._fault, standard_forms(line, slider))), ""))
        }
        if len(faults) == len(line.sliders):
            row = self.folders[line.id][models.Line].rows[0]
            remedy = _remedy(line, "Set its fields apart with letters or separators.")
            row.report("ordering_key", f"{next(iter(faults.values()))} {remedy}")
            return
        for model, fault in faults.items():
            remedy = _remedy(line, "Check the block's name, or set it apart in the pattern.")
            self._row(line, "model", model).report("model", f"{fault} {remedy}")
        if not faults:
            self._check_choices(line)
        for rail in bare_rails(line):
            found = verdict_on(self.catalog, code := write_code(rail)).configuration
            if found and found.kind != "rail":
                self.report_taken(code, line, found)

    def _check_choices(self, line: Line) -> None:
        """Each fault is told once, at the first choice that shows it."""
        faulty: set[Option | BallRail | None] = set()
        for product, choices in varied_forms(line):
            if faulty.isdisjoint(choices or [None]) and (fault := self._fault(product)):
                faulty.add(choice := choices[-1] if choices else None)
                self._report_choice(line, choice, fault)

    def _report_choice(self, line: Line, choice: Option | BallRail | None, fault: str) -> None:
        folder = self.folders[line.id]
        row: Row[Model] = folder[models.Line].rows[0]
        field, remedy = "", "Set its fields apart with letters or separators."
        if isinstance(choice, Option):
            row, field = folder[models.Option].rows[line.options.index(choice)], choice.group
            remedy = "Give it a code of its own, or set it apart in the pattern."
        elif choice:
            row, field = folder.rails.rows[line.rails.index(choice)], "holes"
            remedy = "Keep one rail of a family for each side that it is screwed from."
        if field and is_pattern(line.ordering_key):
            if field not in (*OPTIONS, "holes"):
                remedy = f"A ball guide's code has no {field}. Remove the row."
            elif all(place.field != field for place in places_of(line.ordering_key)):
                name = "holes:R/T" if field == "holes" else field
                remedy = f"Add {{{name}}} to the pattern in line.csv."
        row.report("code" if choice else "ordering_key", f"{fault} {_remedy(line, remedy)}")

    def _fault(self, product: Configuration) -> str:
        """Empty too where the fault is another line's, which is then told of it."""
        try:
            code = write_code(product)
        except (AssertionError, AttributeError, LookupError):  # A key for another kind of line.
            return f"The key {product.line.ordering_key} cannot write this line's codes."
        checked = verdict_on(self.catalog, code)
        found = checked.configuration
        if found and _facts(found) == _facts(product):
            return ""
        order = list(self.folders)
        if (rival := _claimant(checked)) and order.index(rival.id) > order.index(product.line.id):
            self._report_rival(code, product.line, checked)
            return ""
        return f"The code {code} {_misreading(product, checked)}"

    def report_taken(self, code: str, owner: Line, found: Configuration) -> None:
        self._report_rival(code, owner, Checked(found, (), line=found.line, draft=found.draft()))

    def _report_rival(self, code: str, owner: Line, checked: Checked) -> None:
        assert checked.line is not None
        accessory = checked.configuration and checked.configuration.accessory
        column = "code" if accessory else "model"
        name = accessory.code if accessory else checked.draft.slider if checked.draft else ""
        row = self._row(checked.line, column, name)
        if row.has(column):
            row.report(
                column,
                f"This takes over {code}, a code of {owner.title}. Rename it, or change the "
                "line's key.",
            )

    def _row(self, line: Line, column: str, name: str) -> Row[Model]:
        folder = self.folders[line.id]
        table = folder.sliders if column == "model" else folder[models.Accessory]
        rows: Iterator[Row[Model]] = (row for row in table.rows if row.cells[column] == name)
        return next(rows, folder[models.Line].rows[0])


def _remedy(line: Line, for_a_pattern: str) -> str:
    if is_pattern(line.ordering_key):
        return for_a_pattern
    return _NEW_PATTERN if line.kind == "ball" else "Spell it as the key does, or name another key."


def _facts(product: Configuration) -> dict[str, object]:
    """A roller guide's order states some options beside its code."""
    groups = product.offered_options if product.line.kind == "ball" else ()
    return {
        "model": product.slider and product.slider.model,
        "form": product.kind,
        "rail": product.rail.code if product.rail and product.kind != "slider" else None,
        "count": product.count,
        "length": product.length_mm,
        **{group: product.option_code(group) for group in groups},
    }


def _claimant(checked: Checked) -> Line | None:
    """The line that takes a code for its own, be it only by the model in it."""
    line, draft = checked.line, checked.draft
    return (
        line if checked.valid or (line and draft and draft.slider in line.slider_by_model) else None
    )


def _misreading(product: Configuration, checked: Checked) -> str:
    found = checked.configuration
    if (rival := _claimant(checked)) and rival is not product.line:
        return f"is read as one of {rival.title}."
    if checked.line is not product.line:
        return "is not read back as one of this line's."
    if checked.draft and product.slider and checked.draft.slider != product.slider.model:
        return (
            f"is read back with the model '{checked.draft.slider}', not '{product.slider.model}'."
        )
    if found is None:
        return f"is refused when it is read back: {checked.notices[0].message}"
    meant, read = _facts(product), _facts(found)
    name = next(name for name in meant if meant[name] != read.get(name))
    return f"is read back with the {name} '{read.get(name) or ''}', not '{meant[name] or ''}'."
