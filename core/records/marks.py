"""Periods that the user has marked on a record, such as those of its bad readings."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import replace

import numpy as np

from ..arrays import IndexArray, Mask
from ..forcing import SAME_TIME
from .record import Clock, Record
from .times import format_times

Period = tuple[float, float]  # d; both ends count
_ROUND_TIMES = (1.0, 1 / 24, 1 / 240, 1 / 2400, 1 / 24_000)  # d


def marked(record: Record, periods: Iterable[Period]) -> Mask:
    found = np.zeros(len(record.time), dtype=bool)
    for start, end in periods:
        first, stop = np.searchsorted(record.time, [start - SAME_TIME, end + SAME_TIME])
        found[first:stop] = True
    return found


def only(record: Record, kept: Mask | IndexArray) -> Record:
    return replace(record, time=record.time[kept], value=record.value[kept])


def extent_of(record: Record, period: Period) -> Period | None:
    """From the first to the last of its readings in the period, if it has any."""
    time = record.time[marked(record, [period])]
    return (float(time[0]), float(time[-1])) if len(time) else None


def typed_instant(days: float, clock: Clock, within: float = 0.0) -> str:
    """As a user would type it: the roundest time within so many days."""
    step = next((step for step in _ROUND_TIMES if step <= 2 * within), 0.0)
    days = round(days / step) * step if step else days
    if clock is Clock.ELAPSED:
        return f"{days * 24:.14g}"
    text = format_times(np.array([days]), clock)[0].replace("T", " ")
    return re.sub(r"( 00:00:00|:00)$", "", text)
