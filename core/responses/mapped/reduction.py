"""From many nodes to a few dozen shapes, whose system is solved exactly in time.

The shapes span rational Krylov spaces: solutions of the Laplace-transformed equation, and their
derivatives, at a few real values of s = p/D and of R. Projection on them (Galerkin's) keeps the
system symmetric, so every mode decays, whatever D and R are.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import lru_cache
from typing import Callable

import numpy as np
from scipy.linalg import eigh
from scipy.sparse import csr_matrix
from scipy.sparse.linalg import splu

from ...arrays import Array
from ...progress import Progress
from .elements import System
from .resolution import Range

_SHIFT_RATIO = 8.0  # of the diffusion lengths at neighbouring shifts
_DEPTH = 7  # shapes at a shift
_SIDE_DEPTH = 3  # and for each further resistance there
_RESISTANCES = (0.15, 1.5)  # over the shift's diffusion length


@dataclass(frozen=True)
class Modes:
    """After a unit step, the level is 1 − (shapes · amplitudes) · exp(−rate·Dt)."""

    rate: Array  # 1/m²
    amplitudes: Array  # (shapes, modes)


class Reduced:
    def __init__(
        self, system: System, lengths: Range, resistance: Range, progress: Progress
    ) -> None:
        self.resistance = resistance
        self._shift = 1 / (lengths[0] * lengths[1])
        plan = _plan(lengths, resistance)
        basis = Basis(system.stiffness + self._shift * system.mass, 1 + sum(run[2] for run in plan))
        ones = np.ones(len(system.on_bank))
        self._open = 0  # the first shapes are zero on the bank
        for (shift, bank, depth), _ in progress.each(plan):
            if bank > 0 and basis.count == self._open:
                basis.add(ones)
            for shape in krylov(
                factorise(system, shift, bank), system.mass, system.mass @ ones, depth
            ):
                basis.add(shape)
            if bank == 0:
                self._open = basis.count
        shapes = basis.vectors
        # Turned so that the bank's term is diagonal, and any R only scales the shapes.
        resistant = shapes[self._open :]
        on_bank = resistant[:, system.on_bank]
        bank_matrix = system.bank[system.on_bank][:, system.on_bank]
        leakage, turn = np.linalg.eigh(on_bank @ (bank_matrix @ on_bank.T))
        self._leakage = np.maximum(leakage, 1e-14 * leakage.max(initial=0))
        resistant[:] = turn.T @ resistant
        self._mass = np.array([shapes @ (system.mass @ shape) for shape in shapes])
        self._load = shapes @ (system.mass @ ones)
        self.shapes = np.ascontiguousarray(shapes.T)  # (nodes, shapes)
        self.modes = lru_cache(maxsize=64)(self._modes)

    def _modes(self, resistance: float) -> Modes:
        scale = np.ones(len(self._load))
        scale[self._open :] = np.sqrt(resistance / (resistance + self._leakage))
        used = len(scale) if resistance else self._open
        scale = scale[:used]
        lag, vectors = eigh(
            scale[:, None] * self._mass[:used, :used] * scale, driver="evd", check_finite=False
        )
        real = lag > 1e-15 * lag[-1]
        lag, vectors = lag[real], scale[:, None] * vectors[:, real]
        amplitudes = np.zeros((len(self._load), len(lag)))
        amplitudes[:used] = vectors * (self._load[:used] @ vectors / lag)
        return Modes(np.maximum(1 / lag - self._shift, 1e-14 * self._shift), amplitudes)


class Basis:
    """Vectors kept orthonormal in the inner product of a matrix."""

    def __init__(self, product: csr_matrix, most: int) -> None:
        self._product = product
        self._rows = np.empty((most, product.shape[0]))
        self.count = 0

    @property
    def vectors(self) -> Array:
        return self._rows[: self.count]

    def add(self, vector: Array) -> bool:
        """False if it held nothing new."""
        image = self._product @ vector
        whole = vector @ image
        for _ in range(2):
            vector = vector - (self.vectors @ image) @ self.vectors
            image = self._product @ vector
        left = vector @ image
        if left <= 1e-20 * whole:
            return False
        self._rows[self.count] = vector / np.sqrt(left)
        self.count += 1
        return True


def shifts(lengths: Range) -> Array:
    """Values of s = p/D (1/m²), each in the middle of an equal stretch of the log of length."""
    shortest, longest = lengths
    count = max(1, int(np.ceil(np.log(longest / shortest) / np.log(_SHIFT_RATIO))))
    return 2 / np.geomspace(longest, shortest, 2 * count + 1)[1::2] ** 2


def factorise(system: System, shift: float, resistance: float) -> Callable[[Array], Array]:
    """What solves (stiffness + shift·mass + bank/R)·x = load; with no R, x is 0 on the bank."""
    matrix = system.stiffness + shift * system.mass
    free = np.flatnonzero(~system.on_bank | (resistance > 0))
    matrix = matrix + system.bank / resistance if resistance else matrix[free][:, free]
    # The matrix is positive definite, so needs no pivoting. Narrow panels suit one so sparse.
    options = {"SymmetricMode": True}
    factors = splu(matrix.T, "MMD_AT_PLUS_A", 0.0, relax=1, panel_size=1, options=options)

    def solve(load: Array) -> Array:
        solution = np.zeros_like(load)
        solution[free] = factors.solve(load[free])
        return solution

    return solve


def krylov(solve: Callable[[Array], Array], mass: csr_matrix, load: Array, depth: int) -> Array:
    """A basis of the solution and its first derivatives by the shift."""
    basis = Basis(mass, depth)
    while basis.count < depth and basis.add(solve(load)):
        load = mass @ basis.vectors[-1]
    return basis.vectors


def _plan(lengths: Range, resistance: Range) -> list[tuple[float, float, int]]:
    """The shift, resistance and depth of each Krylov space; those with no resistance first."""
    plan = []
    for shift in shifts(lengths):
        wanted = np.array([0.0, *_RESISTANCES]) / np.sqrt(shift)
        banks = np.unique(np.clip(wanted, *resistance))
        plan += [(shift, bank, _SIDE_DEPTH if bank > banks[0] else _DEPTH) for bank in banks]
    return sorted(plan, key=lambda run: run[1] > 0)
