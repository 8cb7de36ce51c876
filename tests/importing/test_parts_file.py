from datetime import date

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from hypothesis import given, settings
from hypothesis import strategies as st

from configurator.importing.parts.file import read_parts
from configurator.importing.tables.sheets import UnreadableFile
from tests.importing.workbooks import with_sheet_xml, workbook

RAIL, WIPER = "TLC-01040/1/NSW28-3-2Z", "ZK-WNS28"
HEADING = ["code", "quantity"]
CLEAN = f"code,quantity\n{RAIL},3\n{WIPER},12\n{WIPER},12\n"
RUSSIAN = (
    f"Заявка;;\r\n;;\r\n№;Артикул;Кол-во, шт.\r\n1;ТLС–01040/1/NSW28-3-2Z;3 шт.\r\n"
    f"2;{WIPER};12\r\n3;{WIPER};12,00\r\n;Итого;27\r\n"
)
FRENCH = f"Qté;Référence;Désignation\n3 pièces;{RAIL};rail\n12;{WIPER};\n12;{WIPER};\n"
SAME_LIST = {
    **{name: CLEAN.encode(name) for name in ("utf-8-sig", "utf-16", "utf-16-be", "utf-32")},
    "cp1251": RUSSIAN.encode("cp1251"),
    "koi8-r": RUSSIAN.replace("№", "N").replace("–", "-").encode("koi8-r"),
    **{name: FRENCH.encode(name) for name in ("cp1252", "mac-roman", "cp850")},
    "declared separator": ("sep=:\n" + CLEAN.replace(",", ":")).encode(),
    "old line ends": CLEAN.replace("\n", "\r").encode(),
    "repeated heading": CLEAN.replace(",3\n", ",3\ncode,quantity\n").encode(),
    "units row": CLEAN.replace("quantity\n", "quantity\n,(pcs)\n").encode(),
    "numbered": f"Item|Part number|Q.tà\n1|{RAIL}|3 pz\n2|{WIPER}|12\n3|{WIPER}|12".encode(),
    "workbook": workbook(
        [["Read me"]],
        [["Order"], [], [None, *HEADING], [None, RAIL, 3.0], *[[None, WIPER, "12"]] * 2],
    ),
    "pasted": CLEAN.replace(",", "\t"),
    "from a chat": f"```csv\n{CLEAN}```",
    "pasted bare": f"1\t{RAIL}\t3\n2\t{WIPER}\t12\n3\t{WIPER}\t12",
    "typed": f"{RAIL} x3\n12 × {WIPER}\n{WIPER}  12 pcs",
    "typed with commas": f"{RAIL}, 3\n{WIPER}, 12\n{WIPER},12",
    "bare with semicolons": f"{RAIL};3\n{WIPER};12\n{WIPER};12,00".encode(),
}


def refusal(catalog, content):
    with pytest.raises(UnreadableFile) as refused:
        read_parts(catalog, content)
    return refused.value.notices[0].rule


@pytest.mark.parametrize("form", SAME_LIST)
def test_every_form_gives_the_same_lines(catalog, form):
    rows = read_parts(catalog, SAME_LIST[form])
    assert [(row.code, row.quantity) for row in rows] == [(RAIL, 3), (WIPER, 12), (WIPER, 12)]
    assert all(row.valid for row in rows)


@pytest.mark.parametrize(
    ("cell", "rule"),
    [
        ("1.000", "number-ambiguous"),
        ("1,000", "number-ambiguous"),
        ("2,5", "out-of-range"),
        (0, "out-of-range"),
        ("-2", "out-of-range"),
        (None, "quantity-missing"),
        ("4 m", "unit-conflict"),
        ("4k", "unit-conflict"),
        ("2-3", "not-a-number"),
        ("2 3", "not-a-number"),
        ("10²", "not-a-number"),
        (True, "not-a-number"),
        ("=1+1", "formula-not-calculated"),
        ("#REF!", "cell-error"),
        (date(2026, 5, 2), "cell-is-date"),
    ],
)
def test_a_doubtful_quantity_names_its_row(catalog, cell, rule):
    good, bad = read_parts(catalog, workbook([HEADING, [RAIL, 1], [], [WIPER, cell]]))
    assert (good.valid, bad.valid, bad.quantity, bad.row) == (True, False, None, 4)
    assert [notice.rule for notice in bad.notices] == [rule]
    assert str(bad.notices[0].message).startswith("Row 4: ")


@pytest.mark.parametrize("text", [f"code,qty\n{WIPER},2,5", f"{WIPER},1,000", WIPER, f"1\t{WIPER}"])
def test_no_quantity_is_made_up(catalog, text):
    assert [(row.valid, row.quantity) for row in read_parts(catalog, text)] == [(False, None)]


def test_a_formula_gives_its_stored_value(catalog):
    content = workbook([HEADING, [WIPER, "=2*3"]])
    content = with_sheet_xml(content, b"</f><v />", b"</f><v>6</v>")
    assert read_parts(catalog, content)[0].quantity == 6


@pytest.mark.parametrize("heading", ["code\tqty\tpreload\tpieces\tarrangement\tnote\n", ""])
def test_what_stands_beside_the_code_is_kept(catalog, heading):
    (row,) = read_parts(catalog, f"{heading}TLC-04560/2/NSW28-4B-2Z\t2\tk2\t3280+1280\tds\tdoor")
    wanted = row.request
    assert (wanted.preload, wanted.pieces_mm, wanted.arrangement) == ("K2", (3280, 1280), "DS")
    assert wanted.note == "door"


@pytest.mark.parametrize(
    ("note", "encoding"),
    [
        ("côté gauche", "cp1252"),
        ("левая дверь", "cp1251"),
        ("левая дверь", "cp866"),
        ("👩‍🔬", "utf-8"),
    ],
)
def test_notes_survive(catalog, note, encoding):
    (row,) = read_parts(catalog, f"code,qty,note\n{WIPER},1,{note}".encode(encoding))
    warned = [] if encoding == "utf-8" else [("encoding-guessed", "warning")]
    assert (row.request.note, [(n.rule, n.severity) for n in row.notices]) == (note, warned)


def test_an_unsure_code_page_and_a_hidden_row_are_pointed_out(catalog):
    (row,) = read_parts(catalog, f"code,qty,note\n{WIPER},1,左门备件".encode("gbk"))
    assert [notice.rule for notice in row.notices] == ["encoding-guessed"]
    hidden = workbook(
        [HEADING, [WIPER, 1]], edit=lambda b: b.active.row_dimensions.group(2, hidden=True)
    )
    assert [notice.rule for notice in read_parts(catalog, hidden)[0].notices] == ["row-hidden"]


@pytest.mark.parametrize("kind", ["csv", "xlsx"])
def test_our_export_orders_nothing_twice(catalog, client, kind):
    code = "TLC-04560/2/NSW28-4B-2Z-N"
    export = client.get(f"/api/v1/parts.{kind}", {"code": code, "preload": "K2"})
    first, *extras = read_parts(catalog, export.content)
    assert (first.code, first.quantity, first.request.preload) == (code, 1, "K2")
    assert sum(first.request.pieces_mm) == 4560
    assert all(row.request.check(catalog).kind == "accessory" for row in extras)


ONE_LINE = [HEADING, [WIPER, 1]]
REFUSED = {
    "file-empty": [b"", b"code,quantity\n", workbook([])],
    "file-unreadable": [
        b"%PDF-1.7",
        b"PK\x03\x04broken",
        bytes(range(256)),
        workbook(ONE_LINE)[:-40],
    ],
    "file-encoding": [f"code,qty,note\n{WIPER},1,côté".encode() + b"\xeb", b"code,qty\nA\x00B,1\n"],
    "file-malformed": [f'code,qty,note\n{WIPER},1,"open\n{WIPER},2,\n'.encode()],
    "file-too-large": [
        b" " * (5 * 2**20 + 1),
        with_sheet_xml(workbook(ONE_LINE), b"<sheetData>", b"<sheetData>" + b" " * 31 * 2**20),
    ],
    "file-too-many-rows": [b"code,qty\n" + b"A,1\n" * 10_001, b"A,1\n" * 500_000],
    "sheet-too-large": [
        workbook(ONE_LINE, edit=lambda book: book.active.cell(1_000_000, 16_000, 1))
    ],
    "sheet-ambiguous": [workbook(ONE_LINE, ONE_LINE), workbook(ONE_LINE, [[WIPER, 2]])],
    "column-ambiguous": [f"code,qty,total qty\n{WIPER},1,2".encode()],
    "heading-misplaced": [f"{WIPER},1\ncode,qty\n{WIPER},2".encode()],
    "heading-missing": [b"Dear Sir,\nplease quote", f"{WIPER}\t2\t9"],
}


@pytest.mark.parametrize("rule", REFUSED)
def test_a_whole_file_is_refused(catalog, rule):
    assert [refusal(catalog, content) for content in REFUSED[rule]] == [rule] * len(REFUSED[rule])


def test_ten_thousand_rows_are_allowed(catalog):
    assert len(read_parts(catalog, "code,qty\n" + f"{WIPER},1\n" * 10_000)) == 10_000


@settings(max_examples=150, deadline=None)
@given(
    st.lists(st.sampled_from([*",;\t\n\"' .-1x€\x00é", "code", "qty", WIPER, "e9"]), max_size=25)
)
def test_any_text_gives_lines_or_a_refusal(catalog, bits):
    try:
        rows = read_parts(catalog, "".join(bits))
    except UnreadableFile:
        return
    assert all(
        row.quantity >= 1 if row.valid else row.notices for row in rows if row.kind == "product"
    )


def test_the_api_checks_each_row(client):
    file = SimpleUploadedFile(
        "a.csv", f"code,qty\n{WIPER.lower()},4\nTLC-01000/1/NSW28-3-2Z,1".encode()
    )
    good, bad = client.post("/api/v1/boms/check/", {"file": file}).json()["lines"]
    assert (good["row"], good["input"], good["code"], good["quantity"]) == (2, "zk-wns28", WIPER, 4)
    assert (bad["valid"], bad["code"]) == (False, None)
    assert RAIL in bad["suggestions"]


@pytest.mark.parametrize("body", [{}, {"file": "text"}, {"file": SimpleUploadedFile("a.csv", b"")}])
def test_the_api_refuses_what_is_no_list(client, body):
    response = client.post("/api/v1/boms/check/", body)
    assert (response.status_code, response.json()["errors"][0]["field"]) == (400, "file")
