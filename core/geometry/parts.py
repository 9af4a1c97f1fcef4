"""Shapely geometries as arrays, the same under shapely 1.7 to 2."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cache
from typing import Callable

import numpy as np
import shapely
from shapely.geometry import Point, box
from shapely.geometry.base import BaseGeometry
from shapely.prepared import prep

from ..arrays import Array, Mask

_FEW = 6  # points, which are quicker to test one by one
_ROOM = 1e-6  # m around a group, so that one in a line has a box too


def parts(geometry: BaseGeometry) -> Iterator[BaseGeometry]:
    """Each single point, line or polygon."""
    if hasattr(geometry, "geoms"):
        for part in geometry.geoms:
            yield from parts(part)
    elif not geometry.is_empty:
        yield geometry


def paths(geometry: BaseGeometry) -> list[Array]:
    """The vertices, (n, 2), of each line and each ring."""
    lines = []
    for part in parts(geometry):
        lines += [part.exterior, *part.interiors] if part.geom_type == "Polygon" else [part]
    return [np.asarray(line.coords, dtype=float)[:, :2] for line in lines if line.length > 0]


def inside(area: BaseGeometry, points: Array) -> Mask:
    """Which of the points, (n, 2), lie strictly within the polygons."""
    x, y = np.ascontiguousarray(points.T, dtype=float)
    if hasattr(shapely, "contains_xy"):
        shapely.prepare(area)
        return shapely.contains_xy(area, x, y)
    left, bottom, right, top = area.bounds or (0, 0, 0, 0)
    found = (x > left) & (x < right) & (y > bottom) & (y < top)
    if found.any():
        found[found] = _contains()(area, x[found], y[found])
    return found


@cache
def _contains() -> Callable[[BaseGeometry, Array, Array], Mask]:
    """shapely 1.7.0, compiled for Python 3.9 as QGIS's is on macOS, can lack this part."""
    try:
        from shapely.vectorized import contains
    except ImportError:
        return contains_by_halving
    return contains


def contains_by_halving(area: BaseGeometry, x: Array, y: Array) -> Mask:
    """A group of points that is clear of the outline is settled at once."""
    prepared, found, groups = prep(area), np.zeros(len(x), dtype=bool), [np.arange(len(x))]
    while groups:
        group = groups.pop()
        east, north = x[group], y[group]
        if len(group) <= _FEW:
            found[group] = [prepared.contains(Point(*at)) for at in zip(east, north)]
            continue
        around = box(
            east.min() - _ROOM, north.min() - _ROOM, east.max() + _ROOM, north.max() + _ROOM
        )
        if prepared.contains_properly(around):
            found[group] = True
        elif prepared.intersects(around):
            along = east if np.ptp(east) > np.ptp(north) else north
            groups += np.array_split(group[np.argpartition(along, len(group) // 2)], 2)
    return found


def distance_along(path: Array) -> Array:
    """From the path's start to each vertex."""
    return np.concatenate([[0.0], np.cumsum(np.hypot(*np.diff(path, axis=0).T))])


def points_along(path: Array, distance: Array) -> Array:
    """The points of the path at these distances from its start."""
    known = distance_along(path)
    return np.column_stack([np.interp(distance, known, axis) for axis in path.T])
