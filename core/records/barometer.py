"""Taking the air's pressure out of a logger's readings."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..arrays import Array, Mask
from ..errors import RiverwellError
from ..translation import tr
from .record import Record
from .series import Flag, Series

_LONGEST_GAP = 0.25  # d over which the air's pressure may be interpolated
_DRY = 0.02  # m of water, which is about the error of two sensors
_BELOW_AIR = -0.5  # m
_COMPENSATED = frozenset(("compensated", "diff", "differential", "elevation"))


def compensate(series: Series, barometer: Record) -> Series:
    """The height of water above the sensor."""
    header = series.header
    if not len(series.time):
        return series
    covered = _covered(series.time, barometer.time)
    if not covered.any():
        raise RiverwellError(
            tr("The barometer's record does not overlap that of “{well}”.", well=series.name),
            tr("Choose the barometer's file for the same period."),
        )
    air = np.interp(series.time, barometer.time, barometer.value)
    head = np.where(covered, series.value - air, np.nan)
    if (
        header.is_depth
        or header.words & _COMPENSATED
        or np.median(series.value[covered] - air[covered]) < _BELOW_AIR
    ):
        raise RiverwellError(
            tr(
                "“{column}” of “{well}” does not seem to include barometric pressure.",
                column=series.channel,
                well=series.name,
            ),
            tr("Import it without BAROMETER, or check the units and offsets of both files."),
        )
    flags = series.flags.copy()
    flags[(head < _DRY) & np.isin(flags, (Flag.NONE, Flag.SPIKE))] = Flag.OUT_OF_WATER
    flags[~covered] = Flag.NO_BAROMETER
    return replace(series, value=head, flags=flags)


def _covered(time: Array, known: Array) -> Mask:
    interval = float(np.median(np.diff(known))) if len(known) > 1 else 0.0
    after = np.clip(np.searchsorted(known, time), 0, len(known) - 1)
    before = np.maximum(after - 1, 0)
    nearest = np.minimum(np.abs(time - known[before]), np.abs(time - known[after]))
    inside = (time >= known[0]) & (time <= known[-1])
    bridged = known[after] - known[before] <= max(_LONGEST_GAP, 1.5 * interval)
    return (inside & bridged) | (nearest <= min(interval, 1 / 24) + 1e-9)
