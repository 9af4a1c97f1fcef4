"""The drawdown in one well, and its derivatives, for trial values of the parameters."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from ..arrays import Array
from ..convolution import Convolution
from ..fitting.problem import Observation, Values
from ..geometry.images import Sources, mirrored
from ..responses.pumped_well import Bore, PumpedWell, Theis
from .drawdown import Drawdown
from .layout import REACH, Layout
from .options import PumpingOptions
from .rates import snapped_times


class WellModel:
    def __init__(
        self, well: Drawdown, layout: Layout, options: PumpingOptions, image: str = "image"
    ) -> None:
        """`image` is the symbol of this well's distance from an unmapped boundary's image."""
        self.well, self.image = well, image
        self._layout, self._options = layout, options
        time = well.record.time
        if options.is_rise:
            time = np.append(layout.stop or 0.0, time)
        self._span = max(float(time[-1]) - layout.start, 0.0)
        rates = {id(layout.pumps[index].rate): layout.pumps[index].rate for index in well.pumps}
        shared = {key: Convolution(rate, snapped_times(time, rate)) for key, rate in rates.items()}
        self._convolutions = {index: shared[id(layout.pumps[index].rate)] for index in well.pumps}
        self._is_theis = not (options.bore.radius or options.leaky)
        self._moves = options.fit_distance or any(len(layout.mirrors[i]) > 1 for i in well.pumps)
        self._mapped = {index: self._seen(layout.sources(index)) for index in well.pumps}

    @property
    def distance(self) -> float:
        """From the nearest pumped well's axis (m), or the radius of the well itself."""
        nearest = min(float(distance[0, 0]) for _, distance in self._mapped.values())
        return max(nearest, self._options.bore.radius)

    def observation(self) -> Observation:
        analytic = self._differentiate if self._is_theis else None
        return Observation(self.well.record, self.simulate, analytic, rest=self.well.rest)

    def simulate(self, values: Values) -> Array:
        """The drawdown, then the datum's shape if that is unknown."""
        parts = [
            convolution(self._response(index, values))
            for index, convolution in self._convolutions.items()
        ]
        level = self._as_read(sum(parts[1:], parts[0]))
        return np.vstack([level, np.ones_like(level)]) if self.well.datum is None else level

    def _differentiate(self, values: Values) -> dict[str, Array]:
        """Singh (1996), eqs. 4.18 to 4.27, derived afresh from the step response."""
        parts = []
        for index, convolution in self._convolutions.items():
            theis = Theis(*self._geometry(index, values)[1:], *self._aquifer(values))
            slopes = theis.slopes(convolution.lags)[0]
            total = slopes.sum(axis=0)
            by_boundary = -2 * self._stretch(index, values, theis.distance[0]) @ slopes
            rows = [total - theis.step(convolution.lags)[0], -total, by_boundary]
            parts.append(convolution.apply(np.array(rows)))
        by_t, by_s, by_boundary = self._as_read(sum(parts[1:], parts[0]))
        found = {symbol: 0 * by_t for symbol in values if symbol.startswith("image")}
        return {**found, "T": by_t, "S": by_s, "a": by_boundary, self.image: by_boundary}

    def _stretch(self, index: int, values: Values, distance: Array) -> Array:
        """∂ln(each source's distance)/∂ln(the boundary's fitted distance)."""
        if self._options.unmapped:
            return np.array([0.0, 1.0])
        if not self._options.fit_distance:
            return np.zeros(len(distance))
        # Images move in proportion to the boundary, so one metre's move gives their velocity.
        sources = self._geometry(index, values)[0]
        here = sources.points
        farther = self._layout.effective(index, values["a"] + 1)
        velocity = mirrored(here[0], farther, sources.order[-1]).points - here
        return values["a"] * np.sum((here - self.well.point) * velocity, axis=1) / distance**2

    def _response(self, index: int, values: Values) -> Theis | PumpedWell:
        sources, distance, strength = self._geometry(index, values)
        if self._is_theis:
            return Theis(distance, strength, *self._aquifer(values))
        echo = distance[0, 1:] if self._options.unmapped else sources.echoes
        return PumpedWell(
            distance,
            strength,
            *self._aquifer(values),
            self._bore(values),
            values.get("c", math.inf),
            (echo, strength[1:]),
        )

    def _geometry(self, index: int, values: Values) -> tuple[Sources, Array, Array]:
        """The sources, and the distances and strengths that this well feels."""
        sources, distance = self._mapped[index]
        if self._options.unmapped:
            both = np.array([[distance[0, 0], values[self.image]]])
            return sources, both, np.array([1.0, self._options.unmapped])
        if self._moves:
            moved = self._layout.sources(index, values.get("a"), self._reach(values))
            sources, distance = self._seen(moved)
        return sources, distance, sources.strength

    def _seen(self, sources: Sources) -> tuple[Sources, Array]:
        return sources, sources.distances(self.well.point[None])

    def _reach(self, values: Values) -> float:
        transmissivity, storativity = self._aquifer(values)
        return REACH * math.sqrt(transmissivity / storativity * self._span)

    def _aquifer(self, values: Values) -> tuple[float, float]:
        return values["T"], self._options.storativity or values["S"]

    def _bore(self, values: Values) -> Bore:
        bore = self._options.bore
        skin = math.log(bore.radius / values["rw"]) if "rw" in values else bore.skin
        return replace(bore, casing=values.get("rc", bore.casing), skin=skin)

    def _as_read(self, rows: Array) -> Array:
        return rows[:, :1] - rows[:, 1:] if self._options.is_rise else rows
