"""The plot on the screen: it zooms, pans, lets a period be dragged over, and saves itself."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.PyQt.QtCore import QBuffer, QPointF, QRectF, QSaveFile, Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor, QImage, QPainter
from qgis.PyQt.QtSvg import QSvgGenerator
from qgis.PyQt.QtWidgets import QWidget

from ...algorithms.plumbing.delivery import unwritable
from ...core.plotting.axes import Axis
from .chart import Chart
from .drawing import Drawing

_ZOOM = 0.8  # of the span, for a notch of the wheel
_SHARPNESS = 2  # pixels of a saved picture, for one on the screen
_ROOMY_PANES = 3  # for which the plot makes itself taller
_LEAST_DRAG = 2  # pixels


class Plot(QWidget):
    spanned = pyqtSignal(str, float, float)  # the nearest trace's key, and the ends of the drag

    def __init__(self) -> None:
        super().__init__()
        self.chart: Chart | None = None
        self.hint = ""  # shown in place of a chart
        self._view: Axis | None = None  # None shows the whole
        self._spanning = False
        self._pressed: tuple[QPointF, Axis] | None = None
        self._pointer = 0.0
        self.show_chart(None)
        self.let_span(False)

    @property
    def view(self) -> Axis:
        return self._view or (self.chart.whole if self.chart else Axis(0, 1))

    def show_chart(self, chart: Chart | None) -> None:
        """The zoom stays while the horizontal axis means the same."""
        old, self.chart = self.chart, chart if chart and chart.panes else None
        if not (old and chart and (old.label, old.scale) == (chart.label, chart.scale)):
            self._view = None
        panes = min(len(chart.panes), _ROOMY_PANES) if chart else 0
        self.setMinimumHeight((7 + 4 * max(panes, 1)) * self.fontMetrics().height())
        self.update()

    def show_all(self) -> None:
        self._view = None
        self.update()

    def let_span(self, on: bool) -> None:
        """A drag then marks a period, and no longer pans."""
        self._spanning = on
        self.setCursor(Qt.CursorShape.SplitHCursor if on else Qt.CursorShape.OpenHandCursor)

    def drawing(self) -> Drawing | None:
        if self.chart is None:
            return None
        return Drawing(self.chart, self.view, QRectF(self.rect()), self.fontMetrics())

    def save(self, path: Path) -> None:
        """As SVG if its name says so, and otherwise as PNG."""
        content = QBuffer()
        if path.suffix.lower() == ".svg":
            sheet = QSvgGenerator()
            sheet.setOutputDevice(content)
            sheet.setSize(self.size())
            sheet.setViewBox(self.rect())
            sheet.setResolution(self.logicalDpiX())
            self._paint(sheet)
        else:
            image = QImage(self.size() * _SHARPNESS, QImage.Format.Format_RGB32)
            image.setDevicePixelRatio(_SHARPNESS)
            self._paint(image)
            image.save(content, "PNG")
        file = QSaveFile(str(path))
        opened = file.open(QSaveFile.OpenModeFlag.WriteOnly)
        if not (opened and file.write(content.data()) > 0 and file.commit()):
            raise unwritable(path, file.errorString())

    def paintEvent(self, event: Any) -> None:
        self._paint(self)

    def wheelEvent(self, event: Any) -> None:
        drawing = self.drawing()
        if drawing is not None:
            at = _share(drawing, event.position().x())
            factor = _ZOOM ** (event.angleDelta().y() / 120)
            self._view = self.view.between(at - at * factor, at + (1 - at) * factor)
            self.update()

    def mousePressEvent(self, event: Any) -> None:
        if event.button() == Qt.MouseButton.LeftButton and self.chart is not None:
            self._pressed, self._pointer = (QPointF(event.pos()), self.view), event.pos().x()

    def mouseMoveEvent(self, event: Any) -> None:
        if self._pressed is not None:
            (start, view), self._pointer = self._pressed, event.pos().x()
            if not self._spanning:
                shift = (start.x() - self._pointer) / Drawing.width(
                    self.width(), self.fontMetrics()
                )
                self._view = view.between(shift, 1 + shift)
            self.update()

    def mouseReleaseEvent(self, event: Any) -> None:
        pressed, self._pressed, drawing = self._pressed, None, self.drawing()
        if pressed is not None and drawing is not None and self._spanning:
            start, ends = pressed[0], sorted([pressed[0].x(), event.pos().x()])
            if ends[1] - ends[0] >= _LEAST_DRAG:
                pane = next(
                    (one for one in drawing.panes if start.y() <= one.area.bottom()),
                    drawing.panes[-1],
                )
                trace = pane.nearest(start)
                period = (float(self.view.value(_share(drawing, end))) for end in ends)
                self.spanned.emit(trace.key if trace else "", *period)
        self.update()

    def mouseDoubleClickEvent(self, event: Any) -> None:
        self.show_all()

    def _paint(self, device: Any) -> None:
        painter, drawing = QPainter(device), self.drawing()
        painter.setFont(self.font())
        if drawing is None:
            painter.drawText(self.rect(), Qt.AlignmentFlag.AlignCenter, self.hint)
        else:
            drawing.paint(painter)
            if self._pressed is not None and self._spanning:
                start, area = self._pressed[0].x(), drawing.area
                dragged = QRectF(start, area.top(), self._pointer - start, area.height())
                painter.fillRect(dragged.normalized(), QColor("#400072b2"))
        painter.end()


def _share(drawing: Drawing, x: float) -> float:
    return float(min(max((x - drawing.area.left()) / drawing.area.width(), 0.0), 1.0))
