"""Shapely geometries as arrays, the same under shapely 1.7 to 2."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from ..arrays import Array, Mask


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
    from shapely.vectorized import contains

    left, bottom, right, top = area.bounds or (0, 0, 0, 0)
    found = (x > left) & (x < right) & (y > bottom) & (y < top)
    if found.any():
        found[found] = contains(area, x[found], y[found])
    return found


def distance_along(path: Array) -> Array:
    """From the path's start to each vertex."""
    return np.concatenate([[0.0], np.cumsum(np.hypot(*np.diff(path, axis=0).T))])


def points_along(path: Array, distance: Array) -> Array:
    """The points of the path at these distances from its start."""
    known = distance_along(path)
    return np.column_stack([np.interp(distance, known, axis) for axis in path.T])
