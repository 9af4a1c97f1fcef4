"""From many nodes to a few dozen shapes, whose system is small.

The shapes span rational Krylov spaces: solutions of the Laplace-transformed equation, and their
derivatives, at a few real values of s = p/D and of R. Projection on them (Galerkin's) keeps the
system symmetric, so every mode decays, whatever D and R are.
"""

from __future__ import annotations

from functools import lru_cache, partial
from typing import Callable

import numpy as np
from scipy.sparse import csr_matrix
from scipy.sparse.linalg import splu

from ...arrays import Array
from ...progress import Progress
from .elements import System
from .modes import Modes, ModeTable, SmallSystem
from .resolution import Range

_SHIFT_RATIO = 8.0  # of the diffusion lengths at neighbouring shifts
_DEPTH = 9  # shapes from each shift
_FURTHER_DEPTH = 8  # and from each further resistance at it
# Over the shift's diffusion length. With fewer, the errors of distant banks reach the wells.
_RESISTANCES = np.array([0.0, 0.002, 0.02, 0.15, 1.0, 8.0])


class Reduced:
    """The shapes at the nodes, and how they decay."""

    def __init__(
        self, system: System, lengths: Range, resistance: Range, progress: Progress
    ) -> None:
        self.resistance = resistance
        shift = 1 / (lengths[0] * lengths[1])
        basis = Basis(system.stiffness + shift * system.mass, shape_count(lengths, resistance))
        ones = np.ones(len(system.on_bank))
        load = system.mass @ ones
        open_count = 0  # the first shapes are zero on the bank
        for (at, bank, depth), _ in progress.each(_plan(lengths, resistance)):
            if bank > 0 and basis.count == open_count:
                basis.extend(ones[None])
            basis.extend(krylov(factorise(system, at, bank), system.mass, load, depth))
            if bank == 0:
                open_count = basis.count

        shapes = basis.vectors
        resistant = shapes[open_count:]
        on_bank = resistant[:, system.on_bank]
        bank_matrix = system.bank[system.on_bank][:, system.on_bank]
        leakage, turn = np.linalg.eigh(on_bank @ (bank_matrix @ on_bank.T))
        leakage = np.maximum(leakage, 1e-14 * leakage.max(initial=0))
        resistant[:] = turn.T @ resistant
        blocks = np.array_split(shapes, 1 + len(shapes) // 8)
        mass = np.hstack([shapes @ (system.mass @ block.T) for block in blocks])
        small = SmallSystem(shift, mass, shapes @ load, leakage)
        self.shapes = np.ascontiguousarray(shapes.T)  # (nodes, shapes)
        self.modes = lru_cache(maxsize=16)(
            partial(_modes, small, ModeTable(small, lengths), resistance)
        )


def _modes(system: SmallSystem, table: ModeTable, span: Range, resistance: float) -> Modes:
    varies = resistance > 0 and span[0] < span[1]
    return table.modes(resistance) if varies else system.modes(resistance)


def shape_count(lengths: Range, resistance: Range) -> int:
    return 1 + sum(depth for _, _, depth in _plan(lengths, resistance))


class Basis:
    """Vectors kept orthonormal in the inner product of a matrix."""

    def __init__(self, product: csr_matrix, most: int) -> None:
        self._product = product
        self._rows = np.empty((most, product.shape[0]))
        self.count = 0

    @property
    def vectors(self) -> Array:
        return self._rows[: self.count]

    def extend(self, vectors: Array) -> None:
        """Add what is new in these rows."""
        image = self._product @ vectors.T
        noise = 1e-20 * np.einsum("ij,ji->i", vectors, image).max(initial=0)
        for least in (noise, 0.25):  # the second pass removes the rounding of the first
            vectors = vectors - (self.vectors @ image).T @ self.vectors
            image = self._product @ vectors.T
            size, turn = np.linalg.eigh(vectors @ image)
            new = size > max(least, 1e-15 * size.max(initial=0))
            turn = turn[:, new] / np.sqrt(size[new])
            vectors, image = turn.T @ vectors, image @ turn
        self._rows[self.count : self.count + len(vectors)] = vectors
        self.count += len(vectors)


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
    vectors, images = np.zeros((2, depth, len(load)))
    for count in range(depth):
        vector = solve(load)
        known = images[:count] @ vector
        vector -= known @ vectors[:count]
        load = mass @ vector
        size = vector @ load
        if size <= 1e-24 * (known @ known):
            return vectors[:count]
        vectors[count], images[count] = vector / np.sqrt(size), load / np.sqrt(size)
        load = images[count]
    return vectors


def _plan(lengths: Range, resistance: Range) -> list[tuple[float, float, int]]:
    """The shift, resistance and depth of each Krylov space; those with no resistance first."""
    plan = []
    for shift in shifts(lengths):
        first, *others = np.unique(np.clip(_RESISTANCES / np.sqrt(shift), *resistance))
        plan += [(shift, first, _DEPTH), *((shift, bank, _FURTHER_DEPTH) for bank in others)]
    return sorted(plan, key=lambda space: space[1] > 0)
