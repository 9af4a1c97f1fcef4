"""Work that Qt allows only on the main thread, such as a print layout, asked for from a task."""

from __future__ import annotations

from concurrent.futures import Future, wait
from typing import Callable

from qgis.PyQt.QtCore import QCoreApplication, QObject, Qt, QThread, pyqtSignal, pyqtSlot

from ...core.progress import Progress

_PATIENCE = 50  # tenths of a second


def on_main_thread(work: Callable[[], None], progress: Progress) -> None:
    """A main thread that never takes it up is waiting for this one, which then does the work."""
    main = QCoreApplication.instance().thread()
    if QThread.currentThread() == main:
        work()
        return
    errand = _Errand(work)
    errand.moveToThread(main)
    errand.asked.connect(errand.run, Qt.ConnectionType.QueuedConnection)
    errand.asked.emit()
    for _ in range(_PATIENCE):
        if wait([errand.outcome], 0.1).done or progress.is_cancelled():
            break
    if errand.outcome.cancel():
        progress.check()
        work()
    else:
        errand.outcome.result()


class _Errand(QObject):
    asked = pyqtSignal()

    def __init__(self, work: Callable[[], None]) -> None:
        super().__init__()
        self._work = work
        self.outcome: Future[None] = Future()

    @pyqtSlot()
    def run(self) -> None:
        if self.outcome.set_running_or_notify_cancel():
            try:
                self._work()
            except Exception as error:  # raised again in the task that asked
                self.outcome.set_exception(error)
            else:
                self.outcome.set_result(None)
