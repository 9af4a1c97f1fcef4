"""A schematic map, for records whose wells are known only by their distances."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry, QgsPointXY
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QDialog, QDialogButtonBox, QFormLayout, QLabel, QWidget

from ...algorithms.outputs.styles import BLUE, GREY, labelled_points, plain_lines
from ...algorithms.plumbing.parameters import number
from ...core.customary import ShownUnit
from ...core.translation import tr
from ..forms.editors import NumberEditor
from ..site.files import add_drawn

_CRS = "EPSG:3857"  # true to scale along the equator, on which the wells are put
_FARTHEST = 50_000.0  # m
MOST_WELLS = 20


class Distances(QDialog):
    def __init__(self, parent: QWidget, wells: Sequence[str], pumped: bool, us: bool) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Place the wells by distance"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.distances: dict[str, float | None] = dict.fromkeys(wells)
        self.editors: dict[str, NumberEditor] = {}
        unit = ShownUnit.of(
            tr("Distance from the pumped well (m)") if pumped else tr("Distance from the bank (m)"),
            us,
        )
        self._words = QLabel(
            tr("The wells are put in one line. Leave a record empty if it is not a well.")
            + " " * (not pumped)
            + tr("The river is taken to be straight.") * (not pumped)
        )
        self._words.setWordWrap(True)
        self._words.setTextFormat(Qt.TextFormat.PlainText)
        layout = QFormLayout(self)
        layout.addRow(self._words)
        layout.addRow("", QLabel(unit.label))
        for well in wells:
            editor = NumberEditor(number("DISTANCE", unit.label, "", maximum=_FARTHEST))
            editor.unit, self.editors[well], name = unit, editor, QLabel(well)
            editor.edited.connect(lambda value, well=well: self._keep(well, value))
            editor.refused.connect(self._words.setText)
            name.setTextFormat(Qt.TextFormat.PlainText)
            layout.addRow(name, editor)
        kinds = QDialogButtonBox.StandardButton
        self.buttons = QDialogButtonBox(kinds.Ok | kinds.Cancel)
        self.buttons.accepted.connect(self.accept)
        self.buttons.rejected.connect(self.reject)
        layout.addRow(self.buttons)

    def keyPressEvent(self, event: Any) -> None:
        """Enter moves on, so that it does not end the list after one distance."""
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self.focusNextChild()
        else:
            super().keyPressEvent(event)

    def accept(self) -> None:
        for editor in self.editors.values():  # on macOS a button does not take the focus
            editor.line.editingFinished.emit()
        if any(distance is not None for distance in self.distances.values()):
            super().accept()

    def _keep(self, well: str, distance: float | None) -> None:
        self.distances[well] = distance
        self.editors[well].display(distance, {})


def sketch(distances: Mapping[str, float | None], pumped: bool) -> dict[str, Any]:
    """Adds the layers to the project, and gives them by parameter."""
    crs = QgsCoordinateReferenceSystem(_CRS)

    def points(stem: str, title: str, places: Mapping[str, float | None], shape: str) -> Any:
        drawn = {
            name: QgsGeometry.fromPointXY(QgsPointXY(x, 0))
            for name, x in places.items()
            if x is not None
        }
        return add_drawn(stem, title, drawn, crs, labelled_points('"id"', GREY, shape))

    if pumped:
        pump = points("pumped_well", tr("Pumped well (schematic)"), {"P": 0.0}, "triangle")
        source = {"PUMPING_WELLS": pump, "RIVER": None}
    else:
        ends = [QgsPointXY(0, y) for y in (2 * _FARTHEST, -2 * _FARTHEST)]
        line, look = {"1": QgsGeometry.fromPolylineXY(ends)}, plain_lines(BLUE, 0.9)
        river = add_drawn("river", tr("River (schematic)"), line, crs, look)
        source = {"RIVER": river, "RIVER_MODEL": 1}
    return {**source, "WELLS": points("wells", tr("Wells (schematic)"), distances, "circle")}
