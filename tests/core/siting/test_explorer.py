"""One solution for an area must answer as a solution for each well would."""

import numpy as np
import pytest
from shapely.geometry import LineString

from riverwell.core import example
from riverwell.core.aquifer import Aquifer
from riverwell.core.fitting.noise import Noise
from riverwell.core.flood import design_flood
from riverwell.core.geometry.river import River
from riverwell.core.responses.shape import Shape
from riverwell.core.responses.straight import StraightRiver
from riverwell.core.siting.experiment import Logging
from riverwell.core.siting.explorer import Explorer
from riverwell.core.siting.flood_plan import FloodPlan
from riverwell.core.siting.score import score_network


def plan(river, resistance=0.0, width=30):
    logging = Logging(np.arange(0, 16, 1 / 24), Noise(0.01, 0.25))
    aquifer, flood = Aquifer(35_000, resistance), design_flood(1.1, 8)
    return FloodPlan(Shape(River([river], width)), aquifer, flood, logging, resistance > 0)


@pytest.mark.parametrize("resistance", [0.0, 50.0])
def test_spots_beside_a_meander_agree_with_wells_solved_for(resistance):
    site, centre = plan(example.meandering_river(), resistance), np.array([0.0, 1400.0])
    explorer, rng = Explorer(site, centre), np.random.default_rng(4)
    nearest = site.shape.river.nearest(centre + rng.uniform(-1200, 1200, (16, 2)))
    points = nearest.foot + np.geomspace(1, 500, 16)[:, None] * nearest.normal
    points = points[site.contains(points) & [explorer.covers(point) for point in points]]
    assert len(points) > 10
    probes = site.probes(points, 3.0)
    seen, precision = site.amplitude(probes), site.experiment.precision(probes)
    for index, point in enumerate(points):
        spot = explorer.at(point)
        assert spot.ratio == pytest.approx(seen.ratio[index], abs=0.002)
        assert spot.lag == pytest.approx(seen.lag[index], rel=0.01, abs=0.002)
        assert spot.rise.max() == pytest.approx(spot.ratio, abs=0.002)
        assert spot.errors == pytest.approx(precision.errors(np.array([index])), rel=0.03)


class Corner:
    """Inside a right angle, what is still to come of a step is the product of each bank's."""

    def __init__(self, points):
        self.points = np.abs(points)

    def response(self, values):
        self.banks = [StraightRiver(one, values["D"], values["R"]) for one in self.points.T]
        return self

    def step(self, time):
        return 1 - np.prod([1 - bank.step(time) for bank in self.banks], axis=0)


def test_the_errors_of_d_and_r_inside_a_right_angle_are_the_closed_forms():
    site = plan(LineString([(-9000, 0), (0, 0), (0, 9000)]), 40.0, width=0)
    existing = np.array([(-30.0, 400.0), (-500.0, 60.0)])
    alone, added = Explorer(site, np.zeros(2)), Explorer(site, np.zeros(2), existing)
    for point in np.array([(-70.0, 90.0), (-200.0, 150.0), (-5.0, 300.0)]):
        exact = site.experiment.precision(Corner(np.vstack([existing, point])))
        assert alone.at(point).errors == pytest.approx(exact.errors(np.array([2])), rel=0.02)
        assert added.at(point).errors == pytest.approx(exact.errors(), rel=0.02)
        scored = score_network(site, np.vstack([existing, point]))
        assert scored.errors == pytest.approx(exact.errors(), rel=0.02)


def test_a_twin_of_the_one_well_divides_the_error_by_root_two():
    site, well = plan(LineString([(-9000, 0), (9000, 0)])), np.array([[0.0, 200.0]])
    spot = Explorer(site, well[0], well).at(np.array([300.0, -200.0]))
    assert spot.errors_without == pytest.approx(score_network(site, well).errors)
    assert spot.errors["D"] == pytest.approx(spot.errors_without["D"] / 2**0.5)


def test_it_knows_where_it_was_not_solved():
    explorer = Explorer(plan(LineString([(-9000, 0), (9000, 0)])), np.zeros(2))
    assert explorer.covers(np.array([500.0, 500.0]))
    assert not explorer.covers(np.array([8000.0, 50.0]))
    assert not explorer.covers(np.array([np.nan, np.nan]))
