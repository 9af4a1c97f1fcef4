"""Processing's dialogs for our algorithms, wherever they are opened from."""

from __future__ import annotations

from qgis.gui import QgsProcessingAlgorithmDialogBase
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtWidgets import QApplication, QCheckBox, QLabel

from ..algorithms.plumbing.needs import needed_labels


def tidy_soon() -> None:
    """For a dialog that is about to be built."""
    QTimer.singleShot(0, tidy_dialogs)


def tidy_dialogs() -> None:
    """QGIS calls an input optional even if only another, or its default, can stand in for it."""
    for dialog in QApplication.allWidgets():
        algorithm = isinstance(dialog, QgsProcessingAlgorithmDialogBase) and dialog.algorithm()
        if algorithm and algorithm.id().startswith("riverwell:"):
            needed = needed_labels(algorithm)
            for label in dialog.findChildren((QLabel, QCheckBox)):
                plain = label.text().rpartition(" [")[0]
                if plain in needed:
                    label.setText(plain)
