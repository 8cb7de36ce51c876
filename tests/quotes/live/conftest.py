import pytest

from drills.receiver import receiving
from tests.quotes.sales.desk import sales_client
from tests.quotes.samples import Api, set_prices


@pytest.fixture
def erp(db):
    set_prices()
    return Api("erp", "sales")


@pytest.fixture
def ada(erp):
    return Api("ada")


@pytest.fixture
def anna(db):
    return sales_client("anna")


@pytest.fixture
def receiver(settings):
    with receiving() as receiver:
        settings.WEBHOOK_URL, settings.WEBHOOK_SECRET = receiver.url, receiver.secret
        yield receiver
    assert receiver.forged == 0
