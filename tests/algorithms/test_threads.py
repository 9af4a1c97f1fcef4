"""Ground frames on threads that come and go, as the toolbox's do."""

import numpy as np
import pytest
from qgis.core import QgsCoordinateTransformContext
from qgis.PyQt.QtCore import QSemaphore, QThread
from support.runs import line

from riverwell.algorithms.inputs.layers import Layer
from riverwell.algorithms.plumbing.frame import Frame
from riverwell.core.errors import RiverwellError


def test_a_crs_outlives_the_thread_that_first_made_it():
    """QGIS 3.22 would go on handing it out, emptied, if another thread had used it too."""
    found, made, used = [], QSemaphore(), QSemaphore()
    layer = Layer.read(line([(0, 6000), (0, -4000)], "EPSG:3857"))

    def measure():
        try:
            frame = Frame.around(layer, QgsCoordinateTransformContext())
            found.append(frame.points(np.array([(30.0, 1000.0)]), layer.crs)[0, 0])
        except RiverwellError as error:
            found.append(str(error))

    class Worker(QThread):
        def run(self):
            measure()
            made.release()
            used.acquire()

    for _ in range(4):
        worker = Worker()
        worker.start()
        made.acquire()
        measure()
        used.release()
        worker.wait()
        QThread.msleep(50)
    assert found == pytest.approx([30] * 8, abs=0.01)


def test_a_frame_outlives_another_thread_that_made_the_same():
    layer, context = (
        Layer.read(line([(0, 9000), (0, 7000)], "EPSG:3857")),
        QgsCoordinateTransformContext(),
    )
    made, used = QSemaphore(), QSemaphore()

    class Worker(QThread):
        def run(self):
            Frame.around(layer, context)
            made.release()
            used.acquire()

    worker = Worker()
    worker.start()
    made.acquire()
    frame = Frame.around(layer, context)
    used.release()
    worker.wait()
    QThread.msleep(50)
    assert frame.points(np.array([(30.0, 8000.0)]), layer.crs)[0, 0] == pytest.approx(30, abs=0.01)
