import json
from urllib.parse import quote

import pytest
from hypothesis import given
from hypothesis import strategies as st

from configurator.security.bodies import is_too_deep

CHECK = "/api/v1/codes/check/"
FORM = "application/x-www-form-urlencoded"
PAGES = [
    *("/", "/configure/", "/size/", "/report/", "/catalogue/", "/catalogue/equivalents/"),
    *("/basket/", "/basket/add/", "/preferences/", "/sales/", "/sales/tokens/", "/sales/prices/"),
    *("/sales/login/", "/admin/login/", "/admin/auth/user/", "/api/v1/sliders/"),
    *("/api/v1/parts.csv", "/api/v1/boms/check/", "/api/v1/schema/", "/api/v1/docs/"),
]
FIELDS = ["q", "code", "new", "pasted", "name", "username", "password", "next", "link", "lang"]


def test_a_body_may_be_exactly_three_megabytes(client):
    body = '{"code": "NSW28-4B-2Z"}'.ljust(3_000_000)
    assert client.post(CHECK, body, "application/json").status_code == 200
    refusal = client.post(CHECK, body + " ", "application/json")
    assert refusal.status_code == 413
    assert "at most 3 MB" in refusal.json()["detail"]


@pytest.mark.parametrize(
    ("content_type", "megabytes"), [(FORM, 3), ("multipart/form-data; boundary=x", 10)]
)
def test_a_large_form_is_refused_unread(client, content_type, megabytes):
    declared = {"CONTENT_LENGTH": str(megabytes * 10**6 + 1)}
    refusal = client.generic("POST", "/basket/", "x", content_type, **declared)
    assert refusal.status_code == 413
    assert f"at most {megabytes} MB" in refusal.text


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
def test_deep_json_is_refused(client, encoding):
    refusal = client.post(CHECK, ("[" * 21 + "]" * 21).encode(encoding), "application/json")
    assert refusal.status_code == 400
    assert refusal.json()["detail"] == "JSON may be nested at most 20 deep."


@given(st.integers(18, 23), st.text('[]{}"\\a'))
def test_brackets_inside_strings_are_not_nesting(depth, words):
    value = words
    for level in range(depth):
        value = {words: value} if level % 2 else [words, value]
    assert is_too_deep(json.dumps(value)) == (depth > 20)


@pytest.mark.parametrize("path", PAGES)
@pytest.mark.parametrize("raw", [b"a\0b", b"a\xed\xa0\x80"], ids=["NUL", "surrogate"])
def test_what_is_not_text_is_no_server_error(admin_client, path, raw):
    query = "&".join(f"{name}={quote(raw)}" for name in FIELDS)
    part = b'--x\r\nContent-Disposition: form-data; name="%s"\r\n\r\n%s\r\n'
    body = b"".join(part % (name.encode(), raw) for name in FIELDS) + b"--x--\r\n"
    answers = [
        admin_client.get(f"{path}?{query}"),
        admin_client.get(f"{path}{quote(raw)}/"),
        admin_client.generic("POST", path, query, FORM),
        admin_client.generic("POST", path, body, "multipart/form-data; boundary=x"),
    ]
    assert max(answer.status_code for answer in answers) < 500


@pytest.mark.parametrize("path", ["/sales/quotes/Q%00/", "/admin/auth/user/%00/change/"])
def test_a_nul_in_an_address_is_no_server_error(admin_client, path):
    assert admin_client.get(path).status_code in (302, 400, 404)
