"""Cancelling in the middle of a long library call."""

from __future__ import annotations

from concurrent.futures import ThreadPoolExecutor, wait
from threading import Event
from typing import Callable, TypeVar

from ...errors import Cancelled
from ...progress import Progress

Result = TypeVar("Result")

_PATIENCE = 0.1  # s between looks at whether the user has cancelled


def interruptibly(work: Callable[[Progress], Result], progress: Progress) -> Result:
    """Do the work in a thread, so that cancelling need not wait for Qhull or SuperLU.

    Abandoned work stops at its own next check. `progress` is called only from this thread.
    The work must not call shapely, whose objects cannot be shared between threads.
    """
    abandoned, reported = Event(), [0.0]

    def run() -> list[Result]:
        try:
            return [work(Progress(reported.append, abandoned.is_set))]
        except Cancelled:  # caught here, since SuperLU frees memory only in its own thread
            return []

    progress.report(0.0)
    pool = ThreadPoolExecutor(1)
    try:
        future = pool.submit(run)
        while wait([future], _PATIENCE).not_done:
            progress.report(max(reported))
    finally:
        abandoned.set()
        pool.shutdown(wait=False)
    result = future.result()[0]
    progress.report(1.0)
    return result
