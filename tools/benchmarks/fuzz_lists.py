"""Damages parts lists and price lists at random; exits with 1 if a reader crashes or misreads."""

import argparse
import io
import os
import random
import sys
import time
from collections.abc import Iterator
from contextlib import suppress
from tempfile import TemporaryDirectory
from typing import TYPE_CHECKING
from zipfile import ZipFile

import django

from benchmarks.lists import Rows, ods, ods_rows, xlsx, xlsx_rows, zipped

if TYPE_CHECKING:
    from catalog.snapshot import Catalog

_HEADINGS = (
    "code", "item", "Part number", "Description", "Qty", "To order", "Level", "Pos.", "Length (m)",
    "Unit", "price", "cost", "PE", "min qty", "10+", "note", "preload", "pieces", "Menge", "Preis",
    "currency", "",
)  # fmt: skip
_CELLS = (
    "TLC-02640/2/NSW43-3-2Z", "Rollon TLV28 x 1040", "  NSW28-4B-2Z-N", "ZK-WNS28", "TLC43",
    "BR 25 HA 2 L500 P Z1", "BR25HA", "TLX-43-02640", "2x NTE28 and 4 x NSW29-3",
    "bracket for NSW43-3", "~~AT28~~", "ISO 4762 M8x20", "TLC-28-04560 + 2x CS28-100-2RS-B",
    "LRC43-7040(2x3520)/2/V43-3-Z W.P.", "joint", "preload K2", "K1", "m", "Stk", "1", "2", "0",
    "1.1", "1.2.3", "..2", "-4", "2,5", "1.000", "100", "2640", "2.64", "1e99",
    "99999999999999999999", "4 pcs", "L=0 mm", "3280+1280", "on request", "€ 5", "#REF!", "\"",
    "²", "ß", "ǆ", "\t", "- 3 x", "> 2x", "",
)  # fmt: skip


def _rows(chance: random.Random) -> Rows:
    width = chance.randint(1, 5)

    def cell() -> str | float:
        words = " ".join(chance.choices(_CELLS, k=chance.choice((1, 1, 1, 2, 3))))
        return chance.choice((words, words, words, 2, 1.1, 88.2, 0))

    starts: tuple[list[str], ...] = (["code", "Qty"], ["item", "price"], [], [])
    heading = [*chance.choice(starts), *chance.choices(_HEADINGS, k=width)][:width]
    rows = [[cell() for _ in range(width)] for _ in range(chance.randint(1, 6))]
    table: Rows = [heading, *rows]
    return table[chance.random() < 0.2 :]


def _damaged(content: bytes, chance: random.Random) -> bytes:
    at, other = chance.randrange(len(content) + 1), chance.randrange(len(content) + 1)
    inserted = chance.choice((b"", b"9999999", b"-", chance.randbytes(2), content[other:][:30]))
    return content[:at] + inserted + content[at + chance.choice((0, 1, 8)) :]


def files(seed: int, workbook_share: float) -> Iterator[bytes]:
    chance = random.Random(seed)
    while True:
        rows = _rows(chance)
        if chance.random() < workbook_share:
            book = chance.choice((xlsx([xlsx_rows(rows)]), ods(ods_rows(rows))))
            with ZipFile(io.BytesIO(book)) as archive:
                parts = {name: archive.read(name) for name in archive.namelist()}
            last = list(parts)[-1]
            inside = zipped(parts | {last: _damaged(parts[last], chance)})
            yield chance.choice((book, inside, _damaged(book, chance)))
        else:
            separator = chance.choice(",;\t| ")
            text = "\n".join(separator.join(map(str, row)) for row in rows)
            content = text.encode(chance.choice(("utf-8", "utf-8", "utf-16", "cp1252")), "replace")
            yield _damaged(content, chance) if chance.random() < 0.3 else content


def read_both_ways(catalog: "Catalog", content: bytes) -> int:
    """Returns how many lines and prices were taken. Anything but a refusal is raised."""
    from configurator.importing.parts.file import read_parts_list  # noqa: PLC0415
    from configurator.importing.prices.file import preview_prices  # noqa: PLC0415
    from configurator.importing.tables.choices import Choices  # noqa: PLC0415
    from configurator.importing.tables.rows import UnreadableFile  # noqa: PLC0415

    taken = 0
    with suppress(UnreadableFile):
        for row in read_parts_list(catalog, content).rows:
            said = [str(notice.message) for notice in row.notices if notice.severity == "error"]
            assert bool(said) == (row.kind == "product" and not row.valid), row
            assert row.kind != "foreign" or not row.suggestions, row
            if row.request:
                assert row.request.quantity > 0, row
                assert row.request.check(catalog).code == row.code, row
                taken += 1
    with suppress(UnreadableFile):
        prices = preview_prices(catalog, content, "EUR", Choices(skip=True)).prices()
        assert min(prices.amounts.values()) > 0
        taken += len(prices.amounts)
    return taken


def main() -> int:
    parser = argparse.ArgumentParser(prog="python -m benchmarks.fuzz_lists", description=__doc__)
    parser.add_argument("--seconds", type=int, default=180, help="default: %(default)s")
    parser.add_argument("--seed", type=int, default=random.randrange(10**6))
    arguments = parser.parse_known_args()[0]
    with TemporaryDirectory() as folder:
        os.environ.update(
            DJANGO_SETTINGS_MODULE="configurator.settings", RAILWRIGHT_DATA_DIR=folder
        )
        django.setup()
    from catalog.importing import read_catalog  # noqa: PLC0415

    catalog, end, count, faults = read_catalog(), time.monotonic() + arguments.seconds, 0, 0
    for count, content in enumerate(files(arguments.seed, workbook_share=0.01), 1):
        try:
            read_both_ways(catalog, content)
        except Exception as fault:  # noqa: BLE001
            faults += 1
            print(f"File {count}: {fault!r}\n{content!r}")
        if time.monotonic() > end or faults > 9:
            break
    print(f"Seed {arguments.seed}: {count} lists, {faults} faults")
    return int(faults > 0)


if __name__ == "__main__":
    sys.exit(main())
