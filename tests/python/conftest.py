import pytest

from support import Database


@pytest.fixture
def db(tmp_path):
    return Database(tmp_path / "test.duckdb")


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    """A folder for the one build that a module's tests share."""
    return tmp_path_factory.mktemp("module")
