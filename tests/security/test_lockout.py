from datetime import timedelta
from io import StringIO

import pytest
from axes.models import AccessAttempt
from django.core.management import call_command
from django.db.models import F

from configurator.security import sharing

RIGHT, WRONG = "the right password", "a wrong guess"


@pytest.fixture(params=["/sales/login/", "/admin/login/"])
def log_in(request, client, django_user_model):
    for name in ("sam", "kim"):
        django_user_model.objects.create_superuser(name, password=RIGHT)

    def log_in(password, name="sam", address="192.0.2.1"):
        client.cookies.clear()
        form = {"username": name, "password": password}
        return client.post(request.param, form, REMOTE_ADDR=address)

    return log_in


def lock(log_in):
    assert [log_in(WRONG).status_code for _ in range(5)] == [200, 200, 200, 200, 429]


def age_attempts():
    AccessAttempt.objects.update(attempt_time=F("attempt_time") - timedelta(minutes=15))


def test_five_wrong_passwords_pause_that_name_at_that_address(log_in):
    lock(log_in)
    refusal = log_in(RIGHT)
    assert (refusal.status_code, refusal["Retry-After"]) == (429, "900")
    assert "Try again in 15 min" in refusal.text
    assert "sessionid" not in refusal.cookies
    assert log_in(RIGHT, name="kim").status_code == 302
    assert log_in(RIGHT, address="192.0.2.2").status_code == 302


def test_a_command_unlocks_and_so_does_time(log_in):
    lock(log_in)
    call_command("axes_reset_username", "sam", stdout=StringIO())
    assert log_in(RIGHT).status_code == 302
    lock(log_in)
    age_attempts()
    assert log_in(RIGHT).status_code == 302


def test_a_right_password_clears_the_count(log_in):
    assert {log_in(word).status_code for word in ([WRONG] * 4 + [RIGHT]) * 2} == {200, 302}


def test_attempts_hold_no_address_or_password_and_are_pruned(log_in):
    log_in(WRONG)
    stored = str(AccessAttempt.objects.values().get())
    assert "192.0.2.1" not in stored
    assert WRONG not in stored
    age_attempts()
    sharing.prune(0)
    assert not AccessAttempt.objects.exists()
