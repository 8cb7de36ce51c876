"""Two real servers on one database, under the production variables of docs/security.md."""

import json
import secrets
import time

import pytest

from benchmarks.server import installation
from configurator.quotes.models.quotes import new_link_secret
from tests.security.wire import eventually, send

PRODUCTION = {
    "RAILWRIGHT_HTTPS_PROXY": "on",
    "RAILWRIGHT_ALLOWED_HOSTS": "rails.example.com",
    "RAILWRIGHT_BASE_URL": "https://rails.example.com",
    "RAILWRIGHT_SECRET_KEY": secrets.token_urlsafe(50),
}
PROXIED = {"Host": "rails.example.com", "X-Forwarded-Proto": "https"}
JSON = PROXIED | {"Content-Type": "application/json"}
FILE = "/api/v1/parts.csv?code=NSW28-4B-2Z"
CHECK = "/api/v1/codes/check/"


@pytest.fixture(scope="module")
def site():
    with installation(PRODUCTION | {"RAILWRIGHT_RATE_LIMIT_PERCENT": "4"}) as site:
        yield site


@pytest.fixture(scope="module")
def server(site):
    with site.serve() as server:
        yield server


@pytest.fixture(scope="module")
def token(server):
    return server.run("create_token", "ada").stdout.split()[-1]


def test_the_deployment_check_is_clean(site):
    result = site.run("check", "--deploy", "--fail-level", "DEBUG")
    assert result.stdout + result.stderr == "System check identified no issues (0 silenced).\n"


def test_only_probes_answer_over_plain_http(server):
    assert [send(server, path).status for path in ("/livez", "/readyz")] == [200, 200]
    plain = send(server, "/size/", headers={"Host": "rails.example.com"})
    assert (plain.status, plain.headers["Location"]) == (301, "https://rails.example.com/size/")
    secure = send(server, "/sales/login/", headers=PROXIED)
    assert secure.headers["Strict-Transport-Security"].startswith("max-age=31536000")
    assert "Secure" in secure.headers["Set-Cookie"]


def test_a_limit_holds_across_servers(site, server, token):
    def status(at, address="192.0.2.1", **more):
        return send(at, FILE, headers=PROXIED | {"X-Forwarded-For": address} | more).status

    with site.serve() as second:
        if (left_s := 300 - time.time() % 300) < 10:
            time.sleep(left_s)  # The counts start afresh every five minutes.
        assert {status(server) for _ in range(40)} == {200}
        assert status(server) == 429
        answers = []
        eventually(lambda: answers.append(status(second)) or answers[-1] == 429)
        assert len(answers) < 40
        assert status(second, "192.0.2.77, 192.0.2.1") == 429
        assert status(second, "192.0.2.2") == 200
        assert status(second, Authorization=f"Bearer {token}") == 200


def test_a_large_body_is_refused_before_it_is_sent(server):
    assert send(server, CHECK, b"", JSON | {"Content-Length": "5000000000"}).status == 413


@pytest.mark.parametrize("wrap", [bytes, lambda body: iter([body])], ids=["whole", "chunked"])
def test_a_client_that_sends_everything_first_still_gets_the_refusal(server, wrap):
    assert send(server, CHECK, wrap(b" " * 30_000_000), JSON).status == 413


def test_clients_that_leave_after_a_refusal_hold_no_thread(server):
    for _ in range(10):
        assert send(server, CHECK, b" ", JSON | {"Content-Length": "4000000"}).status == 413
    assert send(server, "/livez").status == 200


def test_a_chunked_body_has_the_same_limit(server):
    body = b'{"code": "NSW28-4B-2Z"}'.ljust(3_000_000)
    assert send(server, CHECK, iter([body]), JSON).status == 200
    refusal = send(server, CHECK, iter([body, b" "]), JSON)
    assert (refusal.status, json.loads(refusal.body)["status"]) == (413, 413)


@pytest.mark.parametrize("parameter", ["charset=hex", "a*=nonsense''%41", "charset*=utf-8''%00"])
def test_a_strange_content_type_is_no_server_error(server, parameter):
    headers = PROXIED | {"Content-Type": f"application/json; {parameter}"}
    assert send(server, f"{CHECK}?a=%41", b"{}", headers).status == 400


def test_a_charset_cannot_spell_a_lone_surrogate(server):
    headers = PROXIED | {"Content-Type": "text/plain; charset=utf-7"}
    assert b'value="+2AA-"' in send(server, "/catalogue/?q=%2B2AA-", None, headers).body


@pytest.mark.parametrize("parameters", ['charset=hex; boundary="x=1"', "boundary=x=1; a*=b''%41"])
def test_an_upload_keeps_its_boundary(server, parameters):
    part = 'Content-Disposition: form-data; name="file"; filename="a.csv"'
    body = f"--x=1\r\n{part}\r\n\r\ncode,quantity\nNSW28-4B-2Z,4\r\n--x=1--\r\n"
    headers = PROXIED | {"Content-Type": f"multipart/form-data; {parameters}"}
    [line] = json.loads(send(server, "/api/v1/boms/check/", body, headers).body)["lines"]
    assert (line["code"], line["quantity"]) == ("NSW28-4B-2Z", 4)


def test_the_schema_describes_an_address_that_is_too_long(server):
    assert send(server, FILE + "x" * 66_000, None, PROXIED).status == 414
    schema = json.loads(send(server, "/api/v1/schema/?format=json", None, PROXIED).body)
    assert {"414", "429"} <= set(schema["paths"]["/api/v1/parts.csv"]["get"]["responses"])


def test_the_log_holds_no_secret(server, token):
    secret, password, csrf = new_link_secret(), "correct-horse-battery", "a" * 32
    signed = JSON | {"Authorization": f"Bearer {token}"}
    wanted = {
        "customer": {"name": "Buyer", "email": "ada@example.com"},
        "lines": [{"code": "NSW28-4B-2Z", "quantity": 1}],
    }
    assert send(server, "/api/v1/quotes/", json.dumps(wanted), signed).status == 201
    assert send(server, f"/quote/{secret}/1/", "answer=accept", signed).status == 403
    assert send(server, f"/quote/{secret}/", None, signed | {"Host": token}).status == 400
    login = PROXIED | {
        "Content-Type": "application/x-www-form-urlencoded",
        "Origin": "https://rails.example.com",
        "Cookie": f"csrftoken={csrf}",
    }
    form = f"csrfmiddlewaretoken={csrf}&username={password}&password={password}"
    assert send(server, "/sales/login/", form, login).status == 200
    eventually(lambda: "this was not sent" in server.log())
    log = server.log()
    for sign in ("/quote/[secret]/1/", "Invalid HTTP_HOST", "Traceback", "login failure"):
        assert sign in log
    assert [word for word in (secret, token[3:], password) if word in log] == []
    assert log.count("/quote/") == log.count("/quote/[secret]")
