"""What wells say of the aquifer's mean, when near ones share the errors of its variation."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np
from scipy.linalg import block_diag, cho_factor, cho_solve

from ..arrays import Array, IndexArray

# What first-order theory misses is taken as an error of each well's own: this share of the
# variance that the theory gives, and so much more for each unit of σ². It keeps an estimate from
# resting on fine differences between wells.
_OWN_SHARE, _OWN_GROWTH = 0.01, 0.04
# Second-order terms also shift all the wells alike, by about this much of σ². No number of wells
# averages that away.
_COMMON = 0.12
_VAGUE = 1e4  # the standard error of a logarithm of which a well's record says nothing


class Statistics(NamedTuple):
    """A record boiled down to one number for each parameter: the last parameter's estimate, the one
    before it given the last, and so on. Each array ends in (parameters, parameters)."""

    from_scores: Array  # takes J·r to the statistics
    design: Array  # their derivatives by the log parameters
    noise: Array  # their covariance from the errors of the readings


def statistics(normal: Array, scatter: Array, size: float) -> Statistics:
    """From J·Jᵀ and J·C·Jᵀ, for noise of this size (m)."""
    own = np.eye(normal.shape[-1])
    floor = 1e-11 * normal * own + (size / _VAGUE) ** 2 * own
    lower = np.linalg.cholesky(normal + floor)
    pivots = np.diagonal(lower, axis1=-2, axis2=-1)[..., None]
    from_scores = np.linalg.inv(lower) / pivots
    noise = from_scores @ (scatter + size**2 * floor) @ from_scores.swapaxes(-1, -2)
    return Statistics(from_scores, lower.swapaxes(-1, -2) / pivots, noise)


def own_share(heterogeneity: float) -> float:
    return _OWN_SHARE + _OWN_GROWTH * heterogeneity**2


def common_error(heterogeneity: float) -> float:
    return _COMMON * heterogeneity**2


def in_all(information: Array, heterogeneity: float) -> Array:
    """What is left of first-order information, (parameters, parameters, ...), after the error that
    all wells have in common. Each parameter's is added in turn (Sherman and Morrison 1950)."""
    variance = common_error(heterogeneity) ** 2
    for step in range(len(information)):
        row = information[step]
        information = information - variance * row[:, None] * row / (1 + variance * row[step])
    return information


@dataclass(frozen=True)
class Evidence:
    """The statistics of a network, for generalised least squares."""

    design: Array  # (wells, parameters, parameters)
    noise: Array  # the same shape
    shared: Array  # their covariance from the aquifer for σ = 1, (wells × parameters) squared
    heterogeneity: float

    @classmethod
    def of(cls, design: Array, noise: Array, loadings: Array, heterogeneity: float) -> Evidence:
        """`loadings` is (wells, parameters, the field's independent parts)."""
        rows = loadings.reshape(-1, loadings.shape[-1]).astype(float)
        return cls(design, noise, rows @ rows.T, heterogeneity)

    def take(self, wells: IndexArray | Sequence[int]) -> Evidence:
        index = np.asarray(wells, dtype=np.intp)
        rows = np.arange(len(self.shared)).reshape(self.design.shape[:2])[index].ravel()
        shared = self.shared[np.ix_(rows, rows)]
        return Evidence(self.design[index], self.noise[index], shared, self.heterogeneity)

    @cached_property
    def from_aquifer(self) -> Array:
        own = own_share(self.heterogeneity) * np.diag(self.shared.diagonal())
        return self.heterogeneity**2 * (self.shared + own)

    @cached_property
    def from_readings(self) -> Array:
        return block_diag(*self.noise)

    @cached_property
    def inverse(self) -> Array:
        """Of the statistics' covariance."""
        total = self.from_aquifer + self.from_readings
        scale = np.outer(*[total.diagonal() ** -0.5] * 2)
        own = np.eye(len(total))
        return cho_solve(cho_factor(total * scale + 1e-10 * own), own) * scale

    @cached_property
    def weighted(self) -> Array:
        """C⁻¹·A, (statistics, parameters)."""
        return self.inverse @ self.design.reshape(-1, self.design.shape[-1])

    @cached_property
    def information(self) -> Array:
        count = self.design.shape[-1]
        if not len(self.design):
            return np.zeros((count, count))
        return self.design.reshape(-1, count).T @ self.weighted

    def information_without_each(self) -> Array:
        """(wells, parameters, parameters)"""
        wells, count = self.design.shape[:2]
        each = np.arange(wells)
        blocks = self.inverse.reshape(wells, count, wells, count)[each, :, each]
        weighted = self.weighted.reshape(wells, count, count)
        return self.information - weighted.swapaxes(1, 2) @ np.linalg.solve(blocks, weighted)


def inverted(information: Array) -> Array:
    """The covariance of the log parameters: enormous for any that the information leaves free."""
    own = np.eye(information.shape[-1])
    return np.linalg.inv(information + 1e-12 * np.abs(information) * own + own / _VAGUE**2)
