"""The site explorer, driven without QGIS's main window."""

import time

from qgis.core import QgsCoordinateReferenceSystem, QgsPointXY, QgsProject, QgsRectangle
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtTest import QTest
from support.runs import METRIC

from riverwell.ui.explorer.panel import Panel


class Bench:
    def __init__(self):
        self.project, self.canvas = QgsProject.instance(), QgsMapCanvas()
        self.canvas.setRenderFlag(False)
        self.canvas.setDestinationCrs(QgsCoordinateReferenceSystem(METRIC))
        self.canvas.setExtent(QgsRectangle(-200, -200, 200, 200))
        self.panel = Panel(self.canvas, None)

    def add(self, layer):
        self.project.addMapLayer(layer)
        if layer.isSpatial():
            self.canvas.setLayers([layer, *self.canvas.layers()])
        return layer

    def click(self, x, y):
        self.panel.tool.canvasClicked.emit(QgsPointXY(x, y), Qt.MouseButton.LeftButton)
        return self

    def answer(self):
        limit = time.monotonic() + 60
        while self.panel.busy:
            assert time.monotonic() < limit
            QTest.qWait(5)
        self.panel.grab()  # so that the plot is painted
        return self.panel.answer

    def facts(self):
        return dict(self.answer().facts)
