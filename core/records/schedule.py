"""When a well is to be read."""

from __future__ import annotations

import numpy as np

from ..arrays import Array
from ..errors import RiverwellError
from ..translation import tr

MOST_READINGS = 5_000_000  # over all the wells


def reading_times(interval: float, duration: float, wells: int = 1) -> Array:
    """Every `interval` from 0 to `duration` (d)."""
    count = np.floor(duration / interval + 1e-9) + 1
    if count < 2:
        raise RiverwellError(
            tr("The record is shorter than the interval between readings."),
            tr("Lengthen RECORD_DURATION or shorten INTERVAL."),
        )
    if count * wells > MOST_READINGS:
        raise RiverwellError(
            tr(
                "That would be {count:,.0f} readings, and the limit is {most:,}.",
                count=count * wells,
                most=MOST_READINGS,
            ),
            tr("Lengthen INTERVAL, shorten RECORD_DURATION, or use fewer wells."),
        )
    return interval * np.arange(count)
