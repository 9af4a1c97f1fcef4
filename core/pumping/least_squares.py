"""A pumping test as a problem for the fitter: parameters, first guesses and measure of error."""

from __future__ import annotations

import itertools
import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial

import numpy as np

from ..arrays import Array
from ..fitting.fitter import best_trial, fit
from ..fitting.problem import Parameter, Problem, Product, Values
from ..fitting.result import Fit
from ..progress import Progress
from ..translation import tr
from .drawdown import Drawdown
from .integral_ratio import first_guess
from .layout import Layout
from .model import WellModel
from .options import Method, PumpingOptions
from .rates import pumped_volume

ENOUGH_READINGS = 300  # for finding where to start, and for comparing models
_FARTHEST = 1e6  # m
_MOST_STARTS = 30
_SKINS = (-7.0, 80.0)


def fit_by_misfit(
    wells: Sequence[Drawdown], layout: Layout, options: PumpingOptions, progress: Progress
) -> Fit:
    problem = pumping_problem(wells, layout, options, progress.part(0, 0.2))
    if options.method == Method.CAPPED_ERROR:
        problem = _capped(problem, options.error_cap, progress.part(0.2, 0.4))
    return fit(problem, progress.part(0.4, 1))


def pumping_problem(
    wells: Sequence[Drawdown], layout: Layout, options: PumpingOptions, progress: Progress
) -> Problem:
    """Long records are first fitted on a few of their readings, to start near the answer."""
    thinned = [well.thinned(ENOUGH_READINGS) for well in wells]
    models = _models(thinned, layout, options)
    problem = Problem(
        _parameters(models, layout, options),
        [model.observation() for model in models],
        _starts(models, layout, options, progress),
        [] if options.storativity else [Product("D", {"T": 1, "S": -1})],
    )
    if all(few is well for few, well in zip(thinned, wells)):
        return problem
    observations = [model.observation() for model in _models(wells, layout, options)]
    starts = [best_trial(problem, progress).values]
    return replace(problem, observations=observations, starts=starts)


def image_symbol(well: int, wells: int) -> str:
    """With no line on the map, each well of a joint fit has its own distance from the image."""
    return "image" if wells == 1 else f"image:{well}"


def _models(wells: Sequence[Drawdown], layout: Layout, options: PumpingOptions) -> list[WellModel]:
    return [
        WellModel(
            well, layout, options, image_symbol(index, 1 if options.far_image else len(wells))
        )
        for index, well in enumerate(wells)
    ]


def _parameters(
    models: Sequence[WellModel], layout: Layout, options: PumpingOptions
) -> list[Parameter]:
    remedy = tr("Pump for longer, or read a well that is drawn down more.")
    parameters = [Parameter("T", 1e-5, 1e7, remedy)]
    if options.storativity is None:
        remedy = tr(
            "It needs early readings, from a known rest level, in a well apart from the pumped "
            "one. If S is known, give it as KNOWN_STORATIVITY."
        )
        parameters.append(Parameter("S", 1e-9, 1.0, remedy))
    remedy = tr("Pump until the boundary shows in the drawdown, or read a well nearer to it.")
    if options.fit_distance:
        parameters.append(Parameter("a", _least_distance(models, layout), _FARTHEST, remedy))
    if options.unmapped:
        parameters += [
            Parameter(symbol, least, _FARTHEST, remedy)
            for symbol, least in _nearest_images(models).items()
        ]
    if options.leaky:
        remedy = tr("Pump until the drawdown levels off. If it never does, turn off LEAKY.")
        parameters.append(Parameter("c", 1e-3, 1e9, remedy))
    if options.fit_casing:
        remedy = tr("It needs readings from the first minutes, best in the pumped well itself.")
        parameters.append(Parameter("rc", 1e-3, 100.0, remedy))
    if options.fit_skin:
        remedy = tr("Fit the pumped well jointly with another well, or give KNOWN_STORATIVITY.")
        widest, narrowest = (options.bore.radius * math.exp(-skin) for skin in _SKINS)
        apart = [one.distance for one in models if one.well.inside is None]
        parameters.append(Parameter("rw", narrowest, min([widest, *apart]), remedy, math.inf))
    return parameters


def _nearest_images(models: Sequence[WellModel]) -> dict[str, float]:
    """An image is farther from a well than the pump is."""
    return {one.image: one.distance for one in sorted(models, key=lambda one: one.distance)}


def _least_distance(models: Sequence[WellModel], layout: Layout) -> float:
    """The boundary cannot come nearer than a well that stands between it and the pump."""
    mapped = layout.distance or 0.0
    clearances = [
        float(layout.mirrors[index][0].clearance(model.well.point))
        for model in models
        for index in model.well.pumps
    ]
    return max(mapped - min(clearances), 0.01 * mapped)


def _starts(
    models: Sequence[WellModel], layout: Layout, options: PumpingOptions, progress: Progress
) -> list[Values]:
    ranked = []
    for values in _guesses(models, layout, options):
        progress.check()
        ranked.append(_rescaled(values, models, options))
    ranked.sort(key=lambda pair: pair[0])
    # Theis's misfit alone has one valley.
    plain = len(ranked[0][1]) <= 2 and layout.distance is None and not options.bore.casing
    return [values for _, values in ranked[: 1 if plain else _MOST_STARTS]]


def _guesses(
    models: Sequence[WellModel], layout: Layout, options: PumpingOptions
) -> Iterator[dict[str, float]]:
    """From a drawdown that barely arrives to one that is there at once; for each, a boundary or
    a leak that shows early, midway or late."""
    first, last = _time_range(models, layout.start)
    distance = math.exp(sum(math.log(model.distance) for model in models) / len(models))
    rate = max(float(np.abs(pump.rate.value).max()) for pump in layout.pumps)
    depth = max(float(np.abs(model.well.record.value).max()) for model in models)
    if any(model.well.datum is None for model in models):
        depth = max(float(np.ptp(model.well.record.value)) for model in models)
    typical = rate / (4 * math.pi * max(depth, 1e-6))
    arrivals = [last / 10**power for power in range(int(math.log10(last / first)) + 3)]
    arrivals += [arrivals[-1] * 1e-3, arrivals[-1] * 1e-6]
    stores = bool(options.bore.casing or options.fit_casing or options.storativity)
    aquifers = [
        (size * typical, 4 * size * typical * arrival / distance**2)
        for size in ((0.3, 3.0, 20.0) if stores else (3.0,))
        for arrival in arrivals[:: 1 + stores]
    ]
    aquifers += filter(None, (first_guess(model.well, layout) for model in models[:3]))
    if options.storativity:
        aquifers = [(size * typical, options.storativity) for size in np.geomspace(0.01, 100, 9)]
    shows = options.fit_distance or options.unmapped or options.leaky
    onsets = np.geomspace(first, last, 5)[1:].tolist() if shows else [last]
    for (transmissivity, storativity), onset, bore in itertools.product(
        aquifers, onsets, _bores(models, layout, options)
    ):
        values = {"T": transmissivity, "S": storativity, **bore}
        spread = math.sqrt(4 * transmissivity / storativity * onset)
        if options.fit_distance:
            values["a"] = max(spread / 2, layout.distance or 0.0)
        if options.unmapped:
            values.update({k: max(spread, 1.5 * v) for k, v in _nearest_images(models).items()})
        if options.leaky:
            values["c"] = onset / storativity
        yield values


def _time_range(models: Sequence[WellModel], start: float) -> tuple[float, float]:
    elapsed = np.concatenate([model.well.record.time for model in models]) - start
    last = max(float(elapsed.max()), 1e-6)
    return float(elapsed[elapsed > 1e-7].min(initial=last)), last


def _bores(
    models: Sequence[WellModel], layout: Layout, options: PumpingOptions
) -> list[dict[str, float]]:
    trials = {}
    if options.fit_casing:
        trials["rc"] = [options.bore.casing or options.bore.radius]
        for well in (model.well for model in models if model.well.inside is not None):
            volume = pumped_volume(layout.pumps[well.inside or 0].rate, well.record.time)
            drawn = (volume > 0) & (well.record.value > 0)
            if drawn.any() and well.datum is not None:  # at first the casing gives it all
                area = np.quantile(volume[drawn] / well.record.value[drawn], 0.1)
                trials["rc"].append(0.9 * math.sqrt(area / math.pi))
    if options.fit_skin:
        trials["rw"] = [options.bore.radius * math.exp(-skin) for skin in (0.5, 6.0)]
    return [dict(zip(trials, values)) for values in itertools.product(*trials.values())]


def _rescaled(
    values: dict[str, float], models: Sequence[WellModel], options: PumpingOptions
) -> tuple[float, Values]:
    """The misfit, once T, S and leakage are scaled together to give a drawdown of the right size.
    That keeps the curve's shape, unless the casing's storage or a known S stays behind."""
    pairs = [np.array([one.simulate(values)[0], one.well.record.value]) for one in models]
    simulated, observed = np.concatenate(
        [
            pair - pair.mean(axis=1, keepdims=True) if model.well.datum is None else pair
            for pair, model in zip(pairs, models)
        ],
        axis=1,
    )
    size, agreement = 1.0, float(simulated @ observed)
    if agreement > 1e-30 and not (options.bore.casing or options.fit_casing or options.storativity):
        size = agreement / float(simulated @ simulated)
    powers = {"T": -1, "S": -1, "c": 1}
    scaled = {symbol: value * size ** powers.get(symbol, 0) for symbol, value in values.items()}
    squares = float(np.sum((size * simulated - observed) ** 2))
    # A guess beyond the bounds would be moved onto them, and be no good there.
    return squares * (1 if 1e-9 < scaled["S"] < 1 else 1e6), scaled


def capped_error(cap: float, error: Array, observed: Array) -> tuple[Array, Array]:
    """(e⁻² + cap⁻²)^−½ with the sign of the relative error e, and its derivative by the error."""
    size = np.abs(observed)
    softening = 1 / np.sqrt(1 + (error / (cap * size)) ** 2)
    return error / size * softening, softening**3 / size


def _capped(problem: Problem, cap: float, progress: Progress) -> Problem:
    """Far from the answer every error is at the cap, and shows no way down: lower it by steps."""
    starts = [*problem.starts, best_trial(problem, progress.part(0, 0)).values]
    for loose in (1.0, math.sqrt(cap)):
        gentler = replace(problem, starts=starts, loss=partial(capped_error, max(loose, cap)))
        starts = [*starts, best_trial(gentler, progress.part(0, 0)).values]
    return replace(problem, starts=starts, loss=partial(capped_error, cap))
