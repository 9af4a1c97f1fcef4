"""The one fitter: least squares in log parameters, with intervals and checks."""

from __future__ import annotations

import math
from copy import copy

import numpy as np

from ..errors import RiverwellError
from ..progress import SILENT, Progress
from ..translation import tr
from .checks import on_bound, remark_on, systematic_misfit
from .intervals import Intervals, LogInterval
from .misfit import Misfit, Trial
from .problem import Problem
from .residuals import LEAST_NOISE, ResidualNoise, estimate_noise
from .result import Curve, Estimate, Fit
from .sensitivity import eliminate

_MOST_SEARCHES = 3
_PRESSING = 0.75  # of the squares, that would be left if the bounds gave way
_FEWEST_TO_CHECK = 4  # degrees of freedom
_ELSEWHERE = 1.5  # starts this far apart, in some logarithm, may lie in different valleys


def fit(problem: Problem, progress: Progress = SILENT) -> Fit:
    misfit = Misfit(problem, progress)
    best = _search(misfit, progress.part(0, 0.6))
    for _ in range(_MOST_SEARCHES):
        noise = noise_in(best, problem)
        result = _describe(misfit, best, noise, progress.part(0.6, 1))
        # Profiling ranges widely, and may come upon a deeper valley.
        if (
            best.squares - misfit.best.squares
            < 0.05 * best.squares / noise.freedom + LEAST_NOISE**2
        ):
            break
        best = misfit.minimise(misfit.best.logs)
    return result


def best_trial(problem: Problem, progress: Progress = SILENT) -> Trial:
    """The least misfit alone, without intervals: enough for comparing models."""
    return _search(Misfit(problem, progress), progress)


def curves_of(trial: Trial) -> list[Curve]:
    curves = []
    for well in trial.wells:
        record = well.observation.record
        curve = Curve(record, record.value + well.error, well.simulated[0])
        remark = systematic_misfit(curve)
        curves.append(Curve(record, curve.fitted, curve.response, (remark,)) if remark else curve)
    return curves


def noise_in(best: Trial, problem: Problem) -> ResidualNoise:
    """A parameter that presses on its bound absorbs no noise: the misfit left is real. And the
    error of a rest level is no slow noise: it is allowed for apart."""
    free = [not on_bound(one, best.values[one.symbol]) for one in problem.parameters]
    seen = copy(best)
    if any(free) and not all(free):
        size = np.maximum(np.linalg.norm(best.jacobian, axis=1, keepdims=True), 1e-14)
        left = eliminate(best.jacobian / size, best.residual[None])
        if np.sum(left**2) < _PRESSING * best.squares:
            seen.jacobian = best.jacobian[free]
    seen.wells = [copy(well) for well in best.wells]
    for well in seen.wells:
        if well.observation.rest:
            well.shapes = np.vstack([np.ones(len(well.error)), well.shapes])
    return estimate_noise(seen)


def _search(misfit: Misfit, progress: Progress) -> Trial:
    _require_enough_readings(misfit.best)
    starts = [misfit.logs(values) for values in misfit.problem.starts]
    squares = np.array([misfit.at(logs).squares for logs in starts])
    if not np.isfinite(squares).any():
        raise RiverwellError(
            tr("The model cannot be worked out for these readings."),
            tr("Check the units of the times and levels, and the distances."),
        )
    chosen: list[np.ndarray] = []
    for index in np.argsort(squares)[: np.isfinite(squares).sum()]:
        if all(np.abs(starts[index] - other).max() > _ELSEWHERE for other in chosen):
            chosen.append(starts[index])
        if len(chosen) == min(_MOST_SEARCHES, 2 * len(misfit.lower) - 1):
            break
    for start, _ in progress.each(chosen):
        misfit.minimise(start)
    return misfit.best


def _require_enough_readings(trial: Trial) -> None:
    readings = sum(len(well.error) for well in trial.wells)
    unknowns = len(trial.logs) + sum(len(well.shapes) for well in trial.wells)
    if readings <= unknowns:
        raise RiverwellError(
            tr(
                "There are {readings} usable readings for {unknowns} unknowns.",
                readings=readings,
                unknowns=unknowns,
            ),
            tr("A fit needs more readings than unknowns: add readings, or fit fewer parameters."),
        )


def _describe(misfit: Misfit, best: Trial, noise: ResidualNoise, progress: Progress) -> Fit:
    problem, intervals = misfit.problem, Intervals(misfit, best, noise)
    estimates, notes = {}, []
    for (parameter, _), powers in zip(progress.each(problem.parameters), np.eye(len(best.logs))):
        interval = intervals.of(powers)
        bounded = on_bound(parameter, best.values[parameter.symbol])
        estimates[parameter.symbol] = estimate_of(interval, 0 if bounded else parameter.widest)
        notes.append(remark_on(parameter, estimates[parameter.symbol]))
    derived = problem.derive(best.values) if problem.derive else ()
    for product in (*problem.products, *derived):
        powers = np.array([product.powers.get(one.symbol, 0.0) for one in problem.parameters])
        if all(estimates[symbol].determined for symbol in product.powers):
            interval = intervals.of(powers)
        else:
            interval = LogInterval(float(powers @ best.logs), None, None, math.inf)
        estimates[product.symbol] = estimate_of(interval, math.inf).times(product.factor)
    if noise.freedom < _FEWEST_TO_CHECK:
        notes.append(tr("There are too few readings to tell whether the model suits them."))
    return Fit(estimates, curves_of(best), noise, tuple(filter(None, notes)))


def estimate_of(interval: LogInterval, widest: float) -> Estimate:
    low, high = (None if end is None else math.exp(end) for end in (interval.low, interval.high))
    determined = low is not None and high is not None and high / low <= widest
    return Estimate(math.exp(interval.centre), low, high, interval.error, determined)
