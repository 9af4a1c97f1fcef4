"""Points in polygons, by shapely and by what stands in for its compiled part."""

import numpy as np
import pytest
from shapely.geometry import box

from riverwell.core.geometry.parts import contains_by_halving, inside

FRAME = box(0, 0, 100, 60).difference(box(20, 20, 40, 40)).union(box(120, 0, 130, 10))
RANDOM = np.random.default_rng(0).uniform(-10, 140, (3000, 2))
POINTS = {
    "scattered": RANDOM,
    "some on the outline": RANDOM.round(-1),
    "in a line": RANDOM * (1, 0) + (0, 30),
    "in one place": np.full((50, 2), 10.0),
    "none": np.empty((0, 2)),
}


@pytest.mark.parametrize("kind", POINTS)
def test_only_those_strictly_within_count(kind):
    x, y = POINTS[kind].T
    hole = (abs(x - 30) <= 10) & (abs(y - 30) <= 10)
    within = (abs(x - 50) < 50) & (abs(y - 30) < 30) & ~hole | (abs(x - 125) < 5) & (abs(y - 5) < 5)
    assert np.array_equal(inside(FRAME, POINTS[kind]), within)
    assert np.array_equal(contains_by_halving(FRAME, x, y), within)
