"""Comparing models of the same readings, whose errors are autocorrelated."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..arrays import Array
from ..progress import Progress
from .misfit import Misfit, Trial
from .problem import Problem
from .residuals import LEAST_NOISE, estimate_noise

_FEWEST_EFFECTIVE = 8.0  # readings
_FOLDS = 5
_ALWAYS_FITTED = 0.05  # of a record: its start, which alone fixes the earlier history


def errors_of(trial: Trial) -> Array:
    return np.concatenate([well.error for well in trial.wells])


class Criterion:
    """The Bayesian information criterion, on the effective number of independent readings.

    Autocorrelated noise can imitate a slow difference between two models far more easily than a
    quick one. So each difference is measured against the noise in its own direction. The noise is
    that of the closest fit among the trials.
    """

    def __init__(self, trials: Sequence[Trial]) -> None:
        self.closest = min(trials, key=lambda trial: np.sum(errors_of(trial) ** 2))
        self._noise = estimate_noise(self.closest)

    def above(self, reference: Trial, trials: Sequence[Trial]) -> Array:
        deviances, counts = self.deviances(reference, trials)
        more = np.array([_unknowns(trial) - _unknowns(reference) for trial in trials])
        return deviances + more * np.log(counts)

    def deviances(self, reference: Trial, trials: Sequence[Trial]) -> tuple[Array, Array]:
        """Without the cost of the unknowns; and the effective numbers of readings."""
        errors = np.array([errors_of(trial) for trial in (self.closest, reference, *trials)])
        count = errors.shape[1]
        squares = np.sum(errors**2, axis=1) + count * LEAST_NOISE**2
        directions = errors[2:] - errors[1] + 1e-30
        directions /= np.linalg.norm(directions, axis=1, keepdims=True)
        variances = self._noise.covariances(directions).diagonal(0, 1, 2).mean(axis=0)
        counts = np.clip(squares[0] / variances, min(_FEWEST_EFFECTIVE, count), count)
        return counts * np.log(squares[2:] / squares[1]), counts


def _unknowns(trial: Trial) -> int:
    return len(trial.logs) + sum(len(well.shapes) for well in trial.wells)


def held_out_error(problem: Problem, best: Trial, progress: Progress) -> float:
    """The root-mean-square error (m) with which each stretch of the records is predicted by a fit
    to the rest: cross-validation in blocks."""
    time = np.concatenate([one.record.time for one in problem.observations])
    edges = np.quantile(time, np.linspace(_ALWAYS_FITTED, 1, _FOLDS + 1))
    errors = []
    for start, end in zip(edges, edges[1:]):
        held, fitted = [], []
        for one in problem.observations:
            out = (one.record.time > start) & (one.record.time <= end)
            held.append(out & (out.mean() < 0.7))
            fitted.append(replace(one, thin=None).take(np.flatnonzero(~held[-1])))
        misfit = Misfit(replace(problem, observations=fitted, starts=[best.values]), progress)
        found = misfit.minimise(best.logs, 1e-3)
        for one, well, out in zip(problem.observations, found.wells, held):
            errors.append((well.sizes @ one.simulate(found.values) - one.record.value)[out])
    error = float(np.sqrt(np.mean(np.concatenate(errors) ** 2)))
    return error if math.isfinite(error) else math.inf
