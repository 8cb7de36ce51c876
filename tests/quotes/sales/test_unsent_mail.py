from datetime import date
from importlib import import_module

import pytest
from django.apps import apps

from configurator.quotes.answering import answer
from configurator.quotes.delivery import outbox
from configurator.quotes.delivery.outbox import send_due
from configurator.quotes.models import Email, Quote
from tests.quotes.mail_server import mail_server, retry
from tests.quotes.sales.desk import load_prices, new_quote

HELD, GIVEN_UP = "Mail is not going out", "Some mail was given up"


@pytest.fixture
def inbox(settings):
    with mail_server(settings) as inbox:
        yield inbox


def refused(inbox, reply):
    inbox.recipient_reply, quote = reply, new_quote()
    send_due()
    inbox.recipient_reply = ""
    return quote


def press(client, quote, button):
    form = {button: quote.emails.earliest("created_at").pk}
    return client.post(f"/sales/quotes/{quote.number}/mail/", form, follow=True).text


def test_held_mail_is_on_the_work_list_until_it_goes(anna, inbox):
    fine, held = refused(inbox, ""), refused(inbox, "530 Log in first")
    page = anna.get("/sales/?unsent=yes").text
    assert all(words in page for words in (HELD, "530 Log in first", held.number))
    assert fine.number not in page
    assert send_due() == 0
    anna.post("/sales/mail/retry/")
    assert send_due() == 1
    assert HELD not in anna.get("/sales/").text


def test_mail_that_was_given_up_goes_only_when_sales_ask(anna, inbox):
    quote = refused(inbox, "550 No such user")
    anna.post("/sales/mail/retry/")
    assert retry() == 0
    assert GIVEN_UP in anna.get("/sales/").text
    assert "Sent a mail again." in press(anna, quote, "resend")
    assert send_due() == 1
    assert GIVEN_UP not in anna.get("/sales/").text


def test_mail_that_went_is_sent_again_once_under_a_new_id(anna, inbox):
    quote = refused(inbox, "")
    for _ in range(2):
        press(anna, quote, "resend")
    assert send_due() == 1
    first, second = inbox.messages
    assert first.get_content() == second.get_content()
    assert first["Message-ID"] != second["Message-ID"]


@pytest.mark.parametrize("reply", ["530 Log in first", "550 No such user"])
def test_dismissed_mail_leaves_the_work_list_and_is_not_tried(anna, inbox, reply):
    assert "Gave up a mail." in press(anna, refused(inbox, reply), "dismiss")
    assert retry() == 0
    assert "Unsent mail" not in anna.get("/sales/").text


def test_a_dismissal_outlasts_an_attempt_that_was_under_way(anna, inbox, monkeypatch):
    quote = refused(inbox, "530 Log in first")

    def send(message):
        press(anna, quote, "dismiss")
        raise TimeoutError

    monkeypatch.setattr(outbox.EmailMessage, "send", send)
    retry()
    assert list(Email.objects.values_list("trouble", "due_at")) == [("", None)]


def test_only_a_quotes_own_mail_can_be_sent_from_it(anna):
    quote, other = new_quote(), new_quote()
    for wrong in ("", "x\0", other.emails.get().pk):
        page = anna.post(f"/sales/quotes/{quote.number}/mail/", {"resend": wrong})
        assert (page.status_code, "no such mail" in page.text) == (422, True)


def test_mail_that_version_1_gave_up_is_shown_without_the_password(anna):
    quote = new_quote()
    error = repr(UnicodeEncodeError("ascii", "\0zoe\0pässword", 6, 7, "not in range"))
    Email.objects.update(due_at=None, attempts=1, last_error=error)
    import_module("configurator.quotes.migrations.0003_mail_trouble").mark_given_up(apps, None)
    assert GIVEN_UP in anna.get("/sales/").text
    assert "pässword" not in anna.get(f"/sales/quotes/{quote.number}/").text


@pytest.mark.parametrize("since", ["withdrawn", "declined", "expired"])
def test_an_offer_that_no_longer_stands_is_not_mailed_again(anna, inbox, since):
    load_prices()
    quote = refused(inbox, "")
    offer, desk = quote.emails.get(), f"/sales/quotes/{quote.number}/"
    assert f'name="resend" value="{offer.pk}"' in anna.get(desk).text
    if since == "withdrawn":
        anna.post(f"{desk}1/withdraw/", {"version": quote.version})
    elif since == "declined":
        answer(quote.latest(), False, "")
    else:
        quote.revisions.update(valid_until=date(2020, 1, 1))
        Quote.objects.update(valid_until=date(2020, 1, 1))
    assert Quote.objects.get().status == since
    assert f'name="resend" value="{offer.pk}"' not in anna.get(desk).text
    assert "That mail is out of date" in press(anna, quote, "resend")
    assert quote.emails.filter(subject=offer.subject).count() == 1
