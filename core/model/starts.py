"""Trial values from which a fit may start, by each parameter's own declaration."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from ..fitting.problem import Parameter, Scales, Values
from .model import Model


def extended(
    model: Model, parameters: Sequence[Parameter], base: Iterable[Values], scales: Sequence[Scales]
) -> list[dict[str, float]]:
    """Each of the base values, with trials of the parameters that it lacks, at each scale."""
    symbols = [parameter.symbol for parameter in parameters]
    found: dict[tuple[float, ...], dict[str, float]] = {}
    for values in base:
        for scale in scales:
            starts = [{symbol: values[symbol] for symbol in symbols if symbol in values}]
            for parameter in parameters:
                if parameter.symbol not in values:
                    starts = [
                        {**start, parameter.symbol: float(trial)}
                        for start in starts
                        for trial in parameter.tried(model.resolved(start), scale)
                    ]
            found.update({tuple(start.values()): start for start in starts})
    return list(found.values())
