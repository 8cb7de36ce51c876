from dataclasses import replace

from django.test import Client

from configurator.projects.models import SavedRevision
from configurator.quotes.sales import machines
from tests.pages.conftest import Page
from tests.projects.saving import a_gantry, saved


def found(client, search):
    links = Page(client.get("/sales/machines/", {"q": search})).links
    return [link.split("/")[2] for link in links if link.startswith("/m/")]


def test_a_machine_is_found_by_any_revisions_name_author_or_link(anna):
    first = saved(Client(), a_gantry(author="Ольга Müller"))
    latest = saved(Client(), replace(first.project, name="Loader", author=""))
    other = saved(Client(), a_gantry(name="Saw"))
    assert found(anna, "") == [other.key, latest.key]
    for search in ("ольга MÜLLER", "loader", f"https://example.com/m/{first.key}/"):
        assert found(anna, search) == [latest.key]
    assert found(anna, "lathe") == []


def test_older_machines_are_on_the_next_page(anna, monkeypatch):
    monkeypatch.setattr(machines, "_PAGE_SIZE", 1)
    older, _ = (saved(Client(), a_gantry()) for _ in range(2))
    query = Page(anna.get("/sales/machines/")).query_of("?")
    assert f"/m/{older.key}/" in Page(anna.get("/sales/machines/", query)).links


def test_erasing_takes_every_revision_and_no_other_machine(anna, client):
    first, other = saved(client, a_gantry()), saved(client, a_gantry(name="Saw"))
    second = saved(client, replace(first.project, author="Ada"))
    route = f"/sales/machines/{first.saved_id}/erase/"
    assert (anna.post(route).status_code, SavedRevision.objects.count()) == (422, 3)
    assert "Erased “Pick and place”" in anna.post(route, {"confirm": "yes"}, follow=True).text
    assert list(SavedRevision.objects.all()) == [other]
    assert client.get(f"/m/{second.key}/").status_code == 404
    assert "already been erased" in anna.post(route, {"confirm": "yes"}, follow=True).text
    assert saved(client, second.project).number == 1
