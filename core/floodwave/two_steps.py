"""D from a narrow well, then T from a wide one (Mishra and Jain 1993, eqs. 13 and 27)."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..errors import RiverwellError
from ..fitting.checks import remark_on
from ..fitting.fitter import best_trial, fit
from ..fitting.problem import Parameter, Problem
from ..fitting.result import Estimate, Fit
from ..model.river_stage import storativity_parameter
from ..progress import Progress
from ..translation import tr
from .model import FloodRecord
from .options import FloodOptions
from .stage import Stage
from .transform import fit_by_transform

LEAST_WIDE_RADIUS = 0.25  # m; narrower wells give D, wider ones then give T


def fit_in_two_steps(
    stage: Stage, models: Sequence[FloodRecord], options: FloodOptions, progress: Progress
) -> Fit:
    wide = [model for model in models if model.well.radius >= LEAST_WIDE_RADIUS]
    narrow = [model for model in models if model not in wide]
    if not wide or not narrow:
        raise RiverwellError(
            tr(
                "The two steps need a narrow well and one of radius {radius:g} m or more.",
                radius=LEAST_WIDE_RADIUS,
            ),
            tr(
                "Check RADIUS_FIELD, or use least squares, for which one large-diameter well is "
                "enough."
            ),
        )
    storativity = None
    for _, share in progress.each(range(3)):  # a narrow well stores a little water too
        first = fit_by_transform(stage, narrow, options, share.part(0, 0.5), storativity)
        second = _storage(wide, first.estimates["D"], share.part(0.5, 1))
        if not second.determined:
            break
        storativity = second.estimates["S"].best
    curves = dict(zip([*narrow, *wide], [*first.curves, *second.curves]))
    return Fit(
        {**first.estimates, **second.estimates},
        [curves[model] for model in models],
        first.noise,
        first.notes + second.notes,
    )


def _storage(wide: Sequence[FloodRecord], diffusivity: Estimate, progress: Progress) -> Fit:
    """Eq. 27 holds at every reading, so T is the value that satisfies it best over all of them."""
    parameter = storativity_parameter()

    def problem(known: float) -> Problem:
        return Problem(
            [parameter],
            [model.observation(known={"D": known}) for model in wide],
            [{"S": value} for value in np.geomspace(1e-7, 0.3, 7)],
        )

    found = fit(problem(diffusivity.best), progress)
    own = found.estimates["S"]
    # An error in D passes for storage, so D's interval widens that of S.
    moved = [
        best_trial(problem(end or diffusivity.best), progress.part(1, 1)).values["S"]
        for end in (diffusivity.low, diffusivity.high)
    ]
    storativity = _widened(own, [value / own.best for value in moved], parameter)
    if not diffusivity.determined or (storativity.high or math.inf) > parameter.upper:
        storativity = replace(storativity, high=None, determined=False)
    factors = [
        value * (end or diffusivity.best) / (own.best * diffusivity.best)
        for value, end in zip(moved, (diffusivity.low, diffusivity.high))
    ]
    scaled = _widened(own, factors, parameter)
    transmissivity = Estimate(
        scaled.best * diffusivity.best,
        scaled.low and scaled.low * diffusivity.best,
        scaled.high and scaled.high * diffusivity.best,
        scaled.error,
        storativity.determined,
    )
    notes = tuple(filter(None, [remark_on(parameter, storativity)]))
    return replace(found, estimates={"S": storativity, "T": transmissivity}, notes=notes)


def _widened(estimate: Estimate, factors: Sequence[float], parameter: Parameter) -> Estimate:
    """With a second, independent error that can multiply it by these factors."""
    if not (estimate.determined and estimate.low and estimate.high):
        return replace(estimate, low=None, high=None)
    best, down, up = estimate.best, math.log(min(*factors, 1)), math.log(max(*factors, 1))
    low = best / math.exp(math.hypot(math.log(best / estimate.low), down))
    high = best * math.exp(math.hypot(math.log(estimate.high / best), up))
    error = math.hypot(estimate.error, (up - down) / 4)
    return Estimate(best, low, high, error, high / low <= parameter.widest)
