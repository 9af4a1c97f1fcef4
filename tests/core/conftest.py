import pytest

from riverwell.core.translation import settings_named


@pytest.fixture(autouse=True)
def settings_by_id():
    """Messages name a setting by its id, whether or not an earlier test has started QGIS."""
    with settings_named(str):
        yield
