import pytest
from support.fixtures import provider  # noqa: F401
from support.installed import Installation


@pytest.fixture(scope="session")
def installed(tmp_path_factory):
    return Installation(tmp_path_factory.mktemp("clean profile"))
