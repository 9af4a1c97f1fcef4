"""Solve ∂h/∂t = D∇²h with h − R·∂h/∂n equal to the stage on every bank.

Common to all: `outline` is the aquifer, whose edge passes no water, or None for an endless one.
`lengths` is the shortest and the longest diffusion length √(Dt) that matter (m). `resistance` is
the R (m) that will be asked for, or its least and greatest.
"""

from __future__ import annotations

from dataclasses import replace
from functools import partial

import numpy as np
from shapely.geometry.base import BaseGeometry

from ...arrays import Array, Bounds
from ...geometry.river import River
from ...progress import SILENT, Progress
from ..interface import Places
from .field import Field, MeshField, UnreachedField
from .mesh import build_mesh
from .reduction import shape_count
from .resolution import Range, Resolution
from .response import MappedPlaces, UnreachedPlaces
from .shares import Inflow, ReachShares, find_inflows
from .worker import interruptibly

_MOST_VALUES = 40_000_000  # of all shapes at all nodes, of which there are about four to a vertex


def solve_places(
    river: River,
    outline: BaseGeometry | None,
    points: Array,
    lengths: Range | None,
    resistance: Range | float = 0.0,
    progress: Progress = SILENT,
) -> Places:
    """For wells or candidate sites, (n, 2). With no `lengths`, for any D."""
    points = np.asarray(points, dtype=float).reshape(-1, 2)
    if not len(points):
        return UnreachedPlaces(np.zeros(0))
    resolution = Resolution.for_points(points, river.nearest(points).distance, lengths)
    return _solve(river, outline, resolution, resistance, progress).places(points)


def solve_field(
    river: River,
    outline: BaseGeometry | None,
    bounds: Bounds,
    lengths: Range,
    resistance: Range | float = 0.0,
    progress: Progress = SILENT,
) -> Field:
    """For a map of `bounds` (left, bottom, right, top). The river beyond them still acts."""
    return _solve(river, outline, Resolution.for_map(bounds, lengths), resistance, progress)


def solve_reach_shares(
    river: River,
    outline: BaseGeometry | None,
    points: Array,
    lengths: Range | None,
    resistance: float = 0.0,
    progress: Progress = SILENT,
) -> ReachShares:
    """For pumped wells, (n, 2): what each of `river.features` supplies."""
    points = np.asarray(points, dtype=float).reshape(-1, 2)
    nearest = river.nearest(points)
    if not len(points):
        return ReachShares(UnreachedPlaces(nearest.distance), resistance, 0, np.zeros(0, int), [])
    resolution = Resolution.for_points(points, nearest.distance, lengths)
    field = _solve(river, outline, resolution, resistance, progress.part(0, 0.5))
    places = field.places(points)
    inflows: list[Inflow | None] = [None] * len(points)
    if isinstance(field, MeshField) and isinstance(places, MappedPlaces):
        inflows = find_inflows(river, field, places, resistance, progress.part(0.5, 1))
    return ReachShares(places, resistance, len(river.features), nearest.feature, inflows)


def _solve(
    river: River,
    outline: BaseGeometry | None,
    resolution: Resolution,
    resistance: Range | float,
    progress: Progress,
) -> Field:
    span = float(np.min(resistance)), float(np.max(resistance))
    affordable = _MOST_VALUES // (4 * shape_count((resolution.floor / 8, resolution.longest), span))
    resolution = replace(resolution, most_vertices=min(resolution.most_vertices, affordable))
    mesh = build_mesh(river, outline, resolution, progress.part(0, 0.35))
    if mesh is None:
        return UnreachedField(river, outline)
    return interruptibly(partial(MeshField, river, outline, mesh, span), progress.part(0.35, 1))
