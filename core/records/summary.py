"""What was read, in words for the log."""

from __future__ import annotations

import numpy as np
from scipy.ndimage import median_filter

from ..arrays import Array, IndexArray
from ..translation import tr
from .record import Clock
from .series import Flag, Series
from .times import format_times
from .units import SECONDS_PER_DAY

_AROUND = 9  # steps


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
    gaps = find_gaps(times)
    if not len(gaps):
        return " ".join([*sentences, tr("There are no gaps.")])
    longest = gaps[np.argmax(steps[gaps])]
    sentences.append(
        tr(
            "Gaps: {count}; the longest is {length}, after {start}.",
            count=len(gaps),
            length=format_duration(steps[longest]),
            start=format_instant(times[longest], clock),
        )
    )
    return " ".join(sentences)


def usual_interval(times: Array) -> float | None:
    """None if the readings keep to none."""
    steps = np.diff(times)
    interval = float(np.median(steps)) if len(steps) else 0.0
    is_steady = interval and np.mean(np.abs(steps - interval) <= 0.1 * interval) >= 0.7
    return interval if is_steady else None


def find_gaps(times: Array) -> IndexArray:
    """The readings after which a steady record skips some, or another pauses for very long.

    Each step is set against those around it, since a well may be read at first by hand and later
    by a logger, and a pumping test's readings thin out as it goes.
    """
    steps, interval = np.diff(times), usual_interval(times)
    if len(steps) < 2:
        return np.zeros(0, np.intp)
    # Mirrored here, since scipy 1.15 errs on a series that is shorter than the window.
    around = median_filter(np.pad(steps, _AROUND, mode="reflect"), _AROUND)[_AROUND:-_AROUND]
    is_steady = interval is not None and np.abs(around - interval) <= 0.1 * interval
    return np.flatnonzero(steps > np.where(is_steady, 1.5, 5) * around)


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
