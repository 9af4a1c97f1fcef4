"""Whether a well and its river can have been read in the same unit."""

from __future__ import annotations

import numpy as np

from ..arrays import Array
from ..translation import tr
from .record import Record

# A river cannot move a well by more than it moves itself. The margin is for rain and pumping.
_MOST_RATIO = 2.0
_LEAST_RATIO = 0.015  # just over a centimetre to a metre
_GREATEST_FLOOD = 25.0  # m, which only the largest rivers pass, in gorges
_IN_STEP = 0.9  # correlation


def unit_doubt(well: Record, stage: Record) -> str | None:
    """A warning if the two ranges suggest different units, or None. Both are on one clock."""
    if len(well.time) < 3 or len(stage.time) < 2:
        return None
    start, end = max(well.time[0], stage.time[0]), min(well.time[-1], stage.time[-1])
    shared = well.between(start, end)
    if len(shared.time) < 3:
        return None
    beside = np.interp(shared.time, stage.time, stage.value)
    # The well may still be falling from a flood that passed before its first reading.
    river = float(np.ptp(np.append(stage.between(2 * start - end, end).value, beside)))
    own = float(np.ptp(np.percentile(shared.value, [1, 99])))
    if not (river and own):
        return None
    sizes = tr(
        "“{well}” ranges over {own:.3g} m, and the river over {river:.3g} m.",
        well=well.name,
        own=own,
        river=river,
    )
    if own > _MOST_RATIO * river:
        doubt = tr(
            "A river cannot move a well by more than it moves itself: the well may be in "
            "centimetres or feet, or rain or pumping may drive it."
        )
    elif river > _GREATEST_FLOOD:
        doubt = tr("Hardly any river rises so far: the stage may be in centimetres or feet.")
    elif own < _LEAST_RATIO * river and _in_step(shared.value, beside):
        doubt = tr(
            "A wave that is damped so much also lags, but this one does not: the two may be in "
            "different units."
        )
    else:
        return None
    return " ".join((sizes, doubt, tr("Check the units, and state them in the headers.")))


def _in_step(level: Array, stage: Array) -> bool:
    return bool(np.ptp(stage)) and abs(np.corrcoef(level, stage)[0, 1]) > _IN_STEP
