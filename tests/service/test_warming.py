from urllib.parse import urlsplit

import pytest
from django.contrib.sessions.models import Session
from django.template import engines
from django.urls import resolve

from benchmarks.first_request import PAGES, first_and_later_ms, page_case
from benchmarks.server import WARMED_UP, running_server
from configurator.security.meter import METER
from configurator.serving import warming
from configurator.serving.links import choices_in, kind_of


def route(url):
    return resolve(urlsplit(url).path).route


@pytest.mark.django_db
def test_every_page_is_rendered_without_a_write_or_a_charge(settings, monkeypatch, caplog):
    charges = []
    monkeypatch.setattr(METER, "take", lambda *charge: charges.append(charge))
    settings.SECURE_SSL_REDIRECT = True
    monkeypatch.setattr(warming, "choices_in", lambda *_: [])  # The server below tries those.
    statuses = warming.visit_pages(settings.WARM_UP_PAGES, settings.WARM_UP_FORMS)
    rendered = {route(url) for url, status in statuses.items() if status == 200}
    assert set(map(route, PAGES.values())) - rendered == set()
    assert (charges, Session.objects.count(), caplog.messages) == ([], 0, [])


@pytest.mark.django_db
def test_a_page_that_would_write_is_stopped_and_logged(monkeypatch, caplog):
    monkeypatch.setattr(warming, "_view", lambda request: request.session.create())
    assert warming.visit_pages(["/"], []) == {}
    assert "Could not warm up /" in caplog.messages
    assert not Session.objects.exists()


def test_the_visits_are_bounded(monkeypatch):
    monkeypatch.setattr(warming, "MOST_VISITS", 2)
    assert len(warming.visit_pages(["/catalogue/"], [])) == 2


def test_the_choices_of_a_form_are_those_not_made_and_not_posted():
    html = """<input type="radio" name="a" value="1" checked><input type="radio" name="a" value="2">
    <select name="b"><option value="x" selected></option><option value="y&amp;z"></option></select>
    <button name="go" value="end"></button><button form="other" name="c" value="3"></button>
    <form method="post"><button name="language" value="it"></button></form>"""
    assert choices_in(html, "/p/?a=1") == ["/p/?a=2", "/p/?a=1&go=end", "/p/?a=1&b=y%26z"]


@pytest.mark.parametrize("url", ["/report.pdf?code=x", "/api/v1/docs/", "/nowhere/"])
def test_only_pages_are_followed(url):
    assert not kind_of(url)


def test_every_template_stays_compiled():
    env = engines["jinja2"].env
    first = [env.get_template(name) for name in env.list_templates(["html"])]
    assert all(env.get_template(template.name) is template for template in first)


def test_a_warmed_server_answers_every_benchmarked_page():
    with running_server(env=WARMED_UP) as server:
        for name in PAGES:
            assert min(first_and_later_ms(server, page_case(name), later=1)) > 0
        assert "Could not warm up" not in server.log()
