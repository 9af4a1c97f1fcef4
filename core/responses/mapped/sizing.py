"""The size of the elements at each place, and vertices spread to suit it."""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from ...arrays import Array, IndexArray
from ...geometry.segments import SegmentIndex
from .corners import corner_sizes
from .linework import Linework
from .resolution import Resolution
from .simplify import simplify

_CORNER_ERROR = 0.003  # the most, however coarse the mesh
_CORNER_GROWTH = 0.6  # of the elements' size with the distance from a corner
_LATTICE = np.array([[1.0, 0.0], [0.5, np.sqrt(0.75)]])
_NEIGHBOURS = np.array([[1, 0], [0, 1], [-1, 1], [-1, 0], [0, -1], [1, -1]])
_SPLIT = 1.3  # a lattice is halved where its spacing is this many times the wanted size


class Sizing:
    def __init__(self, mapped: Linework, resolution: Resolution) -> None:
        self.resolution = resolution
        self.banks = _banks(mapped)
        self.lines = simplify(mapped, self._tolerance(mapped))
        self.banks = _banks(self.lines)
        self.edges = _index(self.lines, self.lines.starts)

        vertices = self.lines.vertices
        scale = self.scale(vertices)
        allowed = min(resolution.tolerance, _CORNER_ERROR) * resolution.slack(vertices, scale)
        size = np.maximum(corner_sizes(self.lines, scale, allowed), 4 * resolution.finest)
        sharp = size < 0.7 * resolution.growth * scale
        # With its size as a third coordinate, the nearest corner is about the most demanding.
        self._corners = cKDTree(np.column_stack([vertices, size / _CORNER_GROWTH])[sharp])

    def scale(self, points: Array) -> Array:
        from_bank = self.banks.distance(points) if self.resolution.inland else 0.0
        return self.resolution.scale(points, from_bank)

    def size(self, points: Array) -> Array:
        size = self.resolution.growth * self.scale(points)
        if not self._corners.n:
            return size
        reach, _ = self._corners.query(np.column_stack([points, np.zeros(len(points))]), eps=0.05)
        return np.minimum(size, _CORNER_GROWTH * reach)

    def stray(self, scale: Array) -> Array:
        """The farthest that the simplified lines lie from the mapped ones (m)."""
        return np.maximum(self.resolution.tolerance * scale, self.resolution.finest / 3)

    def interior(self, most: int) -> Array | None:
        """Nested lattices of equal-sided triangles, clear of the lines. None if too many."""
        low, high = np.reshape(self.resolution.box, (2, 2))
        # Spacings are the size on the bank times a power of two, so that none is wasted there.
        unit = self.resolution.growth * self.resolution.floor
        spacing = unit * 2 ** np.ceil(np.log2((high - low).max() / unit))
        active = np.vstack([[0, 0], _NEIGHBOURS])
        accepted: list[Array] = []
        count = 0
        while len(active):
            spacing /= 2
            fresh = _distinct((2 * active[:, None] + _NEIGHBOURS).reshape(-1, 2))
            active = np.vstack([2 * active, fresh])
            points = (low + high) / 2 + spacing * active @ _LATTICE
            size = self.size(points)
            wanted = _SPLIT * size < 2 * spacing
            wanted &= ((points > low) & (points < high)).all(axis=1)
            if accepted:
                wanted[: -len(fresh)] = False
            clear = self.edges.distance(points[wanted]) > 0.5 * size[wanted]
            accepted.append(points[wanted][clear])
            count += len(accepted[-1])
            if count > most:
                return None
            near = ((points > low - spacing) & (points < high + spacing)).all(axis=1)
            active = active[near & (size < spacing * (1 / _SPLIT + 0.5))]
        return np.concatenate(accepted)

    def _tolerance(self, mapped: Linework) -> Array:
        scale = self.scale(mapped.vertices)
        # However long the flood, a pond's effect depends on its radius.
        radius = (mapped.along[mapped.last] - mapped.along[mapped.first]) / (2 * np.pi)
        radius *= self.resolution.slack(mapped.vertices, scale) ** 2
        return self.stray(np.where(mapped.is_ring, np.minimum(scale, radius), scale))


def _banks(lines: Linework) -> SegmentIndex:
    """Or the walls, where there is no water."""
    wet = lines.starts[lines.is_bank[lines.starts]]
    return _index(lines, wet if len(wet) else lines.starts)


def _index(lines: Linework, starts: IndexArray) -> SegmentIndex:
    runs = np.split(starts, np.flatnonzero(np.diff(starts) > 1) + 1)
    return SegmentIndex([lines.vertices[run[0] : run[-1] + 2] for run in runs])


def _distinct(cells: IndexArray) -> IndexArray:
    _, index = np.unique((cells[:, 0].astype(np.int64) << 32) + cells[:, 1], return_index=True)
    return cells[index]
