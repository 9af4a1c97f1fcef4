"""What was read, in words for the log."""

from __future__ import annotations

import numpy as np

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
    interval = float(np.median(steps))
    if np.mean(np.abs(steps - interval) <= 0.1 * interval) < 0.7:
        sentences.append(
            tr(
                "The interval varies from {shortest} to {longest}.",
                shortest=_duration(steps.min()),
                longest=_duration(steps.max()),
            )
        )
        return " ".join(sentences)
    sentences.append(tr("The interval is {interval}.", interval=_duration(interval)))
    gaps = int(np.sum(steps > 1.5 * interval))
    sentences.append(
        tr(
            "Gaps: {count}; the longest is {length}, after {start}.",
            count=gaps,
            length=_duration(steps.max()),
            start=format_instant(times[np.argmax(steps)], clock),
        )
        if gaps
        else tr("There are no gaps.")
    )
    return " ".join(sentences)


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


def _duration(days: float) -> str:
    seconds = round(days * SECONDS_PER_DAY, 3)
    size, symbol = next(
        (size, symbol)
        for size, symbol in ((SECONDS_PER_DAY, "d"), (3600, "h"), (60, "min"), (1, "s"))
        if seconds >= size or size == 1
    )
    return f"{seconds / size:.4g} {symbol}"
