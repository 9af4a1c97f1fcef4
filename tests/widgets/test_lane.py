"""Slow work, off the window's thread."""

import threading

import pytest
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QWidget

from riverwell.core.errors import RiverwellError
from riverwell.ui.workbench.background import Lane, one_thread


@pytest.fixture
def lane(show):
    window = show(QWidget())
    return Lane(one_thread(window), window)


def finish(lane):
    for _ in range(5000):
        if lane.busy:
            QTest.qWait(2)
    assert not lane.busy


def test_only_the_newest_work_is_delivered_and_in_the_windows_thread(lane):
    here, found, go = threading.get_ident(), [], threading.Event()
    lane.start(lambda progress: go.wait(10), found.append)
    lane.start(lambda progress: "passed over", found.append)
    lane.start(
        lambda progress: threading.get_ident(),
        lambda there: found.append((there != here, threading.get_ident() == here)),
    )
    go.set()
    finish(lane)
    assert found == [(True, True)]


def test_an_error_arrives_as_its_message(lane, heard):
    def work(progress):
        raise RiverwellError("No river.", "Choose one.")

    failures, found = heard(lane.failed), []
    lane.start(work, found.append)
    finish(lane)
    assert (failures, found) == ([("No river. Choose one.",)], [])
