"""The aquifer's geometric means, from all the wells of a fit, by generalised least squares."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np
from scipy.special import chdtrc

from ..arrays import Array
from ..fitting.problem import Values
from ..fitting.result import Estimate
from ..fitting.wells import Analysis
from ..progress import SILENT, Progress
from .evidence import Evidence, inverted
from .field import Variability
from .ground import Ground
from .influence import Influence, rates_for, waves_for
from .testimony import Roles, Witness, expectation, testimony

SITE_SYMBOLS = ("D", "T", "S")
# The stated variability counts for as much as this many degrees of freedom of the wells' own
# scatter. It is a guess, so it must give way soon.
_TRUST = 3.0
_WIDEST = 1e4  # the factor that an interval may span
_PASSES, _SETTLED, _MOST_STEP = 3, 0.15, 1.0  # for the shared parameters, in their logarithms
_Z95 = 1.959964


@dataclass(frozen=True)
class SiteValues:
    """The pooled statistics of the wells. `estimates` are the site values."""

    variability: Variability
    names: Sequence[str]
    own: Sequence[Values] = field(repr=False)  # each well's own D, T and S
    evidence: Evidence = field(repr=False)
    statistics: Array = field(repr=False)
    products: Mapping[str, tuple[Array, float]] = field(repr=False)  # powers, and ln of a factor

    @cached_property
    def logs(self) -> Array:
        return inverted(self.evidence.information) @ self.evidence.weighted.T @ self.statistics

    @property
    def freedom(self) -> int:
        return len(self.statistics) - len(self.logs)

    @cached_property
    def misfit(self) -> float:
        """χ² of the wells' disagreement, for `freedom` degrees."""
        left = self.statistics - self.evidence.design.reshape(-1, len(self.logs)) @ self.logs
        return float(left @ self.evidence.inverse @ left) if self.freedom else 0.0

    @property
    def chance(self) -> float:
        """That wells would disagree as much, were the aquifer as assumed."""
        return float(chdtrc(self.freedom, self.misfit)) if self.freedom else 1.0

    @property
    def widening(self) -> float:
        """The factor on the errors, where the wells disagree more than expected."""
        return math.sqrt(max((_TRUST + self.misfit) / (_TRUST + self.freedom), 1.0))

    @cached_property
    def estimates(self) -> dict[str, Estimate]:
        covariance, found = inverted(self.evidence.in_all(self.evidence.information)), {}
        for symbol, (powers, offset) in self.products.items():
            centre = float(np.clip(powers @ self.logs + offset, -100, 100))
            error = self.widening * math.sqrt(abs(powers @ covariance @ powers))
            if 2 * _Z95 * error <= math.log(_WIDEST):
                low, high = (math.exp(centre + way * _Z95 * error) for way in (-1, 1))
                found[symbol] = Estimate(math.exp(centre), low, high, error, True)
            else:
                found[symbol] = Estimate(math.exp(centre), None, None, error, False)
        return found

    def value(self, symbol: str) -> float | None:
        return self.estimates[symbol].value if symbol in self.estimates else None

    def under(self, heterogeneity: float) -> SiteValues:
        """For another σ, where this one is above zero, and the same correlation length."""
        variability = replace(self.variability, heterogeneity=heterogeneity)
        evidence = replace(self.evidence, heterogeneity=heterogeneity)
        return replace(self, variability=variability, evidence=evidence)


def site_values(
    analysis: Analysis,
    points: Array,
    ground: Ground,
    variability: Variability,
    progress: Progress = SILENT,
) -> SiteValues | None:
    """`points` are those of the analysis's wells. None where no least-squares fit fixes D, T or S.

    The wells of a joint fit share its other parameters. Those fitted alone keep their own.
    """
    witnesses, symbols = _witnesses(analysis, points)
    if not witnesses:
        return None
    roles = _roles(witnesses, analysis.joint is not None)
    values, pooled = _typical(witnesses), [*roles[0].local, *roles[0].shared]
    influence = _influence(witnesses, values, ground, variability, progress.part(0, 0.2))
    products = _products(witnesses[0], values, pooled, symbols)
    declared = {one.symbol: one for one in witnesses[0].problem.parameters}
    parameters = [declared[symbol] for symbol in pooled]
    for _ in range(_PASSES):
        found = _pooled(witnesses, roles, values, influence, variability, progress.part(0.2, 1))
        found = replace(found, products=products)
        logs = np.array([one.to_log(values[one.symbol]) for one in parameters])
        moves = np.clip(found.logs - logs, -_MOST_STEP, _MOST_STEP)
        moves[inverted(found.evidence.information).diagonal() > _MOST_STEP**2] = 0
        if np.abs(moves[len(roles[0].local) :]).max(initial=0) < _SETTLED:
            break
        for one, log in zip(parameters, logs + moves):
            values[one.symbol] = float(np.clip(one.from_log(log), one.lower, one.upper))
    return found


def _witnesses(analysis: Analysis, points: Array) -> tuple[list[Witness], list[str]]:
    """The wells that fix the commonest set of site values, and that set."""
    found = []
    for well, point in zip(analysis.wells, points):
        fit = well.fit
        if not (fit and fit.problem and well.curve):
            continue
        index = [curve.record.name for curve in fit.curves].index(well.curve.record.name)
        best = {one.symbol: fit.estimates[one.symbol].best for one in fit.problem.parameters}
        witness = Witness(well.name, point, fit.problem, fit.problem.observations[index], best)
        fixed = tuple(symbol for symbol in SITE_SYMBOLS if fit.value(symbol))
        if witness.observation.model is not None and set(fixed) & set(best):
            found.append((fixed, witness))
    if not found:
        return [], []
    symbols = Counter(fixed for fixed, _ in found).most_common(1)[0][0]
    chosen = [witness for fixed, witness in found if set(symbols) <= set(fixed)]
    return chosen, list(symbols)


def _roles(witnesses: Sequence[Witness], joint: bool) -> list[Roles]:
    common = [
        symbol
        for symbol in witnesses[0].values
        if all(symbol in one.values and symbol in one.model.fitted for one in witnesses)
    ]
    if joint and len(witnesses) > 1:
        local = [symbol for symbol in common if symbol in ("T", "S" if "T" in common else "D")]
        return [Roles([], local, [one for one in common if one not in local])] * len(witnesses)
    local = [symbol for symbol in common if symbol in SITE_SYMBOLS]
    return [Roles([key for key in one.values if key not in local], local, []) for one in witnesses]


def _typical(witnesses: Sequence[Witness]) -> dict[str, float]:
    symbols = dict.fromkeys(symbol for one in witnesses for symbol in one.values)
    each = ([one.values[key] for one in witnesses if key in one.values] for key in symbols)
    return {key: _middle(some) for key, some in zip(symbols, each)}


def _middle(values: Sequence[float]) -> float:
    return float(np.exp(np.median(np.log(values))) if min(values) > 0 else np.median(values))


def _influence(
    witnesses: Sequence[Witness],
    values: Values,
    ground: Ground,
    variability: Variability,
    progress: Progress,
) -> Influence | None:
    if not variability:
        return None
    longest = max(witnesses, key=lambda one: np.ptp(one.observation.record.time))
    model = longest.model
    model = replace(model, values={**model.known, **{key: values[key] for key in longest.values}})
    since = longest.observation.record.time - model.terms[0].forcing.time[0]
    points = np.array([one.point for one in witnesses])
    found = Influence(ground, variability, model, rates_for(since), points, progress)
    return found.of(variability, waves_for(len(points)))


def _products(
    witness: Witness, values: Values, pooled: Sequence[str], symbols: Sequence[str]
) -> dict[str, tuple[Array, float]]:
    own = {key: values[key] for key in witness.values}
    each = {one.symbol: (one.powers, one.factor) for one in witness.model.products(own)}
    each.update({symbol: ({symbol: 1.0}, 1.0) for symbol in pooled})
    return {
        symbol: (np.array([each[symbol][0].get(key, 0.0) for key in pooled]), math.log(factor))
        for symbol, (powers, factor) in ((key, each[key]) for key in symbols if key in each)
        if set(powers) <= set(pooled)
    }


def _pooled(
    witnesses: Sequence[Witness],
    roles: Sequence[Roles],
    values: Values,
    influence: Influence | None,
    variability: Variability,
    progress: Progress,
) -> SiteValues:
    told, loadings = [], []
    for (witness, role), share in progress.each(list(zip(witnesses, roles))):
        typical = {symbol: values[symbol] for symbol in witness.values}
        design, loading = expectation(witness, role, typical, influence)
        told.append(testimony(witness, role, typical, design, share))
        loadings.append(loading)
    evidence = Evidence.of(
        np.array([one.design for one in told]),
        np.array([one.noise for one in told]),
        np.array(loadings),
        variability.heterogeneity,
    )
    return SiteValues(
        variability,
        [witness.name for witness in witnesses],
        [witness.model.resolved(one.own) for witness, one in zip(witnesses, told)],
        evidence,
        np.concatenate([one.statistics for one in told]),
        {},
    )
