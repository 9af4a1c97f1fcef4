"""How well the other models would fit, so that a missed boundary, leak or water table is found."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from itertools import product

import numpy as np

from ..errors import RiverwellError
from ..fitting.fitter import best_trial
from ..fitting.misfit import Trial
from ..fitting.problem import Values
from ..fitting.ranking import Criterion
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
_PLAIN = 0.015  # of that range
_CLEARLY_BETTER = 0.9  # of the misfit
_FAR_BETTER = 0.5
_ENOUGH_VOTES = 1 / 3  # of the wells: one alone may have a fault of its own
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
    trials = [trial for _, trial in fitted]
    found = []
    for (model, trial), score in zip(fitted, Criterion(trials).above(trials[0], trials).tolist()):
        name, rmse = model_name(model.layout, model.options), _rmse(trial)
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
    if chosen.has_water_table:
        return [one for one in better if not one.has_unseen_wall or one.beats(chosen, _FAR_BETTER)]
    if not tables:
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
            "{model}: RMSE {rmse} m. {how}",
            model=one.name,
            rmse=figures(one.rmse, 2),
            how=one.how,
        )
        for one in better_models(ranking, wells)
    ]
    if not better:
        return None
    lead = tr(
        "Another model fits much better than this one, whose RMSE is {rmse} m, so these values "
        "may be wrong.",
        rmse=figures(next(one.rmse for one in ranking if one.chosen), 2),
    )
    return " ".join([lead, *better[:3]])


def best_addition(
    rankings: Iterable[tuple[Sequence[Candidate], Sequence[Drawdown]]],
) -> Alternative | None:
    """The one feature that does most for all the groups of wells together, if it does enough.
    Anything would patch a slight misfit, so a boundary that is on no map must mend a plain one."""
    gains: dict[str, float] = defaultdict(float)
    votes: dict[str, list[bool]] = defaultdict(list)
    models: dict[str, Alternative] = {}
    for ranking, wells in rankings:
        better = better_models(ranking, wells)
        for chosen, one in product([one for one in ranking if one.chosen], ranking):
            if one.model and one.model.adds:
                models[one.how] = one.model
                gains[one.how] += chosen.score - one.score
                votes[one.how].append(one in better and not _is_patch(one, chosen, wells))
    wanted = [how for how in models if np.mean(votes[how]) >= _ENOUGH_VOTES and gains[how] > 0]
    return models[max(wanted, key=gains.__getitem__)] if wanted else None


def swing_of(wells: Sequence[Drawdown]) -> float:
    return max(float(np.ptp(well.record.value)) for well in wells)


def _is_patch(one: Candidate, chosen: Candidate, wells: Sequence[Drawdown]) -> bool:
    """Boulton's model has no screens, and what it misses of them looks like a boundary too."""
    if not (one.model and chosen.model and chosen.has_water_table):
        return False
    unseen = one.model.options.unmapped != chosen.model.options.unmapped
    if unseen and not chosen.model.options.aquifer_type.has_modes:
        return True
    return (unseen or "c" in one.values.keys() - chosen.values.keys()) and (
        chosen.rmse < _PLAIN * swing_of(wells)
    )


def _is_plausible(one: Candidate) -> bool:
    return one.values.get("Sy", 1.0) > _LEAST_YIELD


def _rmse(trial: Trial) -> float:
    return math.sqrt(trial.squares / len(trial.residual))


def _is_noise(trial: Trial, wells: Sequence[Drawdown]) -> bool:
    """Whether the residuals are tiny, or each is unlike the next."""
    steps = sum(float(np.sum(np.diff(well.error) ** 2)) for well in trial.wells)
    autocorrelation = 1 - steps / (2 * trial.squares + 1e-300)
    return (
        _rmse(trial) < ROUNDING * swing_of(wells) or autocorrelation < len(trial.residual) ** -0.5
    )
