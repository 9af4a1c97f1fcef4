"""Noticing a clock that changed to or from summer time without saying so."""

from __future__ import annotations

import numpy as np

from ..arrays import Array, IndexArray
from ..errors import RiverwellError
from ..translation import tr
from .units import SECONDS_PER_DAY
from .zones import HOUR

_MONTHS_OF_CHANGE = (3, 4, 9, 10, 11)
_SUNDAY = 3  # days after a Thursday, which 1 January 1970 was
_STEADY_STEPS = 3  # on each side of the change


def follow_running_time(seconds: Array, elapsed: Array) -> tuple[Array, list[str]]:
    """Keep a logger's times on the clock that it started with, by its own count of seconds."""
    both = np.flatnonzero(np.isfinite(seconds) & np.isfinite(elapsed))
    if not len(both):
        return seconds, []
    drift = (seconds - elapsed) - (seconds - elapsed)[both[0]]
    shifted = np.abs(np.abs(drift) - HOUR) < 2
    if not shifted.any():
        return seconds, []
    note = tr(
        "The clock changes by an hour, as for summer time. "
        "All times are kept on the clock of the first reading."
    )
    return seconds - np.where(shifted, np.sign(drift) * HOUR, 0), [note]


def check_summer_time(local: Array, wells: IndexArray, rows: IndexArray) -> list[str]:
    """Steady readings that skip or repeat one hour, early on a Sunday in spring or autumn."""
    order = np.argsort(wells, kind="stable")
    local, rows = local[order], rows[order]
    steps = np.diff(local)
    early = (local[:-1] // SECONDS_PER_DAY % 7 == _SUNDAY) & (
        local[:-1] % SECONDS_PER_DAY < 4 * HOUR
    )
    odd = np.abs(np.abs(np.diff(steps, prepend=np.nan)) - HOUR) < 1
    for index in np.flatnonzero(early & odd):
        around = np.delete(
            steps[max(index - _STEADY_STEPS, 0) : index + _STEADY_STEPS + 1],
            min(index, _STEADY_STEPS),
        )
        month = (
            int(np.datetime64(int(local[index]), "s").astype("datetime64[M]").astype(int)) % 12 + 1
        )
        if np.ptp(around) > 1 or not 0 < around[0] <= HOUR or month not in _MONTHS_OF_CHANGE:
            continue
        remedy = tr("If it follows summer time, set UTC_OFFSET to a name such as Europe/Paris.")
        if steps[index] < around[0]:
            raise RiverwellError(
                tr("The clock goes back an hour at row {row}.", row=rows[index + 1]), remedy
            )
        return [tr("The clock skips an hour at row {row}.", row=rows[index + 1]) + " " + remedy]
    return []
