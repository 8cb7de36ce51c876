import pytest

from translating.extracting import extract
from translating.po_files import with_retired


@pytest.fixture(scope="session")
def messages():
    return with_retired(extract())
