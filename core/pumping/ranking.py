"""How well the other models would fit, so that a missed boundary, leak or water table is found."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from ..errors import RiverwellError
from ..fitting.fitter import best_trial
from ..fitting.misfit import Trial
from ..fitting.problem import Values
from ..geometry.images import BARRIER
from ..model.water_table import WaterTable
from ..progress import Progress
from ..quantities import figures
from ..translation import tr
from .alternatives import Alternative, alternatives, model_name
from .drawdown import Drawdown
from .layout import Layout
from .least_squares import ENOUGH_READINGS, a_few_of, pumping_problem
from .options import PumpingMethod, PumpingOptions

DECISIVE = 10.0  # in the information criterion
ROUNDING = 0.003  # of the range of the drawdown: a smaller misfit needs no other model
_CLEARLY_BETTER = 0.9  # of the misfit
_FAR_BETTER = 0.5
_FEWEST_INDEPENDENT = 8  # readings, however smooth the residuals
_LEAST_YIELD = 0.002  # a second storage that is smaller than this is no water table


@dataclass(frozen=True)
class Candidate:
    name: str
    how: str  # the settings that choose it
    values: Values  # by least squares, without intervals
    rmse: float  # m
    score: float  # the Bayesian information criterion above the best model's
    chosen: bool
    model: Alternative | None = field(default=None, repr=False, compare=False)

    @property
    def has_water_table(self) -> bool:
        return bool(self.model and isinstance(self.model.options.kind, WaterTable))

    @property
    def has_unseen_wall(self) -> bool:
        return bool(self.model and self.model.options.unmapped == BARRIER)

    def beats(self, other: Candidate, by: float = _CLEARLY_BETTER) -> bool:
        return self.score < other.score - DECISIVE and self.rmse < by * other.rmse


def rank_models(
    wells: Sequence[Drawdown],
    layout: Layout,
    options: PumpingOptions,
    progress: Progress,
    near: Values | None = None,
    models: Iterable[Alternative] | None = None,
) -> list[Candidate]:
    """The best first. All are fitted by least squares, on a few hundred of the readings. `near`
    is the chosen model's best fit, if it is known; `models` replaces the usual ones."""
    options = replace(options, method=PumpingMethod.LEAST_SQUARES)
    wells = a_few_of(wells, layout)
    wells = [well.thinned(max(ENOUGH_READINGS // len(wells), 60)) for well in wells]
    fitted: list[tuple[Alternative, Trial]] = []
    for model, share in progress.each(list(models or alternatives(wells, layout, options))):
        if fitted and model.options.aquifer_type.has_modes and _is_noise(fitted[0][1], wells):
            continue  # it would take long, and there is nothing left to explain
        try:
            problem = pumping_problem(wells, model.layout, model.options, share, near)
            fitted.append((model, best_trial(replace(problem, rough=True), share)))
        except RiverwellError:
            continue  # too few readings for this one
        near = near or fitted[0][1].values
    if not fitted:
        return []
    count = sum(len(well.record.time) for well in wells)
    floor = (1e-6 * swing_of(wells)) ** 2  # below which misfits differ only by arithmetic
    independent = _independent(min((trial for _, trial in fitted), key=lambda one: one.squares))
    found = []
    for model, trial in fitted:
        mean_square = trial.squares / count
        unknowns = len(trial.logs) + sum(len(well.shapes) for well in trial.wells)
        score = independent * math.log(mean_square + floor) + unknowns * math.log(independent)
        name, rmse = model_name(model.layout, model.options), mean_square**0.5
        found.append(Candidate(name, model.how, trial.values, rmse, score, not model.how, model))
    found.sort(key=lambda one: one.score)
    return [replace(one, score=one.score - found[0].score) for one in found]


def better_models(ranking: Sequence[Candidate], wells: Sequence[Drawdown]) -> list[Candidate]:
    """Those that fit much better than the chosen one, the likeliest first.

    A drawdown that slows and then steepens is delayed yield far more often than a wall that is on
    no map, so the wall is named only if it fits far better than a water table does.
    """
    chosen = next((one for one in ranking if one.chosen), None)
    if chosen is None or chosen.rmse < ROUNDING * swing_of(wells):
        return []
    better = [one for one in ranking if one.beats(chosen) and _is_plausible(one)]
    tables = [one for one in ranking if one.has_water_table and _is_plausible(one)]
    if not tables or chosen.has_water_table:
        return better
    walls = [one for one in better if one.has_unseen_wall]
    if any(wall.beats(tables[0], _FAR_BETTER) for wall in walls):
        return better
    if walls and tables[0] not in better:
        if tables[0].rmse > _CLEARLY_BETTER * chosen.rmse:
            return better
        better.insert(better.index(walls[0]), tables[0])
    return [one for one in better if not one.has_unseen_wall]


def advice(ranking: Sequence[Candidate], wells: Sequence[Drawdown]) -> str | None:
    better = [
        tr(
            "{model}: misfit {rmse} m. {how}",
            model=one.name,
            rmse=figures(one.rmse, 2),
            how=one.how,
        )
        for one in better_models(ranking, wells)
    ]
    if not better:
        return None
    lead = tr(
        "Another model fits much better than this one, whose misfit is {rmse} m, so these values "
        "may be wrong.",
        rmse=figures(next(one.rmse for one in ranking if one.chosen), 2),
    )
    return " ".join([lead, *better[:3]])


def best_addition(
    rankings: Iterable[tuple[Sequence[Candidate], Sequence[Drawdown]]],
) -> Alternative | None:
    """The one feature that does most for all the groups of wells together, if it does enough."""
    gains: dict[str, float] = defaultdict(float)
    wanted: dict[str, Alternative] = {}
    for ranking, wells in rankings:
        chosen = next((one for one in ranking if one.chosen), None)
        for one in ranking if chosen else ():
            gains[one.how] += chosen.score - one.score if chosen and _adds(one) else 0.0
        for one in better_models(ranking, wells):
            if one.model and _adds(one):
                wanted.setdefault(one.how, one.model)
    best = max(wanted, key=gains.__getitem__, default=None)
    return wanted[best] if best and gains[best] > 0 else None


def swing_of(wells: Sequence[Drawdown]) -> float:
    return max(float(np.ptp(well.record.value)) for well in wells)


def _adds(one: Candidate) -> bool:
    return bool(one.model and one.model.adds)


def _is_plausible(one: Candidate) -> bool:
    return one.values.get("Sy", 1.0) > _LEAST_YIELD


def _autocorrelation(trial: Trial) -> float:
    """Of each residual with the next, within each well."""
    steps = sum(float(np.sum(np.diff(well.error) ** 2)) for well in trial.wells)
    return 1 - steps / (2 * trial.squares + 1e-300)


def _independent(trial: Trial) -> float:
    """The effective number of readings: autocorrelated residuals flatter any added parameter."""
    count = len(trial.residual)
    # Fitting takes the slowest part out of the residuals, which hides some of their likeness.
    likeness = _autocorrelation(trial)
    likeness = np.clip(likeness + max(likeness, 0) * 2 * len(trial.logs) / count, 0, 0.99)
    return max(count * (1 - likeness) / (1 + likeness), min(count, _FEWEST_INDEPENDENT))


def _is_noise(trial: Trial, wells: Sequence[Drawdown]) -> bool:
    count = len(trial.residual)
    if math.sqrt(trial.squares / count) < ROUNDING * swing_of(wells):
        return True
    return _autocorrelation(trial) < 1 / math.sqrt(count)
