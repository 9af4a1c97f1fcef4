"""The few points of a long series that draw the same picture as all of them."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..arrays import Array

_GAP = 10.0  # times the usual interval


class PixelColumns(NamedTuple):
    """For each column of pixels that holds readings."""

    x: Array  # of its first reading
    last_x: Array
    first: Array
    last: Array
    low: Array
    high: Array


def in_columns(x: Array, y: Array, edges: Array) -> PixelColumns:
    """`x` and `edges` rise. The reading beyond each end is kept, for a line to run off to."""
    starts = np.searchsorted(x, edges)
    first, stop = max(starts[0] - 1, 0), min(starts[-1] + 1, len(x))
    starts = np.unique(np.append(first, starts[starts < stop]))
    if stop <= first:
        return PixelColumns(*[np.empty(0)] * 6)
    ends = np.append(starts[1:], stop) - 1
    low, high = (extreme.reduceat(y[:stop], starts) for extreme in (np.fmin, np.fmax))
    return PixelColumns(x[starts], x[ends], y[starts], y[ends], low, high)


def least_gap(x: Array) -> float:
    """A longer interval is a gap in the record, which a line must not bridge."""
    intervals = np.diff(x[:: max(len(x) // 2000, 1)]) / max(len(x) // 2000, 1)
    return _GAP * float(np.quantile(intervals, 0.9)) if len(intervals) else np.inf


def as_steps(x: Array, y: Array, until: float) -> tuple[Array, Array]:
    """The corners of a line that holds each value until the next, rising from zero."""
    return np.append(np.repeat(x, 2), max(until, x[-1])), np.append(0.0, np.repeat(y, 2))
