"""A kit in the basket and in a quote."""

import csv
import io
from urllib.parse import urlencode

import pytest

from configurator.quotes.editing import draft_of
from configurator.quotes.erasing import erase
from configurator.quotes.lines import dump_calculation
from configurator.quotes.models import Quote
from configurator.quotes.sales.editor import Editor, fields_of
from tests.pages.test_kits import FACE, MACHINE
from tests.quotes.samples import CODE
from tests.quotes.test_basket import LOADS, add_from, items, offered_links, sent_lines, submit

pytestmark = pytest.mark.django_db
LONG = {name: code.replace("02640", "08000") for name, code in FACE.items()} | MACHINE


@pytest.fixture
def kit(client):
    add_from(client, "/size/report/", LONG)
    (item,) = items(client)
    submit(client, **{f"quantity-{item.id}": "3", f"name-{item.id}": "Gantry X"})
    return items(client)[0]


def test_a_pair_is_one_item_with_one_quantity_and_its_tool(client, kit):
    assert client.get("/basket/").text.count('name="quantity-') == 1
    lines = sent_lines(client)
    assert [(n.code, n.quantity, n.arrangement, n.kit, n.kit_name) for n in lines] == [
        (LONG["code"], 3, "DS", 1, "Gantry X"),
        (LONG["second_code"], 3, "DD", 1, "Gantry X"),
        ("AT43", 1, "", 1, "Gantry X"),
    ]
    page = client.get(f"/quote/{Quote.objects.get().link_secret}/").text
    assert (page.count("Kit 1: Gantry X"), page.count("Open the report")) == (1, 1)


def test_a_kit_is_reopened_and_changed_in_its_place(client, kit):
    add_from(client, "/", {"code": "ZK-WNS43"})
    guide = submit(client, change=kit.id)
    assert "Update the basket" in guide.text
    path, _ = guide.redirect_chain[-1]
    add_from(client, f"{path}&preload=K2")
    changed, wipers = items(client)
    assert (changed.name, changed.quantity, wipers.code) == ("Gantry X", "3", "ZK-WNS43")
    assert [part.preload for part in changed.parts] == ["K2", "K2"]
    assert changed.calculation.life_km < kit.calculation.life_km
    assert "item=" not in changed.calculation.path + changed.link


def test_the_item_follows_the_user_to_the_machine_and_the_report(client, kit):
    query = urlencode(LONG | {"item": kit.id})
    for path in ("/size/?view=check&", "/size/?view=select&", "/size/report/?"):
        assert all(f"&item={kit.id}" in link for link in offered_links(client, path + query))


def test_a_change_to_an_item_that_has_gone_adds_it(client):
    add_from(client, "/size/report/", LONG | {"item": "gone"})
    assert len(items(client)) == 1


def test_splitting_drops_the_verdict_and_keeps_the_order(client, kit):
    submit(client, split=kit.id)
    assert [(i.quantity, i.arrangement, i.calculation) for i in items(client)] == [
        ("3", "DS", None), ("3", "DD", None), ("1", "", None),
    ]  # fmt: skip
    assert [line.pieces_mm for line in sent_lines(client)[:2]] == [
        (3600, 3600, 800),
        (2160, 3600, 2240),
    ]


def test_no_field_of_the_form_changes_a_kits_parts(client, kit):
    submit(client, **{f"code-{kit.id}": CODE, f"preload-{kit.id}": "K2"})
    assert items(client) == [kit]


@pytest.mark.parametrize(
    ("field", "typed"), [("quantity", "0"), ("quantity", "two"), ("name", "x" * 101)]
)
def test_a_bad_entry_stops_the_sending_and_is_kept(client, kit, field, typed):
    page = submit(
        client, do="send", name="A", email="a@example.com", **{f"{field}-{kit.id}": typed}
    )
    assert (page.status_code, Quote.objects.count()) == (422, 0)
    assert getattr(items(client)[0], field) == typed


def test_tools_can_be_left_out_and_a_lone_rail_only_offers_them(client, kit):
    submit(client, without_tools=kit.id)
    assert (
        "The joints need a tool to align them: AT28"
        in add_from(client, "/report/", {"code": CODE, **LOADS}).text
    )
    submit(client, with_tools=items(client)[1].id)
    assert [(line.code[:4], line.kit) for line in sent_lines(client)] == [
        ("TLC-", 1),
        ("ULC-", 1),
        ("TLC-", 2),
        ("AT28", 2),
    ]


def test_the_export_lists_a_kits_lines(client, kit):
    rows = csv.DictReader(io.StringIO(client.get("/basket/basket.csv").content.decode("utf-8-sig")))
    assert [(row["quantity"], row["arrangement"], row["note"]) for row in rows] == [
        ("3", "DS", "Gantry X"), ("3", "DD", "Gantry X"), ("1", "", "Gantry X"),
    ]  # fmt: skip


@pytest.mark.parametrize(
    ("typed", "keeps"),
    [
        ({"quantity1": "5", "quantity2": "5", "price1": "9"}, True),
        ({"remove3": "yes"}, True),
        ({"quantity1": "5"}, False),
        ({"remove2": "yes"}, False),
        ({"preload2": "K2"}, False),
    ],
)
def test_sales_who_break_a_kit_up_drop_its_verdict(client, catalog, kit, typed, keeps):
    sent_lines(client)
    quote = Quote.objects.get()
    editor = Editor.of(quote, fields_of(Editor.of(quote).saved) | typed)
    assert (editor.read(catalog).lines[0].calculation is not None) == keeps
    assert bool(editor.warnings) != keeps


def test_a_doubt_reaches_the_quote_and_erasing_removes_the_name(client):
    add_from(
        client, "/report/", {"code": "NMRN 09 N 1 L1100 N Z0 I", "radial_n": 200, "stroke_mm": 500}
    )
    submit(client, **{f"name-{items(client)[0].id}": "Private"})
    (line,) = sent_lines(client)
    assert "is in doubt" in str(line.calculation.warnings[0])
    erase(Quote.objects.get(), "sam")
    assert Quote.objects.get().latest().lines[0].kit_name == ""


def test_a_changed_kit_keeps_only_the_details_that_still_hold(client, catalog, kit):
    sent_lines(client)
    quote = Quote.objects.get()
    posted = fields_of(Editor.of(quote).saved) | {"arrangement2": "DS"}
    fixed, floating, _ = Editor.of(quote, posted).read(catalog).lines
    for line in (fixed, floating):
        assert (line.kit, line.kit_name, line.calculation) == (1, "Gantry X", None)
        assert "Side with more rollers" not in [str(label) for label, _ in line.details]
    assert "37.55 mm" in str(floating.details[-1][1])


def as_version_1(calculation, **changes):
    stored = dump_calculation(calculation) | changes
    return {name: stored[name] for name in stored.keys() - {"warnings", "is_outdated"}}


@pytest.mark.parametrize(("code", "life_km"), [(CODE, 4983), (CODE.replace("4B", "4A"), None)])
def test_an_outdated_verdict_is_rated_again_or_dropped(client, code, life_km):
    add_from(client, "/report/", {"code": CODE, **LOADS, "life_km": 9000})
    wrong, session = {"passes": True, "life_km": 40_000.0}, client.session
    old = {"code": code, "calculation": as_version_1(items(client)[0].calculation, **wrong)}
    session["basket"]["items"][0] |= old
    session.save()
    (line,) = sent_lines(client)
    quote = Quote.objects.get()
    quote.draft = draft_of(quote).dump()
    quote.draft["lines"][0] |= old
    for today in (line.calculation, draft_of(quote).lines[0].calculation):
        assert (today and (today.passes, round(today.life_km))) == (life_km and (False, life_km))
