"""Which column of a parts list is which, by its heading and by what it holds."""

import re
from collections.abc import Callable
from functools import cache
from itertools import pairwise

from calculations.notices import warning
from calculations.text import Text
from configurator.importing.parts.levels import is_outline_numbering, names_rows
from configurator.importing.tables.choices import IGNORE, NO_CHOICES, Choices
from configurator.importing.tables.columns import Reading, is_number
from configurator.importing.tables.finding import find_reading
from configurator.importing.tables.numbers import rough_number
from configurator.importing.tables.rows import Row, Sheet, on_row
from configurator.importing.tables.sheets import read_sheets
from configurator.importing.tables.table import Column, Layout
from configurator.importing.tables.text import lines_of
from configurator.importing.tables.words import (
    CODE,
    EACH,
    HARMLESS,
    LENGTH,
    MAYBE_CODE,
    NOTE,
    POSITION,
    UNIT,
    any_word,
    key,
    names,
)

IsCode = Callable[[str], bool]

ROLES = {
    "code": Text("Order code"),
    "description": Text("Description"),
    "quantity": Text("Quantity"),
    "unit": Text("Unit"),
    "length": Text("Length"),
    "end": Text("First end distance"),
    "level": Text("Level"),
    "preload": Text("Preload"),
    "pieces": Text("Pieces"),
    "arrangement": Text("Arrangement"),
    "note": Text("Note"),
}
LAYOUT = Layout(
    {
        "code": Column(CODE, MAYBE_CODE),
        "description": Column(),
        "unit": Column(UNIT),
        "quantity": Column(
            fallbacks=names("pcs, count, amount, number, pz, nombre, nb, шт, stück, stk"),
            words=names("quantity, qty, quantità, qtà, quantité, qté, количество, кол-во, кол"),
            unless=names("part, stock, price"),
            pattern=any_word("*menge, anzahl, anz, stückzahl, qnty, quant, to order"),
        ),
        "length": Column(names("long, cut, cut size, zuschnitt, abmessung"), pattern=LENGTH),
        "end": Column(
            names("e, e1, g, e mm, e1 mm, g mm, end mm"),
            pattern=any_word(
                "end distance, first hole, *randabstand, endabstand, primo foro, premier trou, "
                "первого отверстия"
            ),
        ),
        "level": Column(
            pattern=any_word(
                "level, lvl, lev, depth, tiefe, liv, niv, ур, *ebene, *stufe, livello, niveau, "
                "уровень"
            )
        ),
        "preload": Column(
            words=names("preload, precarico, précharge, преднатяг, натяг, vorspannung")
        ),
        "pieces": Column(
            names(
                "pieces, pieces mm, composition, composizione, spezzoni, tronçons, отрезки, "
                "teilstücke"
            )
        ),
        "arrangement": Column(
            names("arrangement, disposizione, disposition, расположение, anordnung")
        ),
        "note": Column(NOTE),
    },
    code="code",
    figure="quantity",
)

_DESCRIBES = any_word(
    "descr*, name, title, designation, *bezeichnung, benennung, *beschreibung, *text,"
    "spec*, наименование, описание"
)
# A code in such a column is not what its row orders.
ELSEWHERE = any_word(
    "parent, assembly, used, where, for, replac*, old, previous, alt, alternat*, equivalent,"
    "baugruppe, übergeordnet*, ersatz*, file*, path, link, url"
)
_PARENT = any_word("parent, assembly, used in, baugruppe, übergeordnet*, padre, assieme")
TO_ORDER = any_word("to order, order qty, order quantity, bestellmenge, da ordinare, à commander")
TOTALS = any_word("total*, totaux, gesamt*, extended, ext, cumul*, всего, итого, общ*")
FOR_EACH = any_word("each, per, every, je, jeweils, pro, ogni, ciascun*, chaque, par, кажд*, на")
_ALSO_COUNTS = any_word(
    "spare*, extra, order*, required, need*, sets, machines, assemblies, min, minimum, moq, pack*,"
    "multipl*, factor, faktor, reserve, bedarf, vpe, mindest*"
)
_MONEY = any_word(
    "*price, *cost, *preis, *kosten, *wert, prezzo, costo, prix, цена, сумма, eur, usd"
)
_HOLDS = {
    "preload": re.compile(r"[KК][0-9]", re.IGNORECASE),
    "arrangement": re.compile(r"D[ASD]", re.IGNORECASE),
    "pieces": re.compile(r"[0-9x× ]+\+[0-9x×+ ]+|[0-9]+ ?[x×] ?[0-9]+", re.IGNORECASE),
    "length": re.compile(r"(?:L ?= ?)?[0-9][0-9., ]*mm|L ?= ?[0-9]+", re.IGNORECASE),
}
_NOUGHTS = re.compile(r"[.,]0+$|^0$")
_MOST_SAMPLED = 20
_OWN_EXPORT = {"code", "quantity", "preload", "pieces", "arrangement"}


def parts_reading(content: bytes | str, is_code: IsCode, choices: Choices = NO_CHOICES) -> Reading:
    return reading_of(read_sheets(content, LAYOUT.merit), is_code, choices)


def reading_of(sheets: list[Sheet], is_code: IsCode, choices: Choices) -> Reading:
    reading = find_reading(sheets, LAYOUT, is_code, choices)
    if not choices.columns and _is_prose(reading, is_code):
        lines = lines_of(reading.sheet.text)
        return Reading([], reading.sheet, lines, is_prose=True, roles={0: "code"})
    _find_codes(reading, is_code)
    columns = reading.having("code") + reading.having("description")
    ours = [row for row in reading.rows if any(is_code(str(row.at(at))) for at in columns)]
    _find_level(reading)
    if reading.heading:
        _by_heading(reading, ours or reading.rows)
    else:
        _by_content(reading)
    for role in ROLES.keys() - {"description", "note"}:
        if len(several := reading.having(role)) > 1:
            reading.ask_which(several, ROLES[role])
    _check_titles(reading, is_code)
    reading.ask_about_headings()
    return reading


def is_own_export(reading: Reading) -> bool:
    return bool(reading.heading) and set(map(reading.title, reading.filled)) >= _OWN_EXPORT


def _is_prose(reading: Reading, is_code: IsCode) -> bool:
    """Text with a comma here and there, in which no cell is a number by itself."""
    if not reading.sheet.text or (reading.heading and LAYOUT.merit(reading.heading)):
        return False
    rows = [r for r in reading.rows if any(is_code(str(cell)) for cell in r.cells)] or reading.rows
    tabular = sum(len(row.cells) > 1 and any(map(is_number, row.cells)) for row in rows)
    if reading.sheet.separator == ",":
        lines = lines_of(reading.sheet.text)
        is_typed = any(re.match(r"[-*•>]|[0-9]+[.)x ]", str(line.cells[0])) for line in lines)
        return tabular < len(rows) * 0.7 or (is_typed and not reading.heading)
    return not reading.heading and 2 * tabular <= len(rows)


def _find_codes(reading: Reading, is_code: IsCode) -> None:
    headed, own = reading.headed(LAYOUT), is_own_export(reading)
    holding = {
        at: count
        for at, count in reading.holding(is_code).items()
        if at not in headed["note"] and (at in headed["code"] or not reading.says(at, ELSEWHERE))
    }
    texts = [at for at in reading.free if not reading.holds_numbers(at)]
    ranks = {at: rank for at, rank in headed["code"].items() if rank == 2 or at in texts}
    if not reading.having("code"):

        def merit(at: int) -> tuple[bool, int, bool, int, int]:
            is_named, describes = at in ranks, reading.says(at, _DESCRIBES)
            return (
                at in holding,
                ranks.get(at, 0),
                is_named and not describes,
                holding.get(at, 0),
                -at,
            )

        named = [at for at in ranks if ranks[at] == 2 and not holding.keys() - {at}]
        best = max([*holding, *ranks] or texts or reading.free, key=merit, default=None)
        # A column of the firm's own numbers stays the code, beside descriptions that hold ours.
        if best is not None and reading.says(best, _DESCRIBES):
            best = next(iter(named or [at for at in ranks if ranks[at] == 2]), best)
        if best is not None:
            reading.roles[best] = "code"
    for at in () if own else reading.free:
        if at in holding or (at in texts and (at in ranks or reading.says(at, _DESCRIBES))):
            reading.roles[at] = "description"


def _find_level(reading: Reading) -> None:
    headed = {at: n for at, n in reading.headed(LAYOUT)["level"].items() if reading.filled[at]}
    reading.take_best("level", headed, ROLES["level"])
    for at in () if reading.having("level") else reading.free:
        if reading.says(at, _PARENT) and names_rows(reading, at):
            reading.roles[at] = "level"
            return
        is_first = at < min(reading.having("code"), default=0)
        is_position = reading.says(at, POSITION) or (
            is_first and not re.search(r"\w", reading.title(at))
        )
        if is_position and is_outline_numbering(reading.filled[at]):
            reading.roles[at] = "level"
            return


def _by_heading(reading: Reading, ours: list[Row]) -> None:
    headed = reading.headed(LAYOUT)
    for at in headed["note"]:
        reading.roles[at] = "note"
    # Inventor's "Unit QTY" holds a unit, and "Pieces" may hold a count.
    wordy = {at: 1 for at in headed["quantity"] if _holds_units(reading, at)}
    counting = {
        at: 1
        for at in (*headed["pieces"], *headed["unit"])
        if not headed["quantity"] and reading.holds_numbers(at)
    }
    for role in ("unit", "end", "length", "preload", "pieces", "arrangement"):
        ranks = (wordy if role == "unit" else {}) | headed[role]
        used = {at: n for at, n in ranks.items() if reading.filled[at] and at not in counting}
        reading.take_best(role, used, ROLES[role])
    counts = {at: n for at, n in (counting | headed["quantity"]).items() if at not in wordy}
    _find_quantity(reading, counts, ours)


def _holds_units(reading: Reading, column: int) -> bool:
    cells = reading.filled[column]
    return 2 * sum(key(str(cell)) in EACH for cell in cells[:200]) > len(cells[:200])


def _find_quantity(reading: Reading, headed: dict[int, int], ours: list[Row]) -> None:
    @cache
    def cells(at: int) -> tuple[str, ...]:
        return tuple(_NOUGHTS.sub("", str(row.at(at))) for row in ours)

    stated = [at for at in reading.free if any(map(is_number, filter(None, cells(at))))]
    unknown = [
        at
        for at in stated
        if at not in headed and not any(reading.says(at, w) for w in (_MONEY, HARMLESS))
        if reading.says(at, _ALSO_COUNTS) or not _is_position(reading, at)
    ]
    rivals = [at for at in stated if at in headed and (headed[at] == 2 or len(headed) == 1)]
    rivals += [at for at in unknown if reading.says(at, _ALSO_COUNTS)]
    rivals += [at for at in unknown if at not in rivals and _is_a_total(reading, ours, at)]
    to_order = [at for at in rivals if reading.says(at, TO_ORDER)]
    if not to_order and any(reading.says(at, FOR_EACH) for at in rivals):
        totals = (at for at in rivals if reading.says(at, TOTALS))
        to_order = [at for at in totals if not reading.says(at, FOR_EACH)]
    if reading.having("quantity"):
        return
    # "Amount" is a quantity or a sum of money.
    sums = [at for at in rivals if headed.get(at) == 1 and _looks_like_money(ours, at)]
    if sums:
        _ask_for_quantity(reading, sums)
        return
    if len(set(map(cells, rivals))) > 1 and len(to_order) == 1 and len(rivals) == 2:
        reading.roles[to_order[0]] = "quantity"
        message = Text(
            "The quantities are those of {used}, not of {others}.",
            used=reading.quoted(to_order),
            others=reading.quoted(at for at in rivals if at not in to_order),
        )
        reading.notices.append(warning("quantity-column", "file", message))
    elif len(set(map(cells, rivals))) > 1:
        reading.ask_which(rivals, ROLES["quantity"])
    elif best := [at for at in rivals if at in headed] or sorted(
        headed, key=lambda at: (at not in stated, -headed[at])
    ):
        reading.roles[best[0]] = "quantity"
    elif unknown:
        _ask_for_quantity(reading, unknown)
    whole = [at for at in unknown if all(cell.isdecimal() for cell in cells(at) if cell)]
    reading.point_out([at for at in whole if at not in reading.doubted and at not in rivals])


def _is_a_total(reading: Reading, rows: list[Row], column: int) -> bool:
    """Of pieces. One that is a row's price times another of its figures is money."""
    if not reading.says(column, TOTALS):
        return False
    priced = [at for at in reading.filled if reading.says(at, _MONEY)]
    for row in rows[:_MOST_SAMPLED]:
        figures = {at: n for at, cell in enumerate(row.cells) if (n := rough_number(cell))}
        total = figures.pop(column, 0)
        sums = {figures[at] * n for at in priced if at in figures for n in figures.values()}
        if total != int(total) or total in sums or re.search("[€$£]", str(row.at(column))):
            return False
    return True


def _looks_like_money(rows: list[Row], column: int) -> bool:
    return any(re.search(r"[.,][0-9]{2}\b|[€$£]", str(row.at(column))) for row in rows)


def _is_position(reading: Reading, column: int) -> bool:
    is_unnamed = not re.search(r"\w", reading.title(column))
    return reading.says(column, POSITION) or (is_unnamed and _counts_rows(reading, column))


def _ask_for_quantity(reading: Reading, columns: list[int]) -> None:
    message = Text(
        "It is not clear which column holds the quantities: {names}? Choose it, or ignore them.",
        names=reading.quoted(columns),
    )
    reading.ask("heading-missing", message, columns)


def _by_content(reading: Reading) -> None:
    code, counts = min(reading.having("code"), default=0), []
    for at in reading.free:
        cells = [str(cell)[:250] for cell in reading.filled[at]]
        role = next((r for r, form in _HOLDS.items() if any(map(form.fullmatch, cells))), "")
        if role and not reading.having(role):
            reading.roles[at] = role
        elif not (reading.holds_numbers(at) or (at == code + 1 and any(map(is_number, cells)))):
            reading.roles[at] = "unit" if _holds_units(reading, at) else "note"
        elif not (at < code and _counts_rows(reading, at)):
            counts.append(at)
    # Between commas, two numbers may be one, which each row is asked about.
    if reading.sheet.separator == "," and counts[1:] == [code + 2] and counts[0] == code + 1:
        counts.pop()
    if len(counts) > 1 and not reading.having("quantity"):
        _ask_for_quantity(reading, counts)
    elif counts and not reading.having("quantity"):
        reading.roles[counts[0]] = "quantity"


def _counts_rows(reading: Reading, column: int) -> bool:
    """Line numbers, which must not pass for quantities."""
    cells = [str(cell).rstrip(".)") for cell in reading.filled[column]]
    numbers = [int(cell) for cell in cells if cell.isdecimal() and len(cell) < 9]
    return len(numbers) == len(cells) and all(a < b for a, b in pairwise(numbers))


def _check_titles(reading: Reading, is_code: IsCode) -> None:
    """Sorting a sheet can move its heading down among the lines."""
    for row in reading.titles:
        if not any(is_code(str(cell)) for cell in row.cells):
            continue
        if any(is_number(row.at(at)) for at in reading.having("quantity")):
            message = Text("This line stands above the heading. Move the heading to the top.")
            reading.ask("heading-misplaced", on_row(row.number, message))
        else:
            message = Text("This names a product above the heading, and was not read.")
            reading.notices.append(warning("row-skipped", "file", on_row(row.number, message)))


def used_columns(reading: Reading) -> dict[str, str]:
    """Each role's column, or the first of several."""
    roles = () if reading.is_prose else sorted(reading.roles.items(), reverse=True)
    return {role: reading.name(at) for at, role in roles if role != IGNORE}
