from tests.quotes.live.conftest import ada, anna, erp, receiver

__all__ = ["ada", "anna", "erp", "receiver"]
