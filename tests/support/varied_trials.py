"""Designs and fits put to the test on random aquifers."""

from dataclasses import replace
from pathlib import Path

import numpy as np
from shapely.geometry import LineString, box
from support.closed_forms import cooper_wave
from support.varied_aquifer import Grid, around, drawdowns, flood_levels, graded

import riverwell.core as rw
from riverwell.core.siting.forecast import Forecast
from riverwell.core.variability.pooling import site_values

D, NOISE, LENGTH = 20_000.0, 0.01, 100.0
HOURS = np.arange(241) / 24
STAGE = cooper_wave(HOURS, 2, 5)
T, S, RATE = 500.0, 0.02, 2000.0
READ = np.arange(0, 145) / 48  # the pump stops half way


class Trial:
    """`measure` gives, for each network, the errors of its site values in each random aquifer."""

    def design(self, heterogeneity, check_bank=False, count=3):
        plan = replace(self.plan, variability=rw.Variability(heterogeneity))
        return rw.recommend(plan, self.land, rw.Goal(count, check_bank=check_bank))

    def snapped(self, points):
        return self.grid.points[self.grid.nearest(points)]

    def promise(self, points, heterogeneity):
        plan = replace(self.plan, variability=rw.Variability(heterogeneity))
        return Forecast.around(plan, points).precision(points, plan.probes(points)).errors()

    def measure(self, networks, heterogeneity, fields, seed=0):
        """By network: each field's joint fit and site values, the latter given the true σ."""
        nodes = self.grid.nearest(np.concatenate(list(networks.values())))
        ends = np.cumsum([len(points) for points in networks.values()])[:-1]
        fitters = {name: self.fitter(points) for name, points in networks.items()}
        noise, found = np.random.default_rng(seed + 1), {name: [] for name in networks}
        for _, field in zip(range(fields), self.grid.fields(LENGTH, seed)):
            levels = self.levels(np.exp(heterogeneity * field), nodes)
            levels += noise.normal(0, NOISE, levels.shape)
            for (name, points), own in zip(networks.items(), np.split(levels, ends)):
                analysis = fitters[name](own)
                site = site_values(analysis, points, self.ground, rw.Variability(heterogeneity))
                found[name].append((analysis, site))
        return found


class FloodTrial(Trial):
    """The flood of 1 m peaks at 48 h and lasts 120 h; the land is 800 m long and 600 m deep."""

    def __init__(self, meander=False, resistance=0.0):
        if meander:
            bank = np.loadtxt(
                Path(__file__).parents[1] / "data" / "meander_river.csv", delimiter=",", skiprows=1
            )
            xs, ys = graded(200, 1600, 14, 2500), graded(-850, 350, 14, 2500)
            self.land = rw.Land(box(490, -600, 1290, 0))
        else:
            bank = np.array([(-9000.0, 0.0), (9000.0, 0.0)])
            xs, ys = graded(-700, 700, 20, 2500), around(2, 4, 20, 700, 2500)
            ys = ys[ys > -3]
            self.land = rw.Land(box(-400, 0, 400, 600))
        self.grid, self.resistance = Grid(xs, ys, bank), resistance
        self.truth = {"D": D}
        self.plan = rw.FloodPlan(
            rw.Shape(rw.River([LineString(bank)])),
            rw.Aquifer(D, resistance),
            rw.Forcing.linear(HOURS, STAGE),
            rw.Logging(HOURS, rw.Noise(NOISE)),
            fit_resistance=resistance > 0,
        )
        self.ground = self.plan.ground

    def levels(self, factor, nodes, resistance=None):
        resistance = self.resistance if resistance is None else resistance
        modes = self.grid.modes(D * factor, nodes, 2.0, resistance=resistance / D)
        return flood_levels(modes, HOURS, STAGE)

    def fitter(self, points):
        options = rw.FloodOptions(joint=True, fit_resistance=self.resistance > 0, start=1)
        span = (0.0, 1e5) if self.resistance else (0.0, 0.0)
        places = self.plan.shape.places(points, None, span)

        def fit(levels):
            wells = [
                rw.FloodWell(rw.Record(f"W{i}", HOURS, level), places.take(np.array([i])))
                for i, level in enumerate(levels)
            ]
            return rw.fit_flood_wave(rw.Record("river", HOURS, STAGE), wells, options)

        return fit


class PumpingTrial(Trial):
    """36 h of pumping and as much of recovery, read every half hour, with or without a river."""

    def __init__(self, river=False):
        bank = np.array([(-9000.0, -152.0), (9000.0, -152.0)]) if river else None
        axis = around(0, 1.5, 18, 420, 2200)
        self.grid = Grid(axis, axis[axis > -180] if river else axis, bank)
        self.land = rw.Land(box(-400, -150 if river else -300, 400, 450 if river else 300))
        self.truth = {"T": T, "S": S}
        pump = rw.Pump("P", np.zeros(2), rw.Forcing.steps(np.array([0, 1.5]), np.array([RATE, 0])))
        layout = rw.Layout([pump], rw.Boundaries(rw.River([LineString(bank)]) if river else None))
        logging = rw.Logging(READ, rw.Noise(NOISE), rest_known=True)
        self.plan = rw.PumpingPlan(layout, rw.Aquifer(T / S, 0.0, T), logging)
        self.ground = self.plan.ground

    def levels(self, factor, nodes):
        pump = self.grid.nearest(np.zeros((1, 2)))[0]
        modes = self.grid.modes(T / S * factor, nodes, 8.0, pump, size=30)
        return RATE / S * drawdowns(modes, READ, 1.5)

    def fitter(self, points):
        options = rw.PumpingOptions(readings=rw.Readings.CHANGES, joint=True, compare=False)

        def fit(levels):
            wells = [
                rw.Piezometer(rw.Record(f"W{i}", READ[1:], level[1:]), point)
                for i, (level, point) in enumerate(zip(levels, points))
            ]
            return rw.fit_pumping_test(self.plan.layout, wells, options)

        return fit


def outcome(estimates, truth):
    """The root-mean-square error of the logarithm, its mean, and the share of intervals that hold
    the truth. An estimate that is missing holds nothing."""
    given = [one for one in estimates if one and one.determined]
    errors = np.log([one.best / truth for one in given])
    held = sum(one.low <= truth <= one.high for one in given) / len(estimates)
    return float(np.sqrt(np.mean(errors**2))), float(errors.mean()), held
