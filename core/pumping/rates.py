"""What follows from a pump's schedule alone."""

from __future__ import annotations

import numpy as np

from ..arrays import Array
from ..forcing import SAME_TIME, Forcing

_ROUNDING = 0.5 / 86_400  # d


def volume_forcing(rate: Forcing, until: float) -> Forcing:
    """The volume pumped (m³), which grows steadily between changes of rate."""
    knots = np.append(rate.time, until) if until > rate.time[-1] + SAME_TIME else rate.time
    pumped = np.cumsum(rate.value[: len(knots) - 1] * np.diff(knots))
    return Forcing.linear(knots, np.append(0.0, pumped))


def pumped_volume(rate: Forcing, time: Array) -> Array:
    """m³, from the start until each time."""
    return volume_forcing(rate, float(time.max())).at(time)


def has_stopped(rate: Forcing) -> bool:
    """Whether the last rate is zero."""
    return bool(abs(rate.value[-1]) <= 1e-9 * np.abs(rate.value).max())


def superposed_log_time(rate: Forcing, time: Array, shortest: float) -> Array:
    """Σ ΔQ·ln(t − tᵢ), with which Theis's late drawdown rises at a slope of 1/(4πT)."""
    total = np.zeros(len(time))
    for knot, jump in zip(rate.time.tolist(), rate.jump.tolist()):
        first = np.searchsorted(time, knot + SAME_TIME)
        total[first:] += jump * np.log(np.maximum(time[first:] - knot, shortest) / shortest)
    return total


def snapped_times(time: Array, rate: Forcing) -> Array:
    """A reading taken as the pump stops may, once rounded, fall a blink after it. In a pumped
    well that would cost a metre of drawdown, so it is put back on the change of rate."""
    following = np.searchsorted(time, rate.time)
    seen = following < len(time) - 1
    following, knots = following[seen], rate.time[seen]
    near = time[following] - knots < np.minimum(0.01 * np.diff(time)[following], _ROUNDING)
    time = time.copy()
    time[following[near]] = knots[near]
    return time
