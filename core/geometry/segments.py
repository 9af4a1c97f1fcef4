"""The exact nearest point on a set of lines, for many points at once."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.spatial import cKDTree

from ..arrays import Array, IndexArray

_FEW_SEGMENTS = 12  # up to which trying them all beats a tree
_MOST_EXTRA_SAMPLES = 200_000
_BLOCK = 1 << 16  # pairs of point and segment handled at a time


@dataclass(frozen=True)
class Projection:
    """Where each point meets its nearest line."""

    distance: Array
    foot: Array  # (n, 2)
    tangent: Array  # (n, 2) unit; at a vertex, midway between its two segments'
    side: Array  # +1 to the left of the line, −1 to its right, 0 on it
    path: IndexArray  # which line
    along: Array  # from that line's start to the foot


class SegmentIndex:
    """Lines, each an (n, 2) array of vertices, ready for nearest-point queries."""

    def __init__(self, paths: Sequence[Array]) -> None:
        start = np.concatenate([path[:-1] for path in paths])
        end = np.concatenate([path[1:] for path in paths])
        owner = np.repeat(np.arange(len(paths)), [len(path) - 1 for path in paths])
        real = (start != end).any(axis=1)
        self.start, self.end, self.path = start[real], end[real], owner[real]
        self.length = np.hypot(*(self.end - self.start).T)
        self.direction = (self.end - self.start) / self.length[:, None]
        self._columns = np.array([*self.start.T, *self.direction.T, self.length])

        own = np.arange(len(self.path))
        first = np.searchsorted(self.path, self.path)
        last = np.searchsorted(self.path, self.path, side="right") - 1
        closed = (self.start[first] == self.end[last]).all(axis=1)
        self._before = np.where(own > first, own - 1, np.where(closed, last, own))
        self._after = np.where(own < last, own + 1, np.where(closed, first, own))
        self._is_last = own == last
        travelled = np.cumsum(self.length) - self.length
        self._along = travelled - travelled[first]

    def distance(self, points: Array) -> Array:
        return np.sqrt(self._squared(points[:, 0], points[:, 1], self._nearest_segment(points)))

    def nearest(self, points: Array) -> Projection:
        """`points` is (n, 2) and finite."""
        segment = self._nearest_segment(points)
        start, direction = self.start[segment], self.direction[segment]
        length = self.length[segment]
        along = np.clip(np.einsum("ij,ij->i", points - start, direction), 0, length)
        foot = start + along[:, None] * direction
        neighbour = np.where(along >= length, self._after[segment], segment)
        neighbour = np.where(along <= 0, self._before[segment], neighbour)
        tangent = direction * (1 + 1e-9) + self.direction[neighbour]  # not zero at a hairpin
        tangent /= np.hypot(*tangent.T)[:, None]
        away = points - foot
        side = np.sign(tangent[:, 0] * away[:, 1] - tangent[:, 1] * away[:, 0])
        along += self._along[segment]
        return Projection(np.hypot(*away.T), foot, tangent, side, self.path[segment], along)

    def _squared(self, x: Array, y: Array, segment: IndexArray | int) -> Array:
        start_x, start_y, east, north, length = (column[segment] for column in self._columns)
        x, y = x - start_x, y - start_y
        along = np.clip(x * east + y * north, 0, length)
        return (x - along * east) ** 2 + (y - along * north) ** 2

    def _nearest_segment(self, points: Array) -> IndexArray:
        found = np.zeros(len(points), dtype=np.intp)
        if len(self.length) <= _FEW_SEGMENTS:
            for first in range(0, len(points) if len(self.length) > 1 else 0, _BLOCK):
                x, y = points[first : first + _BLOCK].T
                each = [self._squared(x, y, segment) for segment in range(len(self.length))]
                found[first : first + _BLOCK] = np.argmin(each, axis=0)
            return found
        # The nearest point is a vertex, or a foot within half a spacing of some sample along the
        # segment. So no sample beyond √(best² + (spacing/2)²) can belong to a nearer segment.
        tree, touching, spacing = self._samples
        pending, count = np.arange(len(points)), 2
        while len(pending):
            unsure = []
            for block in np.array_split(pending, 1 + len(pending) * count // _BLOCK):
                reached, sample = tree.query(points[block], count)
                segment = touching[sample].reshape(len(block), 2 * count)
                squared = self._squared(points[block, :1], points[block, 1:], segment)
                best = np.arange(len(block)), squared.argmin(axis=1)
                found[block] = segment[best]
                unsure.append(block[reached[:, -1] ** 2 < squared[best] + spacing**2 / 4])
            if count == tree.n:
                break
            pending, count = np.concatenate(unsure), min(3 * count, tree.n)
        return found

    @cached_property
    def _samples(self) -> tuple[cKDTree, IndexArray, float]:
        """A tree of the vertices and of points along long segments, the two segments that touch
        each, and the greatest spacing between them."""
        spacing = max(1.5 * float(np.median(self.length)), self.length.sum() / _MOST_EXTRA_SAMPLES)
        pieces = np.ceil(self.length / spacing).astype(np.intp)
        counts = pieces + self._is_last
        segment = np.repeat(np.arange(len(pieces)), counts)
        step = np.arange(len(segment)) - np.repeat(np.cumsum(counts) - counts, counts)
        piece = self.length / pieces
        samples = self.start[segment] + (step * piece[segment])[:, None] * self.direction[segment]
        touching = np.column_stack([segment, np.where(step == 0, self._before[segment], segment)])
        # These settings are several times quicker for points far from the lines.
        tree = cKDTree(samples, leafsize=32, balanced_tree=False, compact_nodes=False)
        return tree, touching, float(piece.max())
