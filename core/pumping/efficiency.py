"""How much of a pumped well's drawdown is turbulent loss, at each rate of a step-drawdown test."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..fitting.result import Estimate, Fit
from ..forcing import SAME_TIME
from ..quantities import figures
from ..translation import tr
from .model import DrawdownRecord

_MOST_STEPS, _MOST_NOTED = 200, 8


@dataclass(frozen=True)
class RateStep:
    """At the end of a period of steady pumping."""

    time: float  # d
    rate: float  # m³/d
    drawdown: float  # m, as modelled
    loss: float  # m, C·Q²
    limits: tuple[float, float]  # the 95% interval of the efficiency

    @property
    def efficiency(self) -> float:
        """Jacob's (1947): the share of the drawdown that is in proportion to the rate."""
        return 1 - self.loss / self.drawdown


def rate_steps(record: DrawdownRecord, found: Fit) -> list[RateStep]:
    """Empty unless this is a pumped well whose loss is known or was fixed."""
    values = {symbol: one.best for symbol, one in found.estimates.items()}
    known = record.model.known.get("C", 0.0)
    loss = found.estimates.get("C", Estimate(known, known, known, 0.0, True))
    if record.own_rate is None or not (loss.determined and loss.low and loss.high):
        return []
    rate, last = record.own_rate, float(record.well.record.time[-1])
    ends = np.minimum(np.append(rate.time[1:], np.inf), last)
    running = (np.abs(rate.value) > 1e-9 * np.abs(rate.value).max()) & (
        ends > rate.time + SAME_TIME
    )
    ends, rates = ends[running][:_MOST_STEPS], rate.value[running][:_MOST_STEPS]
    trial = {symbol: values[symbol] for symbol in record.model.fitted}
    steps = []
    for end, flow, drawdown in np.column_stack(
        [ends, rates, record.drawdown_at(ends, trial)]
    ).tolist():
        squared = flow * abs(flow)
        low, high = (max(1 - one * squared / drawdown, 0.0) for one in (loss.high, loss.low))
        steps.append(RateStep(end, flow, drawdown, loss.best * squared, (low, high)))
    return steps


def efficiency_note(steps: Sequence[RateStep]) -> str:
    by_rate = sorted({step.rate: step for step in steps}.values(), key=lambda step: step.rate)
    picks = np.unique(np.linspace(0, len(by_rate) - 1, _MOST_NOTED).round().astype(int))
    each = (
        tr(
            "{share:.0%} at {rate} m³/d",
            share=by_rate[pick].efficiency,
            rate=figures(by_rate[pick].rate),
        )
        for pick in picks
    )
    return tr("The well's efficiency is {each}.", each=", ".join(each))
