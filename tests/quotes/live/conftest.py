import pytest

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
