"""What the rows and columns of a parts list mean."""

import io

import pytest
import xlwt
from django.core.files.uploadedfile import SimpleUploadedFile
from openpyxl.styles import Alignment, Font

from benchmarks.lists import ods, ods_rows, xlsx, xlsx_rows
from configurator.importing.parts.file import read_parts, read_parts_list
from configurator.importing.tables.choices import Choices
from tests.importing.workbooks import workbook

FIXED, FLOATING = "TLC-01600/2/NSW28-3-2Z", "ULC-01600/2/NSW28-3-2Z"
SLIDER, RAIL, BALL = "NSW43-3-2Z", "TLV-28-01040", "BR 25 HA 2 L500 P Z1 II"


def ordered(catalog, content, **choices):
    """A line's code and quantity, or the rule that stops it."""
    parts = read_parts_list(catalog, content, Choices(**choices))
    assert not parts.reading.questions
    return [(r.code, r.quantity) if r.valid else r.notices[0].rule for r in parts.ours]


def xls(rows, style_of=lambda row: ""):
    book, file = xlwt.Workbook(), io.BytesIO()
    sheet = book.add_sheet("List")
    for number, row in enumerate(rows):
        for column, value in enumerate(row):
            sheet.write(number, column, value, xlwt.easyxf(style_of(number)))
    book.save(file)
    return file.getvalue()


CAD = [
    ["ITEM NO.", "PART NUMBER", "DESCRIPTION", "QTY."],
    [1, "700-12", "Side plate", 2],
    [2, "700-13", f"Rollon guide {FIXED}, fixed", 3],
    [3, "DIN 912 M6x16", "Screw", 40],
    [4, SLIDER, "Slider", 5],
]
SAME_TWO_LINES = {
    "xlsx": workbook(CAD),
    "xls": xls(CAD),
    "ods": ods(ods_rows(CAD) + ods_rows([[""]], 'table:number-rows-repeated="1048000"')),
    "german": f"Pos;Sachnummer;Benennung;Anzahl;ME\n10;{FIXED};Schiene;3;St\n20;{SLIDER};;5;Stück",
    "sap": f"Item\tICt\tComponent\tQuantity\tUn\n0010\tL\t{FIXED}\t3\tPC\n0020\tL\t{SLIDER}\t5\tST",
    "inventor": f"Item,Part Number,Unit QTY,QTY,Mass\n1,{FIXED},Each,3,2.5\n2,{SLIDER},Each,5,1",
    "unknown heading": f"Ref,Qty,Teil X\nA7,3,{FIXED}\nA8,5,{SLIDER}",
    "markdown": f"# BOM\n\n| Qty | Part |\n|--:|:--|\n| 3 | [{FIXED}](x) |\n| 5 | `{SLIDER}` |",
    "two tables": f"| Qty | Part | Mass |\n|-|-|-|\n| 3 | {FIXED} | 9 |\n\n"
    f"| Part | Mass | Qty |\n|-|-|-|\n| {SLIDER} | 7 | 5 |",
    "mail": f"Hi,\n\nin week 12 we need 3 rails {FIXED} and 5 pcs of {SLIDER}, please.\n\nBye",
    "reply": f"Make it:\n* {FIXED} x3\n* {SLIDER} - 5 Stk.\n\n> 9x {FLOATING}",
    "numbered": f"1. 3x {FIXED}\n2) {SLIDER} (qty 5)",
    "line numbers": f"1 {FIXED} 3\n2 {SLIDER} 5",
    "words": f"Please send a quote for three {FIXED}; 5x{SLIDER} as spares.",
    "spreadsheet in a mail": f"Dear all,\n\nPart\tQty\n{FIXED}\t3\n\nAlso 5x {SLIDER}\nThanks",
}


@pytest.mark.parametrize("form", SAME_TWO_LINES)
def test_every_export_gives_the_same_lines(catalog, form):
    assert ordered(catalog, SAME_TWO_LINES[form]) == [(FIXED, 3), (SLIDER, 5)]


@pytest.mark.parametrize(
    "text",
    [
        f"1. {FIXED}\n2. {SLIDER}",
        f"1 {FIXED}\n2 {SLIDER}",
        f"1 - {FIXED}\n2 - {SLIDER}",
        f"Pos 10 {FIXED}\nPos 20 {SLIDER}",
        f"No,Part\n1,{FIXED}\n2,{SLIDER}",
        f"By week 12 {FIXED} is due.\n3 machines x 2 pcs {SLIDER}",
    ],
)
def test_a_number_that_is_no_quantity_is_not_taken_for_one(catalog, text):
    assert ordered(catalog, text) == ["quantity-missing"] * 2


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("Rollon TLV28-1040", RAIL),
        ("TLV28 x 1040", RAIL),
        ("TLV28-1040mm", RAIL),
        ("Rail TLV28, L=1040", RAIL),
        ("TLV28 rail 1,040 mm long", RAIL),
        ("Schiene TLV28 1,04 m", RAIL),
        ("1040 mm TLV28", RAIL),
        (f"{SLIDER} Y axis", SLIDER),
        (f"Slider {SLIDER} for TLC43", SLIDER),
        (f"{FIXED} with screws, stroke 1200 mm", FIXED),
        (f"SEFRA {BALL} (left)", BALL),
        ("Set TLC-28-04560 + 2x CS28-100-2RS-B, old", "TLC-28-04560 + 2x CS28-100-2RS-B"),
        ("Рельс LRV28-960/1/V28-3-Z W.P. левый", "LRV28-960/1/V28-3-Z W.P."),
    ],
)
def test_a_code_is_found_among_words(catalog, typed, meant):
    assert ordered(catalog, f"Part\tQty\n{typed}\t2") == [(meant, 2)]


@pytest.mark.parametrize(
    "typed",
    [
        "ISO 4762 M8x20", "M5 CSK 20", "6204-2Z", "608 bearing", "HK2816", "AT10 belt", "NEMA17",
        "1FK7042-2AF71", "TLC5940", "ULN2803", "BR2032", "CD4017", "GT2 pulley 20T", "SFU1605",
        "LM8UU", "Pin 8 H7", "V-slot 2040", "NU 208", "Cut at 28 mm", "ASM-100", "PSU 24V 350W",
        "Bracket for NSW43-3-2Z", "Screws for the rail TLC-43-02640", "Halter für TLC43",
    ],
)  # fmt: skip
def test_other_things_are_foreign(catalog, typed):
    (row,) = read_parts(catalog, f"Part\tQty\n{typed}\t2,5 m")
    assert (row.kind, row.input, row.suggestions) == ("foreign", typed, ())
    assert all(notice.severity == "info" for notice in row.notices)


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("TLX-01600/2/NSW28-3-2Z", FIXED),
        ("TLC-O1600/2/NSW28-3-2Z", None),
        ("Rollon TLC-01600/2/NSW28-3-2X", FIXED),
        ("TVL-28-01040", RAIL),
        ("Rail TLV28 1000mm", RAIL),
        ("NWS43-3-2Z", SLIDER),
        ("N5W43-3-2Z", SLIDER),
        ("NSW44-3-2Z", None),
        ("Slider NSW43-3 2RZ", None),
        ("ZK-WSN28", "ZK-WNS28"),
        ("V29-3-Z", None),
        ("Guide BR 25 HA 2 L500 P Z9 II", BALL.replace("Z1", "Z0")),
        ("Guide BX 25 HA 2 L500 P Z1 II", BALL),
    ],
)
def test_a_near_miss_is_an_error_with_suggestions(catalog, typed, meant):
    (row,) = read_parts(catalog, f"Part\tQty\n{typed}\t2")
    assert (row.kind, row.valid) == ("product", False)
    assert meant in row.suggestions if meant else row.suggestions


def test_no_slip_of_one_character_makes_a_code_foreign(catalog):
    codes = [FIXED, RAIL, SLIDER, "ZK-WNS28", "RV43G-4A", "LRV28-960/1/V28-3-Z", "NFL30HC"]
    slips = [
        code[:at] + wrong + code[at + 1 :]
        for code in codes
        for at in range(len(code))
        for wrong in ("", "Q", "7")
    ]
    rows = read_parts(catalog, "code;qty\n" + "\n".join(f"{slip};1" for slip in slips))
    assert [row.input for row in rows if row.kind != "product"] == []


@pytest.mark.parametrize(
    ("row", "rule"),
    [
        (f"{FIXED}\t\t2000", "length-conflict"),
        (f"{FIXED}\tRail, length 2000 mm\t", "length-conflict"),
        ("BR25HA\t\t2000", "length-conflict"),
        ("TLX28\t\t2000", "code-unknown"),
        ("TLC28\t\t2010", "length-off-pitch"),
        (f"{FIXED}\t{FLOATING}\t", "code-conflict"),
        (f"70-1\t{SLIDER} adapter plate\t", "code-mentioned"),
        (f"70-1\tWiper for {SLIDER}\t", "code-mentioned"),
        (f"{FIXED}\tK1 or K2\t", "option-conflict"),
        ("70-1\tRollon rail, size 28\t", "code-missing"),
    ],
)
def test_a_row_that_contradicts_itself_is_asked_about(catalog, row, rule):
    (read,) = read_parts(catalog, f"Qty\tPart number\tDescription\tLength\n1\t{row}")
    assert (read.valid, read.notices[0].rule) == (False, rule)
    assert "20" not in row or any("2000" in code for code in read.suggestions)


@pytest.mark.parametrize(
    ("heading", "cell"),
    [
        ("Length", "1040"),
        ("Länge [m]", "1,04"),
        ("L", "1.040"),
        ("Length (cm)", "104"),
        ("Cut length", "1040 mm"),
    ],
)
def test_a_length_column_completes_a_rail(catalog, heading, cell):
    assert ordered(catalog, f"code\t{heading}\tqty\nTLV28\t{cell}\t2") == [(RAIL, 2)]


def test_a_preload_in_a_description_is_taken_with_a_notice(catalog):
    (row,) = read_parts(catalog, f"Part number;Description;Qty\n{FIXED};Vorspannung K2;1")
    assert (row.request.preload, row.notices[0].rule) == ("K2", "preload-from-description")


def indented(book):
    for number, indent in ((3, 1), (4, 2)):
        book.active.cell(number, 1).alignment = Alignment(indent=indent)


TREE = [["Part", "Qty"], ["Machine", 2], ["Axis", 3], [FIXED, 2], [SLIDER, 5]]
LEVELS = {
    "numbering": f"Item,Part,Qty\n1,Machine,2\n1.1,Axis,3\n1.1.1,{FIXED},2\n2,{SLIDER},5",
    "levels": f"Level,Part,Qty\n0,Machine,2\n1,Axis,3\n2,{FIXED},2\n0,{SLIDER},5",
    "sap": f"Stufe;Komponente;Menge\n.1;Machine;2\n..2;Axis;3\n...3;{FIXED};2\n.1;{SLIDER};5",
    "spaces": f"Part,Qty\nMachine,2\n  Axis,3\n    {FIXED},2\n{SLIDER},5",
    "indents": workbook(TREE, edit=indented),
    "xls": xls(TREE, lambda row: f"align: horiz left, indent {(0, 0, 1, 2, 0)[row]}"),
}


@pytest.mark.parametrize("form", LEVELS)
def test_levels_multiply_and_say_so(catalog, form):
    assert ordered(catalog, LEVELS[form]) == [(FIXED, 12), (SLIDER, 5)]
    assert "2 × 3 × 2 = 12" in str(read_parts(catalog, LEVELS[form])[2].notices[0].message)
    assert ordered(catalog, LEVELS[form], multiply=False) == [(FIXED, 2), (SLIDER, 5)]


@pytest.mark.parametrize(
    ("rows", "lines"),
    [
        (f"1,{FIXED},2\n2,TLC28-1600,1\n2,NSW28-3-2Z,2\n2,AT28,1", [(FIXED, 2), ("AT28", 2)]),
        (f"1,Axis with TLC28,3\n2,{FIXED},2", [(FIXED, 6)]),
        (f"1,Section,\n2,{FIXED},2", [(FIXED, 2)]),
        (f"1,Option,0\n2,{FIXED},2\n1,{SLIDER},1", [(SLIDER, 1)]),
        (f"1,Axis,some\n2,{FIXED},2", ["level-unreadable"]),
    ],
)
def test_an_assembly_orders_nothing_twice_and_nothing_by_guess(catalog, rows, lines):
    assert ordered(catalog, f"Level,Part,Qty\n{rows}") == lines


def strike(*cells):
    def edit(book):
        for cell in cells:
            book.active[cell].font = Font(strike=True)

    return edit


TWO = [["code", "qty"], [FIXED, 2], [SLIDER, 5]]
OLD = '<style:style style:name="s"><style:text-properties style:text-line-through-style="solid"/>'
STRUCK_RUN = f"<si><r><rPr><strike/></rPr><t>{SLIDER}</t></r></si>"
STRUCK = {
    "xlsx": workbook(TWO, edit=strike("A3", "B3")),
    "a run": xlsx(
        [xlsx_rows(TWO[:2]) + '<row><c t="s"><v>0</v></c><c><v>5</v></c></row>'], STRUCK_RUN
    ),
    "xls": xls(TWO, lambda row: "font: struck_out on" * (row == 2)),
    "ods": ods(
        ods_rows(TWO[:2]) + ods_rows(TWO[2:], "", 'table:style-name="s"'), f"{OLD}</style:style>"
    ),
    "markdown": f"| code | qty |\n| {FIXED} | 2 |\n| ~~{SLIDER}~~ | 5 |",
}


@pytest.mark.parametrize("form", STRUCK)
def test_a_struck_row_is_left_out_with_a_notice(catalog, form):
    parts = read_parts_list(catalog, STRUCK[form])
    assert [(row.code, row.quantity) for row in parts.rows] == [(FIXED, 2)]
    assert [notice.rule for notice in parts.reading.notices] == ["row-struck"]


def test_a_struck_quantity_is_asked_for(catalog):
    assert ordered(catalog, workbook(TWO, edit=strike("B3"))) == [(FIXED, 2), "cell-struck"]


@pytest.mark.parametrize("second", ["Total qty", "Spares", "Long/QTY.", "Min", "Machines"])
def test_a_second_quantity_is_a_question(catalog, second):
    text = f"code,Qty,{second}\n{FIXED},2,6"
    assert [n.rule for n in read_parts_list(catalog, text).reading.questions] == [
        "column-ambiguous"
    ]
    assert ordered(catalog, text, columns=[("quantity", second)]) == [(FIXED, 6)]
    assert ordered(catalog, text, columns=[("ignore", "C")]) == [(FIXED, 2)]
    assert ordered(catalog, text.replace(",6", ",2")) == [(FIXED, 2)]


def test_the_quantity_to_order_comes_first_and_other_numbers_are_pointed_out(catalog):
    parts = read_parts_list(catalog, f"code,Qty/unit,To order,Hall,Price\n{FIXED},2,6,4,9")
    assert parts.rows[0].quantity == 6
    assert [n.rule for n in parts.reading.notices] == ["quantity-column", "column-ignored"]
    assert "“Hall”." in str(parts.reading.notices[1].message)


@pytest.mark.parametrize("typed", ["nsw43-3-2z-Floating", "Foo bar 12"])
def test_a_message_quotes_what_was_typed(client, typed):
    answer = client.post("/api/v1/codes/check/", {"code": typed + " 7"}, "application/json").json()
    assert any(part in str(answer["notices"]) for part in ("“7”", f"“{typed} 7”"))


def test_the_api_tells_its_reading_and_takes_corrections(client):
    def check(**fields):
        file = SimpleUploadedFile("a.xlsx", workbook(TWO, CAD))
        return client.post("/api/v1/boms/check/", {"file": file, **fields}).json()

    assert check()["errors"][0]["rule"] == "sheet-ambiguous"
    answer = check(sheet="List 2")
    assert [line["kind"] for line in answer["lines"]] == ["foreign", "product"] * 2
    assert answer["columns"] == {
        "used": {"code": "PART NUMBER", "description": "DESCRIPTION", "quantity": "QTY."},
        "ignored": ["ITEM NO."],
    }
    assert check(sheet="List 2", column="quantity=item no.")["lines"][3]["quantity"] == 4
    assert check(sheet="List 2", column="quantity=Menge")["errors"][0]["field"] == "column"


@pytest.mark.parametrize(
    ("text", "lines"),
    [
        (f"Send 4x {FIXED}\n\nFrom: Purchasing\nSend 2x {FIXED}", [(FIXED, 4)]),
        (f"From: Purchasing\nSend 2x {FIXED}", [(FIXED, 2)]),
        (f"Level,Part,Total Qty\n1,Axis,3\n2,{FIXED},6", [(FIXED, 6)]),
        (f"Parent,Component,Qty\nMACHINE,AXIS,3\nAXIS,{FIXED},2", [(FIXED, 6)]),
        (f"Part,Qty\nMotor,4\n  {FIXED},2", ["level-unreadable"]),
        (f"code,qty,Remark\n{FIXED},2,3000 mm", ["length-conflict"]),
        (f"code,qty,Configuration\n{FIXED},2,L=3000", ["length-conflict"]),
        (f"code,qty,Description\n{FIXED},2,Rail 3000 long", ["length-conflict"]),
        ("code,qty,note\nTLV28,2,cut to 1040 mm", [(RAIL, 2)]),
        ("n. 4 Guida TLV28 L.1040", [(RAIL, 4)]),
        (f"2x {FIXED} (not K2)", ["option-conflict"]),
        (f"3 sets, each with:\n2x {FIXED}", ["quantity-for-each"]),
        (f"Stückliste für 5 Maschinen\nTeil;Menge je Maschine\n{FIXED};2", ["quantity-for-each"]),
        (f"4x {FLOATING} instead of 4x {FIXED}", [(FLOATING, 4), "code-mentioned"]),
        (f"We do not need the 2x {SLIDER} any more", ["code-mentioned"]),
        (f"{SLIDER} 10 or 50 pcs\nAs in order 4711 {FIXED}", ["quantity-missing"] * 2),
        (f"code,qty,Status\n{FIXED},2,deleted", ["row-withdrawn"]),
        (f"Part,Qty,Link\nLinear rail,2,{FIXED}\nAT28,4,", ["code-mentioned", ("AT28", 4)]),
        (f"Part,Qty\nКронштейн каретки {SLIDER},2", ["code-mentioned"]),
        (f"2,{SLIDER},5\n1,{FIXED},3\nITEM NO.,PART NUMBER,QTY.", [(SLIDER, 5), (FIXED, 3)]),
        (
            f"Part,Qty\n{SLIDER}.SLDPRT,5\n{FIXED.replace('/', '_')}.ipt,3",
            [(SLIDER, 5), (FIXED, 3)],
        ),
        (f"Part,Qty,To order\n{FIXED},2,0\n{SLIDER},5,1", [(SLIDER, 1)]),
    ],
)
def test_what_the_rest_of_the_list_says_counts(catalog, text, lines):
    assert ordered(catalog, text) == lines


@pytest.mark.parametrize(
    "text",
    [
        f"code,qty,Option\n{FIXED},2,K2",
        f"2x {FIXED}\n  preload K2",
        f"All with preload K2:\n\n2x {FIXED}",
    ],
)
def test_a_preload_beside_the_line_is_taken(catalog, text):
    assert read_parts(catalog, text)[0].request.preload == "K2"
