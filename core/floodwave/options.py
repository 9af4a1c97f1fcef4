"""What a flood-wave fit is given."""

from __future__ import annotations

import math
from dataclasses import dataclass
from enum import IntEnum

from ..fitting.readings import Readings
from ..records.record import Record
from ..responses.interface import Places


class Method(IntEnum):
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
    method: Method = Method.LEAST_SQUARES
    fit_resistance: bool = False
    fit_storage: bool = False
    fit_trend: bool = False
    joint: bool = False
    resistance: float = 0.0  # m, where it is known and not fitted
    laplace_parameter: float | None = None  # 1/d; chosen if None
    start: Start = Start.FIND_OUT
    window: tuple[float, float] = (-math.inf, math.inf)  # d; earlier stage still acts
