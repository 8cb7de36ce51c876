import logging
import ssl
from smtplib import SMTPDataError, SMTPRecipientsRefused
from types import SimpleNamespace

import pytest
from aiosmtpd.smtp import AuthResult

from configurator.quotes import letters
from configurator.quotes.contact import CONTACT_RULES
from configurator.quotes.delivery.outbox import MOST_ATTEMPTS, send_due
from configurator.quotes.models import Email, Quote
from configurator.serving import background
from configurator.serving.mail.failures import Blame, blame, describe
from drills.nginx import certify
from tests.quotes.mail_server import mail_server, retry
from tests.quotes.samples import ask_for, set_prices

pytestmark = pytest.mark.django_db


@pytest.fixture
def inbox(settings):
    with mail_server(settings) as inbox:
        yield inbox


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
    inbox.recipient_reply = "550 No such user"
    ask_for()
    assert (send_due(), retry()) == (0, 0)
    email = Email.objects.get()
    assert (email.attempts, email.sent_at) == (1, None)
    assert "No such user" in email.last_error


def test_a_quote_and_its_mail_commit_together(monkeypatch):
    def broken(*_, **__):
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


@pytest.mark.parametrize(
    ("reply", "trouble"),
    [
        ("530 5.7.0 Authentication required", "held"),
        ("530 Must issue a STARTTLS command first", "held"),
        ("554 5.7.1 <ada@example.com>: Relay access denied", "held"),
        ("454 4.7.1 <ada@example.com>: Relay access denied", "held"),
        ("550 relay not permitted", "held"),
        ("550 Sender verify failed", "held"),
        ("550 5.1.0 <a@localhost>: Sender address rejected: User unknown", "held"),
        ("553 sorry, that domain isn't in my list of allowed rcpthosts (#5.7.1)", "held"),
        ("504 5.5.2 <box>: need fully-qualified hostname", "held"),
        ("550 5.1.1 Recipient address rejected: User unknown in relay recipient table", "given-up"),
        ("550 <relay@example.com> is unknown", "given-up"),
        ("550 5.4.5 Daily user sending limit exceeded.", "held"),
        ("550 Hourly sending quota exceeded", "held"),
        ("550 User is over quota", "given-up"),
        ("552 5.2.2 Mailbox full", "given-up"),
        ("450 4.7.1 Greylisted, come back later", ""),
    ],
)
def test_a_refusal_of_the_recipient_is_final_only_if_it_is_about_them(reply, trouble):
    code, words = reply.split(" ", 1)
    refusal = SMTPRecipientsRefused({"ada@example.com": (int(code), words.encode())})
    expected = {"held": Blame.SETUP, "given-up": Blame.MESSAGE, "": Blame.MOMENT}
    assert (blame(refusal), describe(refusal)) == (expected[trouble], reply)


def state():
    email = Email.objects.get()
    return email.trouble, email.due_at is not None


def test_a_fault_in_the_setup_is_tried_until_it_is_mended(inbox):
    inbox.recipient_reply = "554 5.7.1 Relay\0 access denied"
    ask_for()
    Email.objects.update(attempts=32_767)
    assert (send_due(), state()) == (0, ("held", True))
    inbox.recipient_reply = ""
    assert (retry(), state()) == (1, ("", False))


@pytest.mark.parametrize(("reply", "before"), [("554 Spam", 0), ("451 Later", MOST_ATTEMPTS - 1)])
def test_a_refused_text_is_given_up(inbox, reply, before):
    inbox.refusals = [reply]
    ask_for()
    Email.objects.update(attempts=before)
    assert (send_due(), state(), Email.objects.get().last_error) == (0, ("given-up", False), reply)


@pytest.mark.parametrize("implicit", [False, True], ids=["starttls", "smtps"])
def test_mail_waits_for_a_trusted_certificate(settings, tmp_path, monkeypatch, implicit):
    certify(tmp_path)
    tls = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    tls.load_cert_chain(tmp_path / "fullchain.pem", tmp_path / "privkey.pem")
    settings.EMAIL_USE_SSL, settings.EMAIL_USE_TLS = implicit, not implicit
    with mail_server(settings, **{"ssl_context" if implicit else "tls_context": tls}):
        ask_for()
        assert (send_due(), state()) == (0, ("held", True))
        assert "certificate verify failed" in Email.objects.get().last_error
        monkeypatch.setenv("SSL_CERT_FILE", str(tmp_path / "fullchain.pem"))
        assert retry() == 1


@pytest.mark.filterwarnings("ignore:Session.login_data")
@pytest.mark.parametrize("lacking", ["PLAIN", "LOGIN"])
def test_a_password_may_hold_any_letter(settings, lacking):
    def check(server, session, envelope, mechanism, login):
        is_right = (login.login.decode(), login.password.decode()) == ("zoë", "pässword")
        return AuthResult(success=is_right, handled=False)

    options = {"auth_require_tls": False, "auth_exclude_mechanism": [lacking]}
    with mail_server(settings, authenticator=check, **options):
        settings.EMAIL_HOST_USER, settings.EMAIL_HOST_PASSWORD = "zoë", "wröng"
        ask_for()
        assert (send_due(), state()) == (0, ("held", True))
        assert Email.objects.get().last_error.startswith("535 ")
        settings.EMAIL_HOST_PASSWORD = "pässword"
        assert retry() == 1


@pytest.mark.parametrize(
    ("typed", "sent"),
    [
        ("a@straße.de", "a@xn--strae-oqa.de"),
        ("a@Βόλος.example", "a@xn--nxasmm1c.example"),
        ("a@пример.рф", "a@xn--e1afmkfd.xn--p1ai"),
        ('"a,b"@example.com', '"a,b"@example.com'),
    ],
)
def test_mail_goes_to_the_very_domain_that_was_typed(inbox, typed, sent):
    assert CONTACT_RULES["email"].fault(typed) is None
    ask_for()
    Email.objects.update(to=typed)
    assert send_due() == 1
    assert (inbox.recipients, inbox.messages[0]["To"]) == ([sent], sent)


def test_a_domain_that_cannot_exist_is_refused_when_typed_and_given_up_when_stored(inbox):
    assert CONTACT_RULES["email"].fault("a@☃.example")[0] == "email-malformed"
    ask_for()
    Email.objects.update(to="a@☃.example")
    assert (send_due(), state(), inbox.recipients) == (0, ("given-up", False), [])


def test_the_database_connection_is_given_back_while_the_mail_server_is_asked(inbox, monkeypatch):
    ask_for()
    mails_when_closed = []
    outside_a_transaction = SimpleNamespace(
        in_atomic_block=False, close=lambda: mails_when_closed.append(len(inbox.recipients))
    )
    monkeypatch.setattr(background, "connection", outside_a_transaction)
    assert (send_due(), mails_when_closed) == (1, [0])


@pytest.mark.parametrize(
    "reply",
    [
        "554 5.2.252 SendAsDenied; shop@example.com not allowed to send as sales@example.com",
        "550 5.7.60 SMTP; Client does not have permissions to send as this sender",
        "554 5.2.2 mailbox full; STOREDRV.Submission.Exception:QuotaExceededException",
        "554 5.2.0 STOREDRV.Submission.Exception:OutboundSpamException",
        "554 Message rejected: Email address is not verified. These failed: spam@example.com",
        "554 Message rejected: Sending paused for this account.",
        "550 5.4.5 Daily user sending limit exceeded.",
        "550 5.7.26 Unauthenticated email is not accepted. It would be taken for spam.",
        "451 4.7.1 Sending quota exceeded",
        "554 Transaction failed",
    ],
)
def test_a_sender_or_quota_refused_after_the_text_is_tried_until_it_is_mended(inbox, reply):
    inbox.refusals = [reply]
    ask_for()
    Email.objects.update(attempts=MOST_ATTEMPTS)
    assert (send_due(), state(), Email.objects.get().last_error) == (0, ("held", True), reply)
    assert (retry(), state(), len(inbox.messages)) == (1, ("", False), 1)


@pytest.mark.parametrize(
    ("code", "words", "expected"),
    [
        (552, "5.3.4 Message exceeds the limit", Blame.MESSAGE),
        (552, "Too much mail data", Blame.MESSAGE),
        (554, "5.6.0 Bare line feeds", Blame.MESSAGE),
        (550, "5.7.1 Virus found", Blame.MESSAGE),
        (550, "5.1.1 <sender@example.com> does not exist", Blame.MESSAGE),
        (550, "No such user here", Blame.MESSAGE),
        (552, "5.2.2 Mailbox is over its quota", Blame.MESSAGE),
        (451, "4.7.1 Sender greylisted", Blame.MOMENT),
    ],
)
def test_a_refusal_after_the_text_is_final_if_it_is_about_that_or_the_mailbox(
    code, words, expected
):
    assert blame(SMTPDataError(code, words.encode())) is expected
