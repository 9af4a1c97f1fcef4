"""What a well at any spot would see of a flood, and would add: solved once, then asked quickly."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Array, Bounds
from ..convolution import Convolution
from ..errors import RiverwellError
from ..progress import SILENT, Progress
from ..translation import tr
from .flood_plan import FloodPlan, FloodProbes
from .forecast import Forecast, Network
from .precision import Errors, Precision
from .score import Score, scored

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
        bounds: Bounds | None = None,
    ) -> None:
        """The land within any `bounds` is solved, in place of a square around the centre."""
        self._plan = plan
        half_width = _HALF_WIDTH * plan.wave.length(plan.aquifer)
        around = np.asarray(centre, dtype=float) + np.outer([-1, 1], [half_width] * 2)
        self._corners = around if bounds is None else np.reshape(bounds, (2, 2))
        self._existing = np.empty((0, 2)) if existing is None else np.reshape(existing, (-1, 2))
        everywhere = np.concatenate([self._corners, self._existing])
        self._forecast = Forecast.around(plan, everywhere, progress.part(0, 0.2))
        self._network: Precision | Network | None = None
        if len(self._existing):
            probes = plan.probes(self._existing, 1.0, progress.part(0.2, 0.4))
            self._network = self._forecast.precision(self._existing, probes)
        left, bottom, right, top = self._corners.ravel()
        self._field = plan.shape.field(
            (left, bottom, right, top), *plan.ranges(1.0), progress.part(0.4, 1)
        )
        readings = plan.logging.time
        self._time = np.linspace(0, readings[-1], np.clip(len(readings), *_SHOWN_TIMES))
        if len(readings) < _SHOWN_TIMES[0]:
            self._time = np.union1d(self._time, min(plan.wave.crest, readings[-1]))
        self._convolution = Convolution(plan.stage, self._time)

    def covers(self, point: Array) -> bool:
        """Whether `at` can answer for this point; elsewhere a new explorer is needed."""
        return bool(((self._corners[0] <= point) & (point <= self._corners[1])).all())

    def score(self, points: Array, radius: Array | float = 0.0) -> Score:
        """Of new wells at covered points, (n, 2), together with the existing ones. Its rows are
        those of the new wells, and it has no warnings."""
        points, probes = self._probes(points, radius)
        return scored(self._plan, self._forecast, points, probes, self._network)

    def at(self, point: Array) -> Spot:
        plan, (points, probes) = self._plan, self._probes(point, 0.0)
        score = scored(plan, self._forecast, points, probes, self._network)
        errors, seen, ratio = score.errors, score.amplitude, float(score.amplitude.ratio[0])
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

    def _probes(self, points: Array, radius: Array | float) -> tuple[Array, FloodProbes]:
        points = np.reshape(points, (-1, 2)).astype(float)
        if not self._plan.contains(points).all():
            raise RiverwellError(
                tr("This spot is in the river or outside the aquifer."), tr("Choose one on land.")
            )
        probes = self._plan.probes_at(self._field.places(points))
        return points, probes.take(np.arange(len(points)), radius)
