import pytest
from django.contrib.sessions.models import Session
from django.template import engines

from benchmarks.first_request import PAGES, first_and_later_ms, page_case
from benchmarks.server import WARMED_UP, running_server
from configurator.security.meter import METER
from configurator.serving import warming


@pytest.mark.django_db
def test_every_listed_page_is_rendered_without_a_write_or_a_charge(settings, monkeypatch, caplog):
    charges = []
    monkeypatch.setattr(METER, "take", lambda *charge: charges.append(charge))
    settings.SECURE_SSL_REDIRECT = True
    statuses = warming.visit_pages(settings.WARM_UP_PAGES, settings.WARM_UP_FORMS)
    mistake, *others = [*settings.WARM_UP_PAGES, *settings.WARM_UP_FORMS]
    assert statuses == {mistake: 422} | dict.fromkeys(others, 200)
    assert (charges, Session.objects.count(), caplog.messages) == ([], 0, [])


@pytest.mark.django_db
def test_a_page_that_would_write_is_stopped_and_logged(monkeypatch, caplog):
    monkeypatch.setattr(warming, "_view", lambda request: request.session.create())
    assert warming.visit_pages(["/"], []) == {}
    assert "Could not warm up /" in caplog.messages
    assert not Session.objects.exists()


def test_every_template_stays_compiled():
    env = engines["jinja2"].env
    first = [env.get_template(name) for name in env.list_templates(["html"])]
    assert all(env.get_template(template.name) is template for template in first)


def test_a_warmed_server_answers_every_benchmarked_page():
    with running_server(env=WARMED_UP) as server:
        for name in PAGES:
            assert min(first_and_later_ms(server, page_case(name), later=1)) > 0
        assert "Could not warm up" not in server.log()
