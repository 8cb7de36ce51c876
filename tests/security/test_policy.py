import pytest


@pytest.mark.parametrize("path", ["/", "/nothing/", "/admin/login/", "/api/v1/docs/", "/livez"])
def test_every_answer_has_the_strict_policy(client, db, path):
    policy = client.get(path)["Content-Security-Policy"]
    directives = dict(directive.split(" ", 1) for directive in policy.split("; "))
    assert directives["default-src"] == directives["frame-ancestors"] == "'none'"
    assert directives["script-src"] == directives["style-src"] == "'self'"
    assert "unsafe" not in policy
