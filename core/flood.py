"""The flood that a site is designed for."""

from __future__ import annotations

import numpy as np

from .errors import RiverwellError
from .forcing import Forcing
from .records.record import RecordSet
from .translation import tr

_KNOTS_PER_LIMB = 200  # straight pieces then follow the curve to about 1e-4 of its height


def design_flood(
    time_to_peak: float, duration: float, hold: float = 0.0, height: float = 1.0
) -> Forcing:
    """Cooper and Rorabaugh's (1963) wave, N·H·(1 − cos ωt)·exp(−δt); times in days.

    The hold at the peak is inserted into the wave and counts toward the duration
    (Mishra and Jain 1993, eq. 14 and fig. 5).
    """
    if time_to_peak <= 0 or hold < 0 or height <= 0:
        raise RiverwellError(
            tr("The flood has no rise."), tr("Give a time to peak and a height above zero.")
        )
    wave = duration - hold
    if wave <= time_to_peak:
        raise RiverwellError(
            tr(
                "The flood's peak lasts until {peak:g} h, but the flood ends at {end:g} h.",
                peak=24 * (time_to_peak + hold),
                end=24 * duration,
            ),
            tr("Make FLOOD_DURATION longer than TIME_TO_PEAK and PEAK_HOLD together."),
        )
    share = np.linspace(0, 1, _KNOTS_PER_LIMB + 1)
    # A lopsided wave does all its changing near the peak, so the knots crowd there.
    rising = time_to_peak * (1 - (1 - share) ** 1.5)
    falling = time_to_peak + (wave - time_to_peak) * share[1:] ** 2
    time = np.concatenate([rising, falling])
    half_frequency = np.pi / wave
    decay = 2 * half_frequency / np.tan(half_frequency * time_to_peak)
    shape = (np.sin(half_frequency * time) / np.sin(half_frequency * time_to_peak)) ** 2
    stage = height * shape * np.exp(-decay * (time - time_to_peak))
    stage[-1] = 0.0
    if hold > 0:
        time = np.concatenate([rising, [time_to_peak + hold], falling + hold])
        stage = np.insert(stage, len(rising), height)
    return Forcing.linear(time, stage)


def recorded_flood(stage: RecordSet) -> Forcing:
    """A table's one record, relative to its first reading."""
    record = stage.records[0]
    if len(record.time) < 2 or np.ptp(record.value) == 0:
        raise RiverwellError(
            tr("The stage in “{table}” is flat: it holds no flood.", table=stage.source),
            tr("Give a record in which the river rises or falls."),
        )
    return Forcing.linear(record.time - record.time[0], record.value - record.value[0])
