"""Work that is too slow for the window's thread."""

from __future__ import annotations

import traceback
from threading import Lock
from typing import Any, Callable

from qgis.core import (
    Qgis,
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsFeatureIterator,
    QgsFeatureRequest,
    QgsFeatureSource,
    QgsFields,
    QgsMessageLog,
    QgsTask,
    QgsVectorLayer,
    QgsVectorLayerFeatureSource,
)
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...core.errors import Cancelled, RiverwellError
from ...core.progress import Progress
from ...core.translation import tr

Work = Callable[[Progress], Any]


class Snapshot(QgsFeatureSource):
    """A layer as it is now, which a task can read even if the layer is edited or removed."""

    def __init__(self, layer: QgsVectorLayer) -> None:
        super().__init__()
        self._features = QgsVectorLayerFeatureSource(layer)
        self._name, self._crs = layer.name(), layer.crs()
        self._fields, self._kind = layer.fields(), layer.wkbType()

    def getFeatures(self, request: QgsFeatureRequest | None = None) -> QgsFeatureIterator:
        return self._features.getFeatures(request or QgsFeatureRequest())

    def sourceName(self) -> str:
        return self._name

    def sourceCrs(self) -> QgsCoordinateReferenceSystem:
        return self._crs

    def fields(self) -> QgsFields:
        return self._fields

    def wkbType(self) -> Any:
        return self._kind


class _Task(QgsTask):
    def __init__(self, work: Work) -> None:
        super().__init__(tr("Riverwell site explorer"), QgsTask.Flag.CanCancel)
        self._work = work
        self.running = Lock()
        self.result: Any = None
        self.problem = ""

    def run(self) -> bool:
        progress = Progress(lambda done: self.setProgress(100 * done), self.isCanceled)
        with self.running:
            try:
                progress.check()
                self.result = self._work(progress)
            except Cancelled:
                return False
            except RiverwellError as error:
                self.problem = str(error)
            except Exception:  # left to escape from a task, it would open a dialog off its thread
                details = traceback.format_exc()
                QgsMessageLog.logMessage(details, "Riverwell", Qgis.MessageLevel.Critical)
                self.problem = tr("Something went wrong. The Log Messages panel has the details.")
        return True  # QGIS would announce a failed task on the desktop; the panel says it better


class Background(QObject):
    """Runs one piece of work at a time, since shapely cannot serve two threads at once, and
    answers only for the newest."""

    progressed = pyqtSignal(float)  # per cent
    failed = pyqtSignal(str)

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._task: _Task | None = None
        self._deliver: Callable[[Any], None] | None = None
        self._next: tuple[Work, Callable[[Any], None]] | None = None

    @property
    def busy(self) -> bool:
        return self._task is not None

    def start(self, work: Work, deliver: Callable[[Any], None]) -> None:
        """`deliver` gets the result in the window's thread, unless it has been dropped."""
        self.drop()
        self._next = work, deliver
        if self._task is None:
            self._start_next()

    def drop(self) -> None:
        self._next = self._deliver = None
        if self._task is not None:
            self._task.cancel()

    def close(self) -> None:
        """Wait for the work to stop: its code is about to be unloaded."""
        task = self._task
        self.drop()
        if task is not None:
            with task.running:
                self._task = None

    def _start_next(self) -> None:
        if self._next is not None:
            (work, self._deliver), self._next = self._next, None
            self._task = _Task(work)
            self._task.progressChanged.connect(self.progressed)
            self._task.taskCompleted.connect(self._ended)
            self._task.taskTerminated.connect(self._ended)
            QgsApplication.taskManager().addTask(self._task)

    def _ended(self) -> None:
        task, deliver = self._task, self._deliver
        self._task = self._deliver = None
        if task is None or deliver is None:
            self._start_next()
        elif task.isCanceled():
            self.failed.emit(tr("Cancelled. Click on the map to try again."))
        elif task.problem:
            self.failed.emit(task.problem)
        else:
            deliver(task.result)
