"""What a network of wells will reveal of a flood, and which of its wells matter."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from ..arrays import Array
from ..mapping.amplitude import Amplitude
from ..progress import SILENT, Progress
from .flood_plan import FloodPlan, FloodProbes
from .forecast import Forecast, Network
from .merit import worth_of_keeping
from .precision import Errors, Precision


@dataclass(frozen=True)
class Score:
    errors: Errors
    amplitude: Amplitude
    worth: Array  # the share by which each well lowers the typical error of the others
    errors_without: Sequence[Errors]  # each well in turn
    warnings: tuple[str, ...]
    network: Network | None = field(default=None, repr=False)  # where the aquifer varies


def score_network(
    plan: FloodPlan, points: Array, radius: Array | float = 0.0, progress: Progress = SILENT
) -> Score:
    """For wells in the aquifer, fitted together."""
    probes = plan.probes(points, 1.0, progress.part(0, 0.4)).take(np.arange(len(points)), radius)
    forecast = Forecast.around(plan, points, progress.part(0.4, 0.6))
    found = scored(plan, forecast, points, probes, None, progress.part(0.6, 1))
    return replace(found, warnings=tuple(plan.cautions(points, found.errors)))


def scored(
    plan: FloodPlan,
    forecast: Forecast,
    points: Array,
    probes: FloodProbes,
    others: Precision | Network | None = None,
    progress: Progress = SILENT,
) -> Score:
    """The same, without the warnings, where the river has been solved already. The `others` are
    in the network too, but have no rows."""
    precision = forecast.precision(points, probes, others, progress.part(0, 0.7))
    seen, count = plan.amplitude(probes, progress.part(0.7, 0.8)), len(points)
    if isinstance(precision, Network):
        worth, without = precision.worth()[:count], precision.errors_without_each()[:count]
        return Score(precision.errors(), seen, worth, without, (), precision)
    wells, information = np.arange(len(precision.normal)), plan.experiment.information(probes)
    known = np.zeros_like(information[..., :1])
    if isinstance(others, Precision):
        known[..., 0, 0] = others.information
    without = [
        precision.errors(np.delete(wells, well))
        for well, _ in progress.part(0.8, 1).each(range(count))
    ]
    return Score(precision.errors(), seen, worth_of_keeping(known, information), without, ())
