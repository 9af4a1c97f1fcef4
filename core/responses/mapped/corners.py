"""The small elements that sharp corners and loose ends call for.

In a wedge of angle θ the level varies as r^ν, with ν = π/θ, or half that between a bank and a
wall. Below ν = 1 its slope is infinite at the corner, and no polynomial follows it.
"""

from __future__ import annotations

import numpy as np

from ...arrays import Array
from .linework import Linework
from .plane import cross, dot

_MISFIT = 0.15  # of a quadratic to r^ν over an element, per unit of 1 − ν
_HALVINGS = 16


def corner_sizes(lines: Linework, scale: Array, allowed: Array) -> Array:
    """The element size at each vertex (m) that keeps the level's error there within `allowed`.

    The angle is taken afresh at each halving of the radius. So the rounded end of a narrow
    channel counts as a point from afar, and the jitter of a straight line counts for little.
    """
    at_node = _exponent_at_nodes(lines)
    # Around a pond or a short ditch, the level changes within its own length.
    length = lines.along[lines.last] - lines.along[lines.first]
    scale = np.where(lines.is_ring | (at_node < 0.51), np.minimum(scale, length / 2), scale)
    radius, strength, size = scale / 2, np.full(len(scale), 0.5), np.full(len(scale), np.inf)
    for _ in range(_HALVINGS):
        back, on = (_reached(lines, sign * radius) - lines.vertices for sign in (-1, 1))
        turn = np.abs(np.arctan2(cross(back, on), -dot(back, on)))
        exponent = np.where(np.isnan(at_node), np.pi / (np.pi + turn), at_node)
        excess = _MISFIT * (1 - exponent) * strength / allowed
        rough = excess > 1
        size[rough] = radius[rough] * np.maximum(excess[rough] ** (-1 / exponent[rough]), 0.5)
        radius, strength = radius / 2, strength * 0.5**exponent
    return size


def _reached(lines: Linework, distance: Array) -> Array:
    """The point that far along its chain from each vertex."""
    start, end = lines.along[lines.first], lines.along[lines.last]
    around = start + (lines.along + distance - start) % np.maximum(end - start, 1e-300)
    along = np.where(lines.is_ring, around, np.clip(lines.along + distance, start, end))
    return np.column_stack([np.interp(along, lines.along, axis) for axis in lines.vertices.T])


def _exponent_at_nodes(lines: Linework) -> Array:
    """The least ν among the wedges at each end and junction; NaN at other vertices."""
    starts = lines.starts
    source, target = np.append(starts, starts + 1), np.append(starts + 1, starts)
    at_node = lines.is_node[source]
    source, target = source[at_node], target[at_node]
    _, node = np.unique(lines.vertices[source], axis=0, return_inverse=True)
    east, north = (lines.vertices[target] - lines.vertices[source]).T
    bearing = np.arctan2(north, east)
    order = np.lexsort((bearing, node.ravel()))
    node, bearing, source = node.ravel()[order], bearing[order], source[order]
    is_bank = lines.is_bank[np.minimum(source, target[order])]

    is_last = np.append(node[1:] != node[:-1], True)
    following = np.where(is_last, np.searchsorted(node, node), np.arange(len(node)) + 1)
    wedge = bearing[following] - bearing + 2 * np.pi * is_last
    wedge *= np.where(is_bank == is_bank[following], 1, 2)
    widest = np.full(node[-1] + 1, np.pi)
    np.maximum.at(widest, node, wedge)
    exponent = np.full(len(lines.chain), np.nan)
    exponent[source] = np.pi / widest[node]
    return exponent
