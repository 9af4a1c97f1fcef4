"""Fitting flood waves by least squares (Mishra and Jain 1993; Singh 1995)."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from scipy.special import fdtri

from ..fitting.fitter import best_trial, fit
from ..fitting.misfit import Trial
from ..fitting.problem import Parameter, Problem, Scales, Values
from ..fitting.readings import Readings
from ..fitting.residuals import ResidualNoise, estimate_noise
from ..fitting.result import Fit
from ..fitting.sensitivity import eliminate
from ..model.model import fitted_parameters
from ..model.starts import extended
from ..progress import Progress
from ..released import aliases
from ..translation import tr
from .model import FloodRecord
from .options import FloodOptions, Start
from .stage import Stage

__getattr__ = aliases(__name__)

_FEWEST_TO_TEST_REST = 16  # readings
_OUTLASTS_HISTORY = 200.0  # d of record


def _starts(stage: Stage, models: Sequence[FloodRecord], fitted: list[Parameter]) -> list[Values]:
    """From a wave that arrives within a reading to one that barely arrives within the record."""
    distances = [max(float(model.well.place.distance[0]), 1.0) for model in models]
    distance = float(np.exp(np.mean(np.log(distances))))
    interval, span = np.median(np.diff(stage.forcing.time)), np.ptp(stage.forcing.time)
    slowest, quickest = distance**2 / (10 * span), 30 * distance**2 / interval
    trials = np.geomspace(slowest, quickest, int(np.log10(quickest / slowest)) + 2)
    if span < _OUTLASTS_HISTORY:
        # The earlier history can imitate much of a slow wave, which leaves the true valley narrow.
        trials = np.append(slowest * np.geomspace(1, 1000, 13), trials[trials > 1000 * slowest])
    scales = [Scales(time, distance) for time in np.geomspace(interval, span, 4)[1:]]
    return [*extended(models[0].model, fitted, ({"D": one} for one in trials), scales)]


def flood_problem(stage: Stage, models: Sequence[FloodRecord], options: FloodOptions) -> Problem:
    """The least-squares problem of a record that starts at rest."""
    each = [replace(one.model, fitted=options.fitted) for one in models]
    parameters = fitted_parameters(each)
    return Problem(
        parameters,
        [model.observation() for model in models],
        _starts(stage, models, parameters),
        derive=each[0].products,
    )


def fit_least_squares(
    stage: Stage, models: Sequence[FloodRecord], options: FloodOptions, progress: Progress
) -> Fit:
    problem, notes = _choose_start(stage, models, options, progress)
    return _without_ridge(fit(problem, progress)).noting(*notes)


def _choose_start(
    stage: Stage, models: Sequence[FloodRecord], options: FloodOptions, progress: Progress
) -> tuple[Problem, list[str]]:
    """The problem, with or without the river's earlier history, and what to say of the choice."""
    from_rest = flood_problem(stage, models, options)
    finding_out = options.start == Start.FIND_OUT and options.readings != Readings.CHANGES
    if not finding_out and options.start != Start.UNSETTLED:
        return from_rest, []
    if finding_out and min(len(model.well.record.time) for model in models) < _FEWEST_TO_TEST_REST:
        return from_rest, [
            tr("With so few readings, the aquifer had to be taken as at rest at the start.")
        ]
    histories = [model.observation(unsettled=True) for model in models]
    unsettled = replace(from_rest, observations=histories)
    if not finding_out or stage.begins_high:
        return unsettled, [
            tr("The record does not start at rest, so the river's earlier history was fitted too.")
        ]
    return _tested(from_rest, unsettled, progress)


def _without_ridge(found: Fit) -> Fit:
    """If R can grow without limit then so can D, as R². Only the bound on R would stop it."""
    resistance, diffusivity = found.estimates.get("R"), found.value("D")
    if resistance is None or resistance.high or not resistance.low or not diffusivity:
        return found
    reason = tr(
        "These readings cannot tell a resistant bank from a slow aquifer, so neither D nor R is "
        "fixed. Fit a well at the bank jointly with one farther back, or do not fit R."
    )
    return found.withheld(reason)


def _tested(
    from_rest: Problem, unsettled: Problem, progress: Progress
) -> tuple[Problem, list[str]]:
    """The earlier history costs precision, so it is kept only if an F-test at 1% calls for it."""
    plain = best_trial(from_rest, progress.part(0, 0))
    # Where a start from rest already explains the record, the other optimum is close by.
    swing = sum(np.var(one.record.value) * len(one.record.value) for one in from_rest.observations)
    starts = [plain.values] if plain.squares < 0.01 * swing else unsettled.starts
    full = best_trial(replace(unsettled, starts=starts), progress.part(0, 0))
    noise = estimate_noise(full)
    # A slow wander looks like a history, so the test allows the longest memory that is likely.
    noise = replace(noise, draws=[max(noise.draws, key=lambda draw: draw.memory)])
    extra = sum(len(one.shapes) - len(other.shapes) for one, other in zip(full.wells, plain.wells))
    evidence = (_whitened_squares(plain, noise) - _whitened_squares(full, noise)) / extra
    if evidence > fdtri(extra, noise.freedom, 0.99):
        note = tr(
            "A start from rest does not fit, so the river's earlier history was fitted too. If "
            "the river had long been steady, the model misses something, such as a bank "
            "resistance, and the true values may lie outside the intervals."
        )
        return replace(unsettled, starts=[full.values]), [note]
    return replace(from_rest, starts=[plain.values]), []


def _whitened_squares(trial: Trial, noise: ResidualNoise) -> float:
    """The least generalised sum of squares near this trial."""
    parts = []
    for well, own, clock in zip(trial.wells, noise.noises, noise.clocks):
        jacobian = well.jacobian[:, : len(clock)]
        white = own.whiten(clock, np.vstack([well.shapes, jacobian, well.error]))
        parts.append(eliminate(*np.split(white, [len(well.shapes)])))
    rows = np.concatenate(parts, axis=1)
    return float(np.sum(eliminate(rows[:-1], rows[-1:]) ** 2))
