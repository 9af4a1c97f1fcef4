"""A well's record as the fitter sees it: the flood wave, and the linear unknowns beside it."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.interpolate import CubicSpline

from ..arrays import Array
from ..fitting.problem import Observation, Values
from ..fitting.readings import Readings
from ..forcing import SAME_TIME
from ..model.model import Model, Term
from ..model.river_stage import RiverStage
from ..released import aliases
from ..responses.interface import FloodResponse, Response
from .options import FloodOptions, FloodWell
from .stage import Stage

__getattr__ = aliases(__name__)

# Days before the record at which steps of unknown size stand for the river's earlier history,
# in order of need. A record gets one for each eight readings.
_EARLIER = np.array([0.01, 3.0, 1.0, 10.0, 0.15, 40.0])
_READINGS_PER_STEP = 8
_LEAST_SCATTER = 0.005  # of the level's range: no model of a real aquifer does better


class FloodRecord:
    def __init__(self, stage: Stage, well: FloodWell, options: FloodOptions) -> None:
        self.well = well
        time = well.record.time
        self._river = RiverStage(well.place, well.radius)
        self.model = Model(
            [Term(stage.forcing, self._river)], options.kind, options.values, options.fitted
        )
        self._sampled = self.model.at(time)
        self.convolution = self._sampled.convolutions[0]
        self._fixed = np.empty((0, len(time)))
        if options.readings != Readings.CHANGES:
            self._fixed = np.ones((1, len(time)))
        if options.fit_trend:
            since = time - stage.forcing.time[0]
            self._fixed = np.vstack([self._fixed, since / max(since[-1], SAME_TIME)])
        earlier = stage.forcing.time[0] - _EARLIER[: max(len(time) // _READINGS_PER_STEP, 1)]
        # Left free, enormous steps could imitate any record. One as large as the river's whole
        # range therefore costs as much as an ordinary error in one reading.
        self._restraint = _scatter(well.record.value) / float(np.ptp(stage.forcing.value))
        self._earlier = _Steps.at(earlier, time)
        self._unseen = [_Steps.at(step[None], time) for step in stage.gap_steps if step < time[-1]]

    def response(self, values: Values) -> FloodResponse:
        """To the stage."""
        return self._river.response(self.model.kind, self.model.resolved(values))

    def observation(self, unsettled: bool = False, known: Values | None = None) -> Observation:
        """`known` holds the values that are not being fitted."""
        steps = [*self._unseen, self._earlier] if unsettled else self._unseen

        def simulate(values: Values) -> Array:
            responses = self.model.responses({**(known or {}), **values})
            level, *others = self._sampled.parts(responses)
            unknown = [step.effects(responses[0]) for step in steps]
            return np.concatenate([sum(others, level), self._fixed, *unknown])

        restraints = [self._restraint] * sum(len(step.lags) for step in steps)
        return Observation(self.well.record, simulate, restraints=restraints, model=self.model)


def _scatter(level: Array) -> float:
    """A rough size of the noise, before anything has been fitted."""
    roughness = np.median(np.abs(np.diff(level, 2))) / 1.65 if len(level) > 2 else 0.0
    return float(max(roughness, _LEAST_SCATTER * np.ptp(level)))


@dataclass(frozen=True)
class _Steps:
    """The effects of unit steps of stage, on the readings that follow the last of them."""

    lags: Array  # (steps, nodes)
    nodes: Array  # log time since the last step
    readings: Array  # the same, of each reading that follows it
    before: int  # the number of readings that do not

    @classmethod
    def at(cls, steps: Array, time: Array) -> _Steps:
        last = steps.max()
        before = min(int(np.searchsorted(time, last + SAME_TIME)), len(time) - 1)
        readings = np.log(np.maximum(time[before:] - last, SAME_TIME))
        nodes = np.arange(readings[0] - 0.2, readings[-1] + 0.4, 0.2)
        return cls(np.exp(nodes) + (last - steps)[:, None], nodes, readings, before)

    def effects(self, response: Response) -> Array:
        at_nodes = response.step(self.lags.ravel()).reshape(self.lags.shape)
        effects = np.zeros((len(self.lags), self.before + len(self.readings)))
        effects[:, self.before :] = CubicSpline(self.nodes, at_nodes, axis=1)(self.readings)
        return effects
