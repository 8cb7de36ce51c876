import pytest
from rest_framework.test import APIRequestFactory

from configurator.api.accessories import AccessoryList, AccessoryShape


def get(**query):
    return AccessoryList.as_view()(APIRequestFactory().get("/api/v1/accessories/", query))


def test_a_roller_has_its_ratings_dimensions_and_seat():
    rollers = get(line="compact-rail-plus", size=28, role="roller").data["results"]
    roller = next(each for each in rollers if each["code"] == "RGAV28R")
    assert (len(rollers), roller.keys()) == (6, AccessoryShape().fields.keys())
    assert [roller["ratings"][n] for n in ("c_n", "c0_radial_n", "c0_axial_n")] == [3000, 1600, 460]
    assert (roller["dimensions_mm"]["D"], roller["fits"]) == (20.75, {"Q": "h7"})
    assert (roller["seat"]["bore_mm"], roller["seat"]["offset_mm"]) == (8, 0.44)
    assert roller["source"].endswith("Tab. 10")


def test_a_model_has_the_clamp_of_its_size():
    (clamp,) = get(model="nsw43-3", role="clamp").data["results"]
    assert (clamp["code"], clamp["ratings"]["holding_force_n"]) == ("HK4308A", 2000)
    assert (clamp["mass_kg"], clamp["seat"]) == (None, None)


@pytest.mark.parametrize(
    ("query", "status"),
    [({"role": "x"}, 400), ({"line": "x"}, 400), ({"colour": "x"}, 400), ({"model": "x"}, 404)],
)
def test_a_bad_query_is_refused(query, status):
    assert get(**query).status_code == status
