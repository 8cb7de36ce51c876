"""An order as rows. Only what is to be ordered has a code, so that the list can be imported."""

from collections.abc import Iterable, Iterator, Sequence

from calculations.text import Text, Voice
from catalog.configuration import Configuration
from catalog.ordering import Extra, Order, OrderLine, stated_option
from catalog.parts import parts_of, stated_pieces
from configurator.documents.spreadsheets.writing import Cell
from configurator.engine.projects.orders import orders_of
from configurator.engine.projects.sizing import SizedProject

# Never translated: the importer finds the columns by these names.
COLUMNS = (
    "code", "quantity", "preload", "pieces", "arrangement", "description", "part", "part quantity",
)  # fmt: skip

_KINDS = {"assembly": Text("Rail with sliders"), "rail": Text("Rail"), "slider": Text("Slider")}
_Record = dict[str, Cell | Text]


def parts_rows(order: Order, voice: Voice) -> list[list[Cell]]:
    return _rows(COLUMNS, _records(order), voice)


def machine_parts_rows(sized: SizedProject, voice: Voice) -> list[list[Cell]]:
    """Each row starts with the axes that it is for."""
    records = list[_Record]()
    for axes, order, caution in orders_of(sized):
        cautions: list[_Record] = [{"description": caution}] if caution else []
        records += ({"axis": ", ".join(axes), **each} for each in (*cautions, *_records(order)))
    return _rows(("axis", *COLUMNS), records, voice)


def _rows(columns: Sequence[str], records: Iterable[_Record], voice: Voice) -> list[list[Cell]]:
    rows: list[list[Cell]] = [list(columns)]
    for record in records:
        cells = (record.get(column) for column in columns)
        rows.append([voice.say(cell) if isinstance(cell, Text) else cell for cell in cells])
    return rows


def _records(order: Order) -> Iterator[_Record]:
    for line in order.lines:
        yield _ordered(line)
        for part in parts_of(line):
            yield {
                "description": part.description,
                "part": part.name,
                "part quantity": part.quantity,
            }
    for extra in order.extras:
        words = purpose_in_words(extra)
        yield {"code": extra.accessory.code, "quantity": extra.quantity, "description": words}


def purpose_in_words(extra: Extra) -> Text:
    if extra.needed:
        return Text("Needed: {purpose}", purpose=extra.purpose)
    return Text("Recommended: {purpose}", purpose=extra.purpose)


def product_in_words(line: OrderLine) -> Text:
    product = line.configuration
    what = product.accessory.label if product.accessory else _KINDS[product.kind]
    return Text("{what}, {line}", what=what, line=product.line.title)


def _ordered(line: OrderLine) -> _Record:
    product, described = line.configuration, product_in_words(line)
    for label, value in line.kit_details:
        described = Text("{before} · {label}: {value}", before=described, label=label, value=value)
    return {
        "code": line.code,
        "quantity": line.quantity,
        "preload": _beside_the_code(product, "preload"),
        "pieces": stated_pieces(product),
        "arrangement": _beside_the_code(product, "arrangement"),
        "description": described,
    }


def _beside_the_code(product: Configuration, group: str) -> str:
    """A ball code holds all its options."""
    option = stated_option(product, group) if product.line.kind == "roller" else None
    return option.code if option else ""
