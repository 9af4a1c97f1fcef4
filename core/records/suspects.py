"""Readings that no aquifer could give.

Water moves on after a pump starts or stops, and back after a slug. A lifted logger instead jumps
to a level that stays still, and a spike is gone by the next reading. Anything less plain passes.
"""

from __future__ import annotations

import numpy as np

from ..arrays import Array, Mask
from .series import Flag, Flags

_FEWEST = 20  # readings, to know what an ordinary step is
_LONGEST_INTERVAL = 1.01 / 24  # d; at a longer one, a real flood can be a single reading
_SMALLEST_JUMP = 0.15  # m
_JUMP_IN_STEPS = 10
_NEAR = 8  # readings beside a jump that show what followed it
_WEATHER = 0.4  # m of water by which the air's pressure changes
_BRIEF = 6  # readings
# What a logger reads in air (m of water): vented or with an offset, and absolute up to 3,000 m.
_IN_AIR = ((-0.5, 1.3), (7.0, 10.9))


def find_suspects(time: Array, level: Array, is_logger: bool, rises_with_water: bool) -> Flags:
    """`is_logger` says that the readings are known to come straight from a logger."""
    flags = np.zeros(len(level), np.uint8)
    if len(level) < _FEWEST:
        return flags
    intervals = np.diff(time)
    interval = float(np.median(intervals))
    steady = np.abs(intervals - interval) <= 0.1 * interval
    if not is_logger and (steady.mean() < 0.8 or interval > _LONGEST_INTERVAL):
        return flags
    ordinary = float(np.percentile(np.abs(np.diff(level)), 80))
    if interval <= _LONGEST_INTERVAL:
        flags[_spikes(level, ordinary, steady)] = Flag.SPIKE
    if rises_with_water:
        for start, end in _lifts(level, ordinary, is_logger):
            flags[start:end] = Flag.OUT_OF_WATER
    return flags


def _spikes(level: Array, ordinary: float, steady: Mask) -> Mask:
    steps = np.diff(level)
    size = np.minimum(np.abs(steps[:-1]), np.abs(steps[1:]))
    beside = np.pad(np.abs(steps), 1)
    lone = (
        (np.sign(steps[:-1]) != np.sign(steps[1:]))
        & (size > max(_SMALLEST_JUMP, _JUMP_IN_STEPS * ordinary))
        & (size > _JUMP_IN_STEPS * np.maximum(beside[:-3], beside[3:]))
        & (np.abs(level[2:] - level[:-2]) <= np.maximum(0.02 * size, 3 * ordinary))
        & steady[:-1]
        & steady[1:]
    )
    return np.pad(lone & (lone.sum() <= _rare(len(level))), 1)


def _rare(count: int) -> float:
    """What happens more often than this is a pump that cycles."""
    return max(3, count / 300)


def _lifts(level: Array, ordinary: float, is_logger: bool) -> list[tuple[int, int]]:
    """The start and end of each run of readings that were taken in air."""
    steps = np.diff(level)
    jumps = np.flatnonzero(np.abs(steps) > max(_SMALLEST_JUMP, _JUMP_IN_STEPS * ordinary)) + 1
    if not len(jumps) or len(jumps) > 4 * _rare(len(level)):
        return []
    edges = [0, *jumps.tolist(), len(level)]
    cuts = set(edges)
    wander = float(np.percentile(np.abs(level[_NEAR:] - level[:-_NEAR]), 80))
    low_water = float(np.percentile(level, 1))
    lifts = []
    for start, end in zip(edges, edges[1:]):
        if (start and steps[start - 1] > 0) or (end < len(level) and steps[end - 1] < 0):
            continue
        # A reading may catch the logger on its way up or down.
        first = start - (start > 1 and start - 1 in cuts and steps[start - 2] < 0)
        last = end + (end < len(level) - 1 and end + 1 in cuts and steps[end] > 0)
        air = level[start:end]
        before, after = level[max(first - _NEAR, 0) : first], level[last : last + _NEAR]
        sides = [side for side in (before, after) if len(side)]
        depth = min(side.min() for side in sides) - np.median(air)
        still = max(np.ptp(air[:_NEAR]), np.ptp(air[-_NEAR:])) <= max(0.015, 0.02 * depth)
        calm = all(np.ptp(side) <= max(0.01, 0.03 * depth, 2 * wander) for side in sides)
        if depth < _SMALLEST_JUMP or not (still and calm):
            continue
        returns = len(sides) == 2 and abs(after[0] - before[-1]) <= max(0.1 * depth, 3 * ordinary)
        reads_air = any(low <= air.min() and air.max() <= high for low, high in _IN_AIR)
        # In a table, rest before a rise looks just like a logger waiting to be lowered.
        plausible = is_logger or (start > 0 and len(air) <= len(level) / 4)
        lowest = air.min() <= low_water + _WEATHER
        if (returns and 1 < len(air) <= _BRIEF) or (
            reads_air and plausible and lowest and _stays_above(level, start, end, depth)
        ):
            lifts.append((first, last))
    return lifts if len(lifts) <= _rare(len(level)) else []


def _stays_above(level: Array, start: int, end: int, depth: float) -> bool:
    """Whether the rest of the record is mostly well above the run: after a slug it is not."""
    rest = np.concatenate([level[:start], level[end:]])
    return bool(np.percentile(rest, 20) > np.median(level[start:end]) + depth / 4)
