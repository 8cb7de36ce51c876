"""Customers' records come out of standing discounts, and go through a backup."""

from benchmarks.server import installation

UPGRADE = """
from django.contrib.auth.models import User
from django.core.management import call_command
from django.db import connection
from configurator.quotes.customer_records import save_record
from configurator.quotes.models import CustomerRecord

call_command("migrate", "quotes", "0009_stored_quotes", verbosity=0)
for name, percent in (("ada", "12.5"), ("ben", "0")):
    row = [User.objects.create(username=name).pk, percent]
    insert = "INSERT INTO quotes_account (user_id, stored_discount) VALUES (%s, %s)"
    connection.cursor().execute(insert, row)
call_command("migrate", verbosity=0)
save_record(CustomerRecord(), {"number": "007", "name": "Works", "emails": ["a@b.fr"]}, "")
"""
READ = """
from django.contrib.auth.models import User
from configurator.quotes.accounts import standing_discount
from configurator.quotes.models import CustomerRecord

print([str(standing_discount(user.pk)) for user in User.objects.order_by("pk")])
print([(n.number, n.name, n.emails) for n in CustomerRecord.objects.order_by("pk")])
"""


def test_discounts_become_records_and_records_are_restored(tmp_path):
    with installation() as source:
        source.run("shell", "-c", UPGRADE)
        source.run("backup", tmp_path / "backup")
    with installation(empty=True) as target:
        target.run("restore", tmp_path / "backup")
        assert target.run("shell", "-c", READ).stdout.splitlines()[-2:] == [
            "['12.5', '0']",
            "[(None, 'ada', []), ('007', 'Works', ['a@b.fr'])]",
        ]
