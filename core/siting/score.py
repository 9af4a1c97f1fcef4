"""What a network of wells will reveal of a flood, and which of its wells matter."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..mapping.amplitude import Amplitude
from ..progress import SILENT, Progress
from .flood_plan import FloodPlan
from .merit import worth_of_keeping
from .precision import Errors


@dataclass(frozen=True)
class Score:
    errors: Errors
    amplitude: Amplitude
    worth: Array  # the share by which each well lowers the typical error of the others
    errors_without: Sequence[Errors]  # each well in turn
    warnings: tuple[str, ...]


def score_network(
    plan: FloodPlan, points: Array, radius: Array | float = 0.0, progress: Progress = SILENT
) -> Score:
    """For wells in the aquifer, fitted together."""
    wells = np.arange(len(points))
    probes = plan.probes(points, 1.0, progress.part(0, 0.6)).take(wells, radius)
    information = plan.experiment.information(probes, 1.0, progress.part(0.6, 0.8))
    precision = plan.experiment.precision(probes)
    errors = precision.errors()
    return Score(
        errors,
        plan.amplitude(probes, progress.part(0.8, 0.9)),
        worth_of_keeping(np.zeros_like(information[..., :1]), information),
        [
            precision.errors(np.delete(wells, well))
            for well, _ in progress.part(0.9, 1).each(range(len(wells)))
        ],
        tuple(plan.cautions(points, errors)),
    )
