"""What a flood-wave fit is given."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from enum import IntEnum

from ..fitting.problem import Values
from ..fitting.readings import Readings
from ..model.aquifer_type import CONFINED, AquiferType
from ..records.record import Record
from ..released import aliases
from ..responses.interface import Places

__getattr__ = aliases(__name__)


class FloodMethod(IntEnum):
    LEAST_SQUARES = 0
    LAPLACE = 1


class Start(IntEnum):
    """The aquifer's state when the stage record begins."""

    FIND_OUT = 0
    AT_REST = 1
    UNSETTLED = 2


@dataclass(frozen=True)
class FloodWell:
    record: Record
    place: Places  # one place
    radius: float = 0.0  # m


@dataclass(frozen=True)
class FloodOptions:
    readings: Readings = Readings.LEVELS
    method: FloodMethod = FloodMethod.LEAST_SQUARES
    fit_resistance: bool = False
    fit_storage: bool = False
    fit_trend: bool = False
    joint: bool = False
    resistance: float = 0.0  # m, where it is known and not fitted
    laplace_parameter: float | None = None  # 1/d; chosen if None
    start: Start = Start.FIND_OUT
    window: tuple[float, float] = (-math.inf, math.inf)  # d; earlier stage still acts
    kind: AquiferType = CONFINED  # its parameters are fitted unless they are known
    known: Values = field(default_factory=dict, hash=False)  # by symbol
    fit: tuple[str, ...] = ()  # the symbols of any other parameters to fit

    @property
    def values(self) -> dict[str, float]:
        """What is known."""
        return {**({} if self.fit_resistance else {"R": self.resistance}), **self.known}

    @property
    def fitted(self) -> tuple[str, ...]:
        asked = [*["R"] * self.fit_resistance, *["S"] * self.fit_storage, *self.fit]
        known = {key: value for key, value in self.values.items() if key not in asked}
        own = [parameter.symbol for parameter in self.kind.parameters(pumped=False)]
        return self.kind.unknowns(["D", *asked, *own], known)

    @property
    def symbols(self) -> list[str]:
        """The quantities that the fit gives."""
        return self.kind.outcomes(self.fitted, self.values)
