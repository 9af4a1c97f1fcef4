"""The dock: it takes clicks on the map, has them answered, and shows the answers."""

from __future__ import annotations

from functools import partial
from html import escape
from typing import Any

from qgis.core import (
    QgsCoordinateTransform,
    QgsCsException,
    QgsPointXY,
    QgsProject,
    QgsReferencedPointXY,
)
from qgis.gui import (
    QgsDockWidget,
    QgsMapCanvas,
    QgsMapToolEmitPoint,
    QgsScrollArea,
    QgsVertexMarker,
)
from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt, QTimer
from qgis.PyQt.QtGui import QColor
from qgis.PyQt.QtWidgets import QLabel, QProgressBar, QPushButton, QVBoxLayout, QWidget

from ...algorithms.outputs.styles import VERMILION
from ...core.errors import RiverwellError
from ...core.translation import tr
from .answers import Answer, spot_answer, well_answer
from .background import Background, Work
from .fitted_well import FittedSeries, FittedWell, finding_series, fitted_well_at
from .form import Form
from .plot import Plot
from .solution import Solution, solving

_SETTLING = 300  # ms after the last change of an input, before solving again
_ADOPTED = {"D": "DIFFUSIVITY", "R": "RESISTANCE"}


class Panel(QgsDockWidget):
    def __init__(self, canvas: QgsMapCanvas, parent: QWidget) -> None:
        super().__init__(tr("Riverwell site explorer"), parent)
        self.setObjectName("RiverwellExplorer")
        self._canvas = canvas
        self._solution: Solution | None = None
        self._place: QgsReferencedPointXY | None = None  # that is marked
        self._well: FittedWell | None = None  # that stands there
        self._solving = False
        self.answer = Answer()
        self.form, self.background = Form(), Background(self)
        self.tool, self._marker = QgsMapToolEmitPoint(canvas), _marker(canvas)
        self._settle = QTimer(self)
        self._settle.setSingleShot(True)
        self._settle.setInterval(_SETTLING)
        self._lay_out()
        self._listen()
        self._forget()

    @property
    def busy(self) -> bool:
        return self.background.busy or self._settle.isActive()

    def pick(self, wanted: bool = True) -> None:
        """Take the map's clicks, or give them up."""
        if wanted:
            self._canvas.setMapTool(self.tool)
        else:
            self._canvas.unsetMapTool(self.tool)

    def remove(self) -> None:
        self._settle.stop()
        self.background.close()
        self.form.release()
        self.pick(False)
        self._canvas.scene().removeItem(self._marker)
        for part in (self._marker, self.tool, self):  # Qt drops their connections with them
            sip.delete(part)

    def _lay_out(self) -> None:
        self.pick_button = QPushButton(tr("Pick a spot on the map"))
        self.pick_button.setCheckable(True)
        self.adopt_button = QPushButton(tr("Explore with this well's aquifer"))
        self._bar, self._plot, self._title, self._text = QProgressBar(), Plot(), QLabel(), QLabel()
        for label in (self._title, self._text):
            label.setWordWrap(True)
            label.setTextFormat(Qt.TextFormat.RichText)
            label.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        page = QWidget()
        layout = QVBoxLayout(page)
        for widget in (self.form, self.pick_button, self._title, self._bar, self._plot, self._text):
            layout.addWidget(widget)
        layout.addWidget(self.adopt_button)
        layout.addStretch()
        scroll = QgsScrollArea()
        scroll.setWidgetResizable(True)
        scroll.setWidget(page)
        scroll.setMinimumWidth(27 * self.fontMetrics().height())
        self.setWidget(scroll)

    def _listen(self) -> None:
        self.tool.setButton(self.pick_button)
        self.tool.canvasClicked.connect(self._clicked)
        self.pick_button.clicked.connect(self.pick)
        self.adopt_button.clicked.connect(self._adopt)
        self.form.changed.connect(self._outdate)
        self._settle.timeout.connect(self._answer_spot)
        self.background.progressed.connect(self._show_progress)
        self.background.failed.connect(self._say)
        self.closed.connect(self._put_away)
        self._canvas.destinationCrsChanged.connect(self._move_marker)
        QgsProject.instance().cleared.connect(self._forget)
        QgsProject.instance().cleared.connect(self.form.reset)
        QgsProject.instance().transformContextChanged.connect(self._outdate)

    def _clicked(self, point: QgsPointXY, button: Any) -> None:
        if button != Qt.MouseButton.LeftButton:
            return
        place = QgsReferencedPointXY(point, self._canvas.mapSettings().destinationCrs())
        radius = self.tool.searchRadiusMU(self._canvas)
        self._well = fitted_well_at(self._canvas.layers(), place, radius)
        self._place = place if self._well is None else self._well.place
        self._move_marker()
        self._settle.stop()
        self.raise_()  # it may be a tab behind another panel
        if self._well is None:
            self._answer_spot()
        else:
            layers = QgsProject.instance().mapLayers().values()
            self._start(finding_series(self._well, layers), partial(self._show_well, self._well))

    def _answer_spot(self) -> None:
        place, solution, values = self._place, self._solution, self.form.values()
        if place is None or self._solving:  # a solution on its way may serve this spot too
            return
        self.background.drop()
        try:
            if values["RIVER"] is None:
                self._say(tr("Add the river to the project as lines or polygons, and choose it."))
            elif solution is not None and solution.covers(place):
                self._show(spot_answer(solution.at(place), solution.warnings))
            else:
                self._solution, transforms = None, QgsProject.instance().transformContext()
                self._start(solving(values, place, transforms), self._solved)
                self._solving = True
        except RiverwellError as error:
            self._say(str(error))

    def _start(self, work: Work, deliver: Any) -> None:
        self._say(tr("Working…"))
        self._bar.setValue(0)
        self._bar.show()
        self.background.start(work, deliver)

    def _solved(self, solution: Solution) -> None:
        self._solution, self._solving = solution, False
        self._answer_spot()

    def _outdate(self) -> None:
        """What is shown of a spot, or is on its way, no longer belongs to the inputs."""
        self._solution = None
        if self._place is not None and self._well is None:
            self.background.drop()
            self._say(tr("Working…"))
            self._settle.start()

    def _forget(self) -> None:
        self._settle.stop()
        self.background.drop()
        self._place = self._well = None
        self._marker.hide()
        self._say(
            tr(
                "Choose the river, set the aquifer and the flood, and click on the map to see what "
                "a well there would record. Click on a fitted well to see its fit."
            )
        )

    def _put_away(self) -> None:
        self.pick(False)
        self._forget()

    def _fitted_aquifer(self) -> dict[str, float]:
        """Nothing unless D is known: a resistance belongs with the D that it was fitted with."""
        estimates = self._well.estimates if self._well is not None else {}
        found = {name: one.best for key, name in _ADOPTED.items() if (one := estimates.get(key))}
        return found if "DIFFUSIVITY" in found else {}

    def _adopt(self) -> None:
        self.form.fill(self._fitted_aquifer())

    def _move_marker(self) -> None:
        if self._place is not None:
            crs = self._canvas.mapSettings().destinationCrs()
            to_map = QgsCoordinateTransform(self._place.crs(), crs, QgsProject.instance())
            try:
                self._marker.setCenter(to_map.transform(self._place))
                self._marker.show()
            except QgsCsException:
                self._marker.hide()

    def _show_progress(self, per_cent: float) -> None:
        self._bar.setValue(round(per_cent))

    def _show_well(self, well: FittedWell, series: FittedSeries | None) -> None:
        self._show(well_answer(well, series))
        self.adopt_button.setVisible(bool(self._fitted_aquifer()))

    def _say(self, text: str) -> None:
        self._show(Answer(notes=[text]))

    def _show(self, answer: Answer) -> None:
        self.answer, self._solving = answer, False
        self._bar.hide()
        self.adopt_button.hide()
        self._title.setText(f"<b>{escape(answer.title)}</b>")
        self._title.setVisible(bool(answer.title))
        self._plot.show_chart(answer.chart)
        rows = "".join(
            f"<tr><td>{escape(name)}&nbsp;&nbsp;</td><td>{escape(value)}</td></tr>"
            for name, value in answer.facts
        )
        notes = "".join(f"<p>{escape(note)}</p>" for note in answer.notes)
        self._text.setText(f"<table cellspacing='2'>{rows}</table>{notes}" if rows else notes)


def _marker(canvas: QgsMapCanvas) -> QgsVertexMarker:
    marker = QgsVertexMarker(canvas)
    marker.setIconType(QgsVertexMarker.IconType.ICON_CIRCLE)
    marker.setColor(QColor(VERMILION))
    marker.setIconSize(18)
    marker.setPenWidth(3)
    return marker
