"""`test_parallel.py` has the race itself."""

from datetime import timedelta

import pytest
from django.contrib.sessions.models import Session
from django.utils import timezone

from configurator.web import turns
from tests.quotes.samples import CODE
from tests.quotes.test_basket import items

pytestmark = pytest.mark.django_db


def add(client):
    return client.post("/basket/add/", {"link": f"/configure/?code={CODE}"})


def test_a_busy_basket_refuses_and_a_dead_process_s_turn_ends(client, monkeypatch):
    monkeypatch.setattr(turns, "_LONGEST_WAIT_S", 0.5)
    add(client)
    turn = turns._wait_for_turn(client.session.session_key)
    refused = add(client)
    assert (refused.status_code, "was not made" in refused.text) == (503, True)
    assert len(items(client)) == 1
    turn.update(expire_date=timezone.now() - timedelta(seconds=1))
    added = add(client)
    assert (added.status_code, len(items(client)), Session.objects.count()) == (302, 2, 1)
    assert "sessionid" in added.cookies  # Its two weeks start again.
