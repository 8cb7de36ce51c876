"""A real SMTP server on loopback."""

from contextlib import contextmanager
from email import message_from_bytes, policy

from aiosmtpd.controller import Controller
from django.utils import timezone

from benchmarks.server import HOST, free_port
from configurator.quotes.delivery.outbox import send_due
from configurator.quotes.models import Email
from configurator.settings import EMAIL_BACKEND


class Inbox:
    """Gives each reply in `refusals` once, then takes mail."""

    def __init__(self):
        self.messages, self.recipients, self.refusals, self.recipient_reply = [], [], [], ""

    async def handle_RCPT(self, server, session, envelope, address, options):  # noqa: N802
        self.recipients.append(address)
        envelope.rcpt_tos.append(address)
        return self.recipient_reply or "250 OK"

    async def handle_DATA(self, server, session, envelope):  # noqa: N802
        if self.refusals:
            return self.refusals.pop()
        self.messages.append(message_from_bytes(envelope.content, policy=policy.default))
        return "250 OK"


@contextmanager
def mail_server(settings, **options):
    controller = Controller(Inbox(), HOST, free_port(), server_hostname="localhost", **options)
    controller.start()
    settings.EMAIL_BACKEND = EMAIL_BACKEND
    settings.EMAIL_HOST, settings.EMAIL_PORT = HOST, controller.port
    try:
        yield controller.handler
    finally:
        controller.stop()


def retry():
    Email.objects.exclude(due_at=None).update(due_at=timezone.now())
    return send_due()
