"""An order as rows. Only what is to be ordered has a code, so that the list can be imported."""

from collections.abc import Iterator

from calculations.text import Text, Voice
from catalog.configuration import Configuration
from catalog.ordering import Order, OrderLine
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
        yield {"code": extra.accessory.code, "quantity": extra.quantity, "description": words}


def _ordered(line: OrderLine) -> dict[str, Cell | Text]:
    product = line.configuration
    what = product.accessory.label if product.accessory else _KINDS[product.kind]
    return {
        "code": line.code,
        "quantity": line.quantity,
        "preload": _beside_the_code(product, "preload", product.kind == "assembly"),
        "pieces": stated_pieces(product),
        "arrangement": _beside_the_code(product, "arrangement", product.count == 2),
        "description": Text("{what}, {line}", what=what, line=product.line.title),
    }


def _beside_the_code(product: Configuration, group: str, applies: bool) -> str:
    """A ball code holds all its options."""
    wanted = product.line.kind == "roller" and (applies or group in product.options)
    return product.option_code(group) if wanted else ""
