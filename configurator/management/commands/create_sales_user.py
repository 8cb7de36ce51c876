from argparse import ArgumentParser
from typing import Any

from django.core.exceptions import ValidationError
from django.core.management import BaseCommand, CommandError

from configurator.quotes.sales.logins import create_login
from configurator.serving import database


class Command(BaseCommand):
    help = "Create a sales login, or reset its password. The password is the last line printed."
    requires_system_checks = ()

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("username")
        parser.add_argument("--email", default="", help="where news of assigned quotes goes")

    def handle(self, *args: Any, username: str, email: str, **options: Any) -> None:
        database.prepare()
        try:
            password = create_login(username, email)
        except ValidationError as error:
            raise CommandError(" ".join(error.messages)) from error
        self.stdout.write(f"{username} can log in at /sales/ with this new password:\n{password}")
