"""Windows's rule for files, held to on Linux: one that is open cannot be moved or deleted."""

import errno
import os
import sys
from contextlib import contextmanager, suppress

_watches = []


def _open_files():
    for number in os.listdir("/proc/self/fd"):
        with suppress(OSError):
            yield os.readlink(f"/proc/self/fd/{number}")


def _refuse_if_open(event, arguments):
    if _watches and event in ("os.rename", "os.remove"):
        *paths, folder = arguments[:3] if event == "os.rename" else arguments
        within = "" if folder in (None, -1) else os.readlink(f"/proc/self/fd/{folder}")
        for path in (os.path.abspath(os.path.join(within, os.fsdecode(one))) for one in paths):
            if path in _open_files() and "/scipy-" not in path:  # a trick of scipy's for Unix
                _watches[-1].append(path)
                raise PermissionError(errno.EACCES, "The file is being used by another process")


sys.addaudithook(_refuse_if_open)


@contextmanager
def open_files_locked():
    """For what Python does to files. Gives a list of those that were refused."""
    _watches.append([])
    try:
        yield _watches[-1]
    finally:
        _watches.pop()
