"""Drawdown around a pumped well and its images, for a unit rate (m per m³/d)."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.special import exp1, kve

from ..arrays import Array, ComplexArray
from ..errors import RiverwellError
from ..translation import tr
from .laplace import step_from_transfer

_OUT_OF_REACH = 50.0  # exp(−50) is nothing


@dataclass(frozen=True)
class Theis:
    """Narrow wells in a confined aquifer (Theis 1935), all started at once."""

    distance: Array  # m, (places, sources): from the pumped well, then from each image
    strength: Array  # (sources,): 1 for a well that pumps, −1 for one that recharges
    transmissivity: float  # m²/d
    storativity: float

    def step(self, time: Array) -> Array:
        """Σ strength · W(u)/(4πT), with u = r²S/(4Tt)."""
        total = self.strength @ exp1(self._argument(time))
        return total / (4 * np.pi * self.transmissivity)

    def slopes(self, time: Array) -> Array:
        """Each source's part of ∂s/∂ln t, (places, sources, times).

        Every derivative follows: by ln S it is −Σ slopes, by ln T it is Σ slopes − s, and by the
        logarithm of one source's distance it is −2 · that source's slope.
        """
        size = self.strength[:, None] / (4 * np.pi * self.transmissivity)
        return size * np.exp(-self._argument(time))

    def _argument(self, time: Array) -> Array:
        return self.distance[..., None] ** 2 * (self.storativity / (4 * self.transmissivity) / time)


@dataclass(frozen=True)
class Bore:
    """The pumped well itself."""

    radius: float = 0.0  # m, of the screen; 0 for Theis's line
    casing: float = 0.0  # m, the radius of the part in which the level moves
    skin: float = 0.0  # extra loss at the screen, in units of Q/(2πT); negative if developed

    def __post_init__(self) -> None:
        if self.casing and not self.radius:
            raise RiverwellError(
                tr("Casing storage and skin need the radius of the pumped well's screen."),
                tr("Give WELL_RADIUS."),
            )


@dataclass(frozen=True)
class PumpedWell:
    """A well that stores water (Papadopulos and Cooper 1967), in an aquifer that may leak
    (Hantush and Jacob 1955). A place within the screen's radius reads the level in the well."""

    distance: Array  # m, (places, sources): from the pumped well, then from each image
    strength: Array  # (sources,)
    transmissivity: float  # m²/d
    storativity: float
    bore: Bore = Bore()
    aquitard: float = np.inf  # d, the resistance c of the layer that leaks
    echo: tuple[Array, Array] | None = None  # the images' distances from the well, and strengths

    def step(self, time: Array) -> Array:
        return step_from_transfer(self.transfer, time)

    def transfer(self, p: ComplexArray) -> ComplexArray:
        """K₀(qr)/(2πT·q·r_w·K₁(q·r_w) + π·r_c²·p·K₀(q·r_w)), with q² = (Sp + 1/c)/T."""
        q = np.sqrt((self.storativity * p + 1 / self.aquitard) / self.transmissivity)
        # A thin skin cannot be negative: a developed well acts as a wider one.
        radius = self.bore.radius * np.exp(max(-self.bore.skin, 0.0))
        face = q * radius * kve(1, q * radius) if radius else np.ones_like(q)
        loss = max(self.bore.skin, 0.0) * face
        level = self.strength @ _scaled_k0(self.distance, radius, q)
        level += np.outer(self.distance[:, 0] <= self.bore.radius, loss)
        supply = 2 * np.pi * self.transmissivity * face
        if self.bore.casing:
            in_well = kve(0, q * radius) + loss
            if self.echo is not None:
                in_well += self.echo[1] @ _scaled_k0(self.echo[0], radius, q)
            supply += np.pi * self.bore.casing**2 * p * in_well
        return level / supply


def _scaled_k0(distance: Array, radius: float, q: ComplexArray) -> ComplexArray:
    """K₀(qr)·exp(q·radius), with r no less than the radius."""
    z = np.maximum(distance, radius)[..., None] * q
    beyond = z - radius * q
    near = beyond.real < _OUT_OF_REACH
    result = np.zeros(z.shape, dtype=complex)
    result[near] = kve(0, z[near]) * np.exp(-beyond[near])
    return result
