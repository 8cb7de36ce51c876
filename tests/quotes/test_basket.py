import html
import re
from urllib.parse import urlencode

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.test import Client

from configurator.quotes.customer.basket.session import open_basket
from configurator.quotes.models import Quote, Revision
from tests.quotes.samples import ADA, CODE, set_prices

pytestmark = pytest.mark.django_db
LOADS = {"radial_n": 400, "axial_n": 20, "mz_nm": 2, "stroke_mm": 2000, "service_factor": 1.5}
OWN_MACHINE = {"mass1_kg": 100, "stroke_mm": 1500}
BAD_CODE = "TLC-01000/1/NSW28-3-2Z"


def offered_links(client, path, query=None):
    found = re.findall(r'name="link" value="([^"]*)"', client.get(path, query).text)
    return [html.unescape(link) for link in found]


def add_from(client, path, query=None):
    return client.post("/basket/add/", {"link": offered_links(client, path, query)[0]}, follow=True)


def form_of(client):
    inputs = re.findall(
        r'<input[^>]* name="([^"]+)"[^>]* value="([^"]*)"', client.get("/basket/").text
    )
    return {name: html.unescape(value) for name, value in inputs}


def submit(client, form=None, **typed):
    return client.post("/basket/", (form or form_of(client)) | typed, follow=True)


def items(client):
    return open_basket(client.session).items


def sent_lines(client):
    assert submit(client, do="send", **ADA).status_code == 200
    return Revision.objects.latest("quote_id").lines


def test_ordinary_pages_leave_a_full_basket_alone(client, django_assert_num_queries):
    add_from(client, "/", {"code": CODE})
    with django_assert_num_queries(0):
        for path in ("/", "/configure/", "/report/", "/size/"):
            response = client.get(path, {"code": CODE, **LOADS})
            assert not response.wsgi_request.session.accessed


def test_the_header_counts_the_basket_until_it_is_sent(client):
    def counted(path):
        return re.findall(r"data-basket-count>(\d+)<", client.get(path).text)

    assert counted("/") == []
    add_from(client, "/", {"code": CODE})
    submit(client, new="NSW28-3-2Z", new_quantity="1")
    assert counted("/catalogue/") == counted("/basket/") == ["2"]
    submit(client, do="send", **ADA)
    assert counted("/") == []


def test_the_count_ends_with_the_session(client):
    add_from(client, "/", {"code": CODE})
    del client.cookies["sessionid"]
    assert "data-basket-count" not in client.get("/").text


def test_a_line_keeps_its_order_details_and_calculation(client):
    set_prices()
    query = {"code": CODE, "preload": "K1", "pieces": "3280+1280", **LOADS}
    page = add_from(client, "/report/", query | {"life_km": "", "verdict": "fail"})
    assert "€" not in page.text
    (line,) = sent_lines(client)
    assert (line.code, line.preload, line.pieces_mm) == (CODE, "K1", (3280, 1280))
    assert line.hole_pattern == "40-40x80-40//40-15x80-40"
    assert line.calculation.passes
    assert line.calculation.life_km == pytest.approx(4983, rel=1e-3)
    assert "4,980" in client.get(line.calculation.path).text


def test_a_calculation_is_the_same_in_inches(client):
    add_from(client, "/report/", {"code": CODE, **LOADS})
    client.cookies["units"] = "inch"
    add_from(client, "/report/", {"code": CODE, **LOADS})
    metric, inch = items(client)
    assert inch.calculation == metric.calculation


def test_a_failing_line_is_flagged(client):
    add_from(client, "/report/", {"code": CODE, **LOADS, "radial_n": 40_000, "preload": "K2"})
    (line,) = sent_lines(client)
    assert (line.fails, line.preload, Quote.objects.get().flagged) == (True, "K2", True)


@pytest.mark.parametrize(
    ("query", "calculated"),
    [
        ({}, False),
        ({"length_from": "stroke", "stroke_mm": 2000}, False),
        ({"radial_n": 300}, False),
        ({"radial_n": 400, "stroke_mm": 1000, "example": "yes"}, False),
        ({"radial_n": 400, "stroke_mm": 1000}, True),
    ],
)
def test_only_the_users_own_load_and_stroke_make_a_calculation(client, query, calculated):
    (link,) = set(offered_links(client, "/configure/", {"code": CODE, **query}))
    client.post("/basket/add/", {"link": link})
    add_from(client, link)
    assert [item.calculation is not None for item in items(client)] == [calculated] * 2


def test_a_pair_has_staggered_joints(client):
    add_from(client, "/configure/", {"code": CODE, "second_code": CODE.replace("TLC", "ULC")})
    fixed, floating, tool = sent_lines(client)
    assert (tool.code, tool.quantity) == ("AT28", 1)
    assert (fixed.code[:3], floating.code[:3]) == ("TLC", "ULC")
    assert sum(fixed.pieces_mm) == sum(floating.pieces_mm) == 4560
    assert fixed.pieces_mm[0] != floating.pieces_mm[0]


def test_an_axis_orders_both_rails_and_says_how_sliders_face(client):
    query = {"view": "check", "code": "TLC-02640/2/NSW43-3-2Z", **OWN_MACHINE}
    (link,) = offered_links(client, "/size/", query)
    add_from(client, link)
    lines = sent_lines(client)
    assert sum(line.quantity for line in lines) == 2
    for line in lines:
        assert line.calculation.path.startswith("/size/report/?")
        assert [str(label) for label, _ in line.details].count("Side with more rollers") == 1


def test_every_sizing_result_can_be_added(client):
    links = offered_links(client, "/size/", OWN_MACHINE | {"more": "yes"})
    for link in links:
        client.post("/basket/add/", {"link": link})
    lines = sent_lines(client)
    guides = [line for line in lines if not line.code.startswith("PUSH PULL TORX")]
    assert len(guides) >= len(links) > 3
    assert all(line.calculation.passes for line in guides)


@pytest.mark.parametrize(
    "link",
    [
        "",
        "/admin/",
        "/?code=%00",
        f"/report/?code={BAD_CODE}&stroke_mm=100",
        f"/report/?code={CODE}&radial_n=x",
        "/size/report/?view=custom&c_n=20000&c0_n=30000",
    ],
)
def test_a_link_without_a_product_adds_nothing(client, link):
    assert client.post("/basket/add/", {"link": link}).status_code == 422
    assert not items(client)


def test_adding_needs_the_pages_token():
    strict, link = Client(enforce_csrf_checks=True), f"/?code={CODE}"
    assert strict.post("/basket/add/", {"link": link}).status_code == 403
    token = re.search(r'csrfmiddlewaretoken" value="(\w+)', strict.get(link).text)[1]
    assert (
        strict.post("/basket/add/", {"link": link, "csrfmiddlewaretoken": token}).url == "/basket/"
    )


def test_quantities_are_set_and_lines_removed(client):
    submit(client, new="zk-wns28", new_quantity="4")
    add_from(client, "/report/", {"code": CODE, **LOADS})
    wipers, rail = items(client)
    submit(client, remove=wipers.id, **{f"quantity-{rail.id}": "7"})
    (line,) = sent_lines(client)
    assert (line.code, line.quantity, line.calculation.passes) == (CODE, 7, True)


@pytest.mark.parametrize("typed", ["0", "-1", "1.5", "1.000", "²", "", "9" * 5000])
def test_a_bad_quantity_stops_the_sending(client, typed):
    submit(client, new=CODE)
    page = submit(client, do="send", **ADA, **{f"quantity-{items(client)[0].id}": typed})
    assert (page.status_code, Quote.objects.count()) == (422, 0)
    assert "Give a quantity from 1" in page.text
    assert form_of(client)["name"] == "Test Buyer"


@pytest.mark.parametrize("change", [{"name": ""}, {"name": "a\0b"}, {"email": "ada@"}])
def test_bad_contact_details_are_marked_and_kept(client, change):
    submit(client, new=CODE)
    page = submit(client, do="send", message="By June", **ADA | change)
    assert (page.status_code, Quote.objects.count()) == (422, 0)
    assert f'id="{next(iter(change))}-fault"' in page.text
    assert "By June" in page.text


def test_bad_rows_stay_with_all_their_cells_until_they_are_corrected(client):
    rows = f"code;qty;unit;preload;note\n{BAD_CODE};3;;K2;guard\nZK-WNS28;1.210;;;\nZK-WNS28;4;m;;"
    page = submit(client, pasted=rows)
    assert "Use TLC-00960/1/NSW28-3-2Z" in page.text
    assert submit(client, do="send", **ADA).status_code == 422
    rail, unclear, metres = items(client)
    assert (unclear.quantity, metres.quantity) == ("1.210", "")
    quantities = {f"quantity-{unclear.id}": "1210", f"quantity-{metres.id}": "4"}
    submit(client, use=f"{rail.id}=TLC-00960/1/NSW28-3-2Z", **quantities)
    assert [(n.quantity, n.preload, n.note) for n in sent_lines(client)] == [
        (3, "K2", "guard"),
        (1210, "", ""),
        (4, "", ""),
    ]


def test_a_list_that_is_too_long_is_refused_whole_and_shown_again(client):
    page = submit(client, pasted="ZK-WNS28\t2\n" * 501)
    assert (page.status_code, items(client)) == (422, [])
    assert page.text.count("ZK-WNS28\t2") == 501
    submit(client, pasted="ZK-WNS28\t2\n" * 500)
    assert len(sent_lines(client)) == 500


def test_an_unreadable_file_is_refused(client):
    page = submit(client, file=SimpleUploadedFile("list.xlsx", b"PK\x03\x04broken"))
    assert (page.status_code, items(client)) == (422, [])
    assert 'id="file-fault"' in page.text


@pytest.mark.parametrize("ending", ["csv", "xlsx"])
def test_an_export_imports_again(client, ending):
    link = "/report/?" + urlencode({"code": CODE, "preload": "K2", "pieces": "3280+1280", **LOADS})
    client.post("/basket/add/", {"link": link})
    submit(client, pasted="code,quantity,note\nzk-wns28,4,=1+1\nZK-WNS28,2,\n")
    other = Client()
    submit(other, file=SimpleUploadedFile(f"basket.{ending}", submit(client, do=ending).content))
    assert [(n.code, n.quantity, n.note) for n in sent_lines(other)] == [
        (CODE, 1, ""),
        ("ZK-WNS28", 4, "=1+1"),
        ("ZK-WNS28", 2, ""),
    ]
    rail = Revision.objects.get().lines[0]
    assert (rail.preload, rail.pieces_mm) == ("K2", (3280, 1280))


def test_two_tabs_make_one_quote_and_both_land_on_it(client):
    submit(client, new=CODE)
    form = form_of(client)
    first = submit(client, form, do="send", **ADA)
    submit(client, new="ZK-WNS28")
    second = submit(client, form, do="send", **ADA | {"name": "Someone else"})
    link = f"/quote/{Quote.objects.get().link_secret}/"
    assert first.redirect_chain == second.redirect_chain == [(link, 302)]
    assert [item.code for item in items(client)] == ["ZK-WNS28"]
    assert link in client.get("/basket/").text


def test_a_line_added_in_another_tab_is_not_sent_unseen(client):
    submit(client, new=CODE)
    form = form_of(client)
    submit(client, new="ZK-WNS28")
    assert "has changed" in submit(client, form, do="send", **ADA).text
    assert len(sent_lines(client)) == 2


def test_countries_in_lower_case_stand_in_the_alphabet_too(client):
    add_from(client, "/", {"code": CODE})
    page = client.get("/basket/", headers={"Accept-Language": "ru"}).text
    codes = re.findall(r'<option value="([A-Z]{2})"', page)
    # Норвегия, о-ва Кука, Польша.
    assert codes.index("NO") < codes.index("CK") < codes.index("PL")
