"""The drawdown that pumping will cause, at wells and as a map."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from functools import cached_property
from typing import cast

import numpy as np
from scipy.interpolate import CubicSpline

from ..aquifer import Aquifer
from ..arrays import Array, Bounds
from ..convolution import Convolution
from ..fitting.problem import Values
from ..geometry.boundaries import reached
from ..geometry.images import (
    BARRIER,
    MOST_ORDER,
    RECHARGE,
    Sources,
    orders_within,
)
from ..mapping.fields import Surface
from ..model.aquifer_type import CONFINED, AquiferType
from ..model.leaky import Leaky
from ..model.model import Model, Term
from ..model.pumped import Pumped
from ..model.well_loss import well_loss_terms
from ..progress import SILENT, Progress
from ..responses.drawdown import NARROW
from ..responses.pumped_well import Bore
from ..translation import tr
from .layout import FELT, Layout
from .surroundings import Mirrored, pumping_terms

_NODES_PER_DECADE = 60
_BLOCK = 200  # wells worked out at once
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
    kind: AquiferType = CONFINED
    properties: Values = field(default_factory=dict, hash=False)  # any others, by symbol

    @classmethod
    def of(cls, layout: Layout, aquifer: Aquifer, bore: Bore | None = None) -> Simulation:
        known = (*aquifer.both_known(), aquifer.resistance)
        return cls(layout, *known, bore or Bore(), math.inf, aquifer.kind, aquifer.properties)

    @cached_property
    def aquifer(self) -> Aquifer:
        values = {"T": self.transmissivity, "S": self.storativity, "R": self.resistance}
        if math.isfinite(self.aquitard):
            return Aquifer.of({**values, "c": self.aquitard}, Leaky())
        return Aquifer.of({**values, **self.properties}, self.kind)

    def at_wells(
        self, points: Array, time: Array, progress: Progress = SILENT, screens: Array | None = None
    ) -> Array:
        """Drawdown (m), (points, times). None passes a boundary. `screens`, (points, 2), are the
        depths to which the wells are open."""
        total = np.zeros((len(points), len(time)))
        for index, share in progress.each(range(len(self.layout.pumps))):
            terms = pumping_terms(self.layout, points, time[-1], self.bore, [index], screens)
            terms += well_loss_terms(terms[0]) if self.properties.get("C") else []
            sampled = Model(terms, self.aquifer.kind, self.aquifer.values).at(time)
            felt = np.flatnonzero(self.layout.reaches(index, points))
            blocks = np.array_split(felt, 1 + len(felt) // _BLOCK)
            for block, _ in share.each([block for block in blocks if len(block)]):
                total[block] += sampled.take(block).level()
        return total

    def as_map(self, time: float, bounds: Bounds, progress: Progress = SILENT) -> Surface:
        """The drawdown at one time, anywhere within the bounds."""
        layout, corners = self.layout, np.reshape(bounds, (2, 2))
        pumps = []
        for index, _ in progress.each(range(len(layout.pumps))):
            land = layout.boundaries.land_around(layout.pumps[index].point, corners)
            pumps.append((layout.mirrors[index], land, *self._profile(index, time)))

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
        far = FELT * self._spread(time)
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
        return self.aquifer.lengths(elapsed, elapsed)[1]

    def _term(self, pump: int, points: Array, time: float) -> Term:
        return pumping_terms(self.layout, points, time, self.bore, [pump])[0]

    def _profile(self, pump: int, time: float) -> tuple[Sources, CubicSpline]:
        """The well and its images, and one's drawdown against the logarithm of the distance."""
        term, kind, values = (
            self._term(pump, np.empty((0, 2)), time),
            self.aquifer.kind,
            self.aquifer.values,
        )
        solution = cast(Pumped, term.solution)
        reach, least = solution.reach(kind, values), self.bore.radius or NARROW
        most = 2 * least + 1.25 * reach
        radii = np.geomspace(least, most, int(_NODES_PER_DECADE * math.log10(most / least)) + 4)
        convolution = Convolution(term.forcing, np.array([time]))
        drawdown = convolution.apply(
            solution.response(kind, values).profile(radii, convolution.lags)
        )
        sources = Mirrored(self.layout, pump, np.empty((0, 2))).sources(values, reach)
        return sources, CubicSpline(np.log(radii), drawdown[:, 0])
