"""What QGIS loads and unloads."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QCoreApplication, QTranslator

from .algorithms.provider import ROOT, RiverwellProvider
from .core.translation import install_naming, install_translator

if TYPE_CHECKING:
    from .ui.desktop import Desktop


class RiverwellPlugin:
    def __init__(self, iface: Any) -> None:
        self.iface = iface
        self.provider: RiverwellProvider | None = None
        self.desktop: Desktop | None = None
        self._translator = QTranslator()

    def initProcessing(self) -> None:
        """All that `qgis_process` calls: there is no window and no project."""
        if self.provider is None:
            self._translate()
            install_naming(str)
            self.provider = RiverwellProvider()
            self.provider.register()

    def initGui(self) -> None:
        from .ui.desktop import Desktop

        self.initProcessing()
        if self.provider is not None:
            self.desktop = Desktop(self.iface, self.provider)

    def unload(self) -> None:
        if self.desktop is not None:
            self.desktop.remove()
            self.desktop = None
        if self.provider is not None:
            QgsApplication.processingRegistry().removeProvider(self.provider)
            self.provider = None
        QCoreApplication.removeTranslator(self._translator)
        install_translator(str)

    def _translate(self) -> None:
        """Qt falls back from hi_IN to hi. A language that has no file is left in English."""
        if self._translator.load(f"riverwell_{QgsApplication.locale()}", str(ROOT / "i18n")):
            QCoreApplication.installTranslator(self._translator)
            install_translator(lambda text: QCoreApplication.translate("Riverwell", text))
