import io
import re

import pytest
from django.contrib.auth.models import User
from django.core.management import CommandError, call_command

from configurator.quotes.access import find_token
from configurator.quotes.models import ApiToken

pytestmark = pytest.mark.usefixtures("prepared")


def create(*arguments):
    out = io.StringIO()
    call_command("create_sales_user", *arguments, stdout=out)
    return out.getvalue().split()[-1]


def log_in(client, name, password, **more):
    return client.post("/sales/login/", {"username": name, "password": password, **more})


def test_the_command_makes_a_login_and_resets_it(client):
    first = create("anna", "--email", "anna@example.com")
    assert log_in(client, "anna", first, next="https://example.com/").url == "/sales/"
    second = create("anna")
    assert client.get("/sales/").status_code == 302
    assert b"No sales login" in log_in(client, "anna", first).content
    assert log_in(client, "anna", second, next="/sales/tokens/").url == "/sales/tokens/"
    assert User.objects.get().email == "anna@example.com"
    client.post("/sales/logout/")
    assert client.get("/sales/").status_code == 302


@pytest.mark.parametrize("arguments", [["two words"], ["anna", "--email", "nowhere"]])
def test_the_command_refuses_bad_input(arguments):
    with pytest.raises(CommandError, match="valid"):
        create(*arguments)
    assert not User.objects.exists()


def test_only_sales_can_log_in(client):
    User.objects.create_user("guest", password="a long password")
    assert b"No sales login" in log_in(client, "guest", "a long password").content


def test_a_password_changes(client):
    old = create("anna")
    log_in(client, "anna", old)
    for new, status in (("password", 422), ("rails go straight", 302)):
        form = {"old_password": old, "new_password1": new, "new_password2": new}
        assert client.post("/sales/password/", form).status_code == status
    assert User.objects.get().check_password("rails go straight")
    assert client.get("/sales/").status_code == 200


def test_htmx_is_sent_to_the_login_page(client):
    response = client.get("/sales/", headers={"HX-Request": "true"})
    assert response["HX-Redirect"] == "/sales/login/?next=%2Fsales%2F"


def test_a_token_is_shown_once_and_can_be_revoked(anna):
    for name in ("", "two words"):
        assert anna.post("/sales/tokens/", {"username": name}).status_code == 422
    response = anna.post("/sales/tokens/", {"username": "erp", "role": "sales"})
    token = re.search(r"rw_[\w-]+", response.content.decode())[0]
    assert "no-store" in response["Cache-Control"]
    assert (find_token(token).role, find_token(token).created_by) == ("sales", "anna")
    assert token not in anna.get("/sales/tokens/").content.decode() + str(ApiToken.objects.values())
    anna.post(f"/sales/tokens/{find_token(token).pk}/revoke/")
    assert find_token(token) is None
