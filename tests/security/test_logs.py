import logging
from io import StringIO

import pytest

from configurator.quotes.models.quotes import new_link_secret
from configurator.security.logs import HideSecrets

SECRET = "A" + new_link_secret()[1:]


def logged(*arguments, **options):
    stream = StringIO()
    handler, logger = logging.StreamHandler(stream), logging.Logger("test")  # noqa: LOG001
    handler.addFilter(HideSecrets())
    logger.addHandler(handler)
    logger.error(*arguments, **options)
    return stream.getvalue().strip()


@pytest.mark.parametrize(
    ("template", "secret"),
    [
        ("Forbidden (CSRF cookie not set.): /quote/{}/1/", SECRET),
        ("/sales/login/?next=%2Fquote%2F{}%2F", SECRET[:20]),
        ("Key (link_secret)=({}) already exists.", SECRET),
        ("no such token {} here", f"rw_{SECRET}"),
        ("{{'HTTP_AUTHORIZATION': '{}'}}", "Basic c2FtOmh1c2g="),
        ("Authorization: {}", "Bearer anything"),
        ("username=sam&password={}&next=/", "hush%21"),
        ("postgresql://ann:{}@localhost/rails", "hush"),
    ],
    ids=range(8),
)
def test_a_secret_is_hidden_in_messages_and_tracebacks(template, secret):
    text, hidden = template.format(secret), template.format("[secret]")
    assert logged("%s", text) == hidden
    assert logged("Failed", exc_info=ValueError(text)) == f"Failed\nValueError: {hidden}"


def test_a_password_in_a_printed_form_is_hidden():
    assert "words" not in logged("%s", {"new_password1": ["two words"], "password": "it's words"})


def test_a_bare_password_of_the_failed_request_is_hidden(rf):
    request = rf.post("/", {"password": "two words"})
    fault = KeyError(request.POST["password"])
    assert logged("Failed", exc_info=fault, extra={"request": request}).endswith("'[secret]'")


def test_the_rest_stays_readable():
    text = 'Q-2026-00012 TLC-04560/2/NSW28-4B-2Z-N at 100%: File "configurator/quotes/access.py"'
    assert logged(text) == text
