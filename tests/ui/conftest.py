import pytest
from support.panel import Bench


@pytest.fixture
def bench(qgis_app, monkeypatch):
    escaped = []  # from a slot, an error would not reach pytest
    monkeypatch.setattr("sys.excepthook", lambda kind, error, trace: escaped.append(error))
    logged = qgis_app.messageLog().messageReceived
    watch = logged.connect(lambda text, tag, level: tag == "Riverwell" and escaped.append(text))
    bench = Bench()
    yield bench
    bench.close()
    logged.disconnect(watch)
    assert escaped == []
