"""The panel's own widgets need only Qt. So these tests run in QGIS, and on PyQt6 without it."""

from importlib.util import find_spec

import pytest
from qgis.PyQt import sip
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication


@pytest.fixture(scope="session")
def app(request):
    return request.getfixturevalue("qgis_app") if find_spec("qgis.core") else QApplication([])


@pytest.fixture
def show(app, monkeypatch, tmp_path):
    """Puts a widget on the screen. Its last picture stays in pytest's folder."""
    escaped, shown = [], []  # from a slot, an error would not reach pytest
    monkeypatch.setattr("sys.excepthook", lambda kind, error, trace: escaped.append(error))

    def put(widget, *size):
        if size:
            widget.resize(*size)
        widget.show()
        assert QTest.qWaitForWindowExposed(widget)
        shown.append(widget)
        return widget

    yield put
    for widget in (one for one in shown if not sip.isdeleted(one)):
        widget.grab().save(str(tmp_path / f"{type(widget).__name__}.png"))
        sip.delete(widget)
    assert escaped == []


@pytest.fixture
def heard():
    """A list that gets the arguments of each emission of a signal."""

    def listen(signal):
        found = []
        signal.connect(lambda *arguments: found.append(arguments))
        return found

    return listen
