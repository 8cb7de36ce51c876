"""Handing over a colleague's quotes, and disabling a login."""

import pytest
from django.contrib.auth.models import User
from django.test import Client

from configurator.quotes.answering import answer
from configurator.quotes.models import Email, Event, Quote
from configurator.quotes.refusals import Refused
from configurator.quotes.sales.logins import set_enabled
from tests.quotes.sales.desk import load_prices, new_quote
from tests.quotes.sales.test_work_list import listed, offer
from tests.quotes.samples import Api


def post(client, user, **typed):
    return client.post(f"/sales/logins/{user.pk}/", typed)


@pytest.fixture
def boss(db):
    client = Client()
    client.user = User.objects.create_superuser("boss")
    client.force_login(client.user)
    return client


def test_handing_over_takes_all_of_one_colleagues_quotes(anna, ben):
    Quote.objects.bulk_create(offer(f"N{n}", n - 5, assignee=ben.user) for n in range(501))
    offer("other", 1).save()
    assert "Hand over all quotes" in anna.get(f"/sales/?assignee={ben.user.pk}").text
    assert post(anna, ben.user, to="").status_code == 422
    assert post(anna, ben.user, to=anna.user.pk).status_code == 302
    assert Quote.objects.filter(assignee=anna.user, version=1).count() == 501
    assert Event.objects.filter(actor="anna").count() == 501
    assert listed(anna, "assignee=nobody") == ["other"]
    post(anna, anna.user, to="nobody")
    assert listed(anna, "assignee=me") == []


def test_a_disabled_logins_sessions_and_tokens_end_for_good(anna, ben):
    token, other = Api("ben", "sales"), Api("erp", "sales")
    assert post(anna, ben.user, action="disable").status_code == 302
    assert token.send("GET", "quotes/").status_code == 401
    assert post(anna, anna.user, to=ben.user.pk).status_code == 422
    assert post(anna, ben.user, action="enable").status_code == 302
    assert User.objects.get(username="ben").is_active
    assert (ben.get("/sales/").status_code, token.send("GET", "site/").status_code) == (302, 401)
    assert (anna.get("/sales/").status_code, other.send("GET", "site/").status_code) == (200, 200)


def test_a_disabled_logins_quotes_are_found_and_their_mail_goes_to_sales(anna, ben, settings):
    load_prices()
    quote = new_quote()
    Quote.objects.update(assignee=ben.user)
    User.objects.filter(username="ben").update(email="ben@example.com")
    settings.SALES_EMAIL = "sales@example.com"
    post(anna, ben.user, action="disable")
    answer(quote.latest(), accept=False)
    assert Email.objects.get(subject__contains="declined").to == "sales@example.com"
    assert listed(anna, f"assignee={ben.user.pk}") == [quote.number]


def test_nobody_can_lock_everyone_out(anna, ben, boss):
    for actor, target in ((anna, anna), (boss, boss), (anna, boss)):
        assert post(actor, target.user, action="disable").status_code == 409
    set_enabled(anna.user.pk, ben.user.pk, False)
    with pytest.raises(Refused):  # Ben's request had already passed the login check.
        set_enabled(ben.user.pk, anna.user.pk, False)
    assert set(User.objects.filter(is_active=True)) == {anna.user, boss.user}


def test_the_same_holds_in_the_admin(ben, boss):
    token = Api("ben", "sales")
    for user in (boss.user, ben.user):
        form = {"username": user.username, "date_joined_0": "2027-01-01", "date_joined_1": "08:00"}
        assert boss.post(f"/admin/auth/user/{user.pk}/change/", form).status_code == 302
    assert boss.post(f"/admin/auth/user/{boss.user.pk}/delete/", {"post": "yes"}).status_code == 403
    assert list(User.objects.filter(is_active=True, is_superuser=True)) == [boss.user]
    User.objects.update(is_active=True)
    assert token.send("GET", "quotes/").status_code == 401
