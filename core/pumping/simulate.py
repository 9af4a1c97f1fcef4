"""The drawdown that pumping will cause, at wells and as a map."""

from __future__ import annotations

import math
from dataclasses import dataclass, field

import numpy as np
from scipy.interpolate import CubicSpline

from ..arrays import Array, Bounds
from ..convolution import Convolution
from ..geometry.boundaries import reached
from ..geometry.images import (
    BARRIER,
    MOST_ORDER,
    RECHARGE,
    Sources,
    behind_resistant_bank,
    orders_within,
    rivers_set_back,
    sources_within,
)
from ..mapping.fields import Surface
from ..progress import SILENT, Progress
from ..responses.interface import Response
from ..responses.pumped_well import Bore, PumpedWell, Theis
from ..translation import tr
from .layout import FELT, REACH, Layout

_NARROW = 0.1  # m; the radius at which a well that has none is read
_NODES_PER_DECADE = 60
_BLOCK = 2000  # distances worked out at once
_WELL_BEYOND = 0.2  # a boundary's straight line, over the distance from the pump
_NEAR_RIVER = 12.0  # times the river's distance, beyond which it leaves little drawdown


@dataclass(frozen=True)
class Simulation:
    layout: Layout
    transmissivity: float  # m²/d
    storativity: float
    resistance: float = 0.0  # m, of the river's bank
    bore: Bore = field(default_factory=Bore)
    aquitard: float = math.inf  # d

    def at_wells(self, points: Array, time: Array, progress: Progress = SILENT) -> Array:
        """Drawdown (m), (points, times). None passes a boundary."""
        total = np.zeros((len(points), len(time)))
        for index, share in progress.each(range(len(self.layout.pumps))):
            convolution = Convolution(self.layout.pumps[index].rate, time)
            sources = self._sources(index, float(time[-1]))
            felt = np.flatnonzero(self.layout.reaches(index, points))
            blocks = np.array_split(felt, 1 + len(felt) * len(sources.order) // _BLOCK)
            for block, _ in share.each([block for block in blocks if len(block)]):
                distance = sources.distances(points[block])
                total[block] += convolution(self._response(distance, sources.strength, sources))
        return total

    def as_map(self, time: float, bounds: Bounds, progress: Progress = SILENT) -> Surface:
        """The drawdown at one time, anywhere within the bounds."""
        layout, corners = self.layout, np.reshape(bounds, (2, 2))
        pumps = []
        for index, _ in progress.each(range(len(layout.pumps))):
            sources = self._sources(index, time)
            land = layout.boundaries.land_around(layout.pumps[index].point, corners)
            pumps.append(
                (layout.mirrors[index], land, sources, self._profile(index, sources, time))
            )

        def values(points: Array) -> Array:
            total = np.zeros(len(points))
            for mirrors, land, sources, profile in pumps:
                felt = reached(mirrors, land, points)
                (x, y), own = points[felt].T, np.zeros(np.count_nonzero(felt))
                for (east, north), strength in zip(sources.points, sources.strength):
                    progress.check()
                    logs = np.log((x - east) ** 2 + (y - north) ** 2 + 1e-12) / 2
                    near = logs < profile.x[-1]
                    own[near] += strength * profile(np.maximum(logs[near], profile.x[0]))
                total[felt] += own
            return total

        return values

    def extent(self, time: float) -> float:
        """How far from the pumps the drawdown is worth mapping (m)."""
        far = min(FELT * self._spread(time), 4 * math.sqrt(self.transmissivity * self.aquitard))
        firsts = [mirrors[0] for mirrors in self.layout.mirrors if mirrors]
        if firsts and all(mirror.sign == RECHARGE for mirror in firsts):
            return min(far, _NEAR_RIVER * (max(one.distance for one in firsts) + self.resistance))
        return far

    def cautions(self, time: float) -> list[str]:
        found = self.layout.cautions(FELT * self._spread(time), self.resistance)
        if any(self._misses_land(pump, time) for pump in range(len(self.layout.pumps))):
            found.append(
                tr(
                    "The boundary bends away or ends. Land beyond the straight line that stands "
                    "for it is shown with no drawdown, though it really has some."
                )
            )
        for mirrors in self.layout.mirrors:
            walled = [mirror.sign for mirror in mirrors] == [BARRIER, BARRIER]
            if walled and orders_within(mirrors, 2 * FELT * self._spread(time)) > MOST_ORDER:
                found.append(
                    tr(
                        "The barriers are so close for so long a time that {most} reflections "
                        "are too few, and the drawdown is too small. Use a shorter time.",
                        most=MOST_ORDER,
                    )
                )
        return found

    def _misses_land(self, pump: int, time: float) -> bool:
        rings = np.outer(np.geomspace(0.02, 1, 12), np.exp(2j * np.pi * np.arange(36) / 36))
        probes = self.extent(time) * rings.ravel()
        points = self.layout.pumps[pump].point + np.column_stack([probes.real, probes.imag])
        return bool(self.layout.overlooks(pump, points, _WELL_BEYOND * np.abs(probes)).any())

    def _spread(self, time: float) -> float:
        """The diffusion length (m)."""
        elapsed = max(time - self.layout.start, 0.0)
        return math.sqrt(self.transmissivity / self.storativity * elapsed)

    def _sources(self, pump: int, time: float) -> Sources:
        mirrors = self.layout.mirrors[pump]
        if self.resistance and [mirror.sign for mirror in mirrors] == [RECHARGE]:
            return behind_resistant_bank(mirrors[0], self.resistance)
        # Between two boundaries, a bank's resistance counts as so much more aquifer.
        moved = rivers_set_back(mirrors, self.resistance)
        return sources_within(self.layout.pumps[pump].point, moved, REACH * self._spread(time))

    def _response(self, distance: Array, strength: Array, sources: Sources) -> Response:
        aquifer = self.transmissivity, self.storativity
        distance = np.maximum(distance, self.bore.radius or _NARROW)
        if not self.bore.radius and math.isinf(self.aquitard):
            return Theis(distance, strength, *aquifer)
        echo = sources.echoes, sources.strength[1:]
        return PumpedWell(distance, strength, *aquifer, self.bore, self.aquitard, echo)

    def _profile(self, pump: int, sources: Sources, time: float) -> CubicSpline:
        """One source's drawdown against the logarithm of the distance from it."""
        least = self.bore.radius or _NARROW
        most = 2 * least + 1.25 * REACH * self._spread(time)
        radii = np.geomspace(least, most, int(_NODES_PER_DECADE * math.log10(most / least)) + 4)
        convolution = Convolution(self.layout.pumps[pump].rate, np.array([time]))
        drawdown = convolution(self._response(radii[:, None], np.ones(1), sources))
        return CubicSpline(np.log(radii), drawdown[:, 0])
