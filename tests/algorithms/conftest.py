import pytest


@pytest.fixture(autouse=True)
def _in_qgis(qgis_app):
    yield
    from qgis.core import QgsProject

    QgsProject.instance().clear()
