"""A whole machine in the basket and in a quote."""

import io
import json
from collections import Counter
from dataclasses import replace

import pytest
from django.test import Client
from pypdf import PdfReader

from catalog import store
from configurator.engine.projects.as_json import project_from_json, project_json
from configurator.engine.projects.pictures import pictured
from configurator.engine.projects.sizing import size_project
from configurator.pages.sizing.project_link import packed, project_url, unpacked
from configurator.quotes.desk import start_quote
from configurator.quotes.erasing import erase
from configurator.quotes.models import Quote
from configurator.quotes.pdf import quote_pdf
from configurator.quotes.requesting import Customer, QuoteRequest
from configurator.web.voice import say
from tests.engine.axis.real_machines import BLOCK
from tests.engine.projects.machines import gantry, post
from tests.pages.conftest import Page
from tests.pages.visitor import Visitor
from tests.projects.saving import a_gantry, project_at, with_payload
from tests.quotes.sales.desk import sales_client
from tests.quotes.samples import Api
from tests.quotes.test_basket import add_from, items, sent_lines, submit

pytestmark = pytest.mark.django_db


def add(client, project, count="1", more=""):
    form = {"link": project_url(replace(project, count=int(count))) + more}
    return Page(client.post("/basket/add/", form, follow=True))


def jointed():
    """Two long roller axes, whose joints need the same tool."""
    codes = {"codes": ["TLC-08000/2/NSW43-3-2Z", "ULC-08000/2/NSW43-3-2Z"]}
    x = gantry(codes)["axes"][0]
    return project_from_json({"name": "Line", "axes": [x, x | {"name": "X2"}]})


def ordered(lines):
    counts = Counter()
    for line in lines:
        counts[line.code] += line.quantity
    return counts


def test_the_quote_has_each_axiss_kit_times_the_machines(client):
    assert "Added the kits for 3 × “Pick and place”" in add(client, a_gantry(), "3").text
    lines, reply = sent_lines(client), post(gantry({})).json()
    for number, axis in enumerate(reply["axes"], 1):
        kit = [line for line in lines if line.kit == number and line.calculation]
        assert [(n.code, n.quantity, n.kit_name) for n in kit] == [
            (n["code"], 3 * n["quantity"], axis["name"]) for n in axis["result"]["kit"]["lines"]
        ]
        assert kit[0].calculation.static_safety == pytest.approx(axis["result"]["static_safety"])
    assert ordered(lines).keys() == {line["code"] for line in reply["lines"]}


def test_one_tool_serves_all_and_outlives_the_kit_that_brought_it(client):
    add(client, jointed(), "2")
    first, second = items(client)
    assert [line.quantity for i in (first, second) for line in i.lines if line.code == "AT43"] == [
        "1"
    ]
    assert "Not included as in the machine: the kit for X." in submit(client, remove=first.id).text
    assert ordered(sent_lines(client))["AT43"] == 1


def test_the_tools_are_left_out_and_the_kits_removed_together(client):
    add(client, jointed())
    add_from(client, "/", {"code": "ZK-WNS43"})
    machine = items(client)[0].machine
    submit(client, without_tools=machine.id)
    assert "AT43" not in [line.code for item in items(client) for line in item.lines]
    submit(client, remove=machine.id)
    assert [item.code for item in items(client)] == ["ZK-WNS43"]


@pytest.mark.parametrize(
    ("count", "remedy"),
    [
        ("0", "from 1 to 100,000"),
        ("100001", "from 1 to 100,000"),
        ("2.5", "a whole number"),
        ("many", "a number"),
    ],
)
def test_a_wrong_number_of_machines_is_refused_and_keeps_the_machine(client, count, remedy):
    page = Page(client.get(f"{project_url(a_gantry())}&machines={count}"))
    assert (page.form["machines"], unpacked(page.form["project"])) == (count, a_gantry())
    assert (page.status, "Add to basket" in page.text) == (422, False)
    assert remedy in page.text


def test_the_number_of_machines_outlasts_a_wrong_entry_and_the_way_through_an_axis():
    page = Visitor(project_url(a_gantry())).send(machines="7", a1_speed_m_s="0")
    page.send(a1_speed_m_s="1").click("Open Y").click("Back to the machine").switch("inch")
    assert [item.quantity for item in items(page.add_to_basket().client)] == ["7"] * 3
    emptied = Visitor(project_url(a_gantry(count=7))).send(machines="")
    assert unpacked(emptied.form["project"]).count == 1


def test_an_example_that_was_made_to_fail_says_so_in_the_basket(client):
    add(client, pictured("gantry", "Example"))
    longer = Visitor(items(client)[0].machine.path + "&a2_stroke_mm=1700")
    add(client, unpacked(longer.form["project"]), more=f"&item={items(client)[0].id}")
    assert "too short for a stroke" in say(items(client)[1].calculation.headline)
    assert (items(client)[2].calculation, any(n.fails for n in sent_lines(client))) == (None, True)


def test_an_example_comes_without_verdicts_and_still_leads_back(client):
    add(client, pictured("gantry", "Example"))
    assert [(i.calculation, i.machine.axis) for i in items(client)] == [(None, a) for a in "XYZ"]


def test_a_failing_axis_flags_the_quote(client, catalog):
    add(client, with_payload(size_project(catalog, a_gantry()).with_its_kits, 900))
    assert any(line.fails for line in sent_lines(client))
    assert Quote.objects.get().flagged


def test_an_axis_without_a_kit_is_named_and_a_machine_of_none_refused(client):
    body = gantry({})
    body["axes"][1] |= BLOCK
    assert "the kit for Y." in add(client, project_from_json(body)).text
    refusal = add(client, project_from_json(gantry()))
    assert (refusal.status, [item.name for item in items(client)]) == (422, ["X", "Z"])


def test_every_view_of_the_quote_leads_back_to_the_kits_as_chosen_ones(client, catalog):
    add(client, a_gantry(author="Ada"))
    lines, quote = sent_lines(client), Quote.objects.get()
    path = lines[0].machine.path
    assert path in Page(client.get(f"/quote/{quote.link_secret}/")).links
    assert path in Page(sales_client("anna").get(f"/sales/quotes/{quote.number}/")).links
    notes = PdfReader(io.BytesIO(quote_pdf(quote.latest()))).pages[0].annotations
    assert quote.origin + path in [note.get_object()["/A"]["/URI"] for note in notes]
    in_json = Api("erp", "sales")("GET", f"quotes/{quote.latest().pk}/")["lines"][0]["machine"]
    assert in_json == {"name": "Pick and place", "axis": "X", "path": path}
    project = project_at(path)
    heavier = size_project(catalog, with_payload(project, 450))
    assert [a.report.kit.name for a in heavier.axes] == [m.outcome.kit for m in project.members]
    assert (project.author, heavier.passes) == ("Ada", False)


def test_changing_one_kit_keeps_the_stack_and_rates_the_others_again(client):
    add(client, a_gantry(), "4")
    before = items(client)
    path, _ = submit(client, change=before[2].id).redirect_chain[-1]
    add_from(client, path)
    assert [i.calculation for i in items(client)][2].life_km == before[2].calculation.life_km
    assert "mass1_kg=45" in path
    add_from(client, path.replace("mass1_kg=45", "mass1_kg=90"))
    after = items(client)
    assert [(i.id, i.name, i.quantity, i.code) for i in after] == [
        (i.id, i.name, "4", i.code) for i in before
    ]
    for old, new in zip(before, after, strict=True):
        assert new.calculation.static_safety < old.calculation.static_safety
        assert project_at(new.machine.path).member("Z").design.masses[0].kg == 90


def test_the_machines_page_updates_its_kits_in_their_places(client):
    add(client, a_gantry(), "4")
    x, y, z = items(client)
    submit(client, remove=y.id)
    path, _ = submit(client, change=x.machine.id).redirect_chain[-1]
    assert path.endswith(f"&item={x.id}")
    project = project_at(path)
    extra = replace(project.member("X"), name="Feeder")
    add(client, replace(project, members=(*project.members, extra)), more=f"&item={x.id}")
    assert [(i.name, i.quantity) for i in items(client)] == [
        ("X", "4"),
        ("Z", "4"),
        ("Feeder", "4"),
    ]
    assert items(client)[1].id == z.id


@pytest.mark.parametrize(
    ("edit", "expected"),
    [
        ("a3_name=Ram", [("X", "4"), ("Ram", "7")]),
        ("a2_name=Cross", [("X", "4"), ("Z", "7")]),
        ("a1_name=Z&a3_name=X", [("Z", "4"), ("X", "7")]),
        ("a3_name=Ram&do=free-3&a3_kg=300", [("X", "4"), ("Ram", "7")]),
    ],
)
def test_a_renamed_axis_keeps_its_quantity_or_stays_out(client, edit, expected):
    add(client, a_gantry(), "4")
    x, y, z = items(client)
    submit(client, remove=y.id, **{f"quantity-{z.id}": "7"})
    page = Page(client.get(f"{x.machine.path}&{edit}"))
    add(client, unpacked(page.form["project"]), more=f"&item={x.id}")
    assert [(i.name, i.quantity) for i in items(client)] == expected


def test_an_axis_that_moves_up_in_the_list_keeps_its_own_quantity(client):
    start = Visitor("/machine/?picture=separate&a1_kg=400&a2_kg=20")
    add(client, unpacked(start.form["project"]), "2")
    a, b = items(client)
    submit(client, **{f"quantity-{b.id}": "9"})
    page = Visitor(f"{a.machine.path}&a2_name=Feeder&do=remove-1")
    add(client, unpacked(page.form["project"]), more=f"&item={a.id}")
    assert [(i.name, i.quantity, i.code) for i in items(client)] == [("Feeder", "9", b.code)]


def test_an_axis_that_had_no_kit_brings_the_one_that_it_gets(client):
    body = gantry({})
    body["axes"][1] |= BLOCK
    add(client, project_from_json(body), "2")
    add(client, a_gantry(), more=f"&item={items(client)[0].id}")
    assert [(i.name, i.quantity) for i in items(client)] == [("X", "2"), ("Z", "2"), ("Y", "2")]


def test_saving_keeps_the_number_of_machines(client):
    page = Page(client.post("/machine/save/", {"project": packed(a_gantry(count=3))}, follow=True))
    assert (page.form["machines"], unpacked(page.form["project"]).count) == ("3", 3)


@pytest.mark.parametrize("action", ["save", "open"])
def test_saving_or_a_refused_file_keeps_the_tie_to_the_basket(client, action):
    address = f"/machine/{action}/?item=abc"
    assert f'formaction="{address}"' in client.get(project_url(a_gantry()) + "&item=abc").text
    page = Page(client.post(address, {"project": packed(a_gantry())}, follow=True))
    assert (page.form["item"], "Update the basket" in page.text) == ("abc", True)


def test_the_basket_gives_every_reason_why_a_kit_fails(client, catalog):
    built = with_payload(size_project(catalog, a_gantry()).with_its_kits, 900)
    longer = Page(client.get(project_url(built) + "&a3_stroke_mm=1500")).form["project"]
    add(client, unpacked(longer))
    words = say(items(client)[2].calculation.headline)
    assert "The static safety is" in words
    assert "too short for a stroke" in words


def test_the_way_through_an_axis_and_back_still_updates_the_basket(client):
    add(client, a_gantry())
    item = items(client)[0]
    page = Page(submit(client, change=item.machine.id))
    for start in ("/size/?", "/machine/?project=", "/size/report/?", "/machine/?project="):
        page = Page(client.get(next(link for link in page.links if link.startswith(start))))
    assert (page.form["item"], "Update the basket" in page.text) == (item.id, True)


def test_a_second_machine_of_the_same_name_is_pointed_out(client):
    add(client, jointed())
    assert "had a machine of this name already" in add(client, jointed()).text
    assert len(items(client)) == 4


def test_a_kit_that_sales_break_up_is_no_longer_the_machines(client):
    add(client, jointed())
    lines = [
        {
            "code": n.code,
            "arrangement": n.arrangement or "DA",
            "preload": n.preload,
            "unit_price": "9",
        }
        | {"pieces_mm": list(n.pieces_mm)}
        for n in sent_lines(client)
        if n.calculation
    ]
    revision = Quote.objects.get().latest()
    offer = Api("erp", "sales")("POST", f"quotes/{revision.pk}/revise/", {"lines": lines[:3]})
    assert [line["machine"]["axis"] for line in offer["lines"]] == ["X", "X", None]
    assert "the kit for X2." in client.get(offer["url"]).text


def test_erasing_takes_the_machines_name_and_author_out_of_every_link(client):
    project = replace(jointed(), author="Ada", saved_as="k" * 20)
    add(client, project)
    before = project_at(sent_lines(client)[0].machine.path)
    erase(Quote.objects.get(), "anna")
    line = Quote.objects.get().latest().lines[0]
    for path in (line.machine.path, line.calculation.path):
        left = project_at(path)
        assert (line.machine.name, left.name, left.author, left.saved_as) == ("", "–", "", "")
        assert project_json(left)["axes"] == project_json(before)["axes"]
        assert Client().get(path).status_code == 200


def test_a_copy_for_another_customer_has_no_machine(client):
    add(client, jointed())
    sent_lines(client)
    other = QuoteRequest(Customer("Ben", "ben@example.com"), [])
    copy, _ = start_quote(store.current(), other, Quote.objects.get())
    assert "project=" not in json.dumps(copy.latest().stored_lines)
