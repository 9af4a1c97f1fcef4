"""What a pumping test is fitted with."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from enum import IntEnum

from ..arrays import Array
from ..fitting.readings import Readings
from ..records.record import Record
from ..responses.pumped_well import Bore


class Method(IntEnum):
    LEAST_SQUARES = 0
    CAPPED_ERROR = 1
    INTEGRAL_RATIO = 2
    SLOPE_MATCHING = 3


class Integrand(IntEnum):
    """The two forms of the integral ratio."""

    DRAWDOWN = 0
    OVER_TIME_SQUARED = 1


class Recovery(IntEnum):
    """Whether a record's times count from the moment when the pump stopped."""

    NO = 0
    RESIDUAL = 1  # they do, and changes from rest are the drawdown that remains
    RISE = 2  # they do, and changes are the rise since that moment


@dataclass(frozen=True)
class Piezometer:
    """Any well that was read. At a pump's position it is the pumped well itself."""

    record: Record  # on the clock of the rates
    point: Array  # (2,) ground metres


@dataclass(frozen=True)
class PumpingOptions:
    readings: Readings = Readings.CHANGES
    method: Method = Method.LEAST_SQUARES
    joint: bool = False
    bore: Bore = field(default_factory=Bore)
    fit_casing: bool = False
    fit_skin: bool = False
    fit_distance: bool = False  # of the layout's boundary
    unmapped: int = 0  # RECHARGE or BARRIER, for a boundary whose image's distance is fitted
    far_image: bool = False  # whether that image is taken as equally far from all the wells
    leaky: bool = False
    thickness: float | None = None  # m, saturated; turns on the water-table correction
    storativity: float | None = None  # where it is known, and not fitted
    error_cap: float = 0.1
    integrand: Integrand = Integrand.DRAWDOWN
    recovery: Recovery = Recovery.NO
    window: tuple[float, float] = (-math.inf, math.inf)  # d
    compare: bool = True  # whether to rank the other models that could apply

    @property
    def symbols(self) -> list[str]:
        """The quantities that the fit gives."""
        wanted = {
            "T": True,
            "S": self.storativity is None,
            "D": True,
            "a": self.fit_distance,
            "image": bool(self.unmapped),
            "c": self.leaky,
            "rc": self.fit_casing,
            "rw": self.fit_skin,
        }
        return [symbol for symbol, applies in wanted.items() if applies]

    @property
    def is_rise(self) -> bool:
        """Whether the readings are the rise since the pump stopped, in place of drawdowns."""
        return self.recovery == Recovery.RISE and self.readings == Readings.CHANGES

    @property
    def needs_constant_rate(self) -> bool:
        return self.method in (Method.INTEGRAL_RATIO, Method.SLOPE_MATCHING)
