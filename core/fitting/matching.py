"""Matching a curve by eye: a model's curves for any values, quickly enough to follow a slider."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Protocol

from ..forcing import Forcing
from ..progress import Progress
from .misfit import Misfit
from .problem import Parameter, Problem, Values
from .result import Curve
from .sketch import sketch_of
from .wells import Well, WellFit, nothing_fitted

MOST_READINGS = 12_000  # in all the wells together, at which the curves are worked out
_MOST_STARTS = 60
_TRAVEL = 4.6  # of a slider to each side, in the logarithm: a factor of 100


class Matched(Protocol):
    """One well's readings, and its model."""

    def curve(self, values: Values) -> Curve: ...


@dataclass(frozen=True)
class Matching:
    wells: Mapping[str, Matched]  # by name
    parameters: Sequence[Parameter]
    rough: Values  # the best of the values from which a fit would start
    rate: Forcing | None = None  # of a pumping test

    @classmethod
    def of(
        cls,
        wells: Mapping[str, Matched],
        problem: Problem,
        progress: Progress,
        rate: Forcing | None = None,
    ) -> Matching:
        misfit = Misfit(sketch_of(problem) or problem, progress)
        starts = problem.starts[:: 1 + len(problem.starts) // _MOST_STARTS]
        for start, _ in progress.each(starts):
            misfit.at(misfit.logs(start))
        return cls(wells, problem.parameters, misfit.best.values, rate)

    @property
    def names(self) -> list[str]:
        return list(self.wells)

    def curves(self, values: Values, names: Sequence[str]) -> list[Curve]:
        return [self.wells[name].curve(values) for name in names]


def usable(wells: Sequence[Well | WellFit]) -> list[Well]:
    """Without those that cannot be fitted, unless they are all there is."""
    found = [well for well in wells if not isinstance(well, WellFit)]
    if not found:
        raise nothing_fitted([well for well in wells if isinstance(well, WellFit)])
    return found


def around(parameter: Parameter, value: float) -> Parameter:
    """With the bounds of a slider that stands at this value, which are narrower than a fit's."""
    if parameter.scale:
        return replace(
            parameter, lower=min(parameter.lower, value), upper=max(parameter.upper, value)
        )
    low, high = (parameter.from_log(parameter.to_log(value) + way * _TRAVEL) for way in (-1, 1))
    return replace(
        parameter,
        lower=min(max(low, parameter.lower), value),
        upper=max(min(high, parameter.upper), value),
    )


def part_of(parameter: Parameter, value: float) -> float:
    """The inverse of `Parameter.across`."""
    low, at, high = map(parameter.to_log, (parameter.lower, value, parameter.upper))
    return (at - low) / (high - low) if high > low else 0.5
