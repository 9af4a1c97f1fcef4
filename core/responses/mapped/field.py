"""One solution, read at its nodes or at any points."""

from __future__ import annotations

from functools import cached_property
from typing import Protocol

import numpy as np
from scipy.sparse import csr_matrix, identity
from shapely.geometry.base import BaseGeometry

from ...arrays import Array
from ...errors import RiverwellError
from ...geometry.parts import inside
from ...geometry.river import River
from ...progress import Progress
from ...translation import tr
from ..interface import Places
from .elements import Elements
from .locate import Locator
from .mesh import Mesh
from .reduction import Reduced
from .resolution import Range
from .response import MappedPlaces, UnreachedPlaces

_RESOLVED = 0.6  # of an element's size: the diffusion length that it begins to follow
_BLOCK = 1 << 15  # points


class Field(Protocol):
    """The solution over an area."""

    @property
    def nodes(self) -> Places:
        """Where to work out whatever is to be mapped."""

    def interpolate(self, node_values: Array, points: Array) -> Array:
        """From (nodes,) or (k, nodes) to (points,) or (k, points), never across a bank.

        Outside the outline and in the water it is NaN. Where the river does not reach it is 0.
        """

    def places(self, points: Array) -> Places:
        """Points within the bounds that were solved for, with no new solve."""


class MeshField:
    def __init__(
        self,
        river: River,
        outline: BaseGeometry | None,
        mesh: Mesh,
        resistance: Range,
        progress: Progress,
    ) -> None:
        self._river, self._resolution = river, mesh.sizing.resolution
        self.elements = Elements(mesh)
        self._locator = Locator(river, outline, self.elements)
        progress.report(0.05)
        system = self.elements.assemble()
        self._on_bank = system.on_bank
        shortest = self._resolved(self.elements.positions[self._on_bank]).min()
        self.lengths = (shortest, max(self._resolution.longest, 4 * shortest))
        self._reduced = Reduced(system, self.lengths, resistance, progress.part(0.15, 1))

    @cached_property
    def nodes(self) -> MappedPlaces:
        positions, count = self.elements.positions, self.elements.count
        distance = np.zeros(count)
        distance[~self._on_bank] = self.elements.mesh.sizing.banks.distance(
            positions[~self._on_bank]
        )
        resolved = np.full(count, self.lengths[0])
        return MappedPlaces(distance, resolved, identity(count, format="csr"), self._reduced)

    def interpolate(self, node_values: Array, points: Array) -> Array:
        rows = np.atleast_2d(node_values)
        values = np.empty((len(rows), len(points)))
        for first in range(0, len(points), _BLOCK):
            block = slice(first, first + _BLOCK)
            nodes, weights, within, in_water = self._locator.locate(points[block])
            for row, result in zip(rows, values[:, block]):
                np.einsum("ij,ij->j", row[nodes], weights, out=result)
                result[~within | in_water] = np.nan
        return values if np.ndim(node_values) > 1 else values[0]

    def places(self, points: Array) -> MappedPlaces:
        points = np.asarray(points, dtype=float).reshape(-1, 2)
        nearest = self._river.nearest(points)
        if not self._resolution.serves(points, nearest.distance).all():
            raise RiverwellError(
                tr("The point is outside the area that was solved."),
                tr("Solve again for an extent that holds it."),
            )
        nodes, weights, _, _ = self._locator.locate(points)
        starts = np.arange(0, weights.size + 1, 6)
        shape = (len(points), self.elements.count)
        matrix = csr_matrix((weights.T.ravel(), nodes.T.ravel(), starts), shape)
        matrix.eliminate_zeros()
        return MappedPlaces(nearest.distance, self._resolved(nearest.foot), matrix, self._reduced)

    def _resolved(self, on_bank: Array) -> Array:
        return _RESOLVED * self._resolution.growth * self._resolution.scale(on_bank, 0.0)


class UnreachedField:
    """An aquifer that touches no river within reach."""

    def __init__(self, river: River, outline: BaseGeometry | None) -> None:
        self._river, self._outline = river, outline
        self.nodes = UnreachedPlaces(np.full(1, np.inf))

    def interpolate(self, node_values: Array, points: Array) -> Array:
        is_land = ~self._river.nearest(points).in_water
        if self._outline is not None:
            is_land &= inside(self._outline, points)
        return np.where(is_land, node_values, np.nan)

    def places(self, points: Array) -> UnreachedPlaces:
        return UnreachedPlaces(self._river.nearest(points).distance)
