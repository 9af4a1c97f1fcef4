"""How much of a flood reaches a place, and how late."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..aquifer import Aquifer
from ..arrays import Array, IndexArray
from ..convolution import Convolution
from ..errors import RiverwellError
from ..forcing import SAME_TIME, Forcing
from ..progress import SILENT, Progress
from ..responses.interface import Places, Response
from ..responses.straight import StraightRiver
from ..translation import tr

FAINT = 0.01  # below this ratio a peak is too low and broad to have a time

_LAG_STEP = 0.12  # in the logarithm; a parabola then times a peak to about 0.2%
_BLOCK = 4096  # places


@dataclass(frozen=True)
class Amplitude:
    ratio: Array  # the range of the level over the range of the stage
    lag: Array  # d from the river's crest to the level's next peak

    def without_faint_lags(self) -> Amplitude:
        return replace(self, lag=np.where(self.ratio >= FAINT, self.lag, np.nan))


class FloodWave:
    """A flood, prepared for finding its amplitude ratio and lag at any number of places.

    The crest is the end of any hold at the highest stage, so that the lag is zero at the bank.
    A stage that falls further than it rises is timed by its trough. After its last knot the river
    is taken to be back at rest: held high for ever, it would fill the whole aquifer.
    """

    def __init__(self, stage: Forcing) -> None:
        if len(stage.time) < 2 or not (stage.jump.any() or stage.rise.any()):
            raise RiverwellError(tr("The stage never changes."), tr("Give a record of a flood."))
        wave = _unit_wave(stage)
        time, level = wave.time, np.maximum(wave.value, wave.value - wave.jump)
        top = np.flatnonzero(level >= level.max() - 1e-9)
        low = time[level < level.max() / 2]
        falls = low[low > time[top[0]]].min(initial=time[-1])
        self.crest = float(time[top[time[top] <= falls][-1]])  # d
        rises = low[low < time[top[0]]].max(initial=time[0])
        self.duration = 2 * float(falls - rises)  # d; of the main change, near enough
        self._quickest = max(min(time[top[0]] - rises, falls - self.crest), self.duration / 20)
        # Far off, a wave of area A peaks at x²/6D with a ratio of 0.93·D·A/x² (for an impulse).
        # This long after it, only ratios below FAINT have yet to peak.
        area = float(np.sum(np.abs(wave.value + wave.rise / 2)[:-1] * np.diff(time)))
        self._longest = float(time[-1]) + 18 * area
        span = np.log([self._quickest / 1000, self._longest - self.crest])
        self._lags = np.exp(np.arange(span[0], span[1] + _LAG_STEP, _LAG_STEP))
        self._has_one_peak = _has_one_peak(wave)
        after = self.crest + np.append(0.0, self._lags)
        others = [] if self._has_one_peak else self._other_extremes(wave, after)
        times, self._order = np.unique(np.append(after, others), return_inverse=True)
        self._convolution = Convolution(wave, times)

    def lengths(self, diffusivity: float) -> tuple[float, float]:
        """The range of diffusion lengths √(Dt) that the ratio and lag depend on."""
        return (diffusivity * self._quickest) ** 0.5, (diffusivity * self._longest) ** 0.5

    def length(self, diffusivity: float) -> float:
        """√(D × the duration of the main change), the scale of the flood's reach."""
        return (diffusivity * self.duration) ** 0.5

    def reach(self, aquifer: Aquifer, ratio: float) -> float:
        """How far behind a straight river the ratio falls to this; 0 if it is less at the bank."""
        distance = np.append(0, np.geomspace(1e-3, 2, 400) * self.lengths(aquifer.diffusivity)[1])
        ratios = self.of(StraightRiver(distance, aquifer.diffusivity, aquifer.resistance)).ratio
        return float(np.interp(-ratio, -ratios, distance))

    def at(self, places: Places, aquifer: Aquifer, progress: Progress = SILENT) -> Amplitude:
        """For any number of places, a block at a time."""
        count = len(places.distance)
        ratio, lag = np.empty(count), np.empty(count)
        for first, _ in progress.each(range(0, count, _BLOCK)):
            block = np.arange(first, min(first + _BLOCK, count))
            found = self.of(places.take(block).response(aquifer.diffusivity, aquifer.resistance))
            ratio[block], lag[block] = found.ratio, found.lag
        return Amplitude(ratio, lag)

    def of(self, response: Response) -> Amplitude:
        """For any response, all at once."""
        level = self._convolution(response)
        after = level[:, self._order[: len(self._lags) + 1]]
        peak, lag = self._first_peak(after)
        ratio = np.maximum(peak, level.max(axis=1))
        if not self._has_one_peak:
            ratio -= np.minimum(level.min(axis=1), 0)
        return Amplitude(np.clip(ratio, 0, 1), lag)

    def _first_peak(self, level: Array) -> tuple[Array, Array]:
        """Its height and lag, from the level at the crest and at each of the lags."""
        rows = np.arange(len(level))
        if self._has_one_peak:
            index = level.shape[1] - 1 - level[:, ::-1].argmax(axis=1)
        else:
            index = _first_turn(level)
        middle = np.clip(index, 2, level.shape[1] - 2)
        before, at, after = (level[rows, middle + offset] for offset in (-1, 0, 1))
        bend = np.minimum(before - 2 * at + after, -1e-300)
        shift = np.where(index == middle, np.clip(before - after, bend, -bend) / (2 * bend), 0)
        lag = np.append(0.0, self._lags)[index] * np.exp(_LAG_STEP * shift)
        return level[rows, index] + (after - before) * shift / 4, lag

    def _other_extremes(self, wave: Forcing, taken: Array) -> Array:
        """When else a level may be highest or lowest, found by trying a range of aquifers on
        the whole record, so that a long one need not be followed at every place."""
        steady = np.linspace(0, wave.time[-1], 1001)
        tail = wave.time[-1] + self._lags
        time = np.unique(np.concatenate([wave.time, steady, tail[tail < self._longest]]))
        convolution = Convolution(wave, time)
        lengths = np.geomspace(self._quickest / 1000, 10 * self._longest, 60) ** 0.5
        found = [time[[np.argmin(wave.at(time))]], steady[10::10]]
        for some in np.array_split(lengths, 6):
            for distance, resistance in ((some, 0.0), (some / 2, some[0]), (0 * some, some[0])):
                level = convolution(StraightRiver(distance, 1.0, resistance))
                found += [time[level.argmin(axis=1)], time[level.argmax(axis=1)]]
        return np.setdiff1d(np.concatenate(found), taken)


def _unit_wave(stage: Forcing) -> Forcing:
    """From time 0, with a range of 1, its greatest change upward, and ending at rest."""
    level = np.concatenate([stage.value, stage.value - stage.jump])
    size = np.ptp(level) * (1 if level.max() >= -level.min() else -1)
    time = stage.time - stage.time[0]
    jump = np.append(stage.jump, -stage.value[-1])
    time = np.append(time, time[-1] + max(1e-3 * time[-1], 100 * SAME_TIME))
    return Forcing(time, jump / size, np.append(stage.rise, 0) / size)


def _has_one_peak(wave: Forcing) -> bool:
    change = np.column_stack([wave.jump, wave.rise]).ravel()
    return np.count_nonzero(np.diff(np.sign(change[np.abs(change) > 1e-12]))) <= 1


def _first_turn(level: Array) -> IndexArray:
    """The first peak that the level then falls well away from, so that ripples do not count."""
    highest = np.maximum.accumulate(level, axis=1)
    over = highest - level > 0.1 * np.ptp(level, axis=1)[:, None]
    last = np.where(over.any(axis=1), over.argmax(axis=1), level.shape[1])
    return np.where(np.arange(level.shape[1]) <= last[:, None], level, -np.inf).argmax(axis=1)
