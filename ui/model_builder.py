"""Opening a copy of a shipped model, which the toolbox would not offer to edit."""

from __future__ import annotations

import importlib
from html import escape
from itertools import count
from pathlib import Path
from typing import Any

from qgis.core import Qgis, QgsApplication, QgsProcessingModelAlgorithm
from qgis.PyQt.QtCore import QDir

from ..algorithms.plumbing.delivery import unwritable
from ..core.translation import tr


def edit_model(name: str, iface: Any) -> None:
    """QGIS has no stable way to open its builder. Where this one has gone, the copy goes among
    the user's own models, which every version can edit."""
    shipped = QgsApplication.processingRegistry().algorithmById(f"riverwell:{name}")
    model = QgsProcessingModelAlgorithm()
    model.loadVariant(shipped.toVariant())
    try:
        builder = importlib.import_module("processing.modeler.ModelerDialog")
        builder.ModelerDialog.create(model).show()
    except (ImportError, AttributeError, TypeError):
        _add_to_toolbox(model, iface.messageBar())


def _add_to_toolbox(model: QgsProcessingModelAlgorithm, bar: Any) -> None:
    folder = Path(QgsApplication.qgisSettingsDirPath(), "processing", "models")
    paths = (folder / f"{model.name()}_{number}.model3" for number in count(1))
    path = next(path for path in paths if not path.exists())
    model.setName(path.stem)
    if not (QDir().mkpath(str(folder)) and model.toFile(str(path))):
        error = unwritable(path, tr("it is read-only"))
        bar.pushCritical("Riverwell", escape(error.cause))
        return
    own_models = QgsApplication.processingRegistry().providerById("model")
    if own_models is not None:
        own_models.refreshAlgorithms()
    advice = tr(
        "A copy, “{name}”, is now under Models in the Processing Toolbox. Right-click it, and "
        "choose Edit Model.",
        name=path.stem,
    )
    bar.pushMessage("Riverwell", advice, Qgis.MessageLevel.Info, 0)
