from argparse import ArgumentParser
from typing import Any

from django.core.exceptions import ValidationError
from django.core.management import BaseCommand, CommandError

from configurator.quotes.access import create_token
from configurator.quotes.models import Role
from configurator.serving import database


class Command(BaseCommand):
    help = "Create an API token, and its user if need be. The token is the last line printed."
    requires_system_checks = ()

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("username")
        parser.add_argument(
            "--role",
            choices=Role.values,
            default=Role.CUSTOMER.value,
            help="a customer sees their own quotes and sales see all; default: %(default)s",
        )

    def handle(self, *args: Any, username: str, role: str, **options: Any) -> None:
        database.prepare()
        try:
            token = create_token(username, role)
        except ValidationError as error:
            raise CommandError(" ".join(error.messages)) from error
        self.stdout.write(f"A {role} token for {username}. It cannot be shown again:")
        self.stdout.write(token)
