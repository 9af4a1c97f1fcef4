"""Round numbers for scales, cells and legends."""

from __future__ import annotations

import math
from collections.abc import Sequence

_STEPS = (1.0, 2.0, 2.5, 5.0, 10.0)


def round_up(value: float, steps: Sequence[float] = _STEPS) -> float:
    """The least of the steps, times a power of ten, that is not below this positive value."""
    power = 10.0 ** math.floor(math.log10(value))
    return next(power * step for step in steps if power * step >= value * (1 - 1e-9))


def round_down(value: float, steps: Sequence[float] = _STEPS) -> float:
    power = 10.0 ** math.floor(math.log10(value))
    return next(power * step for step in reversed(steps) if power * step <= value * (1 + 1e-9))
