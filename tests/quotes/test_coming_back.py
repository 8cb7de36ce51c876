"""What a customer can do on a quote's page beside accepting it."""

from dataclasses import replace
from decimal import Decimal
from urllib.parse import urlencode

import pytest
from django.contrib.auth.models import User
from django.test import Client

from configurator.engine.line_request import LineRequest
from configurator.engine.projects.pictures import pictured
from configurator.quotes.change_requests import MOST_A_DAY
from configurator.quotes.editing import add_note
from configurator.quotes.erasing import erase
from configurator.quotes.lines import text_line
from configurator.quotes.models import Email, Quote, Revision
from tests.pages.conftest import Page
from tests.projects.saving import a_gantry
from tests.quotes.sales.desk import sales_client
from tests.quotes.samples import ADA, CODE, Api, ask_for, reissue, set_prices
from tests.quotes.test_basket import LOADS, add_from, form_of, items, sent_lines, submit
from tests.quotes.test_kits import LONG
from tests.quotes.test_machines import add, jointed

pytestmark = pytest.mark.django_db


@pytest.fixture
def offer(settings):
    settings.SALES_EMAIL = "sales@example.com"
    set_prices()
    return ask_for(LineRequest(CODE, 2, "K2", note="Spare"))


def page_of(revision):
    return f"/quote/{revision.quote.link_secret}/{revision.revision}/"


def again(revision, client=None):
    client = client or Client()
    return client, Page(client.post(page_of(revision) + "again/", follow=True))


def ask(revision, words):
    form = {"answer": "ask-for-change", "change": words}
    return Page(Client().post(page_of(revision), form, follow=True))


def notes(revision):
    return list(revision.quote.events.exclude(note="").values_list("note", flat=True))


def priced(draft, lines):
    return replace(draft, lines=tuple(n.priced(Decimal(9), Decimal(0), "EUR") for n in lines))


@pytest.mark.parametrize(
    "fill",
    [
        lambda client: add(client, a_gantry(), "3"),
        lambda client: add(client, jointed(), "2"),
        lambda client: add(client, pictured("gantry", "An example"), "2"),
        lambda client: add_from(client, "/size/report/", LONG),
        lambda client: add_from(client, "/report/", {"code": CODE, **LOADS}),
        lambda client: client.post("/basket/add/", {"link": f"/configure/?{urlencode(LONG)}"}),
        lambda client: submit(client, new=CODE, new_quantity="7"),
    ],
)
def test_ordering_again_gives_the_same_quote_and_the_same_basket(client, fill):
    fill(client)
    submit(client, **{f"quantity-{items(client)[0].id}": "5"})
    basket = [(i.code, i.quantity, i.name, bool(i.link)) for i in items(client)]
    first = sent_lines(client)
    other, _ = again(Revision.objects.get())
    assert [(i.code, i.quantity, i.name, bool(i.link)) for i in items(other)] == basket

    def told(lines):
        return [replace(n, machine=n.machine and replace(n.machine, id="")) for n in lines]

    assert told(sent_lines(other)) == told(first)


def test_ordering_again_fills_in_the_customer_and_a_second_click_adds_nothing(offer):
    client, _ = again(offer)
    assert form_of(client)["email"] == ADA["email"]
    assert "in the basket already" in again(offer, client)[1].text
    assert [(i.code, i.quantity, i.preload, i.note) for i in items(client)] == [
        (CODE, "2", "K2", "Spare")
    ]


def test_ordering_again_follows_what_sales_changed_and_names_what_it_leaves_out(client):
    add_from(client, "/size/report/", LONG)
    sent_lines(client)

    def edit(draft):
        first, second, tool = draft.lines
        kit = [replace(first, quantity=4), replace(second, quantity=4), replace(tool, quantity=2)]
        return priced(draft, [*kit, text_line("Freight")])

    other, page = again(reissue(Revision.objects.get(), edit))
    kit, tools = items(other)
    assert (kit.quantity, kit.calculation.passes, kit.with_tools) == ("4", True, False)
    assert (tools.code, tools.quantity) == ("AT43", "2")
    assert "Lines of free text were left out: Freight." in page.text


def test_a_kit_that_its_calculation_no_longer_gives_comes_as_it_was_quoted(client):
    add_from(client, "/size/report/", LONG)
    quoted, revision = sent_lines(client), Revision.objects.get()
    for line in revision.stored_lines[:2]:
        line["calculation"]["path"] = line["calculation"]["path"].replace("08000", "08080")
    revision.save()
    other, page = again(revision)
    assert "came without their calculation" in page.text
    assert [(n.code, n.arrangement, n.details, n.calculation) for n in sent_lines(other)] == [
        (n.code, n.arrangement, n.details, None) for n in quoted
    ]


def test_a_change_reaches_sales_once_and_leaves_the_offer_open(offer):
    for _ in range(2):
        assert "Sales have your request" in ask(offer, "Make it 3,\r\n<b>please</b>").text
    assert notes(offer) == ["Make it 3,\n<b>please</b>"]
    mail = Email.objects.get(subject__startswith="A change is asked for")
    assert (mail.to, "> Make it 3,\n> <b>please</b>" in mail.body) == ("sales@example.com", True)
    quote = Quote.objects.get()
    assert (quote.status, quote.version) == ("offered", offer.quote.version)
    assert "&lt;b&gt;please" in sales_client("anna").get(f"/sales/quotes/{quote.number}/").text


def test_a_change_goes_to_the_assignee(offer):
    Quote.objects.update(assignee=User.objects.create(username="ben", email="ben@example.com"))
    ask(offer, "Sooner")
    assert Email.objects.get(subject__startswith="A change").to == "ben@example.com"


@pytest.mark.parametrize("act", [reissue, lambda offer: add_note(offer.quote, "Called", "anna")])
def test_the_work_list_marks_a_change_until_sales_act(offer, act):
    anna = sales_client("anna")
    ask(offer, "Sooner")
    assert offer.quote.number in anna.get("/sales/", {"changes": "yes"}).text
    act(offer)
    assert offer.quote.number not in anna.get("/sales/", {"changes": "yes"}).text


@pytest.mark.parametrize(
    ("words", "fault"), [(" ", "Fill this in"), ("x" * 2001, "at most 2,000"), ("a\0b", "control")]
)
def test_bad_words_are_refused_and_kept(offer, words, fault):
    page = ask(offer, words)
    assert (page.status, notes(offer)) == (422, [])
    assert fault in page.text
    assert words.strip() in page.text


def test_a_quote_takes_only_so_many_changes_a_day(offer):
    for count in range(MOST_A_DAY):
        ask(offer, f"Make it {count}")
    page = ask(offer, "One more")
    assert (page.status, "One more" in page.text, len(notes(offer))) == (429, True, MOST_A_DAY)


def test_a_reason_for_declining_reaches_sales_and_is_erased_with_the_rest(client, offer):
    assert 'name="reason"' in client.post(page_of(offer), {"answer": "ask-to-decline"}).text
    long = client.post(page_of(offer), {"answer": "decline", "reason": "x" * 2001})
    assert (long.status_code, "x" * 2001 in long.text) == (422, True)
    done = client.post(page_of(offer), {"answer": "decline", "reason": "Too slow"}, follow=True)
    assert ("Too slow" in done.text, notes(offer)) == (True, ["Too slow"])
    assert "> Too slow" in Email.objects.get(subject__endswith="is declined").body
    erase(offer.quote, "anna")
    assert (Revision.objects.get().decline_reason, notes(offer)) == ("", [])


def test_the_api_declines_with_or_without_a_reason():
    set_prices()
    api = Api("buyer")
    one, other = (f"quotes/{api.quote()['id']}/decline/" for _ in range(2))
    assert api.refused("POST", one, {"reason": 5}) == {"reason": "wrong-type"}
    assert api("POST", one, {"reason": "Too dear"})["decline_reason"] == "Too dear"
    assert (api("POST", other)["status"], api("POST", other)["decline_reason"]) == ("declined", "")


def test_backing_out_of_declining_keeps_the_order_number(client, offer):
    form = {"answer": "keep-open", "order_number": "PO-5", "reason": "Too slow"}
    page = client.post(page_of(offer), form).text
    assert 'type="text" value="PO-5"' in page
    assert ('name="reason"' in page, Revision.objects.get().status) == (False, "offered")
