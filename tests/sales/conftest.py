import pytest

from tests.sales.desk import sales_client


@pytest.fixture
def anna(db):
    return sales_client("anna")


@pytest.fixture
def ben(db):
    return sales_client("ben")
