"""What QGIS loads and unloads."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsApplication

from .algorithms.provider import RiverwellProvider


class RiverwellPlugin:
    def __init__(self, iface: Any) -> None:
        self.iface = iface
        self.provider: RiverwellProvider | None = None

    def initProcessing(self) -> None:
        """All that `qgis_process` calls: there is no window and no project."""
        if self.provider is None:
            self.provider = RiverwellProvider()
            QgsApplication.processingRegistry().addProvider(self.provider)

    def initGui(self) -> None:
        self.initProcessing()

    def unload(self) -> None:
        if self.provider is not None:
            QgsApplication.processingRegistry().removeProvider(self.provider)
            self.provider = None
