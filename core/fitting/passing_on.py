"""The uncertainty of the values that a fit passes on."""

from __future__ import annotations

import math

import numpy as np
from scipy.special import ndtri

from ..arrays import Array
from ..uncertainty import MOST_ERROR, Limits, Uncertainty
from .result import Estimate, Fit
from .wells import Analysis

# Those of the aquifer and the river, on which a prediction rests.
_PREDICTIVE = ("T", "S", "D", "R", "bed", "L", "c", "Sy", "share", "Kz", "tau", "span")


def uncertainty_of(analysis: Analysis) -> Uncertainty | None:
    """None unless least squares fitted the model that a prediction would use. The values of wells
    fitted alone are passed on as medians, so their scatter adds to their own errors."""
    fits = {id(well.fit): well.fit for well in analysis.wells if well.fit and well.fit.problem}
    fitted = list(dict.fromkeys(symbol for fit in fits.values() for symbol in _fitted(fit)))
    if not fitted or "a" in fitted or any(symbol.startswith("image") for symbol in fitted):
        return None
    fitted = [symbol for symbol in fitted if symbol in _PREDICTIVE]
    fixed = [symbol for symbol in fitted if analysis.value(symbol)]
    total, count = np.zeros((2, len(fixed), len(fixed)))
    logs = np.array(
        [[math.log(fit.value(one) or math.nan) for one in fixed] for fit in fits.values()]
    )
    for fit, own, apart in zip(fits.values(), np.isfinite(logs), logs - np.nanmean(logs, axis=0)):
        pairs = np.ix_(own, own)
        scatter = np.outer(apart[own], apart[own]) / max(len(fits) - 1, 1)
        total[pairs] += _covariance(fit, np.array(fixed, dtype=object)[own].tolist()) + scatter
        count[pairs] += 1
    loose = {
        symbol: _widest([fit.estimates[symbol] for fit in fits.values() if symbol in fit.estimates])
        for symbol in fitted
        if symbol not in fixed
    }
    # Dividing by each value's own count keeps the sum a true covariance.
    wells = np.sqrt(count.diagonal())
    total = total / np.outer(wells, wells) + _from_variability(analysis, fixed)
    shrink = MOST_ERROR / np.maximum(np.sqrt(total.diagonal()), MOST_ERROR)
    return Uncertainty(fixed, total * np.outer(shrink, shrink), loose)


def _from_variability(analysis: Analysis, symbols: list[str]) -> Array:
    """A prediction rests on the aquifer at large, of which the wells have felt only a part."""
    site = analysis.site
    if site is None or not site.variability.heterogeneity:
        return np.zeros((len(symbols), len(symbols)))
    chosen = np.array([[one == other for other in site.pooled] for one in symbols], dtype=float)
    chosen = chosen.reshape(len(symbols), len(site.pooled))
    return chosen @ site.covariance @ chosen.T


def _fitted(fit: Fit) -> list[str]:
    return [one.symbol for one in fit.problem.parameters] if fit.problem else []


def _covariance(fit: Fit, symbols: list[str]) -> Array:
    """The errors are taken from the intervals, which allow for a curved misfit."""
    order, correlation = _fitted(fit), np.eye(len(symbols))
    if fit.correlation is not None and set(symbols) <= set(order):
        index = [order.index(symbol) for symbol in symbols]
        correlation = fit.correlation[np.ix_(index, index)]
    spans = [
        (one.high or 1.0) / (one.low or 1e-9) for one in map(fit.estimates.__getitem__, symbols)
    ]
    errors = np.log(spans) / (2 * ndtri(0.975))
    return correlation * np.outer(errors, errors)


def _widest(estimates: list[Estimate]) -> Limits:
    return min(one.low or 0.0 for one in estimates), max(one.high or np.inf for one in estimates)
