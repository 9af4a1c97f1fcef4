"""The reduced system as decaying modes, which are exact in time, for any resistance."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...arrays import Array, IndexArray
from .resolution import Range

_STENCIL = np.arange(-3, 5)  # the grid points that interpolate between 0 and 1
_RATE_SPACING = 0.2  # in ln rate
_RESISTANCE_SPACING = 0.3  # in ln R


@dataclass(frozen=True)
class Modes:
    """After a unit step, the level is 1 − (shapes · amplitudes) · exp(−rate·Dt)."""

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

    def modes(self, resistance: float) -> Modes:
        """R only scales the shapes, so the result is as precise for 1e-9 m as for 1e5 m."""
        scale = np.ones(len(self.load) - len(self.leakage))
        if resistance:
            scale = np.append(scale, np.sqrt(resistance / (resistance + self.leakage)))
        used = len(scale)
        lag, vectors = np.linalg.eigh(scale[:, None] * self.mass[:used, :used] * scale)
        real = lag > 1e-15 * lag.max(initial=0)
        lag, vectors = lag[real], scale[:, None] * vectors[:, real]
        amplitudes = np.zeros((len(self.load), len(lag)))
        amplitudes[:used] = vectors * (self.load[:used] @ vectors / lag)
        return Modes(np.maximum(1 / lag - self.shift, 1e-14 * self.shift), amplitudes)


class ModeTable:
    """Modes for any R without an eigenvalue problem each time, which a fit could not afford.

    The modes at fixed values of R are shared out among fixed rates, and then interpolated.
    """

    def __init__(self, system: SmallSystem, lengths: Range) -> None:
        self._system = system
        slowest, fastest = 1e-5 / lengths[1] ** 2, 1e3 / lengths[0] ** 2
        self._rate = np.exp(np.arange(np.log(slowest), np.log(fastest), _RATE_SPACING))
        self._known: dict[int, Array] = {}

    def modes(self, resistance: float) -> Modes:
        (entries,), (weights,) = _stencils(np.log([resistance]) / _RESISTANCE_SPACING)
        amplitudes = np.zeros((len(self._system.load), len(self._rate)))
        for entry, weight in zip(entries.tolist(), weights):
            if entry not in self._known:
                self._known[entry] = self._at_fixed_rates(np.exp(entry * _RESISTANCE_SPACING))
            amplitudes += weight * self._known[entry]
        return Modes(self._rate, amplitudes)

    def _at_fixed_rates(self, resistance: float) -> Array:
        modes = self._system.modes(resistance)
        position = np.log(modes.rate / self._rate[0]) / _RATE_SPACING
        rates, weights = _stencils(np.clip(position, 4, len(self._rate) - 5))
        sharing = np.zeros((len(position), len(self._rate)))
        np.put_along_axis(sharing, rates, weights, axis=1)
        return modes.amplitudes @ sharing


def _stencils(position: Array) -> tuple[IndexArray, Array]:
    """The whole numbers around each position, and Lagrange's weights for them."""
    whole = np.floor(position).astype(np.intp)[:, None]
    own = np.eye(len(_STENCIL), dtype=bool)
    factors = (position[:, None] - whole - _STENCIL)[:, None] / (_STENCIL[:, None] - _STENCIL + own)
    return whole + _STENCIL, np.where(own, 1.0, factors).prod(axis=2)
