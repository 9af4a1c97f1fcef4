"""What a well at any spot would see of a flood, and would add: solved once, then asked quickly."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Array
from ..convolution import Convolution
from ..errors import RiverwellError
from ..progress import SILENT, Progress
from ..translation import tr
from .flood_plan import FloodPlan
from .precision import Errors, Precision

_HALF_WIDTH = 5.0  # of the square that is solved, in diffusion lengths of the flood
_SHOWN_TIMES = (400, 10_000)  # the fewest and the most


@dataclass(frozen=True)
class Spot:
    """A narrow well that might be drilled."""

    distance: float  # m from the bank
    time: Array  # d
    stage: Array  # m above rest, in the river
    rise: Array  # m above rest, in the well
    ratio: float
    lag: float  # d; NaN where the peak is too faint to have a time
    errors: Errors  # with this well and the existing ones
    errors_without: Errors | None  # with the existing ones alone, if there are any
    warnings: tuple[str, ...]


class Explorer:
    """The land around a point, for one aquifer, one flood and one set of existing wells."""

    def __init__(
        self,
        plan: FloodPlan,
        centre: Array,
        existing: Array | None = None,
        progress: Progress = SILENT,
    ) -> None:
        self._plan, self._centre = plan, np.asarray(centre, dtype=float)
        self._half_width = _HALF_WIDTH * plan.wave.length(plan.aquifer)
        self._network: Precision | None = None
        if existing is not None and len(existing):
            probes = plan.probes(existing, 1.0, progress.part(0, 0.3))
            self._network = plan.experiment.precision(probes)
        (left, bottom), (right, top) = self._centre + np.outer([-1, 1], [self._half_width] * 2)
        bounds = (left, bottom, right, top)
        self._field = plan.shape.field(bounds, *plan.ranges(1.0), progress.part(0.3, 1))
        readings = plan.logging.time
        self._time = np.linspace(0, readings[-1], np.clip(len(readings), *_SHOWN_TIMES))
        if len(readings) < _SHOWN_TIMES[0]:
            self._time = np.union1d(self._time, min(plan.wave.crest, readings[-1]))
        self._convolution = Convolution(plan.stage, self._time)

    def covers(self, point: Array) -> bool:
        """Whether `at` can answer for this point; elsewhere a new explorer is needed."""
        return bool(np.abs(point - self._centre).max() <= self._half_width)

    def at(self, point: Array) -> Spot:
        plan, points = self._plan, np.reshape(point, (1, 2)).astype(float)
        if not plan.contains(points)[0]:
            raise RiverwellError(
                tr("This spot is in the river or outside the aquifer."), tr("Choose one on land.")
            )
        probes = plan.probes_at(self._field.places(points))
        precision, seen = plan.experiment.precision(probes), plan.amplitude(probes)
        if self._network is not None:
            precision = replace(
                precision,
                normal=np.concatenate([self._network.normal, precision.normal]),
                scatter=np.concatenate([self._network.scatter, precision.scatter]),
            )
        errors, ratio = precision.errors(), float(seen.ratio[0])
        warnings = plan.cautions(points, errors)
        if ratio < plan.min_ratio:
            faint = tr(
                "A well here would see less than {ratio:g} of the flood, which is too little to "
                "rely on.",
                ratio=plan.min_ratio,
            )
            warnings.insert(0, faint)
        return Spot(
            float(probes.places.distance[0]),
            self._time,
            plan.stage.at(self._time),
            self._convolution(probes.response(plan.experiment.guess))[0],
            ratio,
            float(seen.lag[0]),
            errors,
            None if self._network is None else self._network.errors(),
            tuple(warnings),
        )
