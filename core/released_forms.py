"""Released functions and classes that the product no longer uses, as calls on today's model."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from .aquifer import Aquifer
from .arrays import Array, ComplexArray
from .fitting.problem import Values
from .model.aquifer_type import CONFINED
from .model.leaky import Leaky
from .responses.drawdown import Images, WellDrawdown
from .responses.laplace import step_from_transfer
from .responses.pumped_well import Bore

_NO_BORE = Bore()


def aquifer_of(values: Values, resistance: float = 0.0) -> Aquifer:
    """From D, and from R and S where they are among the values."""
    return Aquifer.of({"R": resistance, **values})


def both_known(aquifer: Aquifer) -> tuple[float, float]:
    return aquifer.both_known()


@dataclass(frozen=True)
class PumpedWell:
    """A well that stores water, in an aquifer that may leak, with its images."""

    distance: Array  # m, (places, sources): from the pumped well, then from each image
    strength: Array  # (sources,)
    transmissivity: float  # m²/d
    storativity: float
    bore: Bore = _NO_BORE
    aquitard: float = np.inf  # d
    echo: tuple[Array, Array] | None = None  # the images' distances from the well, and strengths

    def step(self, time: Array) -> Array:
        return step_from_transfer(self.transfer, time)

    def transfer(self, p: ComplexArray) -> ComplexArray:
        kind = CONFINED if math.isinf(self.aquitard) else Leaky()
        values = kind.complete(
            {"T": self.transmissivity, "S": self.storativity, "c": self.aquitard}
        )
        echoes, strength = self.echo or (np.zeros(0), np.zeros(0))
        own = self.strength[0]
        images = _Echoed(
            Images(self.distance[:, 1:], self.strength[1:] / own, echoes),
            Images(self.distance[:, 1:], strength, echoes),
        )
        return own * WellDrawdown(kind, values, self.distance[:, 0], images, self.bore).transfer(p)


@dataclass(frozen=True)
class _Echoed:
    """The places and the pumped well may each have been given their own images."""

    of_places: Images
    of_well: Images

    def at_places(self, q: ComplexArray, radius: float) -> ComplexArray:
        return self.of_places.at_places(q, radius)

    def at_well(self, q: ComplexArray, radius: float) -> ComplexArray:
        return self.of_well.at_well(q, radius)
