"""The Processing provider. It loads even where the packages that the algorithms need do not."""

from __future__ import annotations

import pkgutil
from html import escape
from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import (
    Qgis,
    QgsApplication,
    QgsMessageLog,
    QgsProcessingAlgorithm,
    QgsProcessingException,
    QgsProcessingProvider,
)
from qgis.PyQt.QtGui import QIcon

from ..core.translation import tr
from .plumbing.packages import Lack, how_to_install, missing_packages

if TYPE_CHECKING:
    from .plumbing.algorithm import Algorithm

ROOT = Path(__file__).resolve().parents[1]
ICON = ROOT / "ui" / "icons" / "riverwell.svg"


def all_algorithms() -> list[Algorithm]:
    """One of each algorithm defined in a module beside this one, in working order."""
    from .plumbing.algorithm import Algorithm

    found = []
    for entry in pkgutil.iter_modules([str(Path(__file__).parent)]):
        # QGIS would not see an import through importlib, and would keep old code after an upgrade.
        module = __import__(f"{__package__}.{entry.name}", fromlist=["__name__"])
        found += [
            kind()
            for kind in vars(module).values()
            if isinstance(kind, type)
            and issubclass(kind, Algorithm)
            and kind.__module__ == module.__name__
        ]
    return sorted(found, key=lambda algorithm: (algorithm.step.value, algorithm.position))


class RiverwellProvider(QgsProcessingProvider):
    def __init__(self) -> None:
        super().__init__()
        self.missing = missing_packages()

    def id(self) -> str:
        return "riverwell"

    def name(self) -> str:
        return "Riverwell"

    def icon(self) -> QIcon:
        return QIcon(str(ICON))

    def svgIconPath(self) -> str:
        return str(ICON)

    def register(self) -> None:
        QgsApplication.processingRegistry().addProvider(self)
        if self.missing:
            _complain(how_to_install(self.missing))
        else:
            self.refreshAlgorithms()  # only now can the models find their steps

    def loadAlgorithms(self) -> None:
        if self.missing:
            self.addAlgorithm(_MissingPackages(self.missing))
        elif QgsApplication.processingRegistry().providerById(self.id()) is not None:
            for algorithm in all_algorithms():
                self.addAlgorithm(algorithm)
            for path in sorted((ROOT / "models").glob("*.model3")):
                self._add_model(path)

    def _add_model(self, path: Path) -> None:
        """It is not told its file, so the model builder never saves over the shipped one."""
        from .plumbing.shipped_model import ShippedModel

        model = ShippedModel()
        if not (model.fromFile(str(path)) and self.addAlgorithm(model)):
            _complain(tr("The model {file} could not be loaded.", file=path.name))


def _complain(text: str) -> None:
    """`qgis_process` prints a critical message to stderr, where it does not spoil `--json`."""
    QgsMessageLog.logMessage(text, "Riverwell", Qgis.MessageLevel.Critical)


class _MissingPackages(QgsProcessingAlgorithm):
    """Stands in the toolbox in place of the algorithms, and says how to get them."""

    def __init__(self, missing: list[Lack]) -> None:
        super().__init__()
        self._missing = missing

    def name(self) -> str:
        return "missingpackages"

    def displayName(self) -> str:
        names = ", ".join(lack.name for lack in self._missing)
        if any(lack.found for lack in self._missing):
            return tr("Update {names} to use Riverwell", names=names)
        return tr("Install {names} to use Riverwell", names=names)

    def shortHelpString(self) -> str:
        return escape(how_to_install(self._missing), quote=False)

    def createInstance(self) -> _MissingPackages:
        return _MissingPackages(self._missing)

    def initAlgorithm(self, configuration: Any = None) -> None:
        """It has no parameters."""

    def processAlgorithm(self, parameters: Any, context: Any, feedback: Any) -> dict[str, Any]:
        raise QgsProcessingException(how_to_install(self._missing))
