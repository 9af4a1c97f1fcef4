import numpy as np
import pytest
from shapely.geometry import LineString, MultiLineString, Point, box

from riverwell.core.errors import RiverwellError
from riverwell.core.geometry.river import River


@pytest.mark.parametrize("seed", range(6))
def test_distances_are_exact_whatever_the_segments_lengths(seed):
    random = np.random.default_rng(seed)
    count = [3, 10, 14, 50, 400, 400][seed]
    steps = random.normal(size=(count, 2)) * 10 ** random.uniform(-2, 2, (count, 1))
    lines = MultiLineString([np.cumsum(steps, axis=0), [(-3e5, 150), (4e5, 90)]])
    points = random.normal(size=(300, 2)) * 10 ** random.uniform(0, 4, (300, 1))
    nearest = River([lines]).nearest(points)
    assert nearest.distance == pytest.approx([lines.distance(Point(p)) for p in points], abs=1e-7)
    assert nearest.foot + nearest.distance[:, None] * nearest.normal == pytest.approx(points)


def test_side_is_right_beyond_the_tip_of_a_sharp_bend():
    river = River([LineString([(0, 0), (100, 0)]), LineString([(100, 0), (0, 10)])])
    assert list(river.nearest([(110, 5), (110, -5), (50, 2)]).side) == [-1, -1, 1]


def test_chainage_runs_through_shuffled_and_reversed_features_and_confluences():
    lines = [
        [(300, 0), (500, 0)],
        [(120, 0), (100, 0)],
        [(300, 50), (300, 0)],
        [(0, 0), (100, 0)],
        [(120, 0), (300, 0)],
    ]
    nearest = River([LineString(line) for line in lines]).nearest([(110, 9), (400, -9), (305, 40)])
    assert nearest.chainage == pytest.approx([110, 400, 10])
    assert list(nearest.side) == [1, -1, 1]
    assert list(nearest.feature) == [1, 0, 2]


def test_a_width_moves_the_bank():
    nearest = River([LineString([(0, 0), (100, 0)])], 20).nearest([(50, 30), (50, -4), (50, 10)])
    assert nearest.distance == pytest.approx([20, 0, 0])
    assert list(nearest.in_water) == [False, True, False]
    assert nearest.foot == pytest.approx(np.array([(50, 10), (50, -10), (50, 10)]))


def test_polygons_have_banks_islands_sides_and_chainage():
    upper = box(0, -20, 500, 20)
    lower = box(500, -20, 1000, 20).difference(box(700, -5, 720, 5))
    points = [(200, 50), (600, -30), (499, 5), (710, 1), (300, 20), (300, -20)]
    nearest = River([upper, lower]).nearest(points)
    assert nearest.distance == pytest.approx([30, 10, 0, 4, 0, 0])
    assert list(nearest.in_water) == [False, False, True, False, False, False]
    assert nearest.normal[:, 1] == pytest.approx([1, -1, 1, -1, 1, -1])
    assert list(nearest.side[:2]) == [1, -1]
    assert nearest.chainage[:2] == pytest.approx([200, 600], abs=5)
    assert list(nearest.feature[:2]) == [0, 1]


def test_a_wide_line_can_be_nearer_than_a_lake():
    river = River([LineString([(0, 0), (100, 0)]), box(0, 50, 100, 90)], 40)
    assert river.nearest([(50, 30), (50, 45)]).distance == pytest.approx([10, 5])


def test_a_river_with_no_length_is_refused():
    with pytest.raises(RiverwellError, match="no length"):
        River([LineString([(1, 1), (1, 1)])])
