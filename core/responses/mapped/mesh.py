"""Triangles that fill the aquifer, with every bank and wall along their sides."""

from __future__ import annotations

from dataclasses import dataclass
from functools import partial

import numpy as np
from scipy.spatial import Delaunay, cKDTree
from shapely.geometry.base import BaseGeometry

from ...arrays import Array, IndexArray, Mask
from ...errors import RiverwellError
from ...geometry.parts import inside
from ...geometry.river import River
from ...progress import Progress
from ...translation import tr
from .boundary import Boundary, divide
from .linework import Linework, trace
from .plane import cross, edge_key, groups, norm
from .resolution import Resolution, distance_from
from .sizing import Sizing
from .worker import interruptibly

_ROUNDS = 20
# Side k of a triangle faces corner k, and runs between these two.
SIDE_START, SIDE_END = np.array([1, 2, 0]), np.array([2, 0, 1])


@dataclass(frozen=True)
class Mesh:
    sizing: Sizing
    origin: Array  # the triangulation is relative to it, for precision
    triangulation: Delaunay
    is_cut: Mask  # (triangles, 3): a side on a bank or a wall
    wetted: Array  # (triangles, 3): m of mapped bank for each m of the side
    is_land: Mask  # of each triangle: in the aquifer
    is_live: Mask  # and in a part of it that touches the river


def build_mesh(
    river: River, outline: BaseGeometry | None, resolution: Resolution, progress: Progress
) -> Mesh | None:
    """None where no part of the aquifer within reach touches the river."""
    mapped = trace(river, outline, resolution.box)
    if mapped is None:
        return None
    triangulated = interruptibly(partial(_triangulate, mapped, resolution), progress.part(0.1, 0.9))
    mesh = _classify(river, outline, *triangulated)
    return mesh if mesh.is_live.any() else None


def _triangulate(
    mapped: Linework, resolution: Resolution, progress: Progress
) -> tuple[Sizing, Array, Delaunay, Boundary]:
    for grade in resolution.grades():
        most = grade.most_vertices
        progress.report(0.1)
        sizing = Sizing(mapped, grade)
        progress.report(0.2)
        boundary = divide(sizing, most // 2)
        if boundary is None:
            continue
        progress.report(0.3)
        interior = sizing.interior(most - len(boundary.vertices))
        if interior is not None:
            return (sizing, *_conform(boundary, interior, sizing, progress))
    raise RiverwellError(
        tr(
            "The river is too long or too intricate for so short a reach of the flood: "
            "solving it would take more than {count} mesh points.",
            count=most,
        ),
        tr("Use a smaller extent, simplify the river, or choose the straight RIVER_MODEL."),
    )


def _conform(
    boundary: Boundary, interior: Array, sizing: Sizing, progress: Progress
) -> tuple[Array, Delaunay, Boundary]:
    """Triangulate, and split the pieces that are not among the sides until all are."""
    low, high = np.reshape(sizing.resolution.box, (2, 2))
    origin = (low + high) / 2
    # A frame keeps straight lines off the hull, where Qhull makes flat triangles of them.
    frame = origin + 0.7 * (high - low).max() * np.array([[-1, -1], [1, -1], [1, 1.1], [-1, 1]])
    for _ in range(_ROUNDS):
        progress.report(0.6)
        triangulation = Delaunay(np.vstack([boundary.vertices, interior, frame]) - origin)
        corners = triangulation.simplices
        corners = corners[(corners < len(boundary.vertices)).sum(axis=1) > 1]
        sides = edge_key(corners[:, SIDE_START], corners[:, SIDE_END])
        missing = np.flatnonzero(~np.isin(edge_key(*boundary.pieces.T), sides))
        if not len(missing):
            return origin, triangulation, boundary
        start, end = boundary.vertices[boundary.pieces[missing].T]
        if len(interior):
            in_the_way = cKDTree(interior).query_ball_point(
                (start + end) / 2, norm(end - start) / 2
            )
            interior = np.delete(interior, np.concatenate(in_the_way).astype(np.intp), axis=0)
        other, cosine = boundary.crowding(missing)
        # With nothing crowded, what is missing is a tie within Qhull's precision.
        crowded = (cosine < 0) | (cosine.min() >= 0)
        boundary = boundary.split(missing[crowded], other[crowded], sizing.resolution.finest)
    raise RiverwellError(
        tr("The river and the aquifer's outline are too tangled to solve."),
        tr("Remove lines that are drawn twice, or choose the straight RIVER_MODEL."),
    )


def _classify(
    river: River,
    outline: BaseGeometry | None,
    sizing: Sizing,
    origin: Array,
    triangulation: Delaunay,
    boundary: Boundary,
) -> Mesh:
    corners = triangulation.simplices
    sides = edge_key(corners[:, SIDE_START], corners[:, SIDE_END])
    keys = edge_key(*boundary.pieces.T)  # in order, as the boundary keeps them
    piece = np.minimum(np.searchsorted(keys, sides), len(keys) - 1)
    is_cut = keys[piece] == sides
    wetted = np.where(is_cut, boundary.wetted[piece], 0.0)

    triangle, side = np.nonzero(~is_cut & (triangulation.neighbors >= 0))
    region = groups(len(corners), triangle, triangulation.neighbors[triangle, side])
    deepest = _deepest(triangulation.points[corners], region) + origin
    is_land = ~river.nearest(deepest).in_water
    is_land &= distance_from(sizing.resolution.box, deepest) == 0
    if outline is not None:
        is_land &= inside(outline, deepest)
    is_live = is_land & (np.bincount(region, wetted.sum(axis=1)) > 0)
    return Mesh(sizing, origin, triangulation, is_cut, wetted, is_land[region], is_live[region])


def _deepest(corners: Array, region: IndexArray) -> Array:
    """For each region, the centre of the largest circle that fits in one of its triangles."""
    sides = corners[:, SIDE_END] - corners[:, SIDE_START]
    lengths = norm(sides)
    order = np.lexsort((-np.abs(cross(sides[:, 0], sides[:, 1])) / lengths.sum(axis=1), region))
    best = order[np.searchsorted(region[order], np.arange(region.max() + 1))]
    weights = lengths[best] / lengths[best].sum(axis=1, keepdims=True)
    return np.einsum("ij,ijk->ik", weights, corners[best])
