import pytest
from django.apps import apps
from django.contrib import admin
from django.urls import reverse

from catalog import models
from catalog.importing import import_catalog
from tests.catalog.sample_catalog import Sample

TABLES = [*models.TABLES, models.CatalogVersion]


@pytest.fixture(autouse=True)
def _imported(db, tmp_path):
    import_catalog(Sample(tmp_path).path)


def url(table, view, *arguments):
    return reverse(f"admin:catalog_{table._meta.model_name}_{view}", args=arguments)


def test_every_table_is_shown():
    hidden = {t for t in apps.get_app_config("catalog").get_models() if t not in TABLES}
    # Sliders are shown as roller sliders and ball blocks, and added files as their lines' rows.
    assert hidden == {models.Slider, models.AddedFile}
    assert all(admin.site.is_registered(table) for table in TABLES)


@pytest.mark.parametrize("table", TABLES)
def test_a_table_can_be_read_but_not_changed(admin_client, table, django_assert_max_num_queries):
    key = table.objects.first().pk
    with django_assert_max_num_queries(12):
        assert admin_client.get(url(table, "changelist")).status_code == 200
    assert admin_client.get(url(table, "changelist"), {"q": "28"}).status_code == 200
    assert admin_client.get(url(table, "change", key)).status_code == 200
    for target in (url(table, "add"), url(table, "change", key), url(table, "delete", key)):
        assert admin_client.post(target, {"post": "yes"}).status_code == 403


def test_sliders_are_searched_and_filtered(admin_client):
    query = {"q": "nsd43", "rollers": 5, "line__id__exact": "compact-rail"}
    page = admin_client.get(url(models.RollerSlider, "changelist"), query)
    assert [row.model for row in page.context["cl"].result_list] == ["NSD43-5A", "NSD43-5B"]


def test_visitors_are_sent_to_the_login(client):
    assert client.get(url(models.Line, "changelist")).url.startswith(reverse("admin:login"))
