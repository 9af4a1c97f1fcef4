"""Pumped wells and their boundaries, which simulating, fitting and siting share."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from ..arrays import Array, Mask
from ..errors import RiverwellError
from ..forcing import Forcing
from ..geometry.boundaries import Boundaries, reached
from ..geometry.images import Mirror, Sources, sources_within
from ..geometry.river import ON_BANK
from ..released import aliases
from ..responses.pumped_well import Theis
from ..translation import tr
from .rates import has_stopped

__getattr__ = aliases(__name__)

FELT = 3.0  # diffusion lengths √(Dt), beyond which W(u) is below 0.04


@dataclass(frozen=True)
class Pump:
    name: str
    point: Array  # (2,) ground metres
    rate: Forcing  # m³/d; negative for injection


@dataclass(frozen=True)
class Layout:
    pumps: Sequence[Pump]
    boundaries: Boundaries = field(default_factory=Boundaries)

    @cached_property
    def mirrors(self) -> list[list[Mirror]]:
        """For each pump. The first of them is the one whose distance may be fitted."""
        return [mirrors_of(pump.name, pump.point, self.boundaries) for pump in self.pumps]

    @cached_property
    def distance(self) -> float | None:
        """The mapped distance (m) to the boundary, from the pump that is nearest to it."""
        return min((mirrors[0].distance for mirrors in self.mirrors if mirrors), default=None)

    @property
    def start(self) -> float:
        """When the first pump starts (d)."""
        return min(float(pump.rate.time[0]) for pump in self.pumps if pump.rate.jump.any())

    @property
    def stop(self) -> float | None:
        """When the last pump stops (d), if they all do."""
        rates = [pump.rate for pump in self.pumps if pump.rate.jump.any()]
        return max(float(rate.time[-1]) for rate in rates) if all(map(has_stopped, rates)) else None

    def effective(self, pump: int, distance: float | None) -> list[Mirror]:
        """A pump's mirrors with the effective distance, a, in place of `self.distance`: the
        boundary moves back by as much for every pump."""
        mirrors = self.mirrors[pump]
        if distance is None or self.distance is None:
            return mirrors
        return [mirrors[0].moved(distance - self.distance), *mirrors[1:]]

    def sources(self, pump: int, distance: float | None = None, reach: float = 0.0) -> Sources:
        """A pump and its images, for an effective distance if one is given. `reach` (m) is how
        far the drawdown spreads, which matters only between two boundaries."""
        return sources_within(self.pumps[pump].point, self.effective(pump, distance), reach)

    def theis(
        self,
        pump: int,
        points: Array,
        transmissivity: float,
        storativity: float,
        distance: float | None = None,
        reach: float = 0.0,
    ) -> Theis:
        """The textbook's response to one pump, at points, (n, 2), that it `reaches`."""
        sources = self.sources(pump, distance, reach)
        return Theis(sources.distances(points), sources.strength, transmissivity, storativity)

    def reaches(self, pump: int, points: Array) -> Mask:
        """Which points lie on this pump's side of the boundaries."""
        land = self.boundaries.land_around(self.pumps[pump].point, points)
        return reached(self.mirrors[pump], land, points)

    def overlooks(self, pump: int, points: Array, margin: Array | float = ON_BANK) -> Mask:
        """Which points lie on this pump's land, yet `margin` (m) beyond a boundary's mirror."""
        found = np.zeros(len(points), dtype=bool)
        for mirror in self.mirrors[pump]:
            found |= mirror.clearance(points) <= -margin
        if found.any():
            land = self.boundaries.land_around(self.pumps[pump].point, points[found])
            found[found] = reached([], land, points[found])
        return found

    def unreached(self, points: Array) -> tuple[Mask, Mask]:
        """The points that no pump draws down: those that a boundary cuts off, and those on a
        pump's own land that lie beyond a boundary's mirror."""
        pumps = range(len(self.pumps))
        dry = ~np.any([self.reaches(pump, points) for pump in pumps], axis=0)
        beyond = dry & np.any([self.overlooks(pump, points) for pump in pumps], axis=0)
        return dry & ~beyond, beyond

    def cautions(self, reach: float = np.inf, extra: float = 0.0) -> list[str]:
        """Where images do not stand well for the boundaries within `reach` (m) of the pumps.
        `extra` (m) is the river's effective distance less its mapped one."""
        return [
            f"{pump.name}: {caution}"
            for pump in self.pumps
            for caution in self.boundaries.cautions(pump.point, reach, extra)
        ]


def beyond_mirror() -> str:
    return tr(
        "The well lies beyond the straight line that stands for the boundary, so its drawdown "
        "cannot be worked out."
    )


def mirrors_of(name: str, point: Array, boundaries: Boundaries) -> list[Mirror]:
    mirrors = boundaries.mirrors(point)
    if any(mirror.distance <= ON_BANK for mirror in mirrors):
        raise RiverwellError(
            tr("The pumped well “{name}” lies in the river or on a barrier.", name=name),
            tr("Check its position, and RIVER_WIDTH."),
        )
    return mirrors
