import os
import threading
import time
from argparse import ArgumentParser
from collections.abc import Iterator
from typing import Any

from django.conf import settings
from django.core.management import BaseCommand, CommandError

from configurator import VERSION, environment, mail_settings
from configurator.serving import database, workers
from configurator.serving.address import Address


class Command(BaseCommand):
    help = "Migrate the database, import the catalogue if it changed, and serve Railwright."
    requires_system_checks = ()  # They load every page's code, so they follow the quick refusals.

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--host", default="127.0.0.1", help="default: %(default)s")
        parser.add_argument("--port", type=int, default=8000, help="default: %(default)s")
        parser.add_argument("--workers", type=int, default=1, help="processes; default: 1")

    def handle(self, *args: Any, host: str, port: int, **options: Any) -> None:
        if not 1 <= port <= 65535:
            raise CommandError("--port must be from 1 to 65535.")
        if options["workers"] < 1:
            raise CommandError("--workers must be 1 or more.")
        address = Address.resolve(host, port)
        address.require_free()
        self.check()
        database.prepare()
        address.require_free()  # Another server may have started meanwhile.
        _allow(address.url_host)
        threading.Thread(target=self._announce, args=[address], daemon=True).start()
        workers.run(address, options["workers"])

    def _announce(self, address: Address) -> None:
        """Print the URL only once it works."""
        while not address.is_listening():
            time.sleep(0.05)
        self.stdout.write(f"Railwright {VERSION} is serving at {address.url} (Ctrl-C stops it)")
        for line in advice(address):
            self.stdout.write(line)
        self.stdout.flush()


def advice(address: Address) -> Iterator[str]:
    if address.is_wildcard and not environment.names("RAILWRIGHT_ALLOWED_HOSTS"):
        yield "To serve other machines, set RAILWRIGHT_ALLOWED_HOSTS."
    if not (address.is_loopback or settings.TRUSTED_PROXIES):
        yield "A public address needs a buffering proxy such as nginx; see docs/operations.md."
    if settings.EMAIL_HOST and settings.DEFAULT_FROM_EMAIL == mail_settings.UNSET_SENDER:
        yield f"Set RAILWRIGHT_MAIL_FROM: most mail servers refuse {mail_settings.UNSET_SENDER}."


def _allow(host: str) -> None:
    """Forked workers inherit the settings; spawned ones read the environment again."""
    if host not in settings.ALLOWED_HOSTS:
        settings.ALLOWED_HOSTS.append(host)
        named = environment.names("RAILWRIGHT_ALLOWED_HOSTS")
        os.environ["RAILWRIGHT_ALLOWED_HOSTS"] = ",".join([*named, host])
