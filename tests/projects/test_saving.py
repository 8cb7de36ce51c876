import json
import logging
import re
from dataclasses import replace

import pytest
from django.test import Client
from django.utils import timezone

from configurator.engine.projects.as_json import project_json
from configurator.engine.projects.pictures import PICTURES, pictured
from configurator.engine.projects.sizing import size_project
from configurator.pages.sizing.project_link import packed, unpacked
from configurator.projects import revisions
from configurator.projects.models import SavedProject, SavedRevision
from configurator.projects.revisions import revision_of
from configurator.security.logs import HideSecrets
from tests.engine.projects.machines import sized
from tests.pages.conftest import Page
from tests.projects.saving import a_gantry, project_at, saved, with_payload
from tests.quotes.samples import pdf_text

pytestmark = pytest.mark.django_db


def page_of(client, stored):
    return Page(client.get(f"/m/{stored.key}/"))


def test_a_revision_holds_the_apis_body_and_its_results(client):
    stored = saved(client, a_gantry(author="Ada"))
    assert re.fullmatch("[a-z2-9]{20}", stored.key)
    assert (stored.number, stored.name, stored.author) == (1, "Pick and place", "Ada")
    results = sized(json.loads(stored.body))
    for outcome, result in zip(stored.outcomes, results.values(), strict=True):
        assert outcome["passes"] is (result["verdict"] == "pass")
        assert outcome["static_safety"] == pytest.approx(result["static_safety"])
        assert result["kit"]["lines"][0]["code"] in outcome["kit"]


def test_saving_again_makes_the_next_revision_and_leaves_the_first(client):
    first = saved(client, a_gantry())
    second = saved(Client(), with_payload(first.project, 60))
    from_the_first = saved(client, with_payload(first.project, 70))
    assert [(r.saved, r.number) for r in (second, from_the_first)] == [
        (first.saved, 2),
        (first.saved, 3),
    ]
    assert project_json(revisions.find(first.key).project) == project_json(a_gantry())


def test_a_repeated_post_or_an_unchanged_machine_makes_no_revision(client):
    first = saved(client, a_gantry())
    heavier = with_payload(first.project, 60)
    second = saved(client, heavier)
    saved(client, with_payload(second.project, 70))
    again = [saved(client, each) for each in (a_gantry(), first.project, heavier, second.project)]
    assert again == [first, first, second, second]
    assert SavedRevision.objects.count() == 3


def test_going_back_to_earlier_figures_is_a_revision_too(client):
    second = saved(client, with_payload(saved(client, a_gantry()).project, 60))
    assert saved(client, with_payload(second.project, 45)).number == 3


def test_two_people_who_save_the_same_machine_share_nothing():
    one, other = (saved(Client(), a_gantry()) for _ in range(2))
    assert one.saved != other.saved


@pytest.mark.parametrize("picture", PICTURES)
def test_every_picture_is_still_its_revision_after_a_link_and_a_sizing(client, catalog, picture):
    stored = saved(client, pictured(picture, "Mine"))
    linked = unpacked(packed(size_project(catalog, stored.project).project))
    assert revision_of(linked) == (1, timezone.localdate(), stored.key)
    assert revision_of(size_project(catalog, linked).project).key == stored.key
    assert saved(client, linked) == stored


def test_a_changed_machine_is_no_revision(client):
    project = saved(client, a_gantry()).project
    x = project.member("X")
    shorter = replace(x, outcome=replace(x.outcome, life_km=x.outcome.life_km * 0.99))
    for changed in (
        with_payload(project, 46),
        replace(project, author="Ben"),
        replace(project, members=project.members[:2]),
        replace(project, saved_as=""),
        project.with_member(shorter),
    ):
        assert revision_of(changed) is None


def test_the_pdf_names_the_revision_only_while_it_is_that(client):
    def cover(project):
        return pdf_text(client.get("/machine.pdf", {"project": packed(project)}).content)

    project = saved(client, a_gantry()).project
    assert "No. 1, saved" in cover(project)
    assert "No. 1, saved" not in cover(with_payload(project, 46))


def test_the_page_names_the_revision_and_a_later_one(client):
    first = saved(client, a_gantry())
    words = page_of(client, first).text
    assert f"Revision 1, saved on {timezone.localdate():%B %-d, %Y}" in words
    assert "later" not in words
    assert "catalogue has changed" not in words
    second = saved(client, with_payload(first.project, 60))
    page = page_of(client, first)
    assert "There is a later one: revision 2" in page.text
    assert f"/m/{second.key}/" in page.links


def test_a_result_that_the_catalogue_has_changed_is_told_and_can_be_saved(client):
    stored = saved(client, a_gantry())
    stored.outcomes[1]["life_km"] *= 1.01
    stored.save()
    assert "catalogue has changed the result of Y since" in page_of(client, stored).text
    today = saved(client, stored.project)
    assert today.number == 2
    assert "catalogue has changed" not in page_of(client, today).text


def test_a_short_link_is_private(client):
    stored = saved(client, a_gantry())
    response = client.get(f"/m/{stored.key}/")
    assert (response["X-Robots-Tag"], response["Referrer-Policy"]) == (
        "noindex, nofollow",
        "same-origin",
    )
    record = logging.makeLogRecord({"msg": f"Internal Server Error: /m/{stored.key}/"})
    HideSecrets().filter(record)
    assert record.msg == "Internal Server Error: /m/[secret]/"


@pytest.mark.parametrize("key", ["a" * 20, "short", "é" * 20])
def test_a_wrong_link_says_what_to_do(client, key):
    page = Page(client.get(f"/m/{key}/"))
    assert (page.status, "No machine is saved under this link" in page.text) == (404, True)


def test_a_damaged_or_too_large_machine_is_not_saved(client, monkeypatch):
    damaged = Page(client.post("/machine/save/", {"project": packed(a_gantry())[:-40]}))
    assert (damaged.status, "cannot be read" in damaged.text) == (422, True)
    monkeypatch.setattr(revisions, "MOST_BYTES", 500)
    large = Page(client.post("/machine/save/", {"project": packed(a_gantry())}))
    assert (large.status, "too large to save" in large.text) == (422, True)
    assert "Pick and place" in large.text
    assert not SavedProject.objects.exists()


@pytest.mark.parametrize("route", ["/machine/save/", "/machine/open/", f"/m/{'a' * 20}/"])
def test_a_switch_of_language_keeps_the_machine(client, route):
    assert project_at(client.get(route, {"project": packed(a_gantry())}).url) == a_gantry()
