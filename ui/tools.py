"""What the menu's entries do: open dialogs, models, the example and the explorer."""

from __future__ import annotations

import importlib
from typing import Any

from qgis.core import Qgis, QgsApplication, QgsProcessingModelAlgorithm
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QSize, Qt

from ..core.translation import tr
from .example import example_values, open_example, sink_rasters
from .explorer.panel import Panel

_DIALOG_SIZE = QSize(900, 780)  # QGIS's own shows only the first few parameters


class Tools:
    def __init__(self, iface: Any) -> None:
        self._iface = iface
        self._dialogs: list[Any] = []
        self.panel: Panel | None = None

    def open_example(self) -> None:
        if self._has_processing() and open_example(self._iface):
            self._fill_panel()

    def open_dialog(self, name: str) -> None:
        if not self._has_processing():
            return
        algorithm = QgsApplication.processingRegistry().algorithmById(f"riverwell:{name}")
        values = {
            key: value
            for key, value in example_values(name).items()
            if algorithm.parameterDefinition(key) is not None
        }
        dialog = importlib.import_module("processing").createAlgorithmDialog(algorithm, values)
        if values:
            filled = tr("Filled in for the example, advanced parameters too. Press Run.")
            dialog.messageBar().pushMessage(filled, Qgis.MessageLevel.Info, 0)
            dialog.algorithmFinished.connect(sink_rasters)
        room = self._iface.mainWindow().size()
        dialog.resize(dialog.size().expandedTo(_DIALOG_SIZE.boundedTo(room)))
        self._dialogs = [*(one for one in self._dialogs if not sip.isdeleted(one)), dialog]
        dialog.show()

    def edit_model(self, name: str) -> None:
        """The toolbox offers “Edit Model” only for the user's own models."""
        if self._has_processing():
            shipped = QgsApplication.processingRegistry().algorithmById(f"riverwell:{name}")
            model = QgsProcessingModelAlgorithm()
            model.loadVariant(shipped.toVariant())
            builder = importlib.import_module("processing.modeler.ModelerDialog")
            builder.ModelerDialog.create(model).show()

    def explore(self) -> None:
        if self.panel is None:
            self.panel = Panel(self._iface.mapCanvas(), self._iface.mainWindow())
            # Stacked under the toolbox or the results, it would have no room for its answers.
            self._iface.addTabifiedDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, self.panel)
            self._fill_panel()
        self.panel.setUserVisible(True)
        self.panel.pick()

    def remove(self) -> None:
        for dialog in self._dialogs:
            if not sip.isdeleted(dialog):
                dialog.close()
        self._dialogs = []
        if self.panel is not None:
            self._iface.removeDockWidget(self.panel)
            self.panel.remove()
            self.panel = None

    def _fill_panel(self) -> None:
        if self.panel is not None:
            values, form = example_values("explorer"), self.panel.form
            form.fill({name: value for name, value in values.items() if name in form.editors})

    def _has_processing(self) -> bool:
        if "processing" in importlib.import_module("qgis.utils").plugins:
            return True
        advice = tr("Turn on Processing under Plugins, Manage and Install Plugins.")
        self._iface.messageBar().pushWarning("Riverwell", advice)
        return False
