"""Sensitivities to log parameters, and the removal of linear unknowns. Siting uses them too."""

from __future__ import annotations

import math
from typing import Callable

import numpy as np

from ..arrays import Array
from .problem import Values

_LOG_STEP = 1e-5
_RIDGE = 1e-13  # keeps shapes that are all but alike from making the solution jump about


def log_derivative(
    function: Callable[[Values], Array],
    values: Values,
    symbol: str,
    at_values: Array,
    scale: float = 0.0,
) -> Array:
    """∂function/∂ln(symbol), given the function's result at `values`; or by symbol/scale."""
    value = values[symbol] + scale * _LOG_STEP if scale else values[symbol] * math.exp(_LOG_STEP)
    return (function({**values, symbol: value}) - at_values) / _LOG_STEP


def best_sizes(shapes: Array, series: Array) -> Array:
    """The multiples of `shapes` (k, n) that come closest to each row of `series` (m, n); (m, k)."""
    gram = shapes @ shapes.T
    gram[np.diag_indices_from(gram)] += _RIDGE * np.trace(gram) + 1e-300
    return np.linalg.solve(gram, shapes @ series.T).T


def eliminate(shapes: Array, series: Array) -> Array:
    """What is left of each row of `series` that `shapes` of unknown size cannot explain."""
    return series - best_sizes(shapes, series) @ shapes if len(shapes) else series
