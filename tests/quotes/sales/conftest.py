import pytest

from tests.quotes.sales.desk import sales_client


@pytest.fixture
def anna(db):
    return sales_client("anna")


@pytest.fixture
def ben(db):
    return sales_client("ben")


@pytest.fixture
def prepared(db, monkeypatch):
    """A command would otherwise migrate, and close the test's connection."""
    monkeypatch.setattr("configurator.serving.database.prepare", lambda: None)
