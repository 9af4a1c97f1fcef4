"""How finely each part of the aquifer is solved, and how far."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable

import numpy as np
from scipy.spatial import cKDTree

from ...arrays import Array

Bounds = tuple[float, float, float, float]  # left, bottom, right, top
Range = tuple[float, float]  # least, greatest

_ANY_LENGTH = (1.0, 1.5e4)  # m; the longest is √(Dt) for 5e6 m²/d and 45 days
_REACH = 5.0  # longest diffusion lengths, beyond which nothing is felt
_MANY_WELLS = 2000  # more are a cover of the land, and are solved for as a map is
_PRECISION = 3e-7  # of the domain's width: Qhull cannot tell nearer points apart


@dataclass(frozen=True)
class Resolution:
    """Detail matters in proportion to a local scale: the way from the bank, by a place, to the
    nearest place that results are wanted for."""

    remoteness: Callable[[Array], Array]  # from points to the nearest place of interest (m)
    box: Bounds  # what is solved
    floor: float  # m; the scale on a bank that is itself of interest
    longest: float  # m; the longest diffusion length
    growth: float = 0.22  # an element's size over the local scale
    tolerance: float = 0.0015  # how far a simplified line may stray, over the local scale
    most_vertices: int = 130_000  # that memory allows

    @classmethod
    def for_points(cls, points: Array, distance: Array, lengths: Range | None) -> Resolution:
        shortest, longest = lengths or _ANY_LENGTH
        tree = cKDTree(points, leafsize=32, balanced_tree=False, compact_nodes=False)
        # A well near the bank is told from the river by a small difference, whatever D is.
        floor = shortest if len(points) > _MANY_WELLS else min(shortest, _ANY_LENGTH[0])
        if lengths is None:
            longest = max(longest, 3 * float(distance.max()))
        box = _grown((*points.min(axis=0), *points.max(axis=0)), _REACH * longest)
        return cls(lambda at: tree.query(at, eps=0.02)[0], box, floor, longest)

    @classmethod
    def for_map(cls, bounds: Bounds, lengths: Range) -> Resolution:
        shortest, longest = lengths
        box = _grown(bounds, _REACH * longest)
        return cls(lambda at: distance_from(bounds, at), box, shortest, longest)

    @property
    def finest(self) -> float:
        """Points nearer than this (m) are one."""
        left, bottom, right, top = self.box
        return _PRECISION * max(right - left, top - bottom)

    def scale(self, points: Array, from_bank: Array | float) -> Array:
        return max(self.floor, 20 * self.finest) + from_bank + self.remoteness(points)

    def slack(self, points: Array, scale: Array) -> Array:
        """How many times the usual error may be made here, since little of it travels."""
        remoteness = self.remoteness(points)
        return 1 + 4 * (remoteness / scale) ** 2 + (scale / self.longest) ** 4


def distance_from(bounds: Bounds, points: Array) -> Array:
    """Zero within the bounds."""
    beyond = np.maximum(np.subtract(bounds[:2], points), points - bounds[2:])
    return np.hypot(*np.maximum(beyond, 0).T)


def _grown(bounds: Bounds, margin: float) -> Bounds:
    left, bottom, right, top = bounds
    return left - margin, bottom - margin, right + margin, top + margin
