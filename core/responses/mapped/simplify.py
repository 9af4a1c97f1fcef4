"""Fewer vertices, with a tolerance that varies from place to place and no line crossing another.

Shapely's simplification has one tolerance for the whole map.
"""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from ...arrays import Array, IndexArray, Mask
from .linework import Linework
from .plane import cross, off_segment, ranges

_FEWEST = 5  # vertices left in a chain, so that no loop closes up


def simplify(lines: Linework, tolerance: Array) -> Linework:
    """Drop vertices while each mapped one stays within its own tolerance (m) of the result."""
    kept = np.arange(len(lines.chain))
    turn = idle = 0
    while idle < 2:
        # Every other vertex, so that its neighbours stay.
        at = np.arange(1 + turn % 2, len(kept) - 1, 2)
        chain = lines.chain[kept]
        at = at[~lines.is_node[kept[at]] & (np.bincount(chain)[chain[at]] > _FEWEST)]
        at = at[_stays_close(lines.vertices, tolerance, kept[at - 1], kept[at + 1])]
        at = at[_sweeps_nothing(lines.vertices[kept], at)]
        idle = idle + 1 if len(at) <= len(kept) // 200 else 0
        kept, turn = np.delete(kept, at), turn + 1
    return lines.take(kept)


def _stays_close(vertices: Array, tolerance: Array, start: IndexArray, end: IndexArray) -> Mask:
    chord, step = ranges(end - start - 1)
    between = start[chord] + 1 + step
    _, offset = off_segment(vertices[between], vertices[start[chord]], vertices[end[chord]])
    return np.bincount(chord[offset > tolerance[between]], minlength=len(start)) == 0


def _sweeps_nothing(vertices: Array, at: IndexArray) -> Mask:
    """Whether the triangle that each vertex makes with its neighbours holds no other."""
    if not len(at):
        return np.ones(0, dtype=bool)
    corners = vertices[at + np.array([[-1], [0], [1]])]
    centre = (corners[0] + corners[2]) / 2
    radius = np.linalg.norm(corners - centre, axis=2).max(axis=0)
    near = cKDTree(vertices).query_ball_point(centre, radius * (1 + 1e-9), return_sorted=False)
    triangle, _ = ranges(np.array([len(found) for found in near]))
    to_corners = corners[:, triangle] - vertices[np.concatenate(near).astype(np.intp)]
    areas = cross(to_corners, np.roll(to_corners, 1, axis=0))
    within = (areas >= 0).all(axis=0) | (areas <= 0).all(axis=0)
    within &= to_corners.any(axis=2).all(axis=0)
    return np.bincount(triangle[within], minlength=len(at)) == 0
