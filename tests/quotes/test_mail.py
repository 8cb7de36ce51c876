import logging
from email import message_from_bytes, policy

import pytest
from aiosmtpd.controller import Controller
from django.utils import timezone

from benchmarks.server import HOST, free_port
from configurator.quotes import letters
from configurator.quotes.models import Email, Quote
from configurator.quotes.outbox import send_due
from tests.quotes.samples import ask_for, set_prices

pytestmark = pytest.mark.django_db


class Inbox:
    """Gives each reply in `refusals` once, then takes mail."""

    def __init__(self):
        self.messages, self.refusals, self.unknown = [], [], set()

    async def handle_RCPT(self, server, session, envelope, address, options):  # noqa: N802
        if address in self.unknown:
            return "550 No such user"
        envelope.rcpt_tos.append(address)
        return "250 OK"

    async def handle_DATA(self, server, session, envelope):  # noqa: N802
        if self.refusals:
            return self.refusals.pop()
        self.messages.append(message_from_bytes(envelope.content, policy=policy.default))
        return "250 OK"


@pytest.fixture
def inbox(settings):
    controller = Controller(Inbox(), HOST, free_port(), server_hostname="localhost")
    controller.start()
    settings.EMAIL_BACKEND = "django.core.mail.backends.smtp.EmailBackend"
    settings.EMAIL_HOST, settings.EMAIL_PORT = HOST, controller.port
    yield controller.handler
    controller.stop()


def retry():
    Email.objects.exclude(due_at=None).update(due_at=timezone.now())
    return send_due()


def test_customer_and_sales_each_get_one_mail(inbox, settings):
    settings.SALES_EMAIL = "sales@example.com"
    set_prices()
    quote = ask_for(key="a").quote
    ask_for(key="a")
    assert (send_due(), retry()) == (2, 0)
    bodies = {message["To"]: message.get_content() for message in inbox.messages}
    assert set(bodies) == {"ada@example.com", "sales@example.com"}
    assert f"http://shop/quote/{quote.link_secret}/" in bodies["ada@example.com"]
    assert "€962.32, net of tax" in bodies["ada@example.com"]


def test_mail_that_fails_is_retried_and_arrives_once(inbox):
    inbox.refusals = ["451 Try later", "421 Closing"]
    ask_for()
    assert (send_due(), send_due(), Email.objects.get().attempts) == (0, 0, 1)
    assert (retry(), retry(), retry()) == (0, 1, 0)
    assert (len(inbox.messages), Quote.objects.count(), Email.objects.get().attempts) == (1, 1, 3)


def test_an_unknown_address_is_given_up(inbox):
    inbox.unknown = {"ada@example.com"}
    ask_for()
    assert (send_due(), retry()) == (0, 0)
    email = Email.objects.get()
    assert (email.attempts, email.sent_at) == (1, None)
    assert "No such user" in email.last_error


def test_a_quote_and_its_mail_commit_together(monkeypatch):
    def broken(*_):
        raise RuntimeError

    monkeypatch.setattr(letters, "_to_sales", broken)
    with pytest.raises(RuntimeError):
        ask_for()
    assert (Quote.objects.count(), Email.objects.count()) == (0, 0)


def test_without_a_server_mail_goes_to_the_log_without_the_secret(caplog):
    quote = ask_for().quote
    with caplog.at_level(logging.INFO):
        assert send_due() == 1
    assert quote.number in caplog.text
    assert quote.link_secret not in caplog.text
