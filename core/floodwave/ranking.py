"""How well other models would fit a flood record, and which of them predicts it best."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import combinations

import numpy as np

from ..errors import RiverwellError
from ..fitting.fitter import best_trial
from ..fitting.misfit import Trial
from ..fitting.problem import Values
from ..fitting.ranking import Criterion, errors_of, held_out_error
from ..fitting.result import Doubt, Estimate, Fit, Ranked
from ..fitting.sketch import spread_over
from ..model.river_stage import MOST_RESISTANCE
from ..progress import Progress
from ..quantities import figures, quantity
from ..responses.observation_well import BehindBankWell
from ..translation import tr
from .coarse_stage import is_coarse
from .least_squares import firmed, flood_problem, start_is_open, starts_unsettled
from .model import FloodRecord
from .options import FloodOptions
from .two_steps import LEAST_WIDE_RADIUS
from .variants import (
    BANK,
    DELAY,
    LEAKAGE,
    TREND,
    WATER_TABLE,
    features_of,
    model_name,
    switchable,
    with_features,
)

FEWEST_TO_RANK = 20  # readings
_IN_ALL, _LEAST_EACH = 800, 100  # readings compared
_DECISIVE = 10.0  # in the information criterion
_ROUNDING = 0.002  # of the level's range: models that differ by less are alike
_MATERIAL = 1.05  # the factor by which a value must move to count as another
_AS_WELL = 1.1  # times the least error of prediction
_CLOSER = 0.95  # of the squares, below which a model is worth adding to
_NEARLY = 1.3
_ALL_BANK = 8.0  # a factor in D: the well is so near that it tells of little but the bank
_SILTED = 30.0  # m, a bank resistance that nobody would be surprised by


@dataclass(frozen=True)
class _Attempt:
    records: Sequence[FloodRecord]
    trial: Trial

    @property
    def options(self) -> FloodOptions:
        return self.records[0].options

    @property
    def values(self) -> Values:
        return self.records[0].model.resolved(self.trial.values)

    @property
    def runs_away(self) -> bool:
        return self.trial.values.get("R", 0.0) > MOST_RESISTANCE / 10

    @property
    def rmse(self) -> float:
        return float(np.sqrt(np.mean(errors_of(self.trial) ** 2)))


class Comparison:
    """Other models, fitted without intervals to a few hundred of a group's readings."""

    def __init__(self, records: Sequence[FloodRecord], progress: Progress) -> None:
        self._asked, self._progress = records[0].options, progress.part(0, 0)
        records = thinned(records)
        self._floor = _ROUNDING * max(float(np.ptp(one.well.record.value)) for one in records)
        self._starts = self._openings(records)
        widest = max(one.well.radius for one in records)
        self._features = switchable(self._asked, widest >= LEAST_WIDE_RADIUS)
        if isinstance(records[0].well.place, BehindBankWell):  # which cancels the bank's resistance
            self._features = [name for name in self._features if name != BANK]
        self._explore(progress.part(0, 0.6))
        self._rank()
        self._errors: dict[frozenset[str], float] = {}
        self._own = features_of(self._asked)
        if self._asked.auto_model:
            self._own = self._simplest_that_predicts(progress.part(0.6, 1))

    @property
    def chosen(self) -> FloodOptions:
        return self._tried[self._own][0].options

    @property
    def start(self) -> Values:
        """The chosen model's best values."""
        return self._best[self._own].trial.values

    def judged(self, found: Fit) -> Fit:
        """The chosen model's fit, with the ranking and what it says of the values."""
        scores = self._standings()
        order = sorted(scores, key=scores.__getitem__)
        ranking = [
            Ranked(
                model_name(self._best[one].options),
                self._how(one),
                {} if self._best[one].runs_away else self._best[one].trial.values,
                self._best[one].rmse,
                scores[one] - scores[order[0]],
                self._errors.get(one),
            )
            for one in order
        ]
        better = sorted(self._far_better_than(self._own), key=scores.__getitem__)
        found = replace(found, ranking=ranking)
        notes = [self._advice(one) for one in better[:1]]
        for other in (one for one in better if scores[one] < scores[better[0]] + _DECISIVE):
            if moved := self._moved(self._best[other], found):
                doubt = tr(
                    "It puts {values}, outside the confidence intervals given here.", values=moved
                )
                if other != better[0]:
                    doubt = tr(
                        "One nearly as good puts {values}, outside the confidence intervals.",
                        values=moved,
                    )
                return found.noting(Doubt(f"{notes[0]} {doubt}"))
        if (
            not better
            and order[0] - self._own
            and (moved := self._moved(self._best[order[0]], found))
        ):
            rival = tr(
                "Another model fits a little better, and puts {values}: {model}.",
                values=moved,
                model=model_name(self._best[order[0]].options),
            )
            notes.append(rival)
        return found.noting(*notes)

    def hidden_bank(self, found: Fit) -> list[str]:
        """Close to the river, a bank's resistance and a lower D look all but the same."""
        own = self._best[self._own]
        nearest = min(float(one.well.place.distance[0]) for one in own.records)
        open_to_it = BANK in self._features and BANK not in self._own and found.value("D")
        if not open_to_it or nearest > 2 * _SILTED or found.doubts:
            return []
        known = {**own.options.known, "R": _SILTED}
        silted = self._attempt(own.records, replace(own.options, known=known), own)
        (worse,), _ = self._criterion.deviances(own.trial, [silted.trial])
        ratio = silted.values["D"] / own.values["D"]
        if worse > 4 or ratio < 2:
            return []
        note = tr(
            "A bank resistance of {resistance:g} m would fit as well, and make D {ratio} times as "
            "high. To rule that out, add a well much farther from the river.",
            resistance=_SILTED,
            ratio=figures(ratio, 2),
        )
        return [Doubt(note) if ratio > _ALL_BANK else note]

    def _openings(self, records: Sequence[FloodRecord]) -> list[_Attempt]:
        """The model as asked for: on the better course of the stage, and from each start that
        the readings leave open."""
        records = [one.assuming(starts_unsettled(records)) for one in records]
        found = [self._attempt(records, self._asked)]
        if start_is_open(records):
            unsettled = self._attempt([one.assuming(True) for one in records], self._asked)
            if unsettled.trial.squares < 0.9 * found[0].trial.squares:
                found.append(unsettled)
        last = found[-1]
        responses = [well.simulated[0] for well in last.trial.wells]
        if not is_coarse(last.records, responses) or records[0].stage.curvature < last.rmse / 5:
            return found
        smooth = [one.beside(one.stage.smoothed) for one in records]
        others = [
            self._attempt(
                [one.assuming(own.records[0].unsettled) for one in smooth], self._asked, own
            )
            for own in found
        ]
        return (
            [*found, *others] if others[-1].trial.squares < _CLOSER * last.trial.squares else found
        )

    def _explore(self, progress: Progress) -> None:
        """Each feature alone, and then more of them while the fit grows closer. AUTO_MODEL tries
        every combination of the aquifer's own."""
        own = features_of(self._asked)
        self._tried = {own: self._starts}
        for name, _ in progress.each(self._features):
            self._try(own ^ {name}, own)
        if self._asked.auto_model:
            physical = [name for name in self._features if name in (BANK, LEAKAGE, WATER_TABLE)]
            for more in (*combinations(physical, 2), *combinations(physical, 3)):
                parents = [own.union(more) - {name} for name in more]
                self._try(own.union(more), min(parents, key=self._squares))
            best = min(
                (one for one in self._tried if one <= own.union(physical)), key=self._squares
            )
            for name in set(self._features) - set(physical):
                self._try(best | {name}, best)
        else:
            grown = own
            while self._squares(
                best := min(self._tried, key=self._squares)
            ) < _CLOSER * self._squares(grown):
                grown = best
                for name in self._features:
                    self._try(grown | {name}, grown)

    def _try(self, features: frozenset[str], parent: frozenset[str]) -> None:
        if features in self._tried or parent not in self._tried:
            return
        options = with_features(self._asked, features)
        try:
            self._tried[features] = [
                self._attempt(start.records, options, near)
                for start, near in zip(self._starts, self._tried[parent])
            ]
        except RiverwellError:
            return  # too few readings for it, or nothing left to fit

    def _attempt(
        self, records: Sequence[FloodRecord], options: FloodOptions, near: _Attempt | None = None
    ) -> _Attempt:
        return _Attempt(
            *rough_fit(
                [one.under(options) for one in records],
                self._progress,
                near.values if near else None,
            )
        )

    def _squares(self, features: frozenset[str]) -> float:
        return min((one.rmse**2 for one in self._tried.get(features, ())), default=math.inf)

    def _rank(self) -> None:
        """Each model counts from the start that suits it best."""
        every = [one.trial for attempts in self._tried.values() for one in attempts]
        self._criterion, self._best = Criterion(every), {}
        for key, attempts in self._tried.items():
            trials = [one.trial for one in attempts]
            scores = self._criterion.above(trials[0], trials) if len(trials) > 1 else [0]
            self._best[key] = attempts[int(np.argmin(scores))]

    def _scores(self, reference: frozenset[str]) -> dict[frozenset[str], float]:
        trials = [one.trial for one in self._best.values()]
        return dict(
            zip(self._best, self._criterion.above(self._best[reference].trial, trials).tolist())
        )

    def _standings(self) -> dict[frozenset[str], float]:
        """The scores against the best model, since each comparison is of one pair."""
        best = min(self._best, key=self._squares)
        for _ in range(3):
            scores = self._scores(best)
            best, last = min(scores, key=scores.__getitem__), best
            if best == last:
                break
        return scores

    def _simplest_that_predicts(self, progress: Progress) -> frozenset[str]:
        """A trend is never chosen, since it explains nothing and cannot go on. A delay can stand
        in for any lag, and a bank that runs away fixes nothing: each must predict far better."""
        allowed = [key for key in self._best if TREND not in key - self._own]
        for key, share in progress.each(allowed):
            one = self._best[key]
            problem = flood_problem(one.records[0].stage, one.records, one.options, [one.values])
            self._errors[key] = held_out_error(problem, one.trial, share)
        errors = self._errors
        for suspect in (
            lambda key: DELAY in key - self._own,
            lambda key: self._best[key].runs_away,
        ):
            sound = [key for key in allowed if not suspect(key)]
            least = min(errors[key] for key in allowed)
            if any(errors[key] < _NEARLY * least for key in sound):
                allowed = sound
        while True:
            enough = math.hypot(_AS_WELL * min(errors[key] for key in allowed), self._floor)
            simplest = min(
                (key for key in allowed if errors[key] <= enough),
                key=lambda key: (len(self._best[key].trial.logs), DELAY in key, errors[key]),
            )
            better = self._far_better_than(simplest)
            if not any(errors[key] < errors[simplest] for key in better if key in allowed):
                return simplest
            allowed.remove(simplest)

    def _far_better_than(self, features: frozenset[str]) -> list[frozenset[str]]:
        own, scores, found = self._best[features], self._scores(features), []
        for key, other in self._best.items():
            apart = np.sqrt(np.mean((errors_of(own.trial) - errors_of(other.trial)) ** 2))
            # The earlier history can hide a fault, by a shape that hardly differs from the cure's.
            needless = own.records[0].unsettled and not other.records[0].unsettled
            if scores[key] < -_DECISIVE and key - features and (apart > self._floor or needless):
                found.append(key)
        return found

    def _moved(self, other: _Attempt, found: Fit) -> str:
        """The values that the other model puts outside their intervals."""
        own, said = self._best[self._own], []
        for symbol, estimate in found.estimates.items():
            same = symbol != "S" or own.options.kind.storage == other.options.kind.storage
            if same and symbol in other.values and symbol in ("D", "T", "S", "Sy", "L", "R"):
                value = estimate.best * other.values[symbol] / own.values[symbol]
                if lies_outside(value, estimate):
                    said.append(_beyond(symbol, value, estimate.best))
        return ", ".join(said)

    def _advice(self, features: frozenset[str]) -> str:
        return tr(
            "Another model fits far better: {model}, with an RMSE of {other} m against {own} m. "
            "{how}",
            model=model_name(self._best[features].options),
            other=figures(self._best[features].rmse, 2),
            own=figures(self._tried[self._own][0].rmse, 2),
            how=self._how(features),
        )

    def _how(self, features: frozenset[str]) -> str:
        """The settings that lead to it from the chosen model."""
        if features == self._own:
            return ""
        asked = features_of(self._asked)
        on, off = (", ".join(sorted(one)) for one in (features - asked, asked - features))
        steps = [tr("Turn on {settings}.", settings=on)] if on else []
        if off or self._asked.auto_model:
            steps.append(tr("Turn off {settings}.", settings=off or "AUTO_MODEL"))
        return " ".join(steps)


def thinned(records: Sequence[FloodRecord]) -> list[FloodRecord]:
    counts = [len(one.well.record.time) for one in records]
    share = max(_IN_ALL / sum(counts), _LEAST_EACH / max(counts))
    return [
        one.take(spread_over(count, max(round(share * count), FEWEST_TO_RANK)))
        for one, count in zip(records, counts)
    ]


def rough_fit(
    records: Sequence[FloodRecord], progress: Progress, near: Values | None = None
) -> tuple[Sequence[FloodRecord], Trial]:
    """The best values, sought around `near` if it is given."""
    first = records[0]
    bases = [{**near, "D": near["D"] * times} for times in (1, 0.05, 0.25, 4, 20)] if near else None
    problem = replace(
        flood_problem(first.stage, records, first.options, bases), rough=True, valleys=2
    )
    return firmed(records, problem, best_trial(problem, progress), progress)


def lies_outside(value: float, estimate: Estimate) -> bool:
    if estimate.value is None or estimate.low is None or estimate.high is None:
        return False
    low = min(estimate.low, estimate.best / _MATERIAL)
    return not low <= value <= max(estimate.high, estimate.best * _MATERIAL)


def _beyond(symbol: str, value: float, own: float) -> str:
    """A value far along a ridge means no more than its direction."""
    if value > 100 * own:
        return tr("{symbol} far higher", symbol=symbol)
    if value < own / 100:
        return tr("{symbol} far lower", symbol=symbol)
    return tr(
        "{symbol} at {value}", symbol=symbol, value=quantity(symbol).show(float(f"{value:.2g}"))
    )
