"""One line that a customer asks for, in a parts list, the basket or the API, and its limits."""

from dataclasses import dataclass

from calculations.text import Text
from catalog.codes.reading import Checked, check_code
from catalog.off_sale import for_ordering
from catalog.ordering import Detail
from catalog.snapshot import Catalog

MOST_LINES = 500
MOST_QUANTITY = 100_000
LONGEST_NOTE = 500


@dataclass(frozen=True, slots=True)
class Calculation:
    """The outcome of the report at `path`, which is a link relative to the site.

    Quotes store it, so a new field needs a default.
    """

    path: str
    passes: bool
    headline: Text
    life_km: float | None = None
    static_safety: float | None = None
    order_details: tuple[Detail, ...] = ()
    warnings: tuple[Text, ...] = ()
    is_outdated: bool = False  # Stored by version 1, which had no `warnings`.
    assumptions: Text | None = None


@dataclass(frozen=True, slots=True)
class InMachine:
    """A kit's place in the machine at `path`, whose kits are chosen ones and share an `id`.

    `axis` is one of its `axes`, or empty once the kit is no longer that axis's. Quotes store it.
    """

    id: str
    name: str
    path: str
    axis: str
    axes: tuple[str, ...]


@dataclass(frozen=True, slots=True)
class LineRequest:
    """One that `is_quoted` is in a quote already, and stays valid when it goes off sale."""

    code: str
    quantity: int = 1
    preload: str = ""
    arrangement: str = ""
    pieces_mm: tuple[int, ...] = ()
    note: str = ""
    calculation: Calculation | None = None
    kit_details: tuple[Detail, ...] = ()
    kit: int = 0
    kit_name: str = ""
    sheet_query: str = ""
    is_quoted: bool = False
    text: str = ""  # In place of a code: what the customer asks sales for.
    machine: InMachine | None = None

    def check(self, catalog: Catalog) -> Checked:
        options = {"preload": self.preload.upper(), "arrangement": self.arrangement.upper()}
        checked = check_code(catalog, self.code, self.pieces_mm, options)
        return checked if self.is_quoted else for_ordering(catalog, checked)
