"""A stage that is read seldom: straight lines cut its peaks, which passes for a higher D."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..fitting.residuals import LEAST_NOISE
from ..fitting.result import Estimate, Fit
from ..progress import Progress
from ..translation import tr
from .least_squares import fit_least_squares
from .model import FloodRecord
from .options import FloodOptions
from .stage import Stage

_WORTH_A_TRIAL = 0.005  # the stage's curvature, over what the aquifer does to the wave
_DECISIVE = 10.0  # a difference in Akaike's criterion


def fit_straight_or_smooth(
    stage: Stage, models: Sequence[FloodRecord], options: FloodOptions, progress: Progress
) -> Fit:
    """Least squares with the stage straight between readings, unless the wells show it curved."""
    straight = fit_least_squares(stage, models, options, progress.part(0, 0.7))
    change = max(
        np.std(stage.forcing.at(curve.record.time) - curve.response) for curve in straight.curves
    )
    if stage.curvature <= _WORTH_A_TRIAL * change:
        return straight
    models = [FloodRecord(stage.smoothed, model.well, options) for model in models]
    smooth = fit_least_squares(stage.smoothed, models, options, progress.part(0.7, 1))
    freedom = straight.noise.freedom
    evidence = 2 * freedom * np.log((straight.rmse + LEAST_NOISE) / (smooth.rmse + LEAST_NOISE))
    evidence += 2 * (smooth.noise.freedom - freedom)  # one may have needed an earlier history
    if evidence > _DECISIVE:
        return smooth.noting(
            tr("The stage was taken as a smooth curve through its readings, which fits better.")
        )
    if evidence < -_DECISIVE:
        return straight
    estimates = {
        key: _covering(one, smooth.estimates[key]) for key, one in straight.estimates.items()
    }
    if estimates == straight.estimates:
        return straight
    return replace(straight, estimates=estimates).noting(
        tr(
            "The result depends on the river's course between its readings, and the intervals "
            "allow for that. A stage that is read more often would narrow them."
        )
    )


def _covering(own: Estimate, other: Estimate) -> Estimate:
    """`own`, widened if it rules out the other's best value."""
    if not (own.determined and own.low and own.high) or own.low <= other.best <= own.high:
        return own
    return replace(
        own,
        low=other.low and min(own.low, other.low),
        high=other.high and max(own.high, other.high),
        determined=other.determined,
    )
