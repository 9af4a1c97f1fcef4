"""What the menu's entries do: open dialogs, models, the example and the workbench."""

from __future__ import annotations

import importlib
from html import escape
from typing import Any

from qgis.core import Qgis
from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt

from ..algorithms.plumbing.algorithm import Algorithm
from ..core.translation import tr
from .dialogs import close_dialog, show_dialog, tidy_soon
from .example import example_values, open_example, set_example_site, sink_rasters
from .model_builder import edit_model
from .site.settings import algorithm, for_dialog, for_processing, settings
from .site.store import SiteStore
from .workbench.panel import Workbench
from .workbench.site_page import what_is_wrong


class Tools:
    def __init__(self, iface: Any) -> None:
        self._iface = iface
        self._dialogs: list[Any] = []
        self.store = SiteStore()
        self.store.opened.connect(self._report_losses)
        self.workbench: Workbench | None = None
        Algorithm.before_dialog.append(tidy_soon)

    def open_example(self) -> None:
        if self._has_processing() and open_example(self._iface):
            set_example_site(self.store)

    def open_dialog(self, name: str) -> None:
        if not self._has_processing():
            return
        given = settings(self.store, name)
        values = example_values(name, self.store) or for_dialog(self.store, name)
        dialog = importlib.import_module("processing").createAlgorithmDialog(
            algorithm(name), values
        )
        if values:
            filled = tr("Filled in from the project's site, advanced parameters too.")
            dialog.messageBar().pushMessage(filled, Qgis.MessageLevel.Info, 0)
            dialog.algorithmFinished.connect(sink_rasters)
        if len(for_processing(given)) < len(given):
            lost = escape(" ".join(what_is_wrong(self.store)))
            dialog.messageBar().pushMessage(lost, Qgis.MessageLevel.Warning, 0)
        self._dialogs = [*(one for one in self._dialogs if not sip.isdeleted(one)), dialog]
        show_dialog(dialog, self._iface.mainWindow().size())

    def edit_model(self, name: str) -> None:
        if self._has_processing():
            edit_model(name, self._iface)

    def open_workbench(self) -> None:
        if self.workbench is None:
            window, area = self._iface.mainWindow(), Qt.DockWidgetArea
            self.workbench = Workbench(self.store, self._iface.mapCanvas(), window)
            # Stacked under the toolbox or the results, it would have no room for its answers.
            self._iface.addTabifiedDockWidget(area.RightDockWidgetArea, self.workbench)
            self._iface.addDockWidget(area.BottomDockWidgetArea, self.workbench.plots)
        self.workbench.open_at(self.workbench.tabs.currentWidget())

    def remove(self) -> None:
        Algorithm.before_dialog.remove(tidy_soon)
        for dialog in self._dialogs:
            close_dialog(dialog)
        self._dialogs = []
        if self.workbench is not None:
            for dock in (self.workbench, self.workbench.plots):
                self._iface.removeDockWidget(dock)
            self.workbench.remove()
            self.workbench = None
        sip.delete(self.store)

    def _report_losses(self) -> None:
        wrong = what_is_wrong(self.store)
        if wrong:
            self._iface.messageBar().pushWarning("Riverwell", escape(" ".join(wrong)))

    def _has_processing(self) -> bool:
        if "processing" in importlib.import_module("qgis.utils").plugins:
            return True
        advice = tr("Turn on Processing under Plugins, Manage and Install Plugins.")
        self._iface.messageBar().pushWarning("Riverwell", advice)
        return False
