"""Editors of layers, tables and fields. None of them ever chooses for the user."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsApplication,
    QgsMapLayerModel,
    QgsProcessing,
    QgsProcessingUtils,
    QgsProject,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import (
    QCheckBox,
    QFileDialog,
    QMenu,
    QPushButton,
    QSizePolicy,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from ...algorithms.inputs.table_sources import TableParameter
from ...core.translation import tr
from ..site.references import LayerRef, Reference, has_gone, references, referring
from .editors import Combo, Editor


class LayerEditor(Editor):
    """A table may also be a file, and one that is used elsewhere on the form is on offer."""

    def __init__(self, definition: Any) -> None:
        self.box, self.selected, self.browse = Combo(), QCheckBox(), QToolButton()
        both = QWidget()
        column = QVBoxLayout(both)
        column.setContentsMargins(0, 0, 0, 0)
        column.addWidget(self.box)
        column.addWidget(self.selected)
        both.setFocusProxy(self.box)
        super().__init__(definition.description(), both, self.browse)
        self.definition = definition
        self._is_table = isinstance(definition, TableParameter)
        self._choices: list[Reference | None] = []
        self._value: Any = None
        self.browse.setText("…")
        self.browse.setToolTip(tr("Choose a file"))
        self.browse.setVisible(self._is_table)
        self.browse.clicked.connect(self._browse)
        self.box.activated.connect(lambda index: self.edited.emit(self._choices[index]))
        self.selected.clicked.connect(
            lambda on: self.edited.emit(replace(self._value, whole=not on))
        )

    def display(self, value: Any, others: dict[str, Any]) -> None:
        offered: list[Any] = [referring(layer) for layer in _layers_for(self.definition)]
        if self._is_table:
            offered = [replace(one, whole=True) for one in offered]
            offered += [one for one in others.values() if isinstance(one, Path)]
        if isinstance(value, LayerRef):
            offered = [value if getattr(one, "id", "") == value.id else one for one in offered]
        self._value, self._choices = value, list(dict.fromkeys([None, *offered, value]))
        self.box.clear()
        for one in self._choices:
            self.box.addItem(*((QIcon(), "") if one is None else _entry(one)))
        self.box.setCurrentIndex(self._choices.index(value))
        layer = value.layer if isinstance(value, LayerRef) and not self._is_table else None
        count = 0 if layer is None else layer.selectedFeatureCount()
        self.selected.setVisible(count > 0)
        self.selected.setText(tr("Only the {count:,} selected", count=count))
        self.selected.setChecked(count > 0 and not value.whole)

    def _browse(self) -> None:
        folder = QgsProject.instance().homePath()
        path = QFileDialog.getOpenFileName(self, self.label, folder)[0]
        if path:
            self.edited.emit(Path(path))


class LayersEditor(Editor):
    def __init__(self, definition: Any) -> None:
        self.button = QPushButton()
        self.button.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.button.setStyleSheet("text-align: left; padding: 3px 5px")
        super().__init__(definition.description(), self.button)
        self.definition = definition
        self._chosen: list[Reference] = []
        self.menu = QMenu(self)
        self.menu.aboutToShow.connect(self._offer)
        self.button.setMenu(self.menu)

    def display(self, value: Any, others: dict[str, Any]) -> None:
        self._chosen = references(value)
        self.button.setText(", ".join(_entry(one)[1] for one in self._chosen).replace("&", "&&"))

    def _offer(self) -> None:
        self.menu.clear()
        for one in dict.fromkeys([*referring(_layers_for(self.definition)), *self._chosen]):
            action = self.menu.addAction(_entry(one)[1].replace("&", "&&"))
            action.setCheckable(True)
            action.setChecked(one in self._chosen)
            action.triggered.connect(lambda on, one=one: self._toggle(one, on))

    def _toggle(self, reference: Reference, on: bool) -> None:
        others = [one for one in self._chosen if one != reference]
        self.edited.emit(others + [reference] * on or None)


class FieldEditor(Editor):
    def __init__(self, definition: Any) -> None:
        self.box = Combo()
        super().__init__(definition.description(), self.box)
        self.definition = definition
        self.box.activated.connect(lambda _: self.edited.emit(self.box.currentText() or None))

    def display(self, value: Any, others: dict[str, Any]) -> None:
        parent = others.get(self.definition.parentLayerParameterName())
        layer = parent.layer if isinstance(parent, LayerRef) else None
        names = [] if layer is None else layer.fields().names()
        self.box.clear()
        self.box.addItems(dict.fromkeys(["", *names, value or ""]))
        self.box.setCurrentText(value or "")


def _layers_for(definition: Any) -> list[QgsVectorLayer]:
    """Wells may be a table of latitudes and longitudes."""
    kinds = definition.dataTypes() if definition.type() == "source" else [definition.layerType()]
    project, types = QgsProject.instance(), QgsProcessing.SourceType
    layers = QgsProcessingUtils.compatibleVectorLayers(project, list(map(int, kinds)))
    if types.TypeVectorPoint in kinds:
        every = QgsProcessingUtils.compatibleVectorLayers(project, [int(types.TypeVector)])
        layers += [one for one in every if one.wkbType() == QgsWkbTypes.Type.NoGeometry]
    return list(layers)


def _entry(reference: Reference) -> tuple[QIcon, str]:
    if has_gone(reference):
        icon = QgsApplication.getThemeIcon("/mIconWarning.svg")
        return icon, tr("{name} (missing)", name=reference.name)
    if isinstance(reference, LayerRef) and reference.layer is not None:
        return QgsMapLayerModel.iconForLayer(reference.layer), reference.layer.name()
    return QgsApplication.getThemeIcon("/mIconFile.svg"), reference.name
