"""Hydrographs at wells."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..aquifer import Aquifer
from ..arrays import Array
from ..convolution import Convolution
from ..errors import RiverwellError
from ..forcing import Forcing
from ..progress import SILENT, Progress
from ..responses.interface import FloodResponse, Places
from ..responses.laplace import step_from_transfer
from ..responses.observation_well import well_response
from ..translation import tr

MOST_READINGS = 5_000_000  # over all the wells
_BLOCK = 50  # wells at a time


@dataclass(frozen=True)
class Hydrographs:
    time: Array  # d
    rise: Array  # m, (wells, times)
    inflow: Array  # m³/d into each well's casing, (wells, times)


def reading_times(interval: float, duration: float, wells: int = 1) -> Array:
    """Every `interval` from 0 to `duration` (d)."""
    count = np.floor(duration / interval + 1e-9) + 1
    if count < 2:
        raise RiverwellError(
            tr("The record is shorter than the interval between readings."),
            tr("Lengthen RECORD_DURATION or shorten INTERVAL."),
        )
    if count * wells > MOST_READINGS:
        raise RiverwellError(
            tr(
                "That would be {count:,.0f} readings, and the limit is {most:,}.",
                count=count * wells,
                most=MOST_READINGS,
            ),
            tr("Lengthen INTERVAL, shorten RECORD_DURATION, or use fewer wells."),
        )
    return interval * np.arange(count)


def simulate_flood_wave(
    places: Places,
    aquifer: Aquifer,
    stage: Forcing,
    time: Array,
    radius: Array | float = 0.0,
    progress: Progress = SILENT,
) -> Hydrographs:
    count = len(places.distance)
    radii = np.broadcast_to(radius, count)
    level = Convolution(stage, time)
    speed = _Speed(stage, time) if radii.any() else None
    rise, inflow = np.zeros((2, count, len(time)))
    for start, _ in progress.each(range(0, count, _BLOCK)):
        block = np.arange(start, min(start + _BLOCK, count))
        response = well_response(places.take(block), aquifer, radii[block])
        rise[block] = level(response)
        if speed is not None:
            inflow[block] = np.pi * radii[block, None] ** 2 * speed(response)
    return Hydrographs(time, rise, inflow)


class _Speed:
    """How fast the level rises: the response to the stage's slope, and to its first jump."""

    def __init__(self, stage: Forcing, time: Array) -> None:
        self._slopes = Convolution(Forcing.steps(stage.time, stage.slope), time)
        jumps = Forcing.steps(stage.time, np.cumsum(stage.jump))
        self._jumps = Convolution(jumps, time) if stage.jump.any() else None

    def __call__(self, response: FloodResponse) -> Array:
        speed = self._slopes(response)
        if self._jumps is not None:
            impulse = step_from_transfer(lambda p: p * response.transfer(p), self._jumps.lags)
            speed += self._jumps.apply(impulse)
        return speed
