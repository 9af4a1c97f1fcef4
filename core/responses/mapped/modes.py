"""The reduced system as decaying modes, which are exact in time, for any resistance."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.linalg import eigh

from ...arrays import Array, IndexArray
from .resolution import Range

_STENCIL = np.arange(-3, 5)  # the grid points that interpolate between 0 and 1
_RATE_SPACING = 0.2  # in ln rate
_RESISTANCE_SPACING = 0.3  # in ln R


@dataclass(frozen=True)
class Modes:
    """After a unit step, the level is 1 − (shapes · amplitudes) · exp(−rate·Dt).

    Where other waters keep it from ever reaching 1, the first rate is 0.
    """

    rate: Array  # 1/m²
    amplitudes: Array  # (shapes, modes)


@dataclass(frozen=True)
class SmallSystem:
    """The equations for what the level lacks of the stage, in shapes that make
    stiffness + shift·mass the identity and the bank's term diagonal."""

    shift: float  # 1/m²
    mass: Array
    load: Array  # ∫ of each shape
    leakage: Array  # ∫ of the square along the bank, for the last shapes; the rest are 0 on it
    bed: Array | None = None  # (shapes, shapes): the term of beds with their own conductance
    pull: Array | None = None  # (2, shapes): the steady load of other waters, and that over T

    def modes(self, resistance: float, transmissivity: float = np.inf) -> Modes:
        """R only scales the shapes, so the result is as precise for 1e-9 m as for 1e5 m."""
        scale = np.ones(len(self.load) - len(self.leakage))
        if resistance:
            scale = np.append(scale, np.sqrt(resistance / (resistance + self.leakage)))
        used = len(scale)
        mass = scale[:, None] * self.mass[:used, :used] * scale
        if self.bed is None:
            lag, vectors = np.linalg.eigh(mass)
        else:
            bed = scale[:, None] * self.bed[:used, :used] * scale / transmissivity
            lag, vectors = eigh(mass, bed + np.eye(used) * (1 + 1e-14 * np.trace(bed)))
        real = lag > 1e-15 * lag.max(initial=0)
        lag, vectors = lag[real], scale[:, None] * vectors[:, real]
        amplitudes = np.zeros((len(self.load), len(lag)))
        amplitudes[:used] = vectors * (self.load[:used] @ vectors / lag)
        rate = np.maximum(1 / lag - self.shift, 1e-14 * self.shift)
        if self.pull is None:
            return Modes(rate, amplitudes)
        pull = self.pull[0, :used] + self.pull[1, :used] / transmissivity
        steady = np.zeros_like(amplitudes)
        steady[:used] = vectors * (pull @ vectors / (lag * rate))
        return Modes(np.append(0.0, rate), np.column_stack([steady.sum(1), amplitudes - steady]))


class ModeTable:
    """Modes for any R without an eigenvalue problem each time, which a fit could not afford.

    The modes at fixed values of R are shared out among fixed rates, and then interpolated.
    """

    def __init__(self, system: SmallSystem, lengths: Range) -> None:
        self._system = system
        slowest, fastest = 1e-5 / lengths[1] ** 2, 1e3 / lengths[0] ** 2
        self._rate = np.exp(np.arange(np.log(slowest), np.log(fastest), _RATE_SPACING))
        self._steady = int(system.pull is not None)  # modes of rate 0
        self._known: dict[int, Array] = {}

    def modes(self, resistance: float) -> Modes:
        (entries,), (weights,) = _stencils(np.log([resistance]) / _RESISTANCE_SPACING)
        amplitudes = np.zeros((len(self._system.load), self._steady + len(self._rate)))
        for entry, weight in zip(entries.tolist(), weights):
            if entry not in self._known:
                self._known[entry] = self._at_fixed_rates(np.exp(entry * _RESISTANCE_SPACING))
            amplitudes += weight * self._known[entry]
        return Modes(np.append(np.zeros(self._steady), self._rate), amplitudes)

    def _at_fixed_rates(self, resistance: float) -> Array:
        modes = self._system.modes(resistance)
        steady, decaying = np.hsplit(modes.amplitudes, [self._steady])
        position = np.log(modes.rate[self._steady :] / self._rate[0]) / _RATE_SPACING
        rates, weights = _stencils(np.clip(position, 4, len(self._rate) - 5))
        sharing = np.zeros((len(position), len(self._rate)))
        np.put_along_axis(sharing, rates, weights, axis=1)
        return np.hstack([steady, decaying @ sharing])


def _stencils(position: Array) -> tuple[IndexArray, Array]:
    """The whole numbers around each position, and Lagrange's weights for them."""
    whole = np.floor(position).astype(np.intp)[:, None]
    own = np.eye(len(_STENCIL), dtype=bool)
    factors = (position[:, None] - whole - _STENCIL)[:, None] / (_STENCIL[:, None] - _STENCIL + own)
    return whole + _STENCIL, np.where(own, 1.0, factors).prod(axis=2)
