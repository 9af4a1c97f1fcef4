"""Whether the land around some points is a straight strip along a straight bank."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from shapely.affinity import affine_transform
from shapely.geometry import LineString, Polygon, box
from shapely.geometry.base import BaseGeometry

from ..arrays import Array, IndexArray
from .parts import parts
from .river import River

_PARALLEL = 0.999  # cosine


@dataclass(frozen=True)
class Strips:
    """Strips of land with parallel banks, in order across the river."""

    across: Array  # unit vector at right angles to the banks
    divides: Array  # the coordinate along `across` at which each strip gives way to the next
    walls: Array  # m from each strip's bank to its far edge; infinite where that is out of reach

    def holding(self, points: Array) -> IndexArray:
        return np.searchsorted(self.divides, points @ self.across)


UNBOUNDED = Strips(np.array([1.0, 0.0]), np.zeros(0), np.array([np.inf]))


def straight_strips(
    river: River, outline: BaseGeometry | None, points: Array, reach: float, tolerance: float
) -> Strips | None:
    """The strips that hold the points and all between them, or None if anything within `reach`
    strays by more than `tolerance` from a straight bank with a parallel wall and square ends."""
    axes = _bank_axes(river, points, reach)
    if axes is None:
        return None
    local = points @ axes.T
    low, high = local.min(axis=0) - tolerance, local.max(axis=0) + tolerance
    window = np.array(box(*low - reach, *high + reach).exterior.coords)

    def nearby(geometry: BaseGeometry) -> BaseGeometry:
        clipped = geometry.intersection(Polygon(window @ axes).buffer(4 * tolerance))
        return clipped if clipped.is_empty else affine_transform(clipped, [*axes.ravel(), 0, 0])

    water = nearby(river.water).buffer(tolerance / 100)
    land = Polygon(window) if outline is None else Polygon(window).intersection(nearby(outline))
    wanted = box(*low + tolerance * 0.9, *high - tolerance * 0.9)
    pieces = [piece for piece in parts(land.difference(water)) if piece.intersects(wanted)]
    pieces.sort(key=lambda piece: piece.bounds[1])
    shore = water.buffer(2 * tolerance)
    edges = low[1] - reach + tolerance, high[1] + reach - tolerance
    walls = [_wall(piece, shore, edges, tolerance) for piece in pieces]
    if not pieces or None in walls:
        return None
    divides = [(one.bounds[3] + other.bounds[1]) / 2 for one, other in zip(pieces, pieces[1:])]
    return Strips(axes[1], np.array(divides), np.array(walls))


def _bank_axes(river: River, points: Array, reach: float) -> Array | None:
    """Unit vectors along and across the nearest bank, unless it plainly bends within reach."""
    near = river.segments.nearest(points[:: 1 + len(points) // 64])
    first = near.distance.argmin()
    probes = near.foot[first] + np.linspace(-reach, reach, 17)[:, None] * near.tangent[first]
    feet = river.segments.nearest(probes).foot
    chord = feet[-1] - feet[0]
    length = np.hypot(*chord)
    if length == 0 or chord @ near.tangent[first] < _PARALLEL * length:
        return None
    axes = np.array([chord, [-chord[1], chord[0]]]) / length
    return axes if np.ptp(feet @ axes[1]) < (1 - _PARALLEL) * 10 * length else None


def _wall(
    piece: BaseGeometry, shore: BaseGeometry, edges: tuple[float, float], tolerance: float
) -> float | None:
    """The width of a rectangle that has the river along one of its sides and nowhere else."""
    left, bottom, right, top = piece.bounds
    if min(right - left, top - bottom) < 10 * tolerance:
        return None
    if not piece.contains(box(*piece.bounds).buffer(-tolerance)):
        return None
    for bank, far, inward in ((bottom, top, 1), (top, bottom, -1)):
        wet = shore.contains(LineString([(left + tolerance, bank), (right - tolerance, bank)]))
        if wet and not shore.intersects(box(left, bank + 4 * inward * tolerance, right, far)):
            return top - bottom + tolerance / 100 if edges[0] < far < edges[1] else np.inf
    return None
