"""Processing's dialogs for our algorithms, wherever they are opened from.

Up to QGIS 4.0 a dialog is a window. From 4.2 it is a widget, of a class with another name, in a
window or a dock. So it is known here by what it can do, and handled by what holds it.
"""

from __future__ import annotations

from typing import Any

from qgis.PyQt import sip
from qgis.PyQt.QtCore import QSize, QTimer
from qgis.PyQt.QtWidgets import QApplication, QCheckBox, QDockWidget, QLabel, QWidget

from ..algorithms.plumbing.needs import needed_labels

_DIALOG_SIZE = QSize(900, 780)  # QGIS's own shows only the first few parameters


def show_dialog(dialog: QWidget, room: QSize) -> None:
    holder = _holder(dialog)
    if holder.isWindow():
        holder.resize(holder.size().expandedTo(_DIALOG_SIZE.boundedTo(room)))
    dialog.show()
    holder.show()
    holder.raise_()


def close_dialog(dialog: QWidget) -> None:
    if not sip.isdeleted(dialog):
        _holder(dialog).close()


def tidy_soon() -> None:
    """For a dialog that is about to be built."""
    QTimer.singleShot(0, tidy_dialogs)


def tidy_dialogs() -> None:
    """QGIS calls an input optional even if only another, or its default, can stand in for it."""
    for dialog in QApplication.allWidgets():
        algorithm = _algorithm_of(dialog)
        if algorithm is not None and algorithm.id().startswith("riverwell:"):
            needed = needed_labels(algorithm)
            for label in dialog.findChildren((QLabel, QCheckBox)):
                plain = label.text().rpartition(" [")[0]
                if plain in needed:
                    label.setText(plain)


def _algorithm_of(widget: Any) -> Any:
    is_dialog = hasattr(widget, "algorithmFinished") and hasattr(widget, "algorithm")
    return widget.algorithm() if is_dialog else None


def _holder(widget: QWidget) -> QWidget:
    """The nearest window or dock: never QGIS's main window, in which a dock lies."""
    parent = widget.parentWidget()
    if parent is None or widget.isWindow() or isinstance(widget, QDockWidget):
        return widget
    return _holder(parent)
