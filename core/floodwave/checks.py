"""Signs that a well's record is not the flood wave that it is taken for."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..arrays import Array
from ..fitting.result import Curve, Fit
from ..fitting.wells import WellFit
from ..forcing import Forcing
from ..quantities import figures
from ..translation import tr

_MOST_COMPARED = 2000  # readings
_FAINT_RATIO = 0.03
_FEWEST_TO_CORRELATE = 8  # readings; fewer resemble the stage at some shift by chance
_DISAGREEING = 1.5  # the factor between two wells' intervals


def checked(found: Fit, stage: Forcing) -> Fit:
    """The fit with a note on each suspect well, and withheld where no well can be believed."""
    faults = [_fault(curve, stage) for curve in found.curves]
    curves = []
    for curve, fault in zip(found.curves, faults):
        remark = fault or _faintness(curve, stage)
        curves.append(replace(curve, notes=(remark, *curve.notes)) if remark else curve)
    found = replace(found, curves=curves)
    return found.withheld(tr("No values are given for such a record.")) if all(faults) else found


def disagreement(wells: Sequence[WellFit]) -> tuple[str, ...]:
    """Each well alone can fit closely, with a narrow interval, and yet be far from the others."""
    found = [well.fit.estimates["D"] for well in wells if well.fit and well.fit.value("D")]
    highest_low = max((one.low for one in found if one.low), default=0.0)
    if not any(one.high and _DISAGREEING * one.high < highest_low for one in found):
        return ()
    return (
        tr(
            "The wells disagree: D runs from {low} to {high} m²/d. The aquifer varies, or the "
            "model misses something. If D grows with distance from the bank, try FIT_RESISTANCE "
            "with JOINT.",
            low=figures(min(one.best for one in found), 2),
            high=figures(max(one.best for one in found), 2),
        ),
    )


def _fault(curve: Curve, stage: Forcing) -> str | None:
    stride = max(len(curve.fitted) // _MOST_COMPARED, 1)
    time, level = curve.record.time[::stride], curve.record.value[::stride]
    if np.ptp(curve.record.value) == 0:
        return tr("The level never changes. Check the logger, and that the well is not dry.")
    interval = np.median(np.diff(curve.record.time))
    shifts = np.geomspace(interval / 2, max(np.ptp(time) / 5, interval), 24)
    behind = np.array([_likeness(time, level, stage, -shift) for shift in (0, *shifts)])
    ahead = np.array([_likeness(time, level, stage, shift) for shift in shifts])
    explained = 1 - curve.rmse**2 / np.var(curve.record.value)
    leads = ahead.max() > max(behind.max(), 0.8) and 1 - ahead.max() ** 2 < 0.9 * (1 - explained)
    if leads and len(time) >= _FEWEST_TO_CORRELATE:
        return tr(
            "The well leads the river by about {hours} h, which no flood wave can do. Is one "
            "clock wrong, or on summer time? CLOCK_SHIFT corrects it.",
            hours=figures(24 * shifts[ahead.argmax()], 2),
        )
    if behind.min() < -np.maximum(behind.max(), 0.7) and np.ptp(curve.response) < np.ptp(level) / 3:
        return tr("The level falls when the river rises. If these are depths, say so in READINGS.")
    if np.ptp(curve.response) < curve.rmse:
        return tr("The flood cannot be seen in this well. Use a nearer well or a larger flood.")
    return None


def _faintness(curve: Curve, stage: Forcing) -> str | None:
    swing = float(np.ptp(curve.response))
    if swing > max(_FAINT_RATIO * float(np.ptp(stage.value)), 5 * curve.rmse):
        return None
    return tr(
        "The well barely responds: the flood moves it by {swing} m, against a misfit of {rmse} m.",
        swing=figures(swing, 2),
        rmse=figures(curve.rmse, 2),
    )


def _likeness(time: Array, level: Array, stage: Forcing, shift: float) -> float:
    """The correlation of the level with the stage `shift` days later."""
    river = np.interp(time + shift, stage.time, stage.value)
    river, level = river - river.mean(), level - level.mean()
    return float(river @ level / (np.linalg.norm(river) * np.linalg.norm(level) + 1e-300))
