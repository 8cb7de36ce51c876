"""An order as rows. Only what is to be ordered has a code, so that the list can be imported."""

from collections.abc import Iterator

from calculations.text import Text, Voice
from catalog.configuration import Configuration
from catalog.ordering import Order, OrderLine, stated_option
from catalog.parts import parts_of, stated_pieces
from configurator.documents.spreadsheets.writing import Cell

# Never translated: the importer finds the columns by these names.
COLUMNS = (
    "code", "quantity", "preload", "pieces", "arrangement", "description", "part", "part quantity",
)  # fmt: skip

_KINDS = {"assembly": Text("Rail with sliders"), "rail": Text("Rail"), "slider": Text("Slider")}


def parts_rows(order: Order, voice: Voice) -> list[list[Cell]]:
    rows: list[list[Cell]] = [list(COLUMNS)]
    for record in _records(order):
        cells = (record.get(column) for column in COLUMNS)
        rows.append([voice.say(cell) if isinstance(cell, Text) else cell for cell in cells])
    return rows


def _records(order: Order) -> Iterator[dict[str, Cell | Text]]:
    for line in order.lines:
        yield _ordered(line)
        for part in parts_of(line):
            yield {
                "description": part.description,
                "part": part.name,
                "part quantity": part.quantity,
            }
    for extra in order.extras:
        words = Text("Recommended: {purpose}", purpose=extra.purpose)
        if extra.needed:
            words = Text("Needed: {purpose}", purpose=extra.purpose)
        yield {"code": extra.accessory.code, "quantity": extra.quantity, "description": words}


def _ordered(line: OrderLine) -> dict[str, Cell | Text]:
    product = line.configuration
    what = product.accessory.label if product.accessory else _KINDS[product.kind]
    described = Text("{what}, {line}", what=what, line=product.line.title)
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
