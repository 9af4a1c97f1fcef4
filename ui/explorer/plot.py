"""A small plot of levels against time. Qt draws it, so it is quick and shapes any script."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from qgis.PyQt.QtCore import QPointF, QRectF, Qt
from qgis.PyQt.QtGui import QColor, QPainter, QPen, QPolygonF
from qgis.PyQt.QtWidgets import QWidget

from ...algorithms.reports.plots import outline_of
from ...core.arrays import Array

_INK, _GRID = "#222222", "#e3e3e3"
_MOST_POINTS = 2000
_Align = Qt.AlignmentFlag


@dataclass(frozen=True)
class Trace:
    name: str
    time: Array
    level: Array
    colour: str
    dots: bool = False


@dataclass(frozen=True)
class Chart:
    time_label: str
    level_label: str
    traces: Sequence[Trace]


class Plot(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.chart: Chart | None = None
        self.setMinimumHeight(12 * self.fontMetrics().height())
        self.hide()

    def show_chart(self, chart: Chart | None) -> None:
        self.chart = chart
        self.setVisible(chart is not None)
        self.update()

    def paintEvent(self, event: Any) -> None:
        if self.chart is None:
            return
        painter = QPainter(self)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.fillRect(self.rect(), QColor("white"))  # the colours are chosen for white
        line, traces = self.fontMetrics().height(), self.chart.traces
        times = _ticks(np.concatenate([one.time for one in traces]), self.width() / (5 * line))
        levels = _ticks(np.concatenate([one.level for one in traces]), self.height() / (2.5 * line))
        left = 1.8 * line + max(self._width(_shown(level)) for level in levels)
        area = QRectF(self.rect()).adjusted(left, 1.7 * line, -1.2 * line, -2.5 * line)

        def places(time: Any, level: Any) -> list[QPointF]:
            x = np.interp(time, times[[0, -1]], [area.left(), area.right()])
            y = np.interp(level, levels[[0, -1]], [area.bottom(), area.top()])
            return [QPointF(*place) for place in zip(x.tolist(), y.tolist())]

        for time, at in zip(times, places(times, 0 * times + levels[0])):
            _rule(painter, at, QPointF(at.x(), area.top()))
            _write(painter, at + QPointF(0, 0.7 * line), _shown(time))
        for level, at in zip(levels, places(0 * levels + times[0], levels)):
            _rule(painter, at, QPointF(area.right(), at.y()))
            _write(painter, at - QPointF(4 + self._width(_shown(level)) / 2, 0), _shown(level))
        start = area.left()
        for trace in traces:
            kept = outline_of(trace.level, _MOST_POINTS)
            _draw(painter, trace, places(trace.time[kept], trace.level[kept]))
            key = [QPointF(start + share * line, 0.8 * line) for share in (0, 0.5, 1)]
            _draw(painter, trace, key)
            width = self._width(trace.name)
            _write(painter, key[-1] + QPointF(6 + width / 2, 0), trace.name)
            start += width + 2.3 * line
        _write(
            painter, QPointF(area.center().x(), self.height() - 0.7 * line), self.chart.time_label
        )
        painter.rotate(-90)
        _write(painter, QPointF(-area.center().y(), 0.7 * line), self.chart.level_label)
        painter.end()

    def _width(self, text: str) -> int:
        return self.fontMetrics().horizontalAdvance(text)


def _ticks(values: Array, about: float) -> Array:
    """Round numbers that enclose the values."""
    low, high = float(values.min()), float(values.max())
    rough = ((high - low) or 1.0) / max(about, 2)
    steps = 10 ** np.floor(np.log10(rough)) * np.array([1, 2, 5, 10])
    step = steps[np.argmin(np.abs(np.log(steps / rough)))]
    first, last = np.floor(low / step + 0.01), np.ceil(high / step - 0.01)
    return step * np.arange(first, max(last, first + 1) + 1)


def _shown(tick: float) -> str:
    return f"{tick + 0.0:.8g}"


def _draw(painter: QPainter, trace: Trace, points: list[QPointF]) -> None:
    pen = QPen(QColor(trace.colour), (5 if len(points) < 200 else 2.5) if trace.dots else 2)
    pen.setCapStyle(Qt.PenCapStyle.RoundCap)
    painter.setPen(pen)
    if trace.dots:
        painter.drawPoints(QPolygonF(points))
    else:
        for start, end in zip(points, points[1:]):  # far quicker than one smoothed polyline
            painter.drawLine(start, end)


def _rule(painter: QPainter, start: QPointF, end: QPointF) -> None:
    painter.setPen(QColor(_GRID))
    painter.drawLine(start, end)


def _write(painter: QPainter, centre: QPointF, text: str) -> None:
    painter.setPen(QColor(_INK))
    painter.drawText(QRectF(centre.x() - 500, centre.y() - 50, 1000, 100), _Align.AlignCenter, text)
