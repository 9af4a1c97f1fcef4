import pytest
from support.panel import Bench


@pytest.fixture
def bench(qgis_app, monkeypatch):
    escaped = []  # from a slot, an error would not reach pytest
    monkeypatch.setattr("sys.excepthook", lambda kind, error, trace: escaped.append(error))
    bench = Bench()
    yield bench
    bench.close()
    assert escaped == []
