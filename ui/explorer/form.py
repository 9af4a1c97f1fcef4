"""The explorer's inputs."""

from __future__ import annotations

from html import escape
from typing import Any

from qgis.core import QgsMapLayerProxyModel, QgsVectorLayer
from qgis.core import QgsProcessingParameterDefinition as Parameter
from qgis.gui import QgsCollapsibleGroupBoxBasic, QgsDoubleSpinBox, QgsMapLayerComboBox
from qgis.PyQt import sip
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QCheckBox, QComboBox, QGridLayout, QLabel, QVBoxLayout, QWidget

from ...core.translation import tr
from .solution import Inputs

_Filter = QgsMapLayerProxyModel.Filter
_MAIN = (
    "RIVER",
    "RIVER_WIDTH",
    "DIFFUSIVITY",
    "TIME_TO_PEAK",
    "FLOOD_DURATION",
    "NOISE",
    "EXISTING",
)
_MORE = (
    *("FLOOD_HEIGHT", "PEAK_HOLD", "STAGE", "AQUIFER", "RESISTANCE"),
    *("FIT_RESISTANCE", "NOISE_MEMORY", "INTERVAL"),
)
_DESIGN_FLOOD = ("TIME_TO_PEAK", "FLOOD_DURATION", "FLOOD_HEIGHT", "PEAK_HOLD")
_FIRST_VALUES = {"DIFFUSIVITY": 10_000, "TIME_TO_PEAK": 24, "FLOOD_DURATION": 96}
_LAYERS = {
    "RIVER": _Filter.LineLayer | _Filter.PolygonLayer,
    "EXISTING": _Filter.PointLayer,
    "AQUIFER": _Filter.PolygonLayer,
    "STAGE": _Filter.NoGeometry,
}


class Form(QWidget):
    changed = pyqtSignal()  # a value, or the features of a chosen layer

    def __init__(self) -> None:
        super().__init__()
        self.editors: dict[str, Any] = {}
        self._watched: list[QgsVectorLayer] = []
        inputs, more = Inputs(), QgsCollapsibleGroupBoxBasic(tr("More settings"))
        more.setLayout(self._rows(inputs, _MORE))
        more.setCollapsed(True)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addLayout(self._rows(inputs, _MAIN))
        layout.addWidget(more)
        self._first = {name: value for name, value in self.values().items() if name not in _LAYERS}
        self._edited()

    def values(self) -> dict[str, Any]:
        """By the names of the algorithms' parameters."""
        values = {name: _value(editor) for name, editor in self.editors.items()}
        unused = _DESIGN_FLOOD if values["STAGE"] is not None else ()
        return {name: value for name, value in values.items() if name not in unused}

    def fill(self, values: dict[str, Any]) -> None:
        for name, value in values.items():
            _set(self.editors[name], value)

    def reset(self) -> None:
        """One site's settings, some of them folded away, must not carry over to the next."""
        self.fill(self._first)

    def release(self) -> None:
        """Stop listening to the project's layers."""
        for layer in set(self._watched):
            if not sip.isdeleted(layer):
                for signal in _change_signals(layer):
                    signal.disconnect(self.changed)
        self._watched = []

    def _rows(self, inputs: Inputs, names: tuple[str, ...]) -> QGridLayout:
        grid = QGridLayout()
        for row, name in enumerate(names):
            parameter = inputs.parameterDefinition(name)
            editor = self.editors[name] = self._editor(parameter)
            label = QLabel(parameter.description())
            label.setWordWrap(True)
            label.setBuddy(editor)
            for column, widget in enumerate((label, editor)):
                widget.setToolTip(f"<p>{escape(parameter.help())}</p>")
                grid.addWidget(widget, row, column)
                grid.setColumnStretch(column, 1)
        return grid

    def _editor(self, parameter: Any) -> QWidget:
        name = parameter.name()
        if name in _LAYERS:
            box = QgsMapLayerComboBox()
            box.setFilters(_LAYERS[name])
            box.setSizeAdjustPolicy(
                QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon
            )
            if parameter.flags() & Parameter.Flag.FlagOptional:
                box.setAllowEmptyLayer(True)
                box.setLayer(None)
            box.layerChanged.connect(self._layer_chosen)
            return box
        if parameter.type() == "boolean":
            tick = QCheckBox()
            tick.toggled.connect(self._edited)
            return tick
        spin = QgsDoubleSpinBox()
        spin.setShowClearButton(False)
        spin.setKeyboardTracking(False)
        spin.setDecimals(parameter.metadata()["widget_wrapper"]["decimals"])
        spin.setRange(parameter.minimum(), min(parameter.maximum(), 1e9))
        spin.setStepType(QgsDoubleSpinBox.StepType.AdaptiveDecimalStepType)
        spin.setValue(_FIRST_VALUES.get(name) or parameter.defaultValue())
        spin.valueChanged.connect(self._edited)
        return spin

    def _layer_chosen(self) -> None:
        """A box also speaks up when other layers come and go."""
        if self._layers() != self._watched:
            self._edited()

    def _layers(self) -> list[QgsVectorLayer]:
        chosen = (self.editors[name].currentLayer() for name in _LAYERS)
        return [layer for layer in chosen if layer is not None]

    def _edited(self) -> None:
        self.release()
        self._watched = self._layers()
        for layer in set(self._watched):
            for signal in _change_signals(layer):
                signal.connect(self.changed)
        for name in _DESIGN_FLOOD:
            self.editors[name].setEnabled(self.editors["STAGE"].currentLayer() is None)
        self.changed.emit()


def _change_signals(layer: QgsVectorLayer) -> list[Any]:
    return [
        layer.dataChanged,
        layer.layerModified,
        layer.editingStopped,
        layer.crsChanged,
        layer.subsetStringChanged,
    ]


def _value(editor: Any) -> Any:
    if isinstance(editor, QgsMapLayerComboBox):
        return editor.currentLayer()
    return editor.isChecked() if isinstance(editor, QCheckBox) else editor.value()


def _set(editor: Any, value: Any) -> None:
    if isinstance(editor, QgsMapLayerComboBox):
        editor.setLayer(value)
    elif isinstance(editor, QCheckBox):
        editor.setChecked(value)
    else:
        editor.setValue(value)
