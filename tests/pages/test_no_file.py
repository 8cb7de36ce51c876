import pytest

ONE = "TLC-02000/2/NSW28-3-2Z"
MISFIT = {"code": ONE, "slider_spacing_mm": "5000"}
NO_FIT = "Give a slider spacing at which the sliders fit on their rail."
LOADS = {"radial_n": "400", "stroke_mm": "500"}


@pytest.mark.parametrize(
    ("name", "query", "reason"),
    [
        ("model.step", MISFIT, NO_FIT),
        ("axis.dxf", MISFIT, NO_FIT),
        ("model.step", {"code": ONE, "second_code": "ULC-02000/2/NSW43-3-2Z"}, "different lines"),
        ("drawing.svg", {"code": "TLC-28-01000"}, "is not made"),
        ("parts.xlsx", {"code": "TLC-28-01000"}, "is not made"),
        ("installation.pdf", {"code": "TLC-28-01000"}, "is not made"),
    ],
)
def test_a_refused_file_is_a_page_with_the_reason(visit, client, name, query, reason):
    page = visit(f"/files/{name}", query)
    assert page.status == 422
    assert "This file cannot be made" in page.text
    assert reason in page.text
    assert reason in client.get(f"/api/v1/{name}", query).json()["errors"][0]["message"]


@pytest.mark.parametrize(("host", "leads_back"), [("testserver", True), ("example.org", False)])
def test_the_way_back_stays_on_this_site(client, host, leads_back):
    came_from = f"http://{host}/report/"
    reply = client.get("/files/model.step", MISFIT, headers={"Referer": came_from})
    assert (came_from in reply.text) == leads_back


def test_every_file_that_a_report_offers_is_downloaded(visit, client):
    page = visit("/report/", LOADS | MISFIT | {"slider_spacing_mm": "400"})
    links = [link for link in page.links if link.startswith("/files/")]
    assert any("model.step" in link for link in links)
    for link in links:
        assert client.get(link)["Content-Disposition"].startswith("attachment"), link


def test_a_report_gives_the_reason_in_place_of_a_model_that_cannot_be_made(visit):
    page = visit("/report/", LOADS | MISFIT)
    assert f"3D model {NO_FIT}" in page.text
    assert not any("model.step" in link for link in page.links)


@pytest.mark.parametrize("path", ["/report.pdf", "/report.zip", "/report-installation.pdf"])
def test_a_reports_file_that_cannot_be_made_leads_to_the_reason(visit, path):
    assert "is not made" in visit(path, LOADS | {"code": "TLC-28-01000"}).text
