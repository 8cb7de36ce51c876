"""The desk loses nothing, stores nothing twice, and says only what it did."""

import re
from datetime import timedelta

import pytest
from django.utils import timezone

from configurator.engine.line_request import LineRequest
from configurator.quotes.answering import answer
from configurator.quotes.erasing import erase
from configurator.quotes.models import ApiToken, Email, Event, Quote
from configurator.quotes.models.quotes import today
from configurator.quotes.stored_text import load_text
from tests.quotes.sales.desk import ASSEMBLY, CUSTOMER, SLIDER, load_prices, new_quote, open_quote
from tests.quotes.samples import ADA, Api

JOINED = f"{ASSEMBLY} K2 DA 1x3200+1x1360"
BUYER = {"name": CUSTOMER.name, "email": CUSTOMER.email, "language": "en"}


@pytest.fixture
def erp(db):
    return Api("erp", "sales")


@pytest.fixture
def offer(db):
    load_prices()
    return new_quote(LineRequest(ASSEMBLY, 2, "K2"), LineRequest(SLIDER, 3))


@pytest.fixture
def wait(monkeypatch):
    def days(count):
        then = timezone.now() + timedelta(count)
        monkeypatch.setattr(timezone, "now", lambda: then)

    return days


def page(quote, rest=""):
    return f"/sales/quotes/{quote.number}/{rest}"


def told(quote):
    return [str(load_text(event.stored_what)) for event in quote.events.all()]


def notes():
    return list(Event.objects.exclude(note="").values_list("note", flat=True))


def form_of(client, url):
    return dict(re.findall(r'name="(once)" value="([^"]+)"', client.get(url).text))


def correct(client, quote, **typed):
    quote.refresh_from_db()
    form = BUYER | {"company": CUSTOMER.company, "phone": CUSTOMER.phone, "version": quote.version}
    response = client.post(page(quote, "customer/"), form | typed)
    quote.refresh_from_db()
    return response


@pytest.mark.parametrize("copies", [False, True])
def test_a_repeated_post_starts_one_quote(anna, offer, copies):
    url = "/sales/new-quote/" + f"?copy={offer.number}" * copies
    form = form_of(anna, url) | ADA | {"language": "en"}
    first, again = anna.post(url, form), anna.post(url, form)
    assert (again.url, Quote.objects.count()) == (first.url, 2)
    anna.post(url, form | {"name": "Typed after going back"})
    anna.post(url, form | form_of(anna, url))
    assert [q.number[-1] for q in Quote.objects.order_by("pk")] == list("1234")


def test_a_repeated_post_adds_one_note(anna, offer):
    form = form_of(anna, page(offer)) | {"note": "No answer."}
    for _ in range(2):
        assert anna.post(page(offer, "notes/"), form).status_code == 302
    assert notes() == ["No answer."]
    anna.post(page(offer, "notes/"), form | form_of(anna, page(offer)))
    assert notes() == ["No answer."] * 2
    erase(offer, "anna")
    assert not Event.objects.exclude(form_key=None)


def test_reloading_a_new_token_makes_no_second_one(anna):
    form = form_of(anna, "/sales/tokens/") | {"username": "erp", "role": "sales"}
    anna.post("/sales/tokens/", form)
    assert "already made" in anna.post("/sales/tokens/", form).text
    assert ApiToken.objects.count() == 1


@pytest.mark.parametrize("action", ["issue", "save", "fill", "discard"])
def test_a_typed_note_is_stored_with_the_editor(anna, offer, action):
    sheet = open_quote(anna, offer).press("save", price1="400")
    for _ in range(2):
        sheet.press(action, note="Agreed by phone.")
    assert notes() == ["Agreed by phone."]


def test_a_typed_note_stays_in_its_field_while_nothing_is_saved(anna, ben, offer):
    sheet = open_quote(anna, offer)
    assert "Ring Bo" in sheet.press("issue", price1="x", note="Ring Bo").text
    assert "Ring Bo" in sheet.press("more", note="Ring Bo").text
    too_long = sheet.press("issue", price1="1", note="x" * 5001)
    assert (too_long.status, "x" * 5001 in too_long.text) == (422, True)
    open_quote(ben, offer).press("save", price1="2")
    stale = sheet.press("issue", price1="1", note="Ring Bo")
    assert (stale.status, "Ring Bo" in stale.text) == (409, True)
    assert (notes(), offer.revisions.count()) == ([], 1)


def test_issuing_says_when_there_was_nothing_to_issue(anna, offer):
    mails = Email.objects.count()
    words = open_quote(anna, offer).press("issue").text
    assert ("Revision 1 is issued" in words, "Nothing new was issued" in words) == (False, True)
    assert (offer.revisions.count(), Email.objects.count(), len(told(offer))) == (1, mails, 1)


def test_the_seller_s_corrected_address_makes_a_new_revision(anna, erp, offer):
    erp("PATCH", "site/", {"name": "Example Guides", "address": "2 Right Street"})
    assert "Revision 2 is issued" in open_quote(anna, offer).press("issue").text
    assert ["Right" in r.seller for r in offer.revisions.order_by("revision")] == [False, True]
    assert told(offer)[1:] == ["Issued revision 2: new details of the seller."]


def test_an_erased_quote_cannot_be_issued(anna, erp, offer):
    sheet = open_quote(anna, offer)
    erase(offer, "anna")
    route = f"quotes/{offer.latest().pk}/revise/"
    for body in ({}, {"terms": "EXW"}):
        assert erp.refused("POST", route, body, 409) == {"status": "quote-erased"}
    assert "Copy the quote to start a new one" in sheet.press("issue", price1="1").text
    assert not re.search("Issue offer|Revise", open_quote(anna, offer).text)
    assert offer.revisions.count() == 1


@pytest.mark.parametrize("kind", ["asked", "started", "erased", "demo"])
def test_closing_promises_a_mail_only_if_one_goes(anna, settings, kind):
    settings.EMAIL_HOST = "127.0.0.1"
    if kind == "started":
        anna.post("/sales/new-quote/", BUYER)
    else:
        new_quote(is_demo=kind == "demo")
    quote = Quote.objects.get()
    if kind == "erased":
        erase(quote, "anna")
    promised = "told by mail" in anna.get(page(quote, "1/withdraw/")).text
    anna.post(page(quote, "1/withdraw/"), {"status": "requested"})
    assert promised == quote.emails.filter(subject__contains="withdrawn").exists()
    assert promised == (kind == "asked")


def test_closing_promises_no_mail_without_a_mail_server(anna, settings):
    settings.EMAIL_HOST = ""
    assert "told by mail" not in anna.get(page(new_quote(), "1/withdraw/")).text


def test_a_second_acceptance_adds_its_order_number_and_never_replaces_one(erp, offer, settings):
    settings.SALES_EMAIL = "desk@example.com"
    route = f"quotes/{offer.latest().pk}/accept/"
    first = erp("POST", route)
    for body in ({"order_number": "PO-1"}, {"order_number": "PO-1"}, {}):
        now = erp("POST", route, body)
        assert (now["order_number"], now["answered_at"]) == ("PO-1", first["answered_at"])
    assert now["updated_at"] > first["updated_at"]
    refusal = erp.refused("POST", route, {"order_number": "PO-2"}, 409)
    assert refusal == {"order_number": "order-number-differs"}
    assert told(offer)[1:] == ["Accepted revision 1.", "Added the order number."]
    assert Email.objects.filter(to="desk@example.com", subject__contains="order").count() == 1


def test_the_customer_adds_an_order_number_later_and_sales_correct_it(anna, client, offer):
    link = f"/quote/{offer.link_secret}/1/"
    assert "Add the order number" in client.post(link, {"answer": "accept"}, follow=True).text
    added = client.post(link, {"answer": "accept", "order_number": "PO-1"}, follow=True).text
    assert ("PO-1" in added, "Add the order number" in added) == (True, False)
    assert client.post(link, {"answer": "accept", "order_number": "PO-2"}).status_code == 409
    assert 'value="PO-1"' in anna.get(page(offer, "customer/")).text
    assert correct(anna, offer, order_number="x" * 101).status_code == 422
    correct(anna, offer, order_number="PO-2")
    assert told(offer)[-1] == "Corrected: Their order number."
    correct(anna, offer, phone="1")
    assert offer.latest().order_number == "PO-2"
    assert offer.number in anna.get("/sales/?q=po-2").text


def test_declining_asks_first(client, offer):
    link = f"/quote/{offer.link_secret}/1/"

    def press(label, html):
        value = re.search(rf'name="answer" value="([\w-]+)"[^>]*>{label}<', html)[1]
        return client.post(link, {"answer": value}, follow=True).text

    question = press("Decline", client.get(link).text)
    assert offer.latest().status == "offered"
    press("Yes, decline the offer", question)
    assert offer.latest().status == "declined"


def test_a_draft_is_marked_and_its_loss_recorded(anna, offer):
    def marks():
        return ["data-draft" in anna.get(url).text for url in ("/sales/", page(offer))]

    assert marks() == [False, False]
    open_quote(anna, offer).press("save", price1="400", terms="Half now.")
    assert marks() == [True, True]
    answer(offer.latest(), accept=True)
    assert marks() == [False, False]
    assert told(offer)[-1] == (
        "The acceptance dropped an unissued draft: line 1: price 481.16 → 400.00, new terms."
    )
    assert notes() == ["Half now."]


def test_a_copy_takes_the_offer_and_not_its_draft(anna, offer, wait):
    open_quote(anna, offer).press("issue", valid_days="7")
    open_quote(anna, offer).press("save", price1="1", terms="Not agreed")
    wait(5)
    anna.post(f"/sales/new-quote/?copy={offer.number}", BUYER)
    fields = open_quote(anna, Quote.objects.latest("pk")).fields
    assert (fields["price1"], fields["valid_days"], fields.get("terms")) == ("481.16", "7", None)


def test_a_copy_of_what_was_never_issued_takes_the_draft(anna):
    quote = new_quote()
    open_quote(anna, quote).press("save", price1="12")
    anna.post(f"/sales/new-quote/?copy={quote.number}", BUYER)
    assert open_quote(anna, Quote.objects.latest("pk")).fields["price1"] == "12.00"


@pytest.mark.parametrize("later", [0, 3, 7])
@pytest.mark.parametrize("way", ["page", "draft", "api"])
def test_revising_keeps_the_last_day(anna, erp, offer, wait, way, later):
    last_day = today() + timedelta(7)
    open_quote(anna, offer).press("issue", valid_days="7")
    if way == "draft":
        open_quote(anna, offer).press("save", terms="EXW")
    wait(later)
    if way == "api":
        erp("POST", f"quotes/{offer.revisions.get(revision=2).pk}/revise/", {"terms": "EXW"})
    else:
        open_quote(anna, offer).press("issue", terms="EXW")
    assert offer.revisions.get(revision=3).valid_until == last_day
    assert told(offer)[-2:] == ["Edited the draft: new terms.", "Issued revision 3."]


def test_an_expired_offer_is_renewed_for_its_own_term_and_that_is_said(anna, erp, offer, wait):
    start = today()
    seven = erp("POST", f"quotes/{offer.latest().pk}/revise/", {"valid_days": 7})
    wait(5)
    revised = erp("POST", f"quotes/{seven['id']}/revise/", {"terms": "EXW"})
    wait(5)
    renewed = erp("POST", f"quotes/{revised['id']}/revise/", {})
    old, new = start + timedelta(7), start + timedelta(17)
    assert renewed["valid_until"] == str(new)
    assert told(offer)[-1] == f"Issued revision 4: last day {old} → {new}."


@pytest.mark.parametrize(
    ("typed", "said"),
    [
        ({"delivery2": "3 weeks"}, "line 2: delivery time “3 weeks”"),
        ({"quantity2": "4"}, "line 2: quantity 3 → 4"),
        ({"discount1": "10"}, "line 1: discount 0 % → 10 %"),
        ({"remove1": "yes", "price2": "80"}, f"line 1: price 88.20 → 80.00, {JOINED} removed"),
        ({"text3": "Freight", "price3": "9"}, "line 3 is 1 × Freight at 9.00 less 0 %"),
        ({"price2": "88.2", "discount2": "0", "tax_percent": "19"}, "tax at 19 %"),
    ],
)
def test_the_history_names_what_changed_and_only_that(anna, offer, typed, said):
    open_quote(anna, offer).press("save", **typed)
    assert told(offer)[1:] == [f"Edited the draft: {said}."]


def test_the_history_tells_moved_lines_from_changed_ones(erp, offer):
    lines = [{"code": SLIDER, "quantity": 3}, {"code": ASSEMBLY, "quantity": 2, "preload": "K2"}]
    erp("POST", f"quotes/{offer.latest().pk}/revise/", {"lines": lines})
    assert told(offer)[1] == "Edited the draft: the order of the lines."


@pytest.mark.parametrize("went", [True, False])
def test_send_again_goes_to_the_corrected_address_with_the_present_link(anna, settings, went):
    settings.SALES_EMAIL, settings.EMAIL_HOST = "desk@example.com", "127.0.0.1"
    quote = new_quote()
    old_secret, mails = quote.link_secret, list(quote.emails.all())
    quote.emails.update(due_at=None, sent_at=timezone.now() if went else None)
    correct(anna, quote, email="right@example.com", new_link="yes")
    assert "Send to right@example.com" in anna.get(page(quote)).text
    for mail in mails * 2:
        anna.post(page(quote, "mail/"), {"resend": mail.pk})
    desk, customer = quote.emails.exclude(due_at=None).order_by("to")
    assert (desk.to, customer.to) == ("desk@example.com", "right@example.com")
    assert (quote.link_secret in customer.body, old_secret in customer.body) == (True, False)
    assert "/sales/" not in customer.body
    assert told(quote).count("Sent a mail again.") == 2


@pytest.mark.parametrize("typed", ["19 %", "19%", "19,0\u00a0%", "%19", "19％"])
def test_a_percent_field_takes_its_sign(anna, erp, offer, typed):
    open_quote(anna, offer).press("issue", tax_percent=typed, discount1=typed)
    revision = offer.revisions.get(revision=2)
    assert (revision.tax_percent, revision.lines[0].discount_percent) == (19, 19)
    anna.post("/sales/tokens/discount/", {"account": "erp", "discount_percent": typed})
    assert float(erp("GET", "accounts/erp/")["discount_percent"]) == 19
    version = re.search(r'name="version" value="(\d+)"', anna.get("/sales/site/").text)[1]
    sold = erp("GET", "site/")["lines_on_sale"]
    anna.post("/sales/site/", {"tax_percent": typed, "version": version, "lines_on_sale": sold})
    assert erp("GET", "site/")["tax_percent"] == "19"


@pytest.mark.parametrize("typed", [{"price1": "19 %"}, {"discount1": "%"}, {"discount1": "1%9"}])
def test_a_percent_sign_elsewhere_is_refused(anna, offer, typed):
    assert open_quote(anna, offer).press("save", **typed).status == 422
