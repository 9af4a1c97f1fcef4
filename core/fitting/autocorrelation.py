"""The autocorrelation of residuals that may be unevenly spaced."""

from __future__ import annotations

import numpy as np
from scipy import fft

from ..arrays import Array

_MOST_SLOTS = 400_000
_FEWEST_PAIRS = 0.2  # of the number of readings, for a lag to be given


def autocorrelation(time: Array, residual: Array) -> tuple[Array, Array]:
    """Lags (d) up to a fifth of the record, and the correlation at each. The readings are put in
    slots of their usual interval, and each lag is judged on the pairs that it has."""
    width = max(float(np.median(np.diff(time))), float(np.ptp(time)) / _MOST_SLOTS)
    slot = np.rint((time - time[0]) / width).astype(np.intp)
    sums, counts = np.bincount(slot, residual - residual.mean()), np.bincount(slot).astype(float)
    most = len(sums) // 5 + 1
    length = fft.next_fast_len(2 * len(sums), True)  # real; scipy 1.5.1 takes no keyword
    products, pairs = fft.irfft(np.abs(fft.rfft([sums, counts], length)) ** 2, length)[:, :most]
    kept = np.flatnonzero(pairs > _FEWEST_PAIRS * len(time))
    correlation = products[kept] / pairs[kept] / max(float(np.var(residual)), 1e-300)
    correlation[0] = 1.0
    return kept * width, correlation
