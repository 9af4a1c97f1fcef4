"""The depths to which piezometers are open, wherever they are put."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np

from ..arrays import Array

_SAME_PLACE = 0.01  # m


@dataclass(frozen=True)
class Screening:
    """A screen for a piezometer anywhere: that of the most like distance from the pump."""

    distance: Array  # m, increasing
    screens: Array  # (distances, 2), m below the top of the aquifer
    whole: Array = field(default_factory=lambda: np.empty((0, 2)))  # wells that are open throughout

    def at(self, points: Array, distance: Array) -> Array:
        found = self.screens[
            np.searchsorted(np.sqrt(self.distance[1:] * self.distance[:-1]), distance)
        ]
        for point in self.whole:
            found[np.hypot(*(points - point).T) < _SAME_PLACE] = np.nan
        return found
