import pytest
from django.test import Client


@pytest.mark.parametrize(
    ("origin", "fields", "offered"),
    [
        ("http://testserver", {"name": "Test Buyer"}, True),
        ("http://example.org", {"name": "Test Buyer"}, False),
        ("http://testserver", {"name": "Test Buyer", "password": "x"}, False),
    ],
)
def test_only_our_own_forms_without_a_password_can_be_sent_again(origin, fields, offered):
    reply = Client(enforce_csrf_checks=True).post("/basket/", fields, headers={"Origin": origin})
    assert reply.status_code == 403
    assert "This page had expired" in reply.text
    assert ("Test Buyer" in reply.text) == offered
