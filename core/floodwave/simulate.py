"""Hydrographs at wells."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..aquifer import Aquifer
from ..arrays import Array
from ..convolution import Convolution
from ..forcing import Forcing
from ..mapping.amplitude import FloodWave
from ..model.model import Model, Term
from ..model.river_stage import RiverStage
from ..progress import SILENT, Progress
from ..responses.interface import FloodResponse, Places
from ..responses.laplace import step_from_transfer
from ..responses.shape import Shape

_BLOCK = 50  # wells at a time


class Hydrographs(NamedTuple):
    rise: Array  # m, (wells, times)
    inflow: Array  # m³/d into each well's casing, (wells, times)


def places_for(
    shape: Shape,
    points: Array,
    aquifer: Aquifer,
    wave: FloodWave,
    until: float,
    progress: Progress = SILENT,
) -> Places:
    """Points solved for this flood, and for a record that lasts until a time (d)."""
    shortest, longest = wave.lengths(aquifer)
    lengths = shortest, max(longest, aquifer.lengths(until, until)[1])
    return shape.places(points, lengths, (aquifer.resistance, aquifer.resistance), progress)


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
    river = RiverStage(places, radii)
    sampled = Model([Term(stage, river)], aquifer.kind, aquifer.values).at(time)
    speed = _Speed(stage, time) if radii.any() else None
    rise, inflow = np.zeros((2, count, len(time)))
    for start, _ in progress.each(range(0, count, _BLOCK)):
        block = np.arange(start, min(start + _BLOCK, count))
        rise[block] = sampled.take(block).level()
        if speed is not None:
            response = river.take(block).response(aquifer.kind, aquifer.values)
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
