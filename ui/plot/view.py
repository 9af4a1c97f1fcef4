"""A plot under its toolbar, to which a page adds its own tools."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsApplication, QgsProject
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QFileDialog, QToolBar, QVBoxLayout, QWidget

from ...core.errors import RiverwellError
from ...core.translation import tr
from .plot import Plot


class PlotView(QWidget):
    failed = pyqtSignal(str)

    def __init__(self, hint: str) -> None:
        super().__init__()
        self.plot, self.tools = Plot(), QToolBar()
        self.plot.hint = hint
        self.tools.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        self.tools.setIconSize(
            self.tools.iconSize().scaled(16, 16, Qt.AspectRatioMode.KeepAspectRatio)
        )
        whole = self.tools.addAction(
            QgsApplication.getThemeIcon("/mActionZoomFullExtent.svg"), tr("Show all")
        )
        whole.setToolTip(tr("The wheel zooms, a drag pans, and a double click shows all."))
        whole.triggered.connect(self.plot.show_all)
        self.save_action = self.tools.addAction(
            QgsApplication.getThemeIcon("/mActionSaveMapAsImage.svg"), tr("Save plot…")
        )
        self.save_action.triggered.connect(self._save)
        self.tools.addSeparator()
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        layout.addWidget(self.tools)
        layout.addWidget(self.plot, 1)

    def _save(self) -> None:
        if self.plot.chart is None:
            return
        kinds = {"PNG (*.png)": ".png", "SVG (*.svg)": ".svg"}
        folder = QgsProject.instance().homePath()
        name, kind = QFileDialog.getSaveFileName(self, tr("Save plot…"), folder, ";;".join(kinds))
        if name:
            named = Path(name).suffix.lower() in kinds.values()
            try:
                self.plot.save(Path(name if named else name + kinds.get(kind, ".png")))
            except RiverwellError as error:
                self.failed.emit(str(error))
