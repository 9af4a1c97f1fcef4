"""An aquifer's outline that was traced along the bank, and misses it by a little."""

from __future__ import annotations

import numpy as np
from shapely.geometry.base import BaseGeometry
from shapely.ops import unary_union

from .parts import parts

SLIVER = 5.0  # m; no real wall stands between a river and its aquifer that is thinner
_TOUCHING = 0.04  # m


def reaching_the_bank(outline: BaseGeometry, water: BaseGeometry) -> BaseGeometry | None:
    """The outline with the slivers between it and the water filled in; None if it has none.

    Left as drawn, its edge would seal the river off along each of them.
    """
    edge = outline.boundary.simplify(SLIVER / 10).buffer(3 * SLIVER, 2)
    near = water.intersection(edge)
    if near.is_empty:
        return None
    both = outline.union(near.buffer(_TOUCHING, 1))
    with np.errstate(divide="ignore"):  # GEOS 3.12 leaves that flag set, and shapely would warn
        gaps = both.buffer(SLIVER / 2, 2).buffer(-SLIVER / 2, 2).difference(both)
    # Short ones are only the corners where the outline crosses the river.
    slivers = [
        gap
        for gap in parts(gaps.buffer(-_TOUCHING / 4, 1))
        if gap.length > 6 * SLIVER
        and max(gap.distance(outline), gap.distance(near)) < 3 * _TOUCHING
    ]
    if not slivers:
        return None
    return unary_union([outline, *(sliver.buffer(2 * _TOUCHING, 1) for sliver in slivers)])
