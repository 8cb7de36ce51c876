from typing import Any

from django.core.management import BaseCommand, CommandError

from catalog import store
from configurator.demo import USERNAME, holds_real_data, load_demo
from configurator.serving import database


class Command(BaseCommand):
    help = "Load made-up prices, sample quotes and a sales login, whose password is printed last."
    requires_system_checks = ()

    def handle(self, *args: Any, **options: Any) -> None:
        if holds_real_data():
            raise CommandError(
                "This database has real quotes or a real price list, so nothing was changed. "
                "Set RAILWRIGHT_DATA_DIR to a new folder, without DATABASE_URL, and try again."
            )
        database.prepare()
        password = load_demo(store.current())
        self.stdout.write(
            "Made-up prices and sample quotes are loaded. Start `railwright serve`,\n"
            f"and log in at /sales/ as {USERNAME} with this new password:\n{password}"
        )
