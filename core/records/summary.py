"""What was read, in words for the log."""

from __future__ import annotations

import numpy as np

from ..arrays import Array, IndexArray
from ..translation import tr
from .record import Clock
from .series import Flag, Series
from .times import format_times
from .units import SECONDS_PER_DAY


def describe(series: Series, clock: Clock) -> str:
    """Rows, period, interval, unit and gaps."""
    if not len(series.time):
        return tr("There are no readings for {wells}.", wells=f"“{series.name}”")
    sentences = [
        tr(
            "“{well}”: {count} rows from {start} to {end}, read from “{column}” in {unit}.",
            well=series.name,
            count=len(series.time),
            start=format_instant(series.time[0], clock),
            end=format_instant(series.time[-1], clock),
            column=series.channel,
            unit=series.unit,
        )
    ]
    times = np.unique(series.time)
    steps = np.diff(times)
    if not len(steps):
        return sentences[0]
    interval = usual_interval(times)
    if interval is None:
        sentences.append(
            tr(
                "The interval varies from {shortest} to {longest}.",
                shortest=format_duration(steps.min()),
                longest=format_duration(steps.max()),
            )
        )
        return " ".join(sentences)
    sentences.append(tr("The interval is {interval}.", interval=format_duration(interval)))
    gaps = len(find_gaps(times))
    sentences.append(
        tr(
            "Gaps: {count}; the longest is {length}, after {start}.",
            count=gaps,
            length=format_duration(steps.max()),
            start=format_instant(times[np.argmax(steps)], clock),
        )
        if gaps
        else tr("There are no gaps.")
    )
    return " ".join(sentences)


def usual_interval(times: Array) -> float | None:
    """None if the readings keep to none."""
    steps = np.diff(times)
    interval = float(np.median(steps)) if len(steps) else 0.0
    is_steady = interval and np.mean(np.abs(steps - interval) <= 0.1 * interval) >= 0.7
    return interval if is_steady else None


def find_gaps(times: Array) -> IndexArray:
    """The readings after which a steady record skips some, or another pauses for very long."""
    steps, interval = np.diff(times), usual_interval(times)
    if interval is not None:
        return np.flatnonzero(steps > 1.5 * interval)
    # A pumping test's readings thin out as it goes, so each step is set against its neighbours.
    beside = np.pad(steps, 1)
    return np.flatnonzero((steps > 5 * np.maximum(beside[:-2], beside[2:])) & (len(steps) > 2))


def describe_flags(series: Series, clock: Clock) -> str | None:
    flagged = series.time[series.flags != Flag.NONE]
    if not len(flagged):
        return None
    return tr(
        "Suspect readings of “{well}” are flagged: {count} ({reasons}), the first at {start}. "
        "The fits leave them out.",
        well=series.name,
        count=len(flagged),
        reasons=series.flag_counts(),
        start=format_instant(flagged[0], clock),
    )


def format_instant(days: float, clock: Clock) -> str:
    if clock is Clock.ELAPSED:
        return f"{days * 24:g} h"
    return format_times(np.array([days]), clock)[0].replace("T", " ").replace("Z", " UTC")


def format_duration(days: float) -> str:
    seconds = round(days * SECONDS_PER_DAY, 3)
    size, symbol = next(
        (size, symbol)
        for size, symbol in ((SECONDS_PER_DAY, "d"), (3600, "h"), (60, "min"), (1, "s"))
        if seconds >= size or size == 1
    )
    return f"{seconds / size:.4g} {symbol}"
