import pytest
from django.db import OperationalError, connection

from catalog import store


def raising(error):
    def fail(*args):
        raise error

    return fail


def test_livez_needs_neither_database_nor_catalogue(client, monkeypatch):
    monkeypatch.setattr(store, "current", raising(AssertionError()))
    response = client.get("/livez")
    assert (response.status_code, response.json()) == (200, {"status": "ok"})


def test_livez_passes_the_middleware(client):
    assert client.get("/livez")["X-Frame-Options"] == "DENY"


@pytest.mark.django_db
def test_readyz_names_the_catalogue(client, catalog):
    response = client.get("/readyz")
    assert response.json() == {"status": "ok", "catalog": catalog.version}
    assert response["Cache-Control"] == "no-store"


@pytest.mark.django_db
def test_readyz_without_a_database(client):
    with connection.execute_wrapper(raising(OperationalError("private detail"))):
        response = client.get("/readyz")
    assert response.status_code == 503
    assert response.json() == {"status": "unavailable", "reason": "database"}


@pytest.mark.django_db
def test_readyz_without_a_catalogue(client, monkeypatch):
    monkeypatch.setattr(store, "current", raising(store.CatalogMissing()))
    response = client.get("/readyz")
    assert (response.status_code, response.json()["reason"]) == (503, "catalog")
