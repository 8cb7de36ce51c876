import pytest


@pytest.fixture
def post(client):
    def post(route, body):
        return client.post(f"/api/v1/{route}", body, content_type="application/json")

    return post


@pytest.fixture
def ask(post):
    """The answer to a well-formed question."""

    def ask(route, body):
        response = post(route, body)
        assert response.status_code == 200, response.content
        return response.json()

    return ask


@pytest.fixture
def faults():
    """The rule for each field of a refusal, once its form has been checked."""

    def faults(response, status=400):
        assert response.status_code == status, response.content
        assert response["Content-Type"] == "application/problem+json"
        body = response.json()
        assert body["status"] == status
        for notice in body["errors"]:
            assert set(notice) == {"rule", "severity", "field", "message"}
            assert notice["severity"] == "error"
            assert 0 < len(notice["message"]) < 600
        return {notice["field"]: notice["rule"] for notice in body["errors"]}

    return faults


@pytest.fixture
def reference():
    return {
        "code": "TLC-04560/2/NSW28-4B-2Z-N",
        "preload": "K1",
        "conditions": "normal",
        "loads": {
            "radial_n": 400,
            "axial_n": 20,
            "mx_nm": 0,
            "my_nm": 0,
            "mz_nm": 2,
            "mz_sense": "either",
        },
        "stroke_mm": 2000,
        "cycles_per_min": 10,
        "speed_m_s": 0.8,
        "factors": {"service": 1.5},
        "required": {"life_km": 3000},
    }
