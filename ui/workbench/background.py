"""Work that is too slow for the window's thread."""

from __future__ import annotations

import traceback
from threading import Event
from typing import Any, Callable

from qgis.PyQt.QtCore import QObject, QRunnable, Qt, QThreadPool, pyqtSignal

from ...core.errors import Cancelled, RiverwellError, message_of
from ...core.progress import Progress
from ...core.translation import tr

Work = Callable[[Progress], Any]
Deliver = Callable[[Any], None]


def one_thread(parent: QObject) -> QThreadPool:
    """For all the lanes, since shapely 1 cannot serve two threads at once."""
    pool = QThreadPool(parent)
    pool.setMaxThreadCount(1)
    pool.setExpiryTimeout(-1)
    return pool


class Lane(QObject):
    """Runs one piece of work at a time. Only the newest of those that wait is ever started."""

    progressed = pyqtSignal(float)  # from 0 to 1
    failed = pyqtSignal(str)
    ended = pyqtSignal()  # whatever came of it
    _done = pyqtSignal(object, str)

    def __init__(self, pool: QThreadPool, parent: QObject) -> None:
        super().__init__(parent)
        self._pool = pool
        self._running: tuple[Event, Deliver] | None = None
        self._next: tuple[Work, Deliver] | None = None
        self._done.connect(self._finish, Qt.ConnectionType.QueuedConnection)

    @property
    def busy(self) -> bool:
        return self._running is not None

    def start(self, work: Work, deliver: Deliver) -> None:
        """`deliver` gets the result in the window's thread, unless the work has been dropped."""
        self.drop()
        self.follow(work, deliver)

    def follow(self, work: Work, deliver: Deliver) -> None:
        """What is running is delivered first, so that a drag is answered while it goes on."""
        self._next = work, deliver
        if self._running is None:
            self._start_next()

    def drop(self) -> None:
        self._next = None
        if self._running is not None:
            self._running[0].set()

    def _start_next(self) -> None:
        if self._next is not None:
            (work, deliver), self._next, dropped = self._next, None, Event()
            self._running = dropped, deliver
            progress = Progress(self.progressed.emit, dropped.is_set)
            self._pool.start(_Runner(lambda: self._done.emit(*_outcome(work, progress))))

    def _finish(self, result: Any, problem: str) -> None:
        finished, self._running = self._running, None
        self._start_next()
        if finished is not None and not finished[0].is_set():
            if problem:
                self.failed.emit(problem)
            else:
                finished[1](result)
        self.ended.emit()


class _Runner(QRunnable):
    def __init__(self, act: Callable[[], None]) -> None:
        super().__init__()
        self._act = act

    def run(self) -> None:
        self._act()


def _outcome(work: Work, progress: Progress) -> tuple[Any, str]:
    try:
        progress.check()
        return work(progress), ""
    except (Cancelled, RiverwellError, MemoryError) as error:
        return None, message_of(error).strip()
    except Exception:  # left to escape, it would open a dialog off the window's thread
        from qgis.core import Qgis, QgsMessageLog  # the rest of a lane needs only Qt

        QgsMessageLog.logMessage(traceback.format_exc(), "Riverwell", Qgis.MessageLevel.Critical)
        return None, tr("Something went wrong. The Log Messages panel has the details.")
