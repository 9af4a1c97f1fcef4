"""Hydrographs at wells."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..aquifer import Aquifer
from ..arrays import Array
from ..convolution import Convolution
from ..forcing import Forcing
from ..progress import SILENT, Progress
from ..responses.interface import FloodResponse, Places
from ..responses.laplace import step_from_transfer
from ..responses.observation_well import well_response

_BLOCK = 50  # wells at a time


class Hydrographs(NamedTuple):
    rise: Array  # m, (wells, times)
    inflow: Array  # m³/d into each well's casing, (wells, times)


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
    return Hydrographs(rise, inflow)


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
